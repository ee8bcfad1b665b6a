package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.labelpack.solve.Instance;
import org.labelpack.solve.search.Credit.CreditedStep;

class CreditTest {
  private static final int[] NONE = {};

  private final Credit credit =
      new Credit(new Instance().add(0, 0, 1, 1, 2).add(0, 0, 1, 1, 8).problem());

  @Test
  void countsWhatEachGroupGainedOrLost() {
    credit.add(CreditedStep.BANDS, new int[] {0}, new int[] {1});
    credit.add(CreditedStep.ALL, new int[] {0}, new int[] {1});
    assertThat(credit.of(CreditedStep.BANDS, group -> true)).isEqualTo(6);
    assertThat(credit.of(CreditedStep.BANDS, group -> group == 0)).isEqualTo(-2);
    assertThat(credit.of(CreditedStep.ANNEALING, group -> true)).isZero();
  }

  @Test
  void scalesTheStepsDownToTheFinalGain() {
    credit.add(CreditedStep.BANDS, NONE, new int[] {1});
    credit.add(CreditedStep.ANNEALING, NONE, new int[] {0});
    credit.add(CreditedStep.ALL, NONE, new int[] {0});
    assertThat(credit.of(CreditedStep.BANDS, group -> true)).isCloseTo(1.6, within(1e-9));
    assertThat(credit.of(CreditedStep.ANNEALING, group -> true)).isCloseTo(0.4, within(1e-9));
  }
}
