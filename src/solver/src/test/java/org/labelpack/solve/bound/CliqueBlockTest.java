package org.labelpack.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CliqueBlockTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 1, 5})
  void decayIsJustAboveTheExponential(double x) {
    assertThat(CliqueBlock.decay(x)).isBetween(Math.exp(-x), 1.001 * Math.exp(-x));
  }

  @Test
  void aViolatedCliqueScalesItsSharesToOneAndGetsAPrice() {
    double[] shares = {1.5, 0.5, 1};
    CliqueBlock block = new CliqueBlock(shares);
    block.add(new int[] {0, 1}, 1);
    block.endStage(10);
    assertThat(shares).containsExactly(0.75, 0.25, 1);
    assertThat(block.cliques.get(0).price).isCloseTo(10 * Math.log(2), within(1e-9));
  }

  @Test
  void aCliqueWithRoomToSpareIsDropped() {
    double[] shares = {0.25, 0.5};
    CliqueBlock block = new CliqueBlock(shares);
    block.add(new int[] {0, 1}, 1);
    block.endStage(10);
    assertThat(shares).containsExactly(0.25, 0.5);
    assertThat(block.cliques).isEmpty();
  }
}
