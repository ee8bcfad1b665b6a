/** Converts the solver's shapes to those of JTS. Internal. */
@NullMarked
package org.labelpack.shape;

import org.jspecify.annotations.NullMarked;
