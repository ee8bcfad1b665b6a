/** Keeps on disk what would not fit into memory. Internal. */
@NullMarked
package org.labelpack.spill;

import org.jspecify.annotations.NullMarked;
