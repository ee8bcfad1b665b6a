package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.map.Maps;

/** Every output that is named is written, and none is replaced by an empty one unasked. */
class SeveralOutputsTest {
  @TempDir Path folder;
  private Path towns;

  @BeforeEach
  void writeTowns() throws IOException {
    towns =
        Files.writeString(at("towns.csv"), "name,lon,lat\nAarau,8.04,47.39\nBaden,8.31,47.47\n");
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  private Cli place(Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("place", towns, "--text=name", "--zoom=9"), Arrays.stream(more))
            .toArray());
  }

  @Test
  void writesEachOutputPreviewAndStyleAndDoesSoAgain() {
    for (int run = 0; run < 2; run++) {
      Cli result =
          place(
              "-o",
              at("a.gpkg"),
              "-o",
              at("a.shp"),
              "-o",
              at("a.pmtiles"),
              "-o",
              at("a.mbtiles"),
              "--preview",
              at("a.png"),
              "--preview",
              at("a.svg"),
              "--overwrite");
      assertThat(result.code()).as(result.err()).isZero();
    }
    assertThat(Maps.column(Cli.read(at("a.gpkg"), "labels"), "text"))
        .containsExactlyInAnyOrder("Aarau", "Baden")
        .isEqualTo(Maps.column(Cli.read(at("a.shp"), ""), "text"));
    assertThat(Stream.of("a.pmtiles", "a.mbtiles", "a.png", "a.svg", "a.sld", "a.shp.sld"))
        .allSatisfy(name -> assertThat(at(name)).isNotEmptyFile());
  }

  @Test
  void aMapFileTakesAListOfOutputs() throws IOException {
    Cli.succeeds(
        "place",
        Files.writeString(
            at("map.yaml"),
            "output: [a.gpkg, 'b, c.geojson']\nlayers:\n  - {input: towns.csv, text: name}\n"));
    assertThat(at("a.gpkg")).isNotEmptyFile();
    assertThat(at("b, c.geojson")).content().contains("Aarau");
  }

  @Test
  void selectWritesEachOutput() {
    Cli.succeeds("select", "sample-data/leaders.csv", "-o", at("a.fgb"), "-o", at("a.gpkg"));
    assertThat(Maps.list(Cli.read(at("a.gpkg"), "")))
        .isNotEmpty()
        .hasSameSizeAs(Maps.list(Cli.read(at("a.fgb"), "")));
  }

  @Test
  void oneOutputThatIsInTheWayStopsThemAll() throws IOException {
    Files.writeString(at("b.geojson"), "mine");
    assertThat(place("-o", at("a.gpkg"), "-o", at("b.geojson")).err()).contains("--overwrite");
    assertThat(at("a.gpkg")).doesNotExist();
  }

  @Test
  void aFlagThatOverridesItselfGetsANote() {
    assertThat(place("-o", at("a.gpkg"), "--zoom=8").err())
        .contains("--zoom is given more than once");
  }

  @Test
  void anInputWithoutFeaturesReplacesAnOutputOnlyIfThatIsAllowed() {
    assertThat(place("-o", at("new.gpkg"), "--filter=name = 'x'", "--overwrite").code()).isZero();
    for (String output : new String[] {"a.gpkg", "a.geojson"}) {
      place("-o", at(output));
      Cli refused = place("-o", at(output), "--filter=name = 'x'", "--overwrite");
      assertThat(refused.code()).isEqualTo(2);
      assertThat(place("-o", at(output), "--frame=0,0,900,900", "--overwrite").err())
          .contains("--allow-empty");
      assertThat(refused.err()).contains("--allow-empty");
      String layer = output.endsWith("gpkg") ? "labels" : "";
      assertThat(Maps.list(Cli.read(at(output), layer))).hasSize(2);
      place("-o", at(output), "--filter=name = 'x'", "--overwrite", "--allow-empty");
      assertThat(Maps.list(Cli.read(at(output), layer))).isEmpty();
    }
  }
}
