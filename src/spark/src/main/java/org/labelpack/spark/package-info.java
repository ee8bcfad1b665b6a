/**
 * Runs the job on Apache Spark. It holds and moves the data, and the core decides on the labels.
 */
@NullMarked
package org.labelpack.spark;

import org.jspecify.annotations.NullMarked;
