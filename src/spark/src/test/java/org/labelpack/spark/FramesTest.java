package org.labelpack.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.map.Maps;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

class FramesTest {
  private static final Arguments NO_RULES = new Arguments(Map.of());

  private static LayerRows source(String... expressions) {
    return Frames.source(
        "towns", LocalSpark.frame("POINT (1 2)", "Bern").selectExpr(expressions), NO_RULES, "", "");
  }

  /** The id, the geometry and the values of the only row. */
  private static List<Object> values(LayerRows source, String... needed) {
    return Codec.decode(ByteBuffer.wrap(source.rows().apply(Set.of(needed)).first()));
  }

  @Test
  void valuesKeepTheirKinds() {
    LayerRows source =
        source(
            "geom",
            "7 AS a",
            "1.5 AS b",
            "true AS c",
            "DATE'2024-02-29' AS d",
            "array(1, 2) AS e",
            "TIMESTAMP'2024-02-29 12:00:00' AS f");
    assertThat(values(source, "a", "b", "c", "d", "e", "f"))
        .containsExactly(
            null,
            Maps.wkt("POINT (1 2)"),
            7L,
            1.5,
            true,
            LocalDate.of(2024, 2, 29),
            new JsonText("[1,2]"),
            new Moment("2024-02-29T12:00:00Z"));
  }

  @Test
  void onlyTheNeededColumnsAreRead() {
    assertThat(values(source("geom", "n", "name AS `a.b`"), "a.b")).endsWith(null, "Bern");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometry", "GEOM", "wkb", "wkb_geometry"})
  void theGeometryIsFoundByItsNameAndComesFirst(String column) {
    assertThat(source("name", "geom AS " + column).layer().columns())
        .containsExactly(entry(column, Geometry.class), entry("name", String.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"geom AS photo", "name AS geometry"})
  void aFrameWithoutWkbIsRefused(String column) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> source(column))
        .withMessageContaining("layer towns has no geometry");
  }

  @Test
  void aResultHasItsGeometryLastAsWkb() {
    SimpleFeatureCollection layer = Maps.layer(null, "POINT (1 2)", "Bern", null, null);
    assertThat(Frames.schema(layer.getSchema()))
        .isEqualTo(StructType.fromDDL("n BIGINT, name STRING, geometry BINARY"));
    assertThat(Maps.list(layer))
        .map(Frames::row)
        .containsExactly(
            RowFactory.create(1L, "Bern", new WKBWriter().write(Maps.wkt("POINT (1 2)"))),
            RowFactory.create(2L, null, null));
  }
}
