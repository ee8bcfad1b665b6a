package org.labelpack.process;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.EnvFunction;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.factory.Hints;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.map.Maps;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Calls a process the way that GeoTools' renderer does, with the parameters of an example style.
 */
public final class Renderer {
  private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

  private final String process;
  private final Map<String, Expression> parameters = new LinkedHashMap<>();

  public Renderer(String style) {
    try {
      NodeList functions =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new File("src/geoserver/plugin/" + style))
              .getElementsByTagName("ogc:Function");
      process = ((Element) functions.item(0)).getAttribute("name").replace("labelpack:", "");
      for (int i = 1; i < functions.getLength(); i++) {
        Element function = (Element) functions.item(i);
        NodeList literals = function.getElementsByTagName("ogc:Literal");
        if (function.getAttribute("name").equals("parameter")) {
          Expression value =
              literals.getLength() < 2 ? null : FILTERS.literal(literals.item(1).getTextContent());
          parameters.put(
              literals.item(0).getTextContent(),
              function.getElementsByTagName("ogc:Function").getLength() > 0
                  ? FILTERS.function("env", value)
                  : value);
        }
      }
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  public Renderer with(String key, Object value) {
    parameters.put(key, FILTERS.literal(value));
    return this;
  }

  public static ListFeatureCollection germany() {
    return Maps.places("DE");
  }

  /** A square of Web Mercator, given in the pixels of a zoom level from the middle of the world. */
  public static ReferencedEnvelope square(int zoom, double x, double y, int pixels) {
    double metres = Crs.WORLD_METRES / 256 / (1 << zoom);
    return new ReferencedEnvelope(
        x * metres, (x + pixels) * metres, y * metres, (y + pixels) * metres, Crs.webMercator());
  }

  public List<SimpleFeature> render(
      SimpleFeatureCollection data, ReferencedEnvelope bbox, int pixels) {
    EnvFunction.setLocalValues(Map.of("wms_bbox", bbox, "wms_width", pixels, "wms_height", pixels));
    Expression[] arguments =
        parameters.entrySet().stream()
            .map(
                entry ->
                    entry.getValue() == null
                        ? FILTERS.function("parameter", FILTERS.literal(entry.getKey()))
                        : FILTERS.function(
                            "parameter", FILTERS.literal(entry.getKey()), entry.getValue()))
            .toArray(Expression[]::new);
    Expression function = FILTERS.function(new NameImpl("labelpack", process), arguments);
    CoordinateReferenceSystem crs = data.getSchema().getCoordinateReferenceSystem();
    ReferencedEnvelope inLayer =
        new ReferencedEnvelope(
            new Reprojection(bbox.getCoordinateReferenceSystem(), crs).apply(bbox), crs);
    Query target =
        new Query(
            "layer",
            FILTERS.and(
                FILTERS.bbox(FILTERS.property("geom"), inLayer),
                FILTERS.greater(FILTERS.property("font_size"), FILTERS.literal(0))),
            "text",
            "rotation");
    target.setHints(new Hints(Hints.GEOMETRY_SIMPLIFICATION, 1000.0));
    Query query = ((RenderingTransformation) function).invertQuery(target, null);
    if (!query.retrieveAllProperties()
        || query.getHints().containsKey(Hints.GEOMETRY_SIMPLIFICATION)) {
      throw new AssertionError("the query would thin the input: " + query);
    }
    return DataUtilities.list(
        (SimpleFeatureCollection) function.evaluate(data.subCollection(query.getFilter())));
  }

  public static void clearCache() {
    PlaceProcess.CACHE.clear();
  }
}
