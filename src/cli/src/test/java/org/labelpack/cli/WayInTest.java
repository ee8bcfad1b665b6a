package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Geometry;

class WayInTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"world.gpkg, EPSG:8857", "low-countries.gpkg, +proj=laea", "astana.gpkg, scale:"})
  void aStarterMapRunsAsItIs(String file, String view) throws IOException {
    Path map = folder.resolve("map.yaml");
    Cli.succeeds("info", "sample-data/" + file, "-o", map);
    assertThat(Files.readString(map)).contains(view);
    Path out = folder.resolve("out.gpkg");
    Cli.succeeds("place", map, "-o", out, "--solver=greedy", "--effort=fast");
    assertThat(new HashSet<>(Maps.column(Cli.read(out, "labels"), "source_layer")))
        .hasSizeGreaterThan(1);
    assertThat(Cli.run("info", "sample-data/" + file, "-o", map).code()).isNotZero();
  }

  @Test
  void thePublishedSchemaIsMadeFromTheRules() throws IOException {
    String schema = Cli.succeeds("schema").out();
    assertThat(Path.of("docs/map-file.schema.json"))
        .as("run: labelpack schema > docs/map-file.schema.json")
        .hasContent(schema);
    Arrays.stream(Rule.values())
        .forEach(rule -> assertThat(schema).contains('"' + rule.key() + '"'));
  }

  @Test
  void aPrintHasTheSameLabelsInMorePixels() throws IOException {
    List<List<Geometry>> labels = new ArrayList<>();
    for (int dpi : new int[] {96, 288}) {
      Path out = folder.resolve(dpi + ".gpkg");
      Path picture = folder.resolve(dpi + ".png");
      Cli.succeeds(
          "place",
          "sample-data/swiss-towns.shp",
          "--text=name",
          "--size=7pt",
          "--width=127mm",
          "--dpi=" + dpi,
          "--solver=greedy",
          "--effort=fast",
          "-o",
          out,
          "--preview",
          picture);
      assertThat(ImageIO.read(picture.toFile()).getWidth() / (double) dpi).isBetween(5.0, 6.5);
      labels.add(Maps.shapes(Cli.read(out, "labels")));
    }
    assertThat(labels.get(0)).isNotEmpty().isEqualTo(labels.get(1));
  }

  @Test
  void aFractionalZoomLiesBetweenItsNeighbours() {
    List<Integer> counts = new ArrayList<>();
    for (String zoom : List.of("7", "7.5", "8")) {
      Path out = folder.resolve(zoom + ".gpkg");
      Cli.succeeds(
          "place",
          "sample-data/swiss-towns.shp",
          "--text=name",
          "--solver=greedy",
          "--effort=fast",
          "--zoom",
          zoom,
          "-o",
          out);
      counts.add(Cli.read(out, "label_boxes").size());
    }
    assertThat(counts).isSorted().doesNotHaveDuplicates();
  }
}
