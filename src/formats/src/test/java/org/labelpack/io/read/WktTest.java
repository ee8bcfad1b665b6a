package org.labelpack.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Geometry;

class WktTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SRID=4326;point(1 2)                       | POINT (1 2)
          POINT ZM (1 2 3 4)                         | POINT (1 2)
          LINESTRINGM (0 0 9, 1e1 -.5 9)             | LINESTRING (0 0, 10 -0.5)
          LINESTRING (1 2)                           | LINESTRING (1 2, 1 2)
          POLYGON ((0 0, 1 0, 0 1))                  | POLYGON ((0 0, 1 0, 0 1, 0 0))
          MULTIPOINT (1 2, (3 4), EMPTY)             | MULTIPOINT ((1 2), (3 4))
          POLYGON EMPTY                              | POLYGON EMPTY
          TIN (((0 0, 1 0, 0 1, 0 0)))               | MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)))
          COMPOUNDCURVE ((0 0, 1 0), (1 0, 1 1))     | LINESTRING (0 0, 1 0, 1 1)
          GEOMETRYCOLLECTION (POINT (1 2))           | GEOMETRYCOLLECTION (POINT (1 2))
          """)
  void eachDialectGivesAPlainGeometry(String text, String plain) throws IOException {
    assertThat(Wkt.read(text)).isEqualTo(Maps.wkt(plain));
  }

  @Test
  void anArcFollowsItsCircle() throws IOException {
    Geometry arc = Wkt.read("CIRCULARSTRING (5 0, 0 5, -5 0)");
    assertThat(arc.getLength()).isCloseTo(5 * Math.PI, within(0.001));
    assertThat(arc.getCoordinates())
        .allMatch(point -> Math.abs(Math.hypot(point.x, point.y) - 5) < 1e-9 && point.y >= 0);
  }

  @Test
  void aSmallArcFarFromTheOriginKeepsItsShape() throws IOException {
    Geometry arc = Wkt.read("CIRCULARSTRING (2600001 1200000, 2600000 1200001, 2599999 1200000)");
    assertThat(arc.getLength()).isCloseTo(Math.PI, within(0.001));
  }

  @Test
  void aCurvePolygonMayMixArcsLinesAndHoles() throws IOException {
    String halfDisc = "COMPOUNDCURVE (CIRCULARSTRING (4 0, 0 4, -4 0), (-4 0, 4 0))";
    Geometry area = Wkt.read("CURVEPOLYGON (" + halfDisc + ", (0 1, 1 1, 1 2, 0 2, 0 1))");
    assertThat(area.getArea()).isCloseTo(8 * Math.PI - 1, within(0.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (1) | expected a number, but found )",
        "POINT (1 2 | found the end",
        "POINT (1 2) x | expected the end, but found x",
        "BOX (0 0, 1 1) | is no type of geometry",
        "CIRCULARSTRING (0 0, 1 1) | an arc has an even number of points"
      })
  void anErrorSaysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> Wkt.read(text))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Wkt.read("GEOMETRYCOLLECTION (".repeat(40)))
        .hasMessageContaining("nested more than 32 deep");
  }
}
