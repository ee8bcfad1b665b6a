/** Lists, bit sets and spatial indexes on primitive arrays, which avoid the cost of boxing. */
@NullMarked
package org.labelpack.collection;

import org.jspecify.annotations.NullMarked;
