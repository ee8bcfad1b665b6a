/** Makes a web map of a result, and shows it. */
@NullMarked
package org.labelpack.web;

import org.jspecify.annotations.NullMarked;
