package org.labelpack.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.Effort;

class ArgumentsTest {
  @Test
  void theNearerValueWins() {
    Arguments merged =
        new Arguments(Map.of("k", "3")).over(new Arguments(Map.of("k", "5", "seed", "-9")));
    assertThat(merged.solveOptions().k()).isEqualTo(3);
    assertThat(merged.solveOptions().seed()).isEqualTo(-9);
  }

  @Test
  void aTimeLimitMeansBestEffortUnlessAnotherIsGiven() {
    assertThat(new Arguments(Map.of("time-limit", "2")).solveOptions().effort())
        .isEqualTo(Effort.BEST);
    assertThat(new Arguments(Map.of("time-limit", "2", "effort", "FAST")).solveOptions().effort())
        .isEqualTo(Effort.FAST);
  }

  @ParameterizedTest
  @CsvSource({
    "k, 2.5, a whole number",
    "epsilon, much, a number",
    "seed, 1e3, a whole number",
    "solver, magic, one of auto"
  })
  void aBadValueIsNamedWithWhatIsWanted(String key, String value, String wanted) {
    assertThatThrownBy(() -> new Arguments(Map.of(key, value)).solveOptions())
        .hasMessageContainingAll(key + " must be " + wanted, value);
  }
}
