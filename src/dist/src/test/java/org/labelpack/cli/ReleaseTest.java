package org.labelpack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tileverse.vectortile.model.VectorTile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.labelpack.map.result.LabelTables;
import org.labelpack.web.Server;
import org.locationtech.jts.geom.Coordinate;

/** What was written against a release, or stored with it, still works. */
class ReleaseTest {
  static final String STORED = "src/dist/src/test/resources/release-0.1.0";

  private static final String SECOND = "src/dist/src/test/resources/release-0.2.0";

  @TempDir Path folder;

  private static List<List<Object>> rows(Path file, String layer) {
    return Maps.list(Cli.read(file, layer)).stream().map(SimpleFeature::getAttributes).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {STORED, SECOND})
  void noSignatureFlagParameterReportKeyOrColumnHasGone(String release) throws Exception {
    Set<String> today = Surface.of(folder);
    List<String> released = Files.readAllLines(Path.of(release, "surface.txt"));
    assertThat(released.stream().map(line -> line.split(" ")[0]).distinct())
        .containsExactly("column", "flag", "java", "process", "report");
    assertThat(released.stream().filter(line -> !today.contains(line))).isEmpty();
    assertThat(
            today.stream().filter(line -> line.endsWith(" required") && !released.contains(line)))
        .isEmpty();
  }

  @Test
  void itsOutputOpensWholeAndIsKnownAsOurs() throws IOException {
    Path stored = Files.copy(Path.of(STORED, "labels.gpkg"), folder.resolve("labels.gpkg"));
    assertThat(Maps.column(Cli.read(stored, "label_boxes"), "text"))
        .containsExactlyInAnyOrder("Mühle", "Chapel", "Inn & <Yard>", "Long Lane", "Common");
    assertThat(rows(Path.of(STORED, "labels.geojson"), "")).hasSameSizeAs(rows(stored, "labels"));
    assertThat(Cli.run("place", STORED + "/village.yaml", "-o", stored).err())
        .contains("--overwrite");
    Cli.succeeds(
        "place", STORED + "/village.yaml", "-o", stored, "--overwrite", "--filter", "rank = 3");
    assertThat(rows(stored, "label_boxes")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {STORED, SECOND})
  void explicitRulesKeepTheirMeaning(String release) {
    Path today = folder.resolve("today.gpkg");
    Cli.succeeds("place", release + "/village.yaml", "-o", today);
    for (String layer : LabelTables.names()) {
      List<List<Object>> stored = rows(Path.of(release, "labels.gpkg"), layer);
      int columns =
          Cli.read(Path.of(release, "labels.gpkg"), layer).getSchema().getAttributeCount();
      // Later columns come after those of the release.
      assertThat(rows(today, layer).stream().map(row -> row.subList(0, columns)).toList())
          .isEqualTo(stored);
    }
  }

  @ParameterizedTest
  @CsvSource({
    STORED + ", astana",
    STORED + ", low-countries",
    SECOND + ", astana",
    SECOND + ", world"
  })
  void itsSampleMapFilesRun(String release, String name) throws IOException {
    FileUtils.copyDirectory(new File("sample-data"), folder.toFile());
    Path map = Files.copy(Path.of(release, name + ".yaml"), folder.resolve("map.yaml"));
    Cli.succeeds("place", map, "-o", folder.resolve("out.gpkg"), "--effort", "fast");
    assertThat(rows(folder.resolve("out.gpkg"), "label_boxes")).hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {STORED, SECOND})
  void itsLabelsAllStayInAnUpdate(String release) throws IOException {
    Path stored = Files.copy(Path.of(release, "labels.gpkg"), folder.resolve("labels.gpkg"));
    assertThat(
            Cli.succeeds(
                    "place",
                    release + "/village.yaml",
                    "--positions=w",
                    "--previous",
                    stored,
                    "-o",
                    stored,
                    "--overwrite")
                .err())
        .contains("5 of 5 previous labels stayed, and 0 hand edits");
  }

  @Test
  void itsHandEditsHoldAndAreGuarded() throws IOException {
    Path stored = Files.copy(Path.of(SECOND, "edited.gpkg"), folder.resolve("labels.gpkg"));
    String towns = SECOND + "/towns.csv";
    assertThat(
            Cli.run("place", towns, "--text=name", "--zoom=9", "-o", stored, "--overwrite").err())
        .contains("--discard-edits");
    for (int zoom : new int[] {10, 9}) {
      Cli.succeeds(
          "place",
          towns,
          "--text=name",
          "--zoom",
          zoom,
          "--previous",
          stored,
          "-o",
          stored,
          "--overwrite");
    }
    assertThat(Maps.column(Cli.read(stored, "labels"), "text"))
        .containsExactlyInAnyOrder("Aarau", "Brugg", "Luzern", "Zug", "Sursee");
    assertThat(Gis.place(Gis.label(stored, "Aarau")).distance(new Coordinate(900_000, 6_000_000)))
        .isLessThan(1e-6);
    assertThat((Double) Gis.label(stored, "Aarau").getAttribute("rotation"))
        .isCloseTo(15, within(1e-9));
    assertThat(Gis.place(Gis.label(stored, "Zug")).distance(new Coordinate(955_000, 5_965_000)))
        .isLessThan(1e-6);
    assertThat(Gis.label(stored, "Luzern").getAttribute("color")).isEqualTo("#cc0000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"labels.pmtiles", "labels.mbtiles"})
  void itsVectorTilesHoldWhatTodaysDo(String name) throws Exception {
    Path today = folder.resolve(name);
    Cli.succeeds("place", SECOND + "/towns.csv", "--text=name", "--zoom=8-9", "-o", today);
    List<VectorTile.Layer.Feature> stored = TilesTest.labels(Path.of(SECOND, name), 7);
    assertThat(stored)
        .extracting(label -> label.getAttributes().get("text"))
        .hasSize(7)
        .contains("Aarau", "Zug");
    assertThat(TilesTest.labels(today, 7).get(0).getAttributes())
        .containsKeys(stored.get(0).getAttributes().keySet().toArray(String[]::new));
  }

  @Test
  void itsVectorTilesAreServedWithTheirStyle() throws IOException {
    try (Server server = new Server(Path.of(SECOND, "labels.pmtiles"), folder, 0, note -> {});
        InputStream style =
            URI.create(server.address()).resolve("/style.json").toURL().openStream();
        InputStream tile =
            URI.create(server.address()).resolve("/tiles/7/66/44").toURL().openStream()) {
      assertThat(new String(style.readAllBytes(), UTF_8)).contains("labelpack-labels");
      assertThat(tile.readAllBytes()).isNotEmpty();
    }
  }
}
