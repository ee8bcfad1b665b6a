package org.labelpack.attribute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;

class FormulaTest {
  private static final SimpleFeature ANY = Maps.list(Maps.layer(null, "POINT (0 0)", "a")).get(0);

  private static Formula constant(Object value) {
    return feature -> value;
  }

  @ParameterizedTest
  @CsvSource({
    "1.4E8, 140000000",
    "2.50, 2.5",
    "1e-7, 0.0000001",
    "-0.0, 0",
    "NaN, ''",
    "Infinity, ''"
  })
  void aDoubleIsWrittenInPlainDecimals(double number, String text) {
    assertThat(Formula.format(number)).isEqualTo(text);
  }

  @Test
  void bytesAreWrittenInBase64() {
    assertThat(Formula.format("Man".getBytes(UTF_8))).isEqualTo("TWFu");
  }

  @ParameterizedTest
  @CsvSource({"' 12 ', 12", "-.5, -0.5", "3., 3", "+1e3, 1000"})
  void aDecimalIsParsed(String text, double number) {
    assertThat(Formula.parse(text)).isEqualTo(number);
  }

  @Test
  void aBooleanCountsAsOneOrZero() {
    assertThat(constant(true).number(ANY)).isEqualTo(1);
    assertThat(constant(false).number(ANY)).isZero();
  }

  @Test
  void aTextCountsAsTheNumberThatItSpells() {
    assertThat(constant("2.5").number(ANY)).isEqualTo(2.5);
    assertThat(constant("2.5 m").number(ANY)).isNaN();
  }

  @Test
  void aMissingValueIsNoNumberAndNoText() {
    assertThat(constant(null).number(ANY)).isNaN();
    assertThat(constant(null).text(ANY)).isEmpty();
  }

  @Test
  void aNumeralShowsItsSpellingAndCountsAsItsValue() {
    Formula price = constant(new Numeral(1234.5, "1234.50", "1.234,50"));
    assertThat(price.text(ANY)).isEqualTo("1.234,50");
    assertThat(price.number(ANY)).isEqualTo(1234.5);
  }
}
