package org.labelpack.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void resultsComeInTheOrderOfTheirIndexes(int threads) {
    try (Workers workers = new Workers(threads)) {
      assertThat(workers.map(5, i -> i * i)).containsExactly(0, 1, 4, 9, 16);
      assertThat(workers.both(() -> "a", () -> 2)).isEqualTo(new Workers.Both<>("a", 2));
    }
  }

  @Test
  void nestedCallsRunEachTaskOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(100);
    try (Workers workers = new Workers(2)) {
      workers.forEach(10, i -> workers.forEach(10, j -> runs.incrementAndGet(10 * i + j)));
    }
    assertThat(IntStream.range(0, 100).map(runs::get)).containsOnly(1);
  }

  @Test
  void oneThreadIsTheCallersOwn() {
    assertThat(Workers.SERIAL.map(3, i -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
  }

  @Test
  void aTasksFailureReachesTheCaller() {
    IntConsumer failing =
        i -> {
          throw new Budget.Exhausted();
        };
    try (Workers workers = new Workers(2)) {
      assertThatThrownBy(() -> workers.forEach(4, failing)).isInstanceOf(Budget.Exhausted.class);
    }
  }
}
