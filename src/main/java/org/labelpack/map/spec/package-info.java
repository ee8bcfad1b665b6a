/** What to label and how: layers, their rules, and the view of the map. Public API. */
@NullMarked
package org.labelpack.map.spec;

import org.jspecify.annotations.NullMarked;
