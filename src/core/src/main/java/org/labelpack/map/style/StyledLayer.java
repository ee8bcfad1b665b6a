package org.labelpack.map.style;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Features, and the classes of labels that they get.
 *
 * @param features may be read more than once
 * @param classes a feature wants a label of each class whose filter accepts it, as with several
 *     TextSymbolizers of an SLD or several labelling rules of QGIS
 */
public record StyledLayer(SimpleFeatureCollection features, List<LabelStyle> classes) {}
