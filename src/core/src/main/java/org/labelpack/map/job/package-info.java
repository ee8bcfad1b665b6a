/** States the steps of a job, from its layers to its output, and runs them on threads. Internal. */
@NullMarked
package org.labelpack.map.job;

import org.jspecify.annotations.NullMarked;
