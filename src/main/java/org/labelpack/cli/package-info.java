/** The command line: commands, map files, progress and exit codes. Internal. */
@NullMarked
package org.labelpack.cli;

import org.jspecify.annotations.NullMarked;
