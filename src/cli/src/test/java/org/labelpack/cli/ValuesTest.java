package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.JsonText;
import org.labelpack.map.Maps;

/** Values reach a label as they were. */
class ValuesTest {
  @TempDir Path folder;

  private Cli place(Path input, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "place", input, "--zoom", 9, "-o", folder.resolve("out.gpkg"), "--overwrite"),
                Stream.of(more))
            .toArray());
  }

  private List<Object> texts(Path input, Object... more) {
    Cli run = place(input, more);
    assertThat(run.code()).as(run.err()).isZero();
    return Maps.column(Cli.read(folder.resolve("out.gpkg"), "label_boxes"), "text");
  }

  /** One place for each value of a column. */
  private Path csv(String column, String... cells) throws IOException {
    return Files.writeString(
        folder.resolve("in.csv"),
        IntStream.range(0, cells.length)
            .mapToObj(i -> cells[i] + ";" + i + ";47\n")
            .collect(Collectors.joining("", column + ";lon;lat\n", "")));
  }

  private Path geoJson(String properties) throws IOException {
    return Files.writeString(
        folder.resolve("in.geojson"),
        "{\"type\":\"Feature\",\"properties\":%s,\"geometry\":{\"type\":\"Point\",\"coordinates\":[8,47]}}"
            .formatted(properties));
  }

  @Test
  void aNumberReadsAsItsCellAndStillCounts() throws IOException {
    assertThat(texts(csv("a", "2,50", "1.234,5"), "--text", "a"))
        .containsExactly("2,50", "1.234,5");
    assertThat(texts(csv("a", "2.50", "7.0"), "--text", "Concatenate(a, '=', a * 2)"))
        .containsExactly("2.50=5", "7.0=14");
  }

  @Test
  void codesThatWouldBecomeOneNumberStayText() throws IOException {
    texts(csv("plot", "7.2", "7.20"), "--text", "plot", "--keep", "plot");
    assertThat(Maps.column(Cli.read(folder.resolve("out.gpkg"), "labels"), "plot"))
        .containsExactly("7.2", "7.20");
  }

  @Test
  void aComputedNumberHasNoNoiseAndAStoredOneAllItsDigits() throws IOException {
    Path input = geoJson("{\"a\":100.1,\"b\":0.30000000000000004,\"c\":123456789012345}");
    assertThat(texts(input, "--text", "a - 100")).containsExactly("0.1");
    assertThat(texts(input, "--text", "Concatenate(b, ' ', c + 1)"))
        .containsExactly("0.30000000000000004 123456789012346");
  }

  @Test
  void aColumnWhoseNameIsANumberIsReachedInQuotes() throws IOException {
    Path input = csv("1990", "12");
    assertThat(texts(input, "--text", "\"1990\"", "--filter", "\"1990\" > 11"))
        .containsExactly("12");
    assertThat(place(input, "--text", "lon", "--weight", 1990).err())
        .contains("for the column, write '\"1990\"'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a > 6",
        "6 < a",
        "a >= 7",
        "a BETWEEN 7 AND 99",
        "greaterThan(a, 6) = true",
        "a + 1 > 7"
      })
  void aTextThatIsNoNumberPassesNoComparisonWithOne(String filter) throws IOException {
    assertThat(texts(csv("a", "unknown", "10", "3"), "--text", "a", "--filter", filter))
        .containsExactly("10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = 'Gen\u00e8ve'", "a IN ('Gene\u0300ve')", "a LIKE '%\u00e8%'"})
  void bothSpellingsOfAnAccentAreEqual(String filter) throws IOException {
    assertThat(
            texts(
                csv("a", "Gen\u00e8ve", "Gene\u0300ve", "Geneve"),
                "--text",
                "a",
                "--filter",
                filter))
        .hasSize(2);
  }

  @Test
  void datesAreFormattedAndComparedInTheirOwnZone() throws IOException {
    Path input = geoJson("{\"day\":\"2001-02-03\",\"at\":\"2001-02-03T23:30:00-08:00\"}");
    assertThat(
            texts(
                input,
                "--text",
                "Concatenate(dateFormat('d.M.', day), dateFormat(' d HH:mm', at))",
                "--filter",
                "day > '2001-01-31' AND day < 2001-02-04"))
        .containsExactly("3.2. 3 23:30");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "at BEFORE 2024-02-29T22:31:00Z",
        "at < '2024-02-29T22:31:00Z'",
        "day BEFORE 1600-01-01T00:00:00Z",
        "at DURING 2024-02-29T22:00:00Z/2024-02-29T23:00:00Z"
      })
  void timesAreComparedAcrossZonesAndOldDatesKeepTheirDay(String filter) throws IOException {
    Path input = geoJson("{\"day\":\"1500-03-01\",\"at\":\"2024-03-01T00:30:00+02:00\"}");
    assertThat(texts(input, "--text", "dateFormat('d.M.yyyy', day)", "--filter", filter))
        .containsExactly("1.3.1500");
  }

  @Test
  void jsonStaysJsonInAGeoPackage() throws IOException {
    for (int run = 0; run < 2; run++) {
      texts(geoJson("{\"tags\":{\"a\":1}}"), "--text", "tags.a", "--keep", "all");
    }
    assertThat(Maps.column(Cli.read(folder.resolve("out.gpkg"), "labels"), "tags"))
        .containsExactly(new JsonText("{\"a\":1}"));
  }

  @Test
  void aShapefilesEmptyDateIsNoDate() throws IOException {
    Cli.succeeds(
        "place",
        geoJson("{\"day\":\"2001-02-03\"}"),
        "--text",
        "day",
        "--keep",
        "day",
        "-o",
        folder.resolve("d.shp"));
    Path dbf = folder.resolve("d.dbf");
    Files.writeString(
        dbf,
        Files.readString(dbf, StandardCharsets.ISO_8859_1).replace("20010203", "00000000"),
        StandardCharsets.ISO_8859_1);
    assertThat(Maps.column(Cli.read(folder.resolve("d.shp"), ""), "day")).containsOnlyNulls();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tags.names.en",
        "\"tags.names.en\"",
        "jsonPointer(tags, '/list/1')",
        "\"tags.list.1\""
      })
  void nestedPropertiesAreReached(String text) throws IOException {
    Path input = geoJson("{\"tags\":{\"names\":{\"en\":\"Inn\"},\"list\":[0,\"Inn\"]}}");
    assertThat(texts(input, "--text", text, "--filter", "tags.names.en = 'Inn'"))
        .containsExactly("Inn");
  }

  @Test
  void keptValuesKeepTheirTypesAlsoFromDisk() throws IOException {
    Path output = folder.resolve("out.geojson");
    Cli.succeeds(
        "place",
        geoJson("{\"tags\":{\"a\":[1]},\"day\":\"2001-02-03\"}"),
        "--text",
        "day",
        "--keep",
        "all",
        "--cells-above",
        0,
        "-o",
        output);
    assertThat(output).content().contains("\"tags\":{\"a\":[1]},\"day\":\"2001-02-03\"");
  }

  @Test
  void noTextBecomesAFormulaInASpreadsheet() throws IOException {
    Path output = folder.resolve("out.csv");
    assertThat(
            Cli.succeeds(
                    "place", csv("a", "=1+1", "@x", "-5"), "--text", "a", "--zoom", 9, "-o", output)
                .err())
        .contains("2 values of text would be formulas");
    assertThat(output).content().contains(",'=1+1,", ",'@x,", ",-5,");
  }

  @Test
  void aLastRowOfTotalsIsLeftOutButAPlaceCalledTotalIsNot() throws IOException {
    Path input = folder.resolve("in.csv");
    Files.writeString(input, "a,n,lon,lat\nA,2,1,10\nB,3,2,11\nSumme,5,3,21\n");
    assertThat(texts(input, "--text", "a")).containsExactly("A", "B");
    Files.writeString(input, "a,n,lon,lat\nA,2,1,10\nB,3,2,11\nTotal,4,5,12\n");
    assertThat(texts(input, "--text", "a")).contains("Total");
  }

  @Test
  void aRowWithAnImpossibleLatitudeIsNamedAndTheRestAreLabelled() throws IOException {
    Path input =
        Files.writeString(folder.resolve("in.csv"), "a,lon,lat\nA,1,10\nB,2,471\nC,3,12\n");
    assertThat(place(input, "--text", "a").err()).contains("row 2 has no possible");
    assertThat(texts(input, "--text", "a")).containsExactly("A", "C");
  }

  @Test
  void aFilterMayHaveThousandsOfTermsButNotOfBrackets() throws IOException {
    String terms =
        IntStream.range(0, 3000)
            .mapToObj(i -> "a = " + (i + 7))
            .collect(Collectors.joining(" OR "));
    assertThat(texts(csv("a", "3", "2999"), "--text", "a", "--filter", terms))
        .containsExactly("2999");
    assertThat(place(csv("a", "3"), "--text", "(".repeat(3000) + "a" + ")".repeat(3000)).err())
        .contains("100 levels of brackets");
  }

  @Test
  void limitsAreNamedForWhatTheyAre() throws IOException {
    Path line =
        Files.writeString(folder.resolve("line.csv"), "a,wkt\nA,\"LINESTRING (0 0, 40 40)\"\n");
    assertThat(
            Cli.run("place", line, "--text", "a", "--zoom", "0-30", "-o", folder.resolve("z.gpkg"))
                .err())
        .contains("100 million pixels long beyond zoom 21");
    String wide =
        IntStream.range(0, 1995)
            .mapToObj(i -> "\"c" + i + "\":1")
            .collect(Collectors.joining(",", "{", "}"));
    assertThat(place(geoJson(wide), "--text", "c1", "--keep", "all").err())
        .contains("a GeoPackage holds 1998");
    assertThat(place(Files.writeString(folder.resolve("a b.kml"), "<kml/>"), "--text", "a").err())
        .containsPattern("ogr2ogr converted.gpkg '.*a b.kml'");
  }

  @Test
  void geoJsonInAnOldEncodingIsRead() throws IOException {
    Path input = geoJson("{\"a\":\"Zürich\"}");
    Files.writeString(input, Files.readString(input), StandardCharsets.ISO_8859_1);
    assertThat(texts(input, "--text", "a")).containsExactly("Zürich");
  }
}
