/**
 * Lists, bit sets and spatial indexes over primitive arrays, for code that cannot afford boxing.
 */
@NullMarked
package org.labelpack.collection;

import org.jspecify.annotations.NullMarked;
