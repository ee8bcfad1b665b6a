package org.labelpack.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void allowsExactlyItsSteps() {
    Budget budget = new Budget(10, Deadline.NONE);
    budget.spend(4);
    budget.spend(6);
    assertThat(budget.spent()).isEqualTo(10);
    assertThatThrownBy(() -> budget.spend(1)).isInstanceOf(Budget.Exhausted.class);
  }

  @Test
  void aPassedDeadlineEndsItAtTheFirstStep() {
    assertThatThrownBy(() -> new Budget(1000, Deadline.PASSED).spend(1))
        .isInstanceOf(Budget.Exhausted.class);
  }

  @Test
  void looksAtTheDeadlineOnlyNowAndThen() {
    AtomicInteger looks = new AtomicInteger();
    Deadline counting = new Deadline(Double.POSITIVE_INFINITY, () -> looks.incrementAndGet() < 0);
    Budget budget = new Budget(Long.MAX_VALUE, counting);
    IntStream.range(0, 1000).forEach(i -> budget.spend(1000));
    assertThat(looks.get()).isBetween(2, 100);
  }
}
