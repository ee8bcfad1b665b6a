/**
 * The GeoTools processes {@code labelpack:Place} and {@code labelpack:Select}. Their names and
 * parameters are public API. The classes are not: get a process from {@code Processors}.
 */
@NullMarked
package org.labelpack.process;

import org.jspecify.annotations.NullMarked;
