/**
 * Solves an unbounded map in fixed pieces, each from a bounded neighbourhood. It knows neither
 * features nor servers, and serves both tiles and large batch jobs. Internal.
 */
@NullMarked
package org.labelpack.map.cells;

import org.jspecify.annotations.NullMarked;
