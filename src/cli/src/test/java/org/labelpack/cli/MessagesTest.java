package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;

class MessagesTest {
  @TempDir Path folder;

  private Path towns;

  @BeforeEach
  void writeTowns() throws IOException {
    towns =
        Files.writeString(
            folder.resolve("towns.csv"), "name,blank,lon,lat\nWest,,8,47\nEast,,9,47\n");
  }

  private Cli place(String flags) {
    List<Object> args =
        new ArrayList<>(
            List.of("place", towns, "--text", "name", "-o", folder.resolve("out.gpkg")));
    args.addAll(List.of(flags.split(" ")));
    return Cli.run(args.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{version: 2, layers: [{input: a.csv}]}|needs a later Labelpack",
        "{layers: [{text: name}]}|needs an input",
        "{zoom: 3}|needs layers",
        "{layers: [{input: a.csv, halo: 99}]}|line 1: halo must be",
        "{zoom: 3, zoom: 4}|given twice",
        "{layers: [towns]}|expected keys and values",
        "{layers: [|check the indentation"
      })
  void aBadMapFileSaysWhatToMend(String yaml, String message) throws IOException {
    Path map = Files.writeString(folder.resolve("map.yaml"), yaml);
    assertThat(Cli.run("place", map, "-o", folder.resolve("out.gpkg")).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--zoom nine|2|such as 9",
        "--zoom 9 --width 500|2|give only one",
        "--frame 3,2,1,0|2|each min below its max",
        "--zoom 9 --crs EPSG:2056|2|zoom levels are in Web Mercator",
        "--solver segments|2|use it with select",
        "--filter lon>99|0|no feature to label",
        "--text blank|0|the text is empty",
        "--frame 0,0,1,1|0|outside the map"
      })
  void aWrongOrFruitlessCallSaysWhy(String flags, int code, String message) {
    Cli result = place(flags);
    assertThat(result.err()).contains(message);
    assertThat(result.code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({"--scale 1:50000, 14", "--width 1000, 111.319"})
  void aScaleOrAWidthSetsThePixel(String flags, double metres) throws IOException {
    Path report = folder.resolve("r.json");
    place(flags + " --report " + report);
    Map<?, ?> level = (Map<?, ?>) ((List<?>) Cli.report(report).get("levels")).get(0);
    assertThat((double) level.get("units_per_pixel")).isCloseTo(metres, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7,0,0,wide,1|id 7 has 'wide' as its maxx", "7,5,0,1,1|id 7: a box needs"})
  void aBadBoxIsNamed(String row, String message) throws IOException {
    Path boxes =
        Files.writeString(folder.resolve("b.csv"), "id,minx,miny,maxx,maxy\n1,0,0,1,1\n" + row);
    assertThat(Cli.run("select", boxes, "-o", folder.resolve("out.csv")).err()).contains(message);
  }

  @Test
  void aLongRunAsksTheLauncherToStartAgainBeforeItWritesAnything() {
    System.setProperty("labelpack.quick", "true");
    try {
      assertThat(place("--zoom 8-9 --effort best").code()).isEqualTo(RunLength.RESTART);
      assertThat(folder.toFile().list()).containsExactly("towns.csv");
      assertThat(place("--zoom 8-9").code()).isZero();
    } finally {
      System.clearProperty("labelpack.quick");
    }
  }

  @Test
  void everyKindOfGeoJsonGeometryComesBackFromSelect() throws IOException {
    String collection =
        """
        {"type": "Feature", "properties": {}, "geometry": {"type": "GeometryCollection", "geometries": [
          {"type": "LineString", "coordinates": [[0, 0], [1, 1]]},
          {"type": "MultiPoint", "coordinates": [[2, 2], [3, 3]]}]}}
        """;
    Cli.succeeds(
        "select",
        Files.writeString(folder.resolve("in.geojson"), collection),
        "-o",
        folder.resolve("out.geojson"));
    assertThat(Maps.shapes(Cli.read(folder.resolve("out.geojson"), "")))
        .containsExactly(
            Maps.wkt("GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), MULTIPOINT (2 2, 3 3))"));
  }
}
