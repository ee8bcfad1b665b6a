package org.labelpack.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitCacheTest {
  private static Fingerprint key(int number) {
    return new Fingerprint(number, 0);
  }

  private static List<String> labels(String... texts) {
    return List.of(texts);
  }

  private static List<Integer> held(UnitCache<String> cache) {
    return IntStream.range(0, 9).filter(i -> cache.get(key(i)).isPresent()).boxed().toList();
  }

  @Test
  void anEmptyUnitCountsOne() {
    UnitCache<String> cache = new UnitCache<>(2, text -> 0);
    IntStream.range(0, 3).forEach(i -> cache.getOrSolve(key(i), () -> List.of()));
    assertThat(held(cache)).containsExactly(1, 2);
  }

  @Test
  void dropsTheUnitThatWasUsedLongestAgo() {
    UnitCache<String> cache = new UnitCache<>(4, text -> 0);
    cache.getOrSolve(key(0), () -> labels("a"));
    cache.getOrSolve(key(1), () -> labels("b"));
    assertThat(cache.get(key(0))).contains(labels("a"));
    cache.getOrSolve(key(2), () -> labels("c"));
    assertThat(held(cache)).containsExactly(0, 2);
  }

  @ParameterizedTest
  @CsvSource({"7, 2", "6, 1"})
  void aLabelCountsOnePlusItsCost(int capacity, int units) {
    UnitCache<String> cache = new UnitCache<>(capacity, String::length);
    cache.getOrSolve(key(0), () -> labels());
    cache.getOrSolve(key(1), () -> labels("ab", "c"));
    assertThat(held(cache)).hasSize(units).contains(1);
  }

  @Test
  void oneUnitMayFillTheWholeCache() {
    UnitCache<String> cache = new UnitCache<>(1000, text -> 998);
    cache.getOrSolve(key(0), () -> labels("large"));
    assertThat(held(cache)).containsExactly(0);
  }

  @Test
  void aUnitThatCannotFitDoesNotPushOthersOut() {
    UnitCache<String> cache = new UnitCache<>(5, String::length);
    cache.getOrSolve(key(0), () -> labels("a"));
    cache.getOrSolve(key(1), () -> labels("far too large"));
    assertThat(held(cache)).containsExactly(0);
  }

  @Test
  void aUnitThatIsAskedForTwiceCountsOnce() {
    UnitCache<String> cache = new UnitCache<>(4, text -> 0);
    IntStream.of(0, 1, 1).forEach(i -> cache.getOrSolve(key(i), () -> labels("a")));
    assertThat(held(cache)).containsExactly(0, 1);
    cache.clear();
    assertThat(held(cache)).isEmpty();
  }

  @Test
  void requestsThatNeedOneUnitAtOnceShareItsSolve() throws Exception {
    UnitCache<String> cache = new UnitCache<>(9, text -> 0);
    FutureTask<List<String>> second =
        new FutureTask<>(() -> cache.getOrSolve(key(0), () -> labels("second")));
    cache.getOrSolve(
        key(0),
        () -> {
          startUntilItWaits(second);
          return labels("first");
        });
    assertThat(second.get()).isEqualTo(labels("first"));
  }

  @Test
  void aWaitingRequestTakesOverFromOneThatIsCancelled() throws Exception {
    UnitCache<String> cache = new UnitCache<>(9, text -> 0);
    FutureTask<List<String>> second =
        new FutureTask<>(() -> cache.getOrSolve(key(0), () -> labels("second")));
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(
            () ->
                cache.getOrSolve(
                    key(0),
                    () -> {
                      startUntilItWaits(second);
                      throw new CancellationException();
                    }));
    assertThat(second.get()).isEqualTo(labels("second"));
  }

  private static void startUntilItWaits(FutureTask<?> task) {
    Thread thread = new Thread(task);
    thread.start();
    while (thread.getState() != Thread.State.WAITING && !task.isDone()) {
      Thread.onSpinWait();
    }
  }
}
