package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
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
        .containsPattern("the scheme solved [\\d,]+ windows, proved [\\d.]+% of them, and added")
        .doesNotContain("guarantee");
    Map<?, ?> figures = Cli.report(report);
    assertThat(figures.get("guarantee_reached")).isEqualTo(true);
    Map<?, ?> scheme = (Map<?, ?>) figures.get("scheme");
    assertThat((int) scheme.get("proved")).isBetween(1, (int) scheme.get("windows"));
    double aboveGreedy = (double) figures.get("weight") - 20_541;
    assertThat((double) scheme.get("added_weight")).isBetween(0.9 * aboveGreedy, aboveGreedy);
  }

  @Test
  void printsNoShareWhereAHurriedProofSaysLittle() {
    assertThat(
            Cli.succeeds("select", AUSTRIA, "-o", folder.resolve("f.csv"), "--effort", "fast")
                .out())
        .contains("labels placed")
        .doesNotContain("%");
    assertThat(Cli.succeeds("select", AUSTRIA, "-o", folder.resolve("n.csv")).out())
        .containsPattern("at least (99|100)\\.\\d% of the best possible weight");
  }
}
