package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.geoserver.ows.Dispatcher;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.LiteCoordinateSequenceFactory;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Polygon;

/** labelpack:Place under GeoServer's GetFeatureInfo. */
class FeatureInfoTest {
  private static final SimpleFeatureCollection TOWN =
      Maps.layer(Crs.webMercator(), "POINT (30000 30000)", "Town");

  private final PlaceProcess process = new PlaceProcess();

  /** GeoServer's request. */
  public record GetFeatureInfoRequest(List<MapLayerInfo> getQueryLayers) {}

  /** A layer of it, whose resource has no feature type if it is a raster. */
  public record MapLayerInfo(Object getResource) {}

  /** The resource of a vector layer. */
  public record FeatureTypeInfo(SimpleFeatureType getFeatureType) {}

  @AfterEach
  void endTheRequest() {
    Dispatcher.REQUEST.remove();
  }

  private static void askAbout(SimpleFeatureCollection data) {
    MapLayerInfo layer = new MapLayerInfo(new FeatureTypeInfo(data.getSchema()));
    Dispatcher.dispatch(new GetFeatureInfoRequest(List.of(new MapLayerInfo("a raster"), layer)));
  }

  private static Map<String, Object> input(SimpleFeatureCollection data) {
    return Map.of(
        "data",
        data,
        "text",
        "name",
        "outputBBOX",
        Renderer.square(9, 0, 0, 256),
        "outputWidth",
        256,
        "outputHeight",
        256);
  }

  /** GeoServer takes the text out of the style, so the renderer asks only for the geometry. */
  private Query query(SimpleFeatureCollection data) {
    Query target = new Query("test", Filter.INCLUDE, "geom");
    target.setHints(
        new Hints(Hints.JTS_COORDINATE_SEQUENCE_FACTORY, new LiteCoordinateSequenceFactory()));
    Class<?>[] types = {GridGeometry.class};
    Object grid =
        Proxy.newProxyInstance(
            getClass().getClassLoader(), types, (self, method, arguments) -> null);
    return process.invertQuery(input(data), target, (GridGeometry) grid);
  }

  private SimpleFeature label(SimpleFeatureCollection data) {
    query(data);
    return Maps.list((SimpleFeatureCollection) process.execute(input(data), null).get("result"))
        .get(0);
  }

  @Test
  void aLabelHasTheSourcesColumnsAfterThoseThatItHasOnTheMap() {
    SimpleFeature drawn = label(TOWN);
    assertThat(drawn.getProperty("n")).isNull();
    askAbout(TOWN);
    SimpleFeature found = label(TOWN);
    assertThat(found.getAttribute("n")).isEqualTo(1L);
    assertThat(found.getAttribute("name")).isEqualTo("Town");
    assertThat(found.getAttributes()).startsWith(drawn.getAttributes().toArray());
  }

  @Test
  void theQueryNamesEveryColumnSoThatPropertyNameCannotTakeAnyAway() {
    askAbout(TOWN);
    assertThat(query(TOWN).getPropertyNames()).containsExactly("geom", "n", "name");
  }

  @Test
  void theLabelOfAnAreaIsItsOutline() {
    SimpleFeatureCollection lake =
        Maps.layer(
            Crs.webMercator(), "POLYGON ((0 0, 60000 0, 60000 60000, 0 60000, 0 0))", "Lake");
    askAbout(lake);
    assertThat(Features.geometry(label(lake))).isInstanceOf(Polygon.class);
  }
}
