package org.labelpack.map.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.Maps;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.solve.problem.Box;
import org.labelpack.spill.Codec;

class BoxReaderTest {
  private static BoxRow read(String wkt) {
    SimpleFeatureCollection layer = Maps.layer(null, wkt, "group");
    SimpleFeature row = Maps.list(layer).get(0);
    return new BoxReader(layer.getSchema(), "n", "name", "", function -> true)
        .read(row, 5, Features.geometry(row), reason -> {})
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

  private final List<UnplacedReason> skipped = new ArrayList<>();

  /** Reads a row of text with the columns id, minx, miny, maxx, maxy and weight. */
  private Optional<BoxRow> readEdges(String line) {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    Stream.of("id", "minx", "miny", "maxx", "maxy", "weight")
        .forEach(name -> columns.put(name, String.class));
    SimpleFeatureType type = Features.type("boxes", null, columns);
    Object[] values = Stream.of(line.split(",", -1)).toArray();
    SimpleFeature row = Features.feature(type, "1", values);
    return new BoxReader(type, "", "", "", function -> true)
        .read(row, 5, Features.geometry(row), skipped::add);
  }

  @Test
  void fourColumnsMakeABoxAndABlankWeightIsOne() {
    assertThat(readEdges("a,0,1,4,2,"))
        .contains(new BoxRow(5, "a", "", new Box(0, 1, 4, 2), List.of(), 1, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a,,,,,1|NO_GEOMETRY", "a,0,1,4,2,0|NO_WEIGHT", "a,0,1,4,2,heavy|NO_WEIGHT"})
  void aRowWithoutABoxOrAWeightIsSkipped(String line, UnplacedReason reason) {
    assertThat(readEdges(line)).isEmpty();
    assertThat(skipped).containsExactly(reason);
  }

  @Test
  void anEdgeThatIsNoNumberIsRefusedWithItsRow() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> readEdges("a,0,north,4,2,1"))
        .withMessageStartingWith("the feature with id a has 'north' as its miny");
  }

  @Test
  void edgesInTheWrongOrderAreRefusedWithTheirRow() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> readEdges("a,4,1,0,2,1"))
        .withMessageStartingWith("the feature with id a: ");
  }
}
