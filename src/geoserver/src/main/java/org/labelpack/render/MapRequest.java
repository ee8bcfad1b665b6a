package org.labelpack.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.geotools.api.data.FeatureSource;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.geotools.map.Layer;
import org.geotools.map.MapContent;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.render.sld.MapStyles;
import org.labelpack.render.sld.WmsRequest;
import org.labelpack.server.LabelReport;

/**
 * What a renderer is asked to draw.
 *
 * @param clip is applied to the source of each layer that is read around a tile
 * @param reports is told the counts when the labels have been painted
 */
record MapRequest(
    MapContent map,
    ReferencedEnvelope area,
    Map<?, ?> hints,
    LabelpackOptions options,
    MapStyles styles,
    UnaryOperator<FeatureSource<?, ?>> clip,
    Consumer<LabelReport> reports) {

  static MapRequest ofProgram(MapContent map, ReferencedEnvelope area, Map<?, ?> hints) {
    LabelpackOptions options = new LabelpackOptions(hints, false);
    return new MapRequest(
        map,
        area,
        new HashMap<>(hints),
        options,
        styles(map, options),
        source -> source,
        report -> {});
  }

  static MapRequest ofGeoServer(MapContent map, WmsRequest request) {
    LabelpackOptions options = new LabelpackOptions(request.hints(), true);
    return new MapRequest(
        map,
        request.area(),
        request.hints(),
        options,
        styles(map, options),
        request.clip(),
        report -> map.getUserData().put(LabelReport.NAME, report));
  }

  private static MapStyles styles(MapContent map, LabelpackOptions options) {
    List<MapStyles.NamedStyle> layers = new ArrayList<>();
    for (Layer layer : map.layers()) {
      String name =
          layer instanceof FeatureLayer
              ? layer.getFeatureSource().getSchema().getName().getLocalPart()
              : String.valueOf(layer.getTitle());
      layers.add(new MapStyles.NamedStyle(name, layer.isVisible() ? layer.getStyle() : null));
    }
    return new MapStyles(layers, options);
  }
}
