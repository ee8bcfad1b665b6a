/** Reads map files, and describes them as a JSON Schema. */
@NullMarked
package org.labelpack.mapfile;

import org.jspecify.annotations.NullMarked;
