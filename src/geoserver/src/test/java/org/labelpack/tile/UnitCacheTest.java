package org.labelpack.tile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.solve.problem.Box;

class UnitCacheTest {
  private static Fingerprint key(int number) {
    return new Fingerprint(number, 0);
  }

  private static List<Chosen<String>> labels(String... texts) {
    return Arrays.stream(texts)
        .map(text -> new LabelSlot.Choice<>(new Box(0, 0, 1, 1), List.of(), 1, text))
        .map(choice -> new LabelSlot<>(0, 0, 0, null, "", 0, 0, List.of(choice)))
        .map(slot -> Chosen.of(new Block(0, 0), 0, 0, slot))
        .toList();
  }

  private static List<Integer> held(UnitCache<String> cache) {
    return IntStream.range(0, 9).filter(i -> cache.get(key(i)).isPresent()).boxed().toList();
  }

  @Test
  void anEmptyUnitCountsOne() {
    UnitCache<String> cache = new UnitCache<>(2, text -> 0);
    IntStream.range(0, 3).forEach(i -> cache.put(key(i), List.of()));
    assertThat(held(cache)).containsExactly(1, 2);
  }

  @Test
  void dropsTheUnitThatWasUsedLongestAgo() {
    UnitCache<String> cache = new UnitCache<>(4, text -> 0);
    cache.put(key(0), labels("a"));
    cache.put(key(1), labels("b"));
    assertThat(cache.get(key(0))).contains(labels("a"));
    cache.put(key(2), labels("c"));
    assertThat(held(cache)).containsExactly(0, 2);
  }

  @ParameterizedTest
  @CsvSource({"7, 2", "6, 1"})
  void aLabelCountsOnePlusItsCost(int capacity, int units) {
    UnitCache<String> cache = new UnitCache<>(capacity, String::length);
    cache.put(key(0), labels());
    cache.put(key(1), labels("ab", "c"));
    assertThat(held(cache)).hasSize(units).contains(1);
  }

  @Test
  void oneUnitMayFillTheWholeCache() {
    UnitCache<String> cache = new UnitCache<>(1000, text -> 998);
    cache.put(key(0), labels("large"));
    assertThat(held(cache)).containsExactly(0);
  }

  @Test
  void aUnitThatCannotFitDoesNotPushOthersOut() {
    UnitCache<String> cache = new UnitCache<>(5, String::length);
    cache.put(key(0), labels("a"));
    cache.put(key(1), labels("far too large"));
    assertThat(held(cache)).containsExactly(0);
  }

  @Test
  void aUnitThatIsPutTwiceCountsOnce() {
    UnitCache<String> cache = new UnitCache<>(4, text -> 0);
    IntStream.of(0, 1, 1).forEach(i -> cache.put(key(i), labels("a")));
    assertThat(held(cache)).containsExactly(0, 1);
    cache.clear();
    assertThat(held(cache)).isEmpty();
  }
}
