package org.labelpack.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

class WkbTest {
  /** Reads big-endian WKB, given as a Byte for each byte order, and Integers and Doubles. */
  private static Geometry read(Object... values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
    for (Object value : values) {
      if (value instanceof Byte order) {
        bytes.put(order);
      } else if (value instanceof Integer number) {
        bytes.putInt(number);
      } else {
        bytes.putDouble((Double) value);
      }
    }
    return Wkb.read(bytes.flip());
  }

  private static final byte BIG = 0;

  @ParameterizedTest
  @CsvSource({
    "POINT (1 2)",
    "'LINESTRING (0 0, 1 2)'",
    "'POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))'",
    "'MULTIPOINT ((1 2), (3 4))'",
    "'GEOMETRYCOLLECTION (POINT (1 2), MULTILINESTRING ((0 0, 1 1)))'",
    "POINT EMPTY"
  })
  void whatJtsWritesIsReadInBothByteOrders(String text) throws IOException {
    for (int order = 1; order <= 2; order++) {
      byte[] wkb = new WKBWriter(2, order).write(Maps.wkt(text));
      assertThat(Wkb.read(ByteBuffer.wrap(wkb))).isEqualTo(Maps.wkt(text));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1002, 2002, 0x80000002, 0x40000002})
  void aThirdOrdinateIsDropped(int type) throws IOException {
    assertThat(read(BIG, type, 2, 1.0, 2.0, 9.0, 3.0, 4.0, 9.0))
        .isEqualTo(Maps.wkt("LINESTRING (1 2, 3 4)"));
  }

  @ParameterizedTest
  @ValueSource(ints = {3002, 0xc0000002})
  void zAndMAreDroppedTogether(int type) throws IOException {
    assertThat(read(BIG, type, 2, 1.0, 2.0, 9.0, 9.0, 3.0, 4.0, 9.0, 9.0))
        .isEqualTo(Maps.wkt("LINESTRING (1 2, 3 4)"));
  }

  @Test
  void anSridIsSkipped() throws IOException {
    assertThat(read(BIG, 0x20000001, 4326, 1.0, 2.0)).isEqualTo(Maps.wkt("POINT (1 2)"));
  }

  @Test
  void aCurvePolygonOfTwoHalfCirclesIsADisc() throws IOException {
    Geometry disc = read(BIG, 10, 1, BIG, 8, 5, 1.0, 0.0, 0.0, 1.0, -1.0, 0.0, 0.0, -1.0, 1.0, 0.0);
    assertThat(disc.getArea()).isCloseTo(Math.PI, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, -1, Integer.MAX_VALUE})
  void aCountBeyondTheDataIsRefused(int count) {
    assertThatThrownBy(() -> read(BIG, 2, count, 1.0, 2.0))
        .hasMessageContaining("claims more points");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 13, 14, 18})
  void anAbstractOrUnknownTypeIsRefused(int type) {
    assertThatThrownBy(() -> read(BIG, type, 0)).hasMessageEndingWith("unknown type " + type);
  }
}
