package org.labelpack.shape;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

class ShapesTest {
  @Test
  void partsAreFoundAtAnyDepthAndEmptyOnesAreLeftOut() {
    Geometry nested =
        Maps.wkt(
            "GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1"
                + " 1)))");
    assertThat(Shapes.parts(nested, Point.class))
        .extracting(Point::toText)
        .containsExactly("POINT (1 2)");
  }

  @Test
  void aHullFillsADent() {
    Outline hull =
        Shapes.hull(Maps.wkt("POLYGON ((0 0, 4 0, 2 1, 4 4, 0 4, 0 0))").getCoordinates());
    assertThat(Shapes.geometry(hull).getArea()).isEqualTo(16);
  }

  @Test
  void anOutlineOfTwoCornersIsALine() {
    assertThat(Shapes.geometry(new Outline(0, 0, 3, 4)).toText())
        .isEqualTo("LINESTRING (0 0, 3 4)");
  }
}
