package org.labelpack.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveOptionsTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  @Test
  void eachSettingSurvivesLaterOnes() {
    SolveOptions options =
        DEFAULTS
            .withAlgorithm(Algorithm.PAS)
            .withEffort(Effort.FAST)
            .withK(3)
            .withEpsilon(0.5)
            .withTimeLimit(7)
            .withThreads(999)
            .withMaxLabels(4)
            .withTightBound(false)
            .withWholeSize(50)
            .withCancellation(() -> true)
            .withSeed(6);
    assertThat(options)
        .extracting("algorithm", "effort", "k", "epsilon", "timeLimitSeconds", "threads")
        .containsExactly(Algorithm.PAS, Effort.FAST, 3, 0.5, 7.0, 999);
    assertThat(options)
        .extracting("maxLabels", "tightBound", "wholeSize", "seed")
        .containsExactly(4, false, 50, 6L);
    assertThat(options.withK(3).seed()).isEqualTo(6);
    assertThat(options.cancellation().getAsBoolean()).isTrue();
  }

  @Test
  void aChangeLeavesTheOriginalAlone() {
    assertThat(DEFAULTS.withK(2).k()).isEqualTo(2);
    assertThat(DEFAULTS.k()).isEqualTo(8);
  }

  @Test
  void aTimeLimitMeansTheBestEffortUnlessAnotherIsSet() {
    assertThat(DEFAULTS.effort()).isEqualTo(Effort.NORMAL);
    assertThat(DEFAULTS.withTimeLimit(5).effort()).isEqualTo(Effort.BEST);
    assertThat(DEFAULTS.withEffort(Effort.NORMAL).withTimeLimit(5).effort())
        .isEqualTo(Effort.NORMAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, Double.NaN})
  void epsilonLiesStrictlyBetweenZeroAndOne(double epsilon) {
    assertThatThrownBy(() -> DEFAULTS.withEpsilon(epsilon))
        .hasMessageContaining("but is " + epsilon);
  }

  @Test
  void refusesCountsAndTimesOutOfRange() {
    assertThatThrownBy(() -> DEFAULTS.withK(0)).hasMessageContaining("k must");
    assertThatThrownBy(() -> DEFAULTS.withThreads(0)).hasMessageContaining("threads");
    assertThatThrownBy(() -> DEFAULTS.withThreads(1025)).hasMessageContaining("1 to 1024");
    assertThatThrownBy(() -> DEFAULTS.withMaxLabels(0)).hasMessageContaining("max-labels");
    assertThatThrownBy(() -> DEFAULTS.withWholeSize(-1)).hasMessageContaining("whole");
    assertThatThrownBy(() -> DEFAULTS.withTimeLimit(Double.NaN)).hasMessageContaining("time");
  }

  @Test
  void isSerializedWithoutItsCancellation() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(DEFAULTS.withSeed(9).withCancellation(() -> true));
    }
    SolveOptions copy =
        (SolveOptions)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.seed()).isEqualTo(9);
    assertThat(copy.cancellation().getAsBoolean()).isFalse();
  }
}
