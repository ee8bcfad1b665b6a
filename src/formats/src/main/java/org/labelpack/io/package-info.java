/** Holds what readers share with writers. Internal. */
@NullMarked
package org.labelpack.io;

import org.jspecify.annotations.NullMarked;
