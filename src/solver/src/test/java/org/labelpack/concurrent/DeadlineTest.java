package org.labelpack.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void noLimitStaysNoLimitWhenItIsShared() {
    assertThat(Deadline.NONE.share(0.01).earlier(1e9).secondsLeft()).isInfinite();
    assertThat(Deadline.NONE.hasPassed()).isFalse();
  }

  @Test
  void aShareAndAMarginShortenTheTimeLeft() {
    Deadline year = new Deadline(3e7, () -> false);
    assertThat(year.share(0.1).secondsLeft()).isBetween(2.9e6, 3e6);
    assertThat(year.earlier(1e7).secondsLeft()).isBetween(1.9e7, 2e7);
    assertThat(year.earlier(4e7).hasPassed()).isTrue();
  }

  @Test
  void aCancellationReachesDerivedDeadlines() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Deadline part = new Deadline(1e9, cancelled::get).share(0.5).earlier(1);
    assertThat(part.hasPassed()).isFalse();
    cancelled.set(true);
    assertThatThrownBy(part::hasPassed).isInstanceOf(CancellationException.class);
  }
}
