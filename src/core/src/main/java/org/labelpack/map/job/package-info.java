/** Takes a job from its layers to its sink. Internal. */
@NullMarked
package org.labelpack.map.job;

import org.jspecify.annotations.NullMarked;
