package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.labelpack.setting.Arguments;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;

class RunLengthTest {
  private static final SolveOptions NORMAL = SolveOptions.defaults();

  private static boolean isLong(String file, int levels, SolveOptions options) {
    Arguments layer = new Arguments(Map.of("input", file));
    return RunLength.isLong(List.of(layer, layer), levels, options);
  }

  @Test
  void growsWithTheFilesTheLevelsAndTheEffort() {
    assertThat(isLong("sample-data/astana.gpkg", 1, NORMAL)).isFalse();
    assertThat(isLong("sample-data/astana.gpkg", 6, NORMAL)).isTrue();
    assertThat(isLong("src/bench/data/cities.csv.gz", 1, NORMAL)).isTrue();
    assertThat(isLong("sample-data/leaders.csv", 1, NORMAL.withEffort(Effort.BEST))).isTrue();
  }

  @Test
  void aTimeLimitShortensOnlyTheSolving() {
    assertThat(isLong("sample-data/astana.gpkg", 1, NORMAL.withTimeLimit(3))).isFalse();
    assertThat(isLong("sample-data/astana.gpkg", 1, NORMAL.withTimeLimit(30))).isTrue();
    assertThat(isLong("src/bench/data/cities.csv.gz", 4, NORMAL.withTimeLimit(3))).isTrue();
  }

  @Test
  void leavesAMissingFileToTheCommand() {
    assertThat(isLong("missing.gpkg", 1, NORMAL)).isFalse();
  }
}
