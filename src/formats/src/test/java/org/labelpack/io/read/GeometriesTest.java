package org.labelpack.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Geometry;

class GeometriesTest {
  private static final String CLOCKWISE = "0 0, 0 10, 10 10, 10 0";

  private static Geometry polygons(String... rings) {
    return Geometries.polygons(
        Stream.of(rings)
            .map(ring -> Geometries.ring(Maps.wkt("LINESTRING (" + ring + ")").getCoordinates()))
            .toList());
  }

  @Test
  void aHoleMayComeBeforeItsShell() {
    assertThat(polygons("1 1, 3 1, 3 3, 1 3", CLOCKWISE).getArea()).isEqualTo(100 - 4);
  }

  @Test
  void aHoleOutsideEveryShellIsAShell() {
    assertThat(polygons(CLOCKWISE, "21 1, 23 1, 23 3, 21 3").getArea()).isEqualTo(100 + 4);
  }

  @Test
  void aPondOnAnIslandBelongsToTheIsland() {
    Geometry land =
        polygons(CLOCKWISE, "1 1, 9 1, 9 9, 1 9", "2 2, 2 8, 8 8, 8 2", "4 4, 5 4, 5 5, 4 5");
    assertThat(land.getGeometryN(0).getArea()).isEqualTo(100 - 64);
    assertThat(land.getGeometryN(1).getArea()).isEqualTo(36 - 1);
  }

  @Test
  void ifAllRingsAreAnticlockwiseTheLargestIsTheShell() {
    assertThat(polygons("1 1, 3 1, 3 3, 1 3", "0 0, 10 0, 10 10, 0 10").getArea())
        .isEqualTo(100 - 4);
  }
}
