/** The command line. Internal. */
@NullMarked
package org.labelpack.cli;

import org.jspecify.annotations.NullMarked;
