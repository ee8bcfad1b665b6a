/** Runs the one pipeline as the tasks of Apache Spark. */
@NullMarked
package org.labelpack.spark;

import org.jspecify.annotations.NullMarked;
