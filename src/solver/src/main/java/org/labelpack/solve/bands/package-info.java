/** The rectangle scheme on a whole map: a dynamic program on bands of Baker's layers. Internal. */
@NullMarked
package org.labelpack.solve.bands;

import org.jspecify.annotations.NullMarked;
