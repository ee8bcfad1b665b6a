/**
 * GeoTools features and a scale in, labels out. Start at {@link org.labelpack.map.Labelpack}.
 * Public API.
 */
@NullMarked
package org.labelpack.map;

import org.jspecify.annotations.NullMarked;
