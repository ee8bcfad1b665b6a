/** Describes the map that is wanted. Public API. */
@NullMarked
package org.labelpack.map.spec;

import org.jspecify.annotations.NullMarked;
