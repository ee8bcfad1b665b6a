package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTest {
  private static final String AUSTRIA = "src/bench/data/austria.csv.gz";

  @TempDir Path folder;

  @Test
  void tellsWhatTheSchemeDidAndMakesNoPromiseAboutEightLabels() throws IOException {
    Path report = folder.resolve("r.json");
    Cli run =
        Cli.succeeds(
            "select",
            AUSTRIA,
            "-o",
            folder.resolve("a.csv"),
            "--solver",
            "pas",
            "--report",
            report);
    assertThat(run.out())
        .contains("the scheme's bands added 100.0% of the weight that was gained over greedy")
        .doesNotContain("guarantee");
    Map<?, ?> figures = Cli.report(report);
    assertThat(figures.get("guarantee_reached")).isEqualTo(true);
    Map<?, ?> scheme = (Map<?, ?>) figures.get("scheme");
    double aboveGreedy = (double) figures.get("weight") - 20_541;
    assertThat(scheme.get("added_weight")).isEqualTo(aboveGreedy);
    assertThat(figures.get("added_by"))
        .isEqualTo(Map.of("bands", aboveGreedy, "windows", 0.0, "annealing", 0.0, "other", 0.0));
  }

  @Tag("slow")
  @Test
  void inCellsTheNeighboursThatABorderSolvesAndThrowsAwayEarnNoCredit() throws IOException {
    Map<String, Map<?, ?>> reports = new HashMap<>();
    for (String solver : List.of("greedy", "pas")) {
      Path report = folder.resolve(solver + ".json");
      Cli.succeeds(
          "select",
          "src/bench/data/germany.csv.gz",
          "-o",
          folder.resolve(solver + ".csv"),
          "--solver",
          solver,
          "--effort",
          "fast",
          "--cells-above",
          1,
          "--report",
          report);
      reports.put(solver, Cli.report(report));
    }
    double gain =
        (double) reports.get("pas").get("weight") - (double) reports.get("greedy").get("weight");
    assertThat((double) ((Map<?, ?>) reports.get("pas").get("added_by")).get("bands"))
        .isCloseTo(gain, withinPercentage(5));
  }

  @Test
  void countsTheFallbacksByKind() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("areas.csv"),
            """
            name,wkt
            Island,"POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0))"
            Upper Canada,"POLYGON ((200 0, 250 0, 250 50, 200 50, 200 0))"
            Netherlands,"POLYGON ((400 0, 440 0, 440 40, 400 40, 400 0))"
            """);
    Path report = folder.resolve("r.json");
    Cli run =
        Cli.succeeds(
            "place",
            input,
            "--text",
            "name",
            "--source-crs",
            "EPSG:3857",
            "--scale",
            3571.4286,
            "-o",
            folder.resolve("a.gpkg"),
            "--report",
            report);
    assertThat(run.out()).contains("fallbacks: 1 wrapped, 1 overhanging, 1 beside");
    assertThat(Cli.report(report).get("fallbacks"))
        .isEqualTo(Map.of("wrapped", 1, "overhanging", 1, "beside", 1));
  }

  @Test
  void printsNoShareWhereAHurriedProofSaysLittle() {
    assertThat(
            Cli.succeeds("select", AUSTRIA, "-o", folder.resolve("f.csv"), "--effort", "fast")
                .out())
        .contains("labels placed")
        .doesNotContain("%");
    assertThat(Cli.succeeds("select", AUSTRIA, "-o", folder.resolve("n.csv")).out())
        .containsPattern("at least (99|100)\\.\\d% of the most weight that the [\\d,]+ candidate");
  }
}
