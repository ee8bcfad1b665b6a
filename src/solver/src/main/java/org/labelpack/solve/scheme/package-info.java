/** What the two schemes share: the state of a run, and guessing the heaviest weight. Internal. */
@NullMarked
package org.labelpack.solve.scheme;

import org.jspecify.annotations.NullMarked;
