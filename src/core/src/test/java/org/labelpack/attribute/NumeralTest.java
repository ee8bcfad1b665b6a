package org.labelpack.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumeralTest {
  @Test
  void aLongKeepsDigitsThatADoubleWouldLose() {
    Numeral large = new Numeral(9_007_199_254_740_993L, "9007199254740993", "+9007199254740993");
    assertThat(large.longValue()).isEqualTo((1L << 53) + 1);
  }

  @Test
  void onlyANumeralIsUnwrapped() {
    assertThat(Numeral.bare(new Numeral(3.1, "3.10", "3,10"))).isEqualTo(3.1);
    assertThat(Numeral.bare("3,10")).isEqualTo("3,10");
    assertThat(Numeral.bare(null)).isNull();
  }
}
