package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.Maps;

/** Every feature is accounted for, and by its true reason. A unit of these maps is a pixel. */
class ReasonsTest {
  @TempDir Path folder;

  private Cli place(String csv, Object... flags) throws IOException {
    Stream<Object> usual =
        Stream.of(
            "place",
            Files.writeString(folder.resolve("a.csv"), csv),
            "--text=name",
            "--source-crs=EPSG:3857",
            "--scale=3571.4286",
            "--effort=fast",
            "--report",
            folder.resolve("r.json"),
            "-o",
            folder.resolve("a.gpkg"));
    return Cli.succeeds(Stream.concat(usual, Arrays.stream(flags)).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100_000})
  void aLineAmongItsNamesakesIsADuplicate(int cellsAbove) throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("name,wkt\n");
    for (int i = 0; i < 600; i++) {
      int x = random.nextInt(700);
      int y = random.nextInt(700);
      double angle = random.nextDouble(2 * Math.PI);
      csv.append(
          "Main Street,\"LINESTRING ("
              + x
              + " "
              + y
              + ", "
              + (x + 900 * Math.cos(angle))
              + " "
              + (y + 900 * Math.sin(angle))
              + ")\"\n");
    }
    assertThat(place(csv.toString(), "--cells-above", cellsAbove).out())
        .contains("of 600 features", "duplicate")
        .doesNotContain("outside the map", "unknown");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100_000})
  void theSummaryCountsWhatIsInTheFrame(int cellsAbove) throws IOException {
    Cli run =
        place(
            """
            name,wkt
            In,POINT (100 100)
            ,POINT (150 150)
            Out,POINT (900 100)
            ,POINT (900 150)
            Past the corner,"LINESTRING (-200 100, 100 -200)"
            """,
            "--frame=0,0,300,300",
            "--cells-above",
            cellsAbove);
    assertThat(run.out())
        .contains("1 of 2 labels placed", "unplaced: 1 no text", "not counted: 3 outside the map");
    Map<?, ?> report = Cli.report(folder.resolve("r.json"));
    assertThat(report.get("features")).isEqualTo(5);
    assertThat(report.get("unplaced")).isEqualTo(Map.of("no text", 1, "outside the map", 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTIPOINT ((60 30), (9060 30))",
        "MULTIPOLYGON (((0 0, 110 0, 110 60, 0 60, 0 0)), ((9000 0, 9120 0, 9120 60, 9000 60, 9000"
            + " 0)))"
      })
  void aPinTakesOnlyTheNearestPartsLabel(String shape) throws IOException {
    place(
        "name,px,py,wkt\nTwins,60,10,\"" + shape + "\"\n",
        "--parts=all",
        "--pin-x=px",
        "--pin-y=py",
        "--cells-above=1");
    assertThat(Maps.list(Cli.read(folder.resolve("a.gpkg"), "label_boxes")))
        .map(box -> Features.geometry(box).getCentroid().getX())
        .satisfiesExactlyInAnyOrder(
            x -> assertThat(x).isBetween(59.5, 60.5), x -> assertThat(x).isBetween(9000.0, 9120.0));
  }

  @Test
  void aPinIsTheOnlyLabelUnlessAllPartsAreNamed() throws IOException {
    place(
        "name,px,py,wkt\nTwins,60,10,\"MULTIPOINT ((60 30), (460 30))\"\n",
        "--pin-x=px",
        "--pin-y=py");
    assertThat(Maps.list(Cli.read(folder.resolve("a.gpkg"), "label_boxes"))).hasSize(1);
  }
}
