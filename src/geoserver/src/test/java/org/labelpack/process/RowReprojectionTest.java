package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.server.RequestBudget;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

class RowReprojectionTest {
  private static final double METRES = Scale.metresPerPixelAt(2);

  private static final List<String> FROM_A_RENDERER = List.of("text");

  /** What becomes of a point, given in the pixels of the tile north-east of the origin. */
  private static Geometry deliver(
      String table, CoordinateReferenceSystem crs, List<String> styled, double x, long copy) {
    TileRequest request =
        new TileRequest(
            Map.of(
                "outputBBOX",
                Renderer.square(2, 0, 0, 256),
                "outputWidth",
                256,
                "outputHeight",
                256));
    SimpleFeatureType type = Features.type(table, crs, Map.of("geom", Point.class));
    RowReprojection rows =
        new RowReprojection(
            new TileProcess.Call(Map.of(), request, new RequestBudget(() -> false), styled, 99),
            type);
    Object[] values = {Shapes.FACTORY.createPoint(new Coordinate(x * METRES, 100 * METRES))};
    rows.add(Features.feature(type, "a", values), new TileFrame.Window(new Box(0, 0, 1, 1), copy));
    return Maps.shapes(rows.result()).get(0);
  }

  @Test
  void aRowGoesToTheLayersCrs() {
    Geometry point = deliver("labels", Crs.WGS84, FROM_A_RENDERER, 128, 0);
    assertThat(point).isInstanceOf(Point.class);
    assertThat(point.getCoordinate().x).isCloseTo(45, within(1e-9));
  }

  @Test
  void aRowMovesToItsCopyOfTheWorld() {
    assertThat(deliver("labels", Crs.webMercator(), null, 128, 1).getCoordinate().x / METRES)
        .isCloseTo(128 + 1024, within(1e-6));
  }

  @Test
  void forARendererAPointOutsideBecomesTheMiddleOfALineFromInside() {
    Coordinate[] line =
        deliver("labels", Crs.webMercator(), FROM_A_RENDERER, 270, 0).getCoordinates();
    assertThat(line).hasSize(2);
    assertThat(line[0].x / METRES).isCloseTo(254, within(1e-6));
    assertThat(line[1].x / METRES).isCloseTo(286, within(1e-6));
    assertThat(line[1].y / METRES).isCloseTo(100, within(1e-6));
  }

  @Test
  void otherCallersAndOtherTablesKeepThePoint() {
    assertThat(deliver("labels", Crs.webMercator(), null, 270, 0)).isInstanceOf(Point.class);
    assertThat(deliver("label_symbols", Crs.webMercator(), FROM_A_RENDERER, 270, 0))
        .isInstanceOf(Point.class);
  }
}
