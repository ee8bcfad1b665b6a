/** Writes markup in which users' text stays text. Internal. */
@NullMarked
package org.labelpack.markup;

import org.jspecify.annotations.NullMarked;
