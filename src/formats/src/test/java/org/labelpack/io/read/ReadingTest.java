package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Numeral;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.io.FileFault;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.Staging;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Geometry;

class ReadingTest {
  private static final Path SAVED = Path.of("src/formats/src/test/resources/saved");
  private static final Path PUBLIC = Path.of("../shared/files/public");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private List<SimpleFeature> read(Path file, String layer, String encoding) {
    try (Dataset dataset = new Dataset(file, new ReadOptions(encoding, "", false, notes::add))) {
      return Maps.list(dataset.layer(layer));
    }
  }

  private List<SimpleFeature> read(String name, String content, Charset charset)
      throws IOException {
    return read(Files.writeString(folder.resolve(name), content, charset), "", "");
  }

  private Path copy(String stem) throws IOException {
    for (String extension : List.of(".shp", ".shx", ".dbf", ".prj")) {
      Files.copy(
          SAVED.resolve(stem + extension),
          folder.resolve(stem + extension),
          StandardCopyOption.REPLACE_EXISTING);
    }
    return folder.resolve(stem + ".shp");
  }

  private static Object name(SimpleFeature feature) {
    return feature.getAttribute(
        Names.match("name", Features.attributeNames(feature.getType())).orElseThrow());
  }

  @Test
  void everySavedFileGivesItsTextsAndPositions() throws IOException {
    Map<String, List<String[]>> expected =
        Files.readAllLines(SAVED.resolve("expected.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .collect(Collectors.groupingBy(row -> row[0]));
    assertThat(expected).hasSize(13);
    expected.forEach(
        (file, rows) -> {
          List<SimpleFeature> features =
              read(SAVED.resolve(file), "", "").stream()
                  .filter(feature -> feature.getDefaultGeometry() != null && name(feature) != null)
                  .toList();
          assertThat(features.stream().map(ReadingTest::name))
              .as(file)
              .containsExactlyElementsOf(rows.stream().map(row -> row[1]).toList());
          for (int i = 0; i < rows.size(); i++) {
            Geometry degrees =
                new Reprojection(
                        features.get(i).getType().getCoordinateReferenceSystem(), Crs.WGS84)
                    .apply(Features.geometry(features.get(i)));
            assertThat(
                    degrees.distance(
                        Maps.wkt("POINT (" + rows.get(i)[2] + " " + rows.get(i)[3] + ")")))
                .as(file)
                .isLessThan(3e-5);
          }
        });
  }

  @Test
  void publicTestFilesGiveTheirCountsOrNameTheCause() throws IOException {
    assumeTrue(Files.exists(PUBLIC));
    for (String[] row :
        Files.readAllLines(PUBLIC.resolve("expected.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList()) {
      Path file = PUBLIC.resolve(row[0]);
      if (row[1].startsWith("(")) {
        assertThatThrownBy(() -> read(file, "", "")).hasMessageContaining("no layer of features");
      } else {
        List<SimpleFeature> features =
            read(file, row[1], row[0].startsWith("chinese") ? "GBK" : "");
        assertThat(features).as(row[0]).hasSize(Integer.parseInt(row[2]));
        assertThat(features.stream().filter(feature -> feature.getDefaultGeometry() != null))
            .as(row[0])
            .hasSize(Integer.parseInt(row[3]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "utf8, UTF-8",
    "65001, UTF-8",
    "ANSI 1251, windows-1251",
    "cp1250, windows-1250",
    "OEM 866, IBM866",
    "88595, ISO-8859-5",
    "ISO 8859-2, ISO-8859-2",
    "936, GBK",
    "Big5, Big5",
    "LDID/201, windows-1251",
    "koi8-r, KOI8-R"
  })
  void knowsTheSpellingsOfACpg(String spelling, String charset) {
    assertThat(Encodings.named(spelling + "\r\n")).contains(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "utf8-no-cpg, 1252",
    "utf8-no-cpg, 1251",
    "latin1-no-cpg, UTF-8",
    "latin1-no-cpg, 1251"
  })
  void aWrongCpgIsOverruledWithANote(String stem, String cpg) throws IOException {
    Files.writeString(folder.resolve(stem + ".CPG"), cpg);
    assertThat(name(read(copy(stem), "", "").get(0))).isEqualTo("Zürich");
    assertThat(notes).singleElement().asString().contains("--encoding");
  }

  @Test
  void cyrillicNeedsALanguageByteOrTheFlag() throws IOException {
    Path shp = copy("cpg-bare-1251");
    Object first = name(read(SAVED.resolve("cpg-bare-1251.shp"), "", "").get(0));
    assertThatThrownBy(() -> read(shp, "", "")).hasMessageContaining("--encoding");
    assertThat(name(read(shp, "", "cp1251").get(0))).isEqualTo(first);
    byte[] dbf = Files.readAllBytes(folder.resolve("cpg-bare-1251.dbf"));
    dbf[29] = (byte) 0xC9;
    Files.write(folder.resolve("cpg-bare-1251.dbf"), dbf);
    assertThat(name(read(shp, "", "").get(0))).isEqualTo(first);
  }

  @Test
  void withoutAPrjDegreesAreAssumedAloudAndMetresStayUndefined() throws IOException {
    for (String stem : List.of("clean", "swiss-grid-z")) {
      Path shp = copy(stem);
      Files.delete(folder.resolve(stem + ".prj"));
      assertThat(read(shp, "", "").get(0).getType().getCoordinateReferenceSystem())
          .isEqualTo(stem.equals("clean") ? Crs.WGS84 : null);
    }
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("--source-crs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "UTF-8#`\uFEFFname,lon,lat,pop\nZürich,8.5,47.25,\"341,730\"\n\n`",
        "x-UTF-16LE-BOM#`name\tlon\tlat\tpop\r\nZürich\t8.5\t47.25\t341730\r\n`",
        "UTF-8#`name;lon;lat;pop\nZürich;８,５;47,25;341\u202f730\n`",
        "UTF-8#`name;lon;lat;pop\nZürich;8.5;47.25;341'730\n`",
        "UTF-16BE#`name,X,Y,pop\nZürich,8.5,47.25,341730`",
        "windows-1252#`sep=;\n"
            + "Towns, 2024;;;\n"
            + ";;;\n"
            + "Name;Longitude;Latitude;pop;\n"
            + "Zürich;8,5;47,25;341.730;\n"
            + ";;;\n"
            + "`",
        "UTF-8#`WKT,name,pop\n\"POINT Z (8.5 47.25 400)\",Zürich,341730\n`"
      })
  void readsCsvAsSpreadsheetsSaveIt(String charset, String content) throws IOException {
    assertThat(read("towns.csv", content, Charset.forName(charset)))
        .singleElement()
        .satisfies(
            town ->
                assertThat(town.getAttributes().stream().map(Numeral::bare))
                    .contains(Maps.wkt("POINT (8.5 47.25)"), "Zürich", 341_730L));
  }

  @Test
  void oneStrayByteDoesNotGarbleAllOtherText() {
    assertThatThrownBy(
            () -> read("a.csv", "name,x,y\nZ\u00c3\u00bcrich,1,2\nGen\u00e8ve,1,2\n", ISO_8859_1))
        .hasMessageContaining("mostly UTF-8, but not in 'Gen");
  }

  @Test
  void aCsvKeepsCodesAndRepeatedColumnsAndRefusesShiftedRows() throws IOException {
    SimpleFeature row = read("a.csv", "zip,name,NAME,x,y\n01067,a,b,1,2\n", UTF_8).get(0);
    assertThat(List.of(row.getAttribute("zip"), row.getAttribute("NAME_2")))
        .containsExactly("01067", "b");
    assertThatThrownBy(() -> read("b.csv", "name,x,y\nWashington, D.C.,1,2\n", UTF_8))
        .hasMessageContaining("line 2");
  }

  @Test
  void readsGeoJsonWithMixedTypesAndALegacyCrs() throws IOException {
    List<SimpleFeature> features =
        read(
            "a.geojson",
            """
            {"features": [{"id": "a", "properties": {"v": 1, "w": "1"}, "geometry": {"type": "Polygon", "coordinates": [[[0,0],[4,0],[4,4]]]}},
                          {"properties": {"v": 1.5, "w": NaN,}, "geometry": null}],
             "crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}}\
            """,
            UTF_8);
    assertThat(features.get(0).getAttributes())
        .containsExactly(Maps.wkt("POLYGON ((0 0, 4 0, 4 4, 0 0))"), 1.0, "1");
    assertThat(features.get(1).getType().getCoordinateReferenceSystem())
        .isEqualTo(Crs.webMercator());
    assertThatThrownBy(() -> read("b.geojson", "{\"geometry\":" + "[".repeat(100_000), UTF_8))
        .hasMessageContaining("nesting depth");
    assertThatThrownBy(() -> read("c.geojson", "{\"a\": 1}", UTF_8))
        .hasMessageContaining("neither");
  }

  @Test
  void aZipMayHoldLitterButMayNotExpandWithoutEnd() throws IOException {
    for (int padding : new int[] {0, 400}) {
      Path zip = folder.resolve(padding + ".zip");
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
        for (String entry :
            List.of(
                "__MACOSX/a/._T.shp", "a/.DS_Store", "../a/T.shp", "../a/t.DBF", "../a/T.prj")) {
          out.putNextEntry(new ZipEntry(entry));
          out.write(
              entry.startsWith("..")
                  ? Files.readAllBytes(
                      SAVED.resolve("clean" + entry.substring(6).toLowerCase(Locale.ROOT)))
                  : new byte[9]);
          for (int i = 0; i < padding && entry.endsWith("DBF"); i++) {
            out.write(new byte[1 << 20]);
          }
        }
      }
    }
    assertThat(read(folder.resolve("0.zip"), "t", "")).hasSize(4);
    assertThatThrownBy(() -> read(folder.resolve("400.zip"), "", ""))
        .hasMessageContaining("expands");
  }

  /** A damaged file may still be read, but must never fail other than with a message. */
  @ParameterizedTest
  @ValueSource(strings = {"shp", "shx", "dbf", "geojson", "fgb", "csv", "gpkg"})
  void damageEndsInAMessage(String extension) throws IOException {
    Path input = folder.resolve("areas." + (extension.matches("shx|dbf") ? "shp" : extension));
    SimpleFeatureCollection areas =
        Maps.layer(
            Crs.WGS84,
            "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)), ((20 0, 29 0, 29 9, 20"
                + " 0)))",
            "Zürich",
            "POLYGON ((0 0, 1 0, 1 1, 0 0))",
            "b");
    try (Staging staging = new Staging(false, List.of());
        Output output = new Output(input, List.of(areas.getSchema()), staging, notes::add)) {
      Features.forEach(areas, output::add);
      staging.commit(List.of(output));
    }
    assertThat(read(input, "", "").stream().map(feature -> Features.geometry(feature).norm()))
        .containsExactlyElementsOf(Maps.shapes(areas).stream().map(Geometry::norm).toList());
    Path victim = folder.resolve("areas." + extension);
    byte[] whole = Files.readAllBytes(victim);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      byte[] damaged =
          Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      for (int i = 0; i < round % 4; i++) {
        damaged[random.nextInt(damaged.length)] =
            (byte) (random.nextBoolean() ? 0x7f : random.nextInt(256));
      }
      Files.write(victim, damaged);
      try {
        read(input, "", "");
      } catch (FileFault fault) {
        assertThat(fault.getMessage()).contains(";").doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(40);
  }
}
