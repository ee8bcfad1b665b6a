/** Keeps the labels of an earlier result, and what a user did to them. */
@NullMarked
package org.labelpack.map.previous;

import org.jspecify.annotations.NullMarked;
