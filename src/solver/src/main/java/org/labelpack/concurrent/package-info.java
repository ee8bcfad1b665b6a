/** Runs tasks on a limited number of threads, and stops them at a deadline or a count of steps. */
@NullMarked
package org.labelpack.concurrent;

import org.jspecify.annotations.NullMarked;
