/**
 * Turns features into label slots: the places that want a label, each with its weighted choices.
 */
@NullMarked
package org.labelpack.map.slot;

import org.jspecify.annotations.NullMarked;
