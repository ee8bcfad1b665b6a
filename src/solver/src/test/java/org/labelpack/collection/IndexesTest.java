package org.labelpack.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexesTest {
  @Property(tries = 40, seed = "1")
  void sortsAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = random.ints(random.nextInt(300), -50, 50).toArray();
    int[] expected = Arrays.stream(values).sorted().toArray();
    Indexes.sort(values);
    assertThat(values).isEqualTo(expected);
  }

  @Test
  void equalKeysKeepTheirOrderInBothDirections() {
    double[] keys = {2, 1, 2, 1, 3};
    assertThat(Indexes.rising(keys)).containsExactly(1, 3, 0, 2, 4);
    assertThat(Indexes.falling(5, i -> keys[i])).containsExactly(4, 0, 2, 1, 3);
  }

  @Test
  void sortsValuesByTheirKeyAndLeavesTheInputAlone() {
    int[] values = {21, 13, 11, 32};
    assertThat(Indexes.sortedFalling(values, value -> value % 10)).containsExactly(13, 32, 21, 11);
    assertThat(values).containsExactly(21, 13, 11, 32);
  }

  @Test
  void sortsDoubles() {
    assertThat(Indexes.sorted(new double[] {0.5, -1, 0.25})).containsExactly(-1, 0.25, 0.5);
  }

  @Test
  void whereGivesIndexesAndFilterGivesValues() {
    assertThat(Indexes.where(7, i -> i % 3 == 0)).containsExactly(0, 3, 6);
    assertThat(Indexes.filter(new int[] {9, 4, 6}, value -> value % 3 == 0)).containsExactly(9, 6);
  }

  @Test
  void convertsBetweenFlagsAndIndexes() {
    assertThat(Indexes.flags(4, new int[] {2, 0})).containsExactly(true, false, true, false);
    assertThat(Indexes.where(new boolean[] {false, true, true, false})).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 0, 1", "2, 1, 1", "5, 2, 3", "6, 3, 3"})
  void countsValuesBelowAndUpToALimit(double limit, int below, int upTo) {
    double[] values = {1, 3, 5};
    assertThat(Indexes.countBelow(values, limit)).isEqualTo(below);
    assertThat(Indexes.countUpTo(values, limit)).isEqualTo(upTo);
  }

  @Test
  void positionsIsTheInverseOfPick() {
    int[] values = {10, 20, 30};
    assertThat(Indexes.pick(values, new int[] {2, 0})).containsExactly(30, 10);
    assertThat(Indexes.positions(values, new int[] {30, 10})).containsExactly(2, 0);
  }
}
