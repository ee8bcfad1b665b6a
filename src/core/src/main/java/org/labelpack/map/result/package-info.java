/** Says what became of each feature. Internal. */
@NullMarked
package org.labelpack.map.result;

import org.jspecify.annotations.NullMarked;
