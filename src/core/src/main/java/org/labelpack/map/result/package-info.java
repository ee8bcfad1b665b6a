/** Says what became of each feature, in the one schema that all writers use. */
@NullMarked
package org.labelpack.map.result;

import org.jspecify.annotations.NullMarked;
