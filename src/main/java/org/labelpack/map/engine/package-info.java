/** Turns features into sites, solves them, and turns the result into features. Internal. */
@NullMarked
package org.labelpack.map.engine;

import org.jspecify.annotations.NullMarked;
