package org.labelpack.collection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitsTest {
  private static final int[] ACROSS_WORDS = {0, 63, 64, 200};

  @Test
  void holdsVerticesOnBothSidesOfAWordsEnd() {
    long[] set = Bits.of(201, ACROSS_WORDS);
    assertThat(set).containsExactly(1 | Long.MIN_VALUE, 1, 0, 1 << 8);
    assertThat(Bits.toArray(set)).isEqualTo(ACROSS_WORDS);
  }

  @Test
  void removingTheLastVertexLeavesTheSetEmpty() {
    long[] set = Bits.of(128, new int[] {70});
    assertThat(Bits.has(set, 70)).isTrue();
    assertThat(Bits.has(set, 6)).isFalse();
    Bits.remove(set, 70);
    assertThat(Bits.isEmpty(set)).isTrue();
  }

  @Test
  void findsTheLowestBitAtEveryPlace() {
    for (int bit = 0; bit < 64; bit++) {
      assertThat(Bits.lowest(2, -1L << bit)).isEqualTo(128 + bit);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 63", "64, 64", "65, 200", "201, -1", "999, -1"})
  void nextSkipsEmptyWords(int from, int next) {
    assertThat(Bits.next(Bits.of(201, ACROSS_WORDS), from)).isEqualTo(next);
  }

  @Test
  void nextAbsentGoesBeyondAFullSet() {
    assertThat(Bits.nextAbsent(Bits.of(201, ACROSS_WORDS), 63)).isEqualTo(65);
    assertThat(Bits.nextAbsent(new long[] {-1}, 5)).isEqualTo(64);
    assertThat(Bits.nextAbsent(new long[] {-1}, 70)).isEqualTo(70);
  }

  @Test
  void setOperationsChangeTheFirstSet() {
    long[] set = {0b0011};
    Bits.addAll(set, new long[] {0b0110});
    assertThat(set).containsExactly(0b0111);
    Bits.retainAll(set, new long[] {0b1110});
    assertThat(set).containsExactly(0b0110);
    Bits.removeAll(set, new long[] {0b1010});
    assertThat(set).containsExactly(0b0100);
  }

  @Test
  void aRowLeavesOutEmptyWords() {
    long[] row = Bits.row(ACROSS_WORDS);
    assertThat(row).containsExactly(0, 1 | Long.MIN_VALUE, 1, 1, 3, 1 << 8);
    assertThat(Bits.countRow(row)).isEqualTo(4);
  }

  @Test
  void intersectsARowWithASet() {
    long[] set = Bits.of(201, new int[] {1, 63, 130, 200});
    IntList common = new IntList();
    common.add(7);
    Bits.common(set, Bits.row(ACROSS_WORDS), common);
    assertThat(common.toArray()).containsExactly(63, 200);
    assertThat(Bits.countCommon(set, Bits.row(ACROSS_WORDS))).isEqualTo(2);
  }

  @Test
  void addsAndRemovesRows() {
    long[] set = Bits.of(201, new int[] {1});
    Bits.addRow(set, Bits.row(ACROSS_WORDS));
    Bits.removeRow(set, Bits.row(new int[] {0, 64, 65}));
    assertThat(Bits.toArray(set)).containsExactly(1, 63, 200);
  }
}
