package org.labelpack.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Polygon;

class RingsTest {
  private static final String SHELL = "(0 0, 9 0, 0 9, 0 0)";
  private static final String HOLE = "(1 1, 2 1, 1 2, 1 1)";

  private static List<String> rings(boolean shellAnticlockwise) {
    Polygon anticlockwise = (Polygon) Maps.wkt("POLYGON (" + SHELL + ", " + HOLE + ")");
    return Rings.of(anticlockwise, shellAnticlockwise).stream()
        .map(ring -> ring.toText().replace("LINEARRING ", ""))
        .toList();
  }

  @Test
  void geoJsonHasClockwiseHoles() {
    assertThat(rings(true)).containsExactly(SHELL, "(1 1, 1 2, 2 1, 1 1)");
  }

  @Test
  void aShapefileHasClockwiseShells() {
    assertThat(rings(false)).containsExactly("(0 0, 0 9, 9 0, 0 0)", HOLE);
  }
}
