package org.labelpack.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class RequestBudgetTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  @Test
  void allowsTwoHundredThousandFeatures() {
    RequestBudget budget = new RequestBudget(() -> false, NO_LIMIT);
    assertThatCode(() -> budget.check(200_000)).doesNotThrowAnyException();
    assertThatThrownBy(() -> budget.check(200_001))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("labelpack.maxFeatures");
  }

  @Test
  void stopsOnceTheRequestIsCancelled() {
    AtomicBoolean cancelled = new AtomicBoolean();
    RequestBudget budget = new RequestBudget(cancelled::get, NO_LIMIT);
    assertThat(budget.mustStop()).isFalse();
    cancelled.set(true);
    assertThatThrownBy(() -> budget.check(0))
        .isInstanceOf(CancellationException.class)
        .hasMessage("labelling was cancelled");
  }

  @Test
  void stopsWhenItsThreadIsInterruptedAndLeavesTheFlagSet() {
    Thread.currentThread().interrupt();
    boolean stops = new RequestBudget(() -> false, NO_LIMIT).mustStop();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stops).isTrue();
  }

  @Test
  void aLateRequestNamesThePropertyToRaise() {
    assertThatThrownBy(() -> new RequestBudget(() -> false, -1).check(0))
        .isInstanceOf(CancellationException.class)
        .hasMessageContaining("labelpack.maxSeconds");
  }
}
