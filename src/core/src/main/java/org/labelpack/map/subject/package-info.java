/** Turns features into subjects. Internal. */
@NullMarked
package org.labelpack.map.subject;

import org.jspecify.annotations.NullMarked;
