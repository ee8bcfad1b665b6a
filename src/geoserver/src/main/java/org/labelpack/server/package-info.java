/** A request's limits, its log and its current layer, which come from the server. */
@NullMarked
package org.labelpack.server;

import org.jspecify.annotations.NullMarked;
