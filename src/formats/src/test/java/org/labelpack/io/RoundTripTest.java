package org.labelpack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;
import org.labelpack.geo.Crs;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.io.write.Destination;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.PostgisOutput;
import org.labelpack.io.write.Staging;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Point;

/** A value of any type comes back from any two formats as it was, or a note names its column. */
class RoundTripTest {
  private static final String PORT = System.getProperty("labelpack.postgis", "");
  private static final List<String> FORMATS =
      List.of(("gpkg shp geojson fgb csv parquet" + (PORT.isEmpty() ? "" : " postgis")).split(" "));

  @TempDir Path folder;

  private static List<Object> values(Class<?> type, Random random) {
    return switch (type.getSimpleName()) {
      case "Long" ->
          List.of(0L, random.nextLong(), Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong(-99, 99));
      case "Double" ->
          List.of(
              3.1,
              random.nextGaussian(),
              random.nextInt(999) / 8.0,
              1e300,
              1e-30,
              -2.5e17,
              Double.NaN,
              Double.POSITIVE_INFINITY);
      case "Boolean" -> List.of(true, false);
      case "LocalDate" ->
          List.of(LocalDate.ofEpochDay(random.nextInt(-90_000, 90_000)), LocalDate.of(800, 12, 25));
      case "Moment" ->
          List.of(new Moment("2019-03-07T08:09:10.123Z"), new Moment("2024-02-29T23:59:59+05:30"));
      case "JsonText" ->
          List.of(new JsonText("{\"a\":[1,2.5,null],\"b\":\"ü\\\"\"}"), new JsonText("[]"));
      case "byte[]" -> List.of(new byte[] {0, -1, (byte) random.nextInt()});
      default ->
          List.of(
              "3.10",
              "007",
              "1e3",
              "true",
              "Zürich 東京",
              "a,\"b\";\nc",
              " lead",
              "trail ",
              "",
              "=SUM(A1)",
              "-5",
              "x".repeat(300),
              "2019-03-07");
    };
  }

  /** Bytes that have become text differ, and a number or a date that has does too. */
  private static String shown(Object value) {
    Object bare = Numeral.bare(value);
    return bare instanceof Number number && !(bare instanceof Long)
        ? "number " + number
        : bare instanceof byte[] bytes
            ? Arrays.toString(bytes)
            : (bare instanceof Long
                    ? "number "
                    : bare instanceof Boolean ? "flag " : bare == null ? "" : "text ")
                + bare;
  }

  private SimpleFeatureCollection through(
      SimpleFeatureCollection layer, Path file, List<String> notes) {
    boolean isTable = file.toString().endsWith("postgis");
    Postgres database =
        new Postgres("postgresql://postgres@127.0.0.1/postgres?port=" + PORT, Map.of());
    ReadOptions options = new ReadOptions("", "", false, note -> {});
    try (Staging staging = new Staging(true, List.of());
        Destination output =
            isTable
                ? new PostgisOutput(
                    database, "round_trip", List.of(layer.getSchema()), staging, notes::add)
                : new Output(file, List.of(layer.getSchema()), staging, notes::add)) {
      Features.forEach(layer, output::add);
      staging.commit(List.of(output));
    }
    try (Dataset read =
        isTable
            ? new Dataset(database, "SELECT * FROM round_trip ORDER BY 1", options)
            : new Dataset(file, options)) {
      return new ListFeatureCollection(read.layer("").getSchema(), Maps.list(read.layer("")));
    }
  }

  static Stream<Arguments> pairs() {
    return FORMATS.stream()
        .flatMap(first -> FORMATS.stream().map(second -> Arguments.of(first, second)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void everyValueComesBackOrIsNamed(String first, String second) {
    Random random = new Random(first.hashCode() + 31L * second.hashCode());
    Map<String, Class<?>> columns = new LinkedHashMap<>(Map.of("geom", Point.class));
    List<Object> row = new ArrayList<>(List.of(Maps.wkt("POINT (8 47)")));
    for (Class<?> type :
        List.of(
            String.class,
            Long.class,
            Double.class,
            Boolean.class,
            LocalDate.class,
            Moment.class,
            JsonText.class,
            byte[].class)) {
      for (Object value : values(type, random)) {
        columns.put("c" + row.size(), type);
        row.add(value);
      }
    }
    SimpleFeatureType type = Features.type("selected", Crs.WGS84, columns);
    Object[] blank = Arrays.copyOf(new Object[] {row.get(0)}, row.size());
    SimpleFeatureCollection layer =
        new ListFeatureCollection(
            type,
            List.of(
                Features.feature(type, "1", row.toArray()), Features.feature(type, "2", blank)));
    List<String> notes = new ArrayList<>();
    List<SimpleFeature> back =
        Maps.list(
            through(
                through(layer, folder.resolve("a." + first), notes),
                folder.resolve("b." + second),
                notes));
    int equal = 0;
    for (int i = 1; i < row.size(); i++) {
      String column = "c" + i;
      assertThat(back.get(1).getAttribute(column)).as(column).isNull();
      if (shown(back.get(0).getAttribute(column)).equals(shown(row.get(i)))) {
        equal++;
      } else {
        assertThat(notes)
            .as("%s became %s", row.get(i), back.get(0).getAttribute(column))
            .anyMatch(note -> note.contains(" of " + column + " "));
      }
    }
    assertThat(equal)
        .isGreaterThanOrEqualTo(
            first.equals("gpkg") && second.equals("gpkg") ? row.size() - 2 : row.size() * 2 / 3);
    String date =
        "c"
            + IntStream.range(0, row.size())
                .filter(i -> row.get(i) instanceof LocalDate)
                .findFirst()
                .orElseThrow();
    assertThat(back.get(0).getType().getType(date).getBinding())
        .isIn(LocalDate.class, Moment.class, first.equals("fgb") ? String.class : Moment.class);
  }
}
