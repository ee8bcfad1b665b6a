package org.labelpack.map.spec;

import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Features and the rules to label them by.
 *
 * @param name goes into the output's {@code source_layer}
 * @param features may be read more than once
 */
public record MapLayer(String name, SimpleFeatureCollection features, LabelRules rules) {

  /** A layer that is named after its feature type. */
  public MapLayer(SimpleFeatureCollection features, LabelRules rules) {
    this(features.getSchema().getTypeName(), features, rules);
  }
}
