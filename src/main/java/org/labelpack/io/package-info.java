/** What reading and writing share. The formats are in {@code read} and {@code write}. Internal. */
@NullMarked
package org.labelpack.io;

import org.jspecify.annotations.NullMarked;
