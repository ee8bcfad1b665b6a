/**
 * What a request needs from the server that it runs in: its limits, its log and its current layer.
 */
@NullMarked
package org.labelpack.server;

import org.jspecify.annotations.NullMarked;
