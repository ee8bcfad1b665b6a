package org.labelpack.render;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.style.Style;
import org.geotools.data.DataUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Coordinate;

/** Small maps for the renderer, in which a map unit is a pixel. */
final class SmallMaps {
  static final ReferencedEnvelope AREA =
      new ReferencedEnvelope(0, 512, 0, 512, (CoordinateReferenceSystem) null);

  private SmallMaps() {}

  /** Takes WKT and a name in turn. The column n numbers the features from 1. */
  static SimpleFeatureSource source(String... rows) {
    return DataUtilities.source(Maps.layer(null, rows));
  }

  static Style style(String rules) {
    return Stage.style(
        "<StyledLayerDescriptor version='1.0.0' xmlns='http://www.opengis.net/sld'"
            + " xmlns:ogc='http://www.opengis.net/ogc'>"
            + "<NamedLayer><Name>a</Name><UserStyle><FeatureTypeStyle>"
            + rules
            + "</FeatureTypeStyle></UserStyle></NamedLayer></StyledLayerDescriptor>");
  }

  /** Takes further elements, and vendor options such as {@code group=yes}. */
  static String text(String elements, String options) {
    return "<TextSymbolizer><Label><ogc:PropertyName>name</ogc:PropertyName></Label><Font><CssParameter"
               + " name='font-family'>DejaVu Sans</CssParameter><CssParameter"
               + " name='font-size'>12</CssParameter></Font>"
        + elements
        + Arrays.stream(options.split(" "))
            .filter(option -> !option.isEmpty())
            .map(option -> "<VendorOption name='" + option.replace("=", "'>") + "</VendorOption>")
            .collect(Collectors.joining())
        + "</TextSymbolizer>";
  }

  static String point(double anchorX, double anchorY, double dx, double dy, double rotation) {
    return "<LabelPlacement><PointPlacement><AnchorPoint><AnchorPointX>%s</AnchorPointX><AnchorPointY>%s</AnchorPointY></AnchorPoint><Displacement><DisplacementX>%s</DisplacementX><DisplacementY>%s</DisplacementY></Displacement><Rotation>%s</Rotation></PointPlacement></LabelPlacement>"
        .formatted(anchorX, anchorY, dx, dy, rotation);
  }

  static String line(int offset) {
    return "<LabelPlacement><LinePlacement><PerpendicularOffset>"
        + offset
        + "</PerpendicularOffset></LinePlacement></LabelPlacement>";
  }

  static Stage stage(String symbolizers, String... rows) {
    return new Stage().add(source(rows), style("<Rule>" + symbolizers + "</Rule>"));
  }

  /** The middle of all ink. */
  static Coordinate middle(Stage.Picture picture) {
    int side = picture.ink().getWidth();
    int[] pixels =
        IntStream.range(0, side * side)
            .filter(at -> picture.ink().getRGB(at % side, at / side) >>> 24 > 128)
            .toArray();
    return new Coordinate(
        Arrays.stream(pixels).map(at -> at % side).average().orElseThrow(),
        Arrays.stream(pixels).map(at -> at / side).average().orElseThrow());
  }

  /** A source that tells of each query. */
  static SimpleFeatureSource watched(SimpleFeatureSource source, Consumer<Query> watcher) {
    return (SimpleFeatureSource)
        Proxy.newProxyInstance(
            SmallMaps.class.getClassLoader(),
            new Class<?>[] {SimpleFeatureSource.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("getFeatures")
                  && arguments != null
                  && arguments[0] instanceof Query query) {
                watcher.accept(query);
              }
              return method.invoke(source, arguments);
            });
  }
}
