/**
 * The rectangle scheme on a whole map: Baker's layers cut it into bands, and a dynamic program
 * solves each band from end to end. Internal.
 */
@NullMarked
package org.labelpack.solve.bands;

import org.jspecify.annotations.NullMarked;
