package org.labelpack.map.style;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Features, and the classes of labels that they get.
 *
 * @param features may be read more than once
 * @param classes a feature wants a label of each class whose filter accepts it, as with several
 *     TextSymbolizers of an SLD or several labelling rules of QGIS. Each class counts as a layer of
 *     its own, so under the rules against misreading two labels of one point exclude each other.
 */
public record StyledLayer(SimpleFeatureCollection features, List<LabelStyle> classes) {}
