package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.labelpack.map.result.LabelTables;

/** What was written against release 0.1.0, or stored with it, still works. */
class ReleaseTest {
  static final String STORED = "src/test/resources/release-0.1.0";

  @TempDir Path folder;

  private static List<List<Object>> rows(Path file, String layer) {
    return Maps.list(Cli.read(file, layer)).stream().map(SimpleFeature::getAttributes).toList();
  }

  @Test
  void noSignatureFlagParameterReportKeyOrColumnHasGone() throws Exception {
    Set<String> today = Surface.of(Path.of("target/classes"), folder);
    List<String> released = Files.readAllLines(Path.of(STORED, "surface.txt"));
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

  @Test
  void explicitRulesKeepTheirMeaning() {
    Path today = folder.resolve("today.gpkg");
    Cli.succeeds("place", STORED + "/village.yaml", "-o", today);
    for (String layer : LabelTables.names()) {
      List<List<Object>> stored = rows(Path.of(STORED, "labels.gpkg"), layer);
      int columns = Cli.read(Path.of(STORED, "labels.gpkg"), layer).getSchema().getAttributeCount();
      // Later columns come after those of the release.
      assertThat(rows(today, layer).stream().map(row -> row.subList(0, columns)).toList())
          .isEqualTo(stored);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"astana", "low-countries"})
  void itsSampleMapFilesRun(String name) throws IOException {
    Files.copy(Path.of("sample-data", name + ".gpkg"), folder.resolve(name + ".gpkg"));
    Path map = Files.copy(Path.of(STORED, name + ".yaml"), folder.resolve("map.yaml"));
    Cli.succeeds("place", map, "-o", folder.resolve("out.gpkg"), "--effort", "fast");
    assertThat(rows(folder.resolve("out.gpkg"), "label_boxes")).hasSizeGreaterThan(100);
  }
}
