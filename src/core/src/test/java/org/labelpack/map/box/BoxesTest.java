package org.labelpack.map.box;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.labelpack.solve.problem.Box;
import org.labelpack.spill.Codec;

class BoxesTest {
  private static BoxRow read(String wkt) {
    SimpleFeatureCollection layer = Maps.layer(null, wkt, "group");
    return new BoxReader(layer.getSchema(), "n", "name", "", function -> true)
        .read(Maps.list(layer).get(0), 5, geometry -> geometry, reason -> {})
        .orElseThrow();
  }

  @Test
  void aLevelRectangleIsItsBoxAndAnyOtherShapeHasOutlines() {
    assertThat(read("POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))").outlines()).isEmpty();
    BoxRow bent = read("LINESTRING (0 0, 4 0, 4 2)");
    assertThat(bent.outlines()).hasSize(2);
    assertThat(bent.extent()).isEqualTo(new Box(0, 0, 4, 2));
  }

  @Test
  void aRowComesBackFromDiskWhole() {
    BoxRow row = read("GEOMETRYCOLLECTION (POINT (9 9), POLYGON ((0 0, 4 1, 1 3, 0 0)))");
    assertThat(BoxRow.decode(Codec.decode(ByteBuffer.wrap(Codec.encode(row.encode())))))
        .usingRecursiveComparison()
        .isEqualTo(row);
  }
}
