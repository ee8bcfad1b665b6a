package org.labelpack.render.sld;

import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;

/**
 * A label as the renderer's main pass gives it to the label cache.
 *
 * @param layer its index in the map
 */
public record OfferedLabel(
    int layer, TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {}
