/**
 * Reads files as streams of GeoTools features. {@link org.labelpack.io.read.Dataset} opens them.
 * Internal.
 */
@NullMarked
package org.labelpack.io.read;

import org.jspecify.annotations.NullMarked;
