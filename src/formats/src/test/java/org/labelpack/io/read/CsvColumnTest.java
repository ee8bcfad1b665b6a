package org.labelpack.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Numeral;

class CsvColumnTest {
  private static CsvColumn column(String name, String declared, boolean commas, String... cells) {
    CsvColumn column = new CsvColumn(name, declared, false, 1);
    List.of(cells).forEach(column::observe);
    column.decideType(commas);
    return column;
  }

  private static CsvColumn guessed(String... cells) {
    return column("value", "", false, cells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 / -20 | Long",
        "1 / 2.5 | Double",
        "1e3 | Double",
        "1,234,567 | Long",
        "8001 / 01067 | String",
        "3.1 / 3.10 | String",
        "1 / n.a. | String",
        "1.5 / 2,5 | String",
        "1234567890123456789 | String"
      })
  void everyCellCountsForTheType(String cells, String type) {
    assertThat(guessed(cells.split(" / ", -1)).type().getSimpleName()).isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1.234,5 | 1234.5",
        "1,234.5 | 1234.5",
        "1 234,5 | 1234.5",
        "1’234.5 | 1234.5",
        "−2.5 | -2.5",
        "１２.５ | 12.5",
        "2.50 | 2.5"
      })
  void aNumberHasItsValueAndKeepsItsSpelling(String cell, double number) {
    Object value = guessed(cell).value(cell);
    assertThat(Numeral.bare(value)).isEqualTo(number);
    assertThat(value).hasToString(cell);
  }

  @Test
  void theRestOfTheFileDecidesAnAmbiguousComma() {
    assertThat(Numeral.bare(column("v", "", true, "1,234").value("1,234"))).isEqualTo(1.234);
    assertThat(Numeral.bare(column("v", "", false, "1,234").value("1,234"))).isEqualTo(1234L);
  }

  @Test
  void aColumnVotesForTheOnlyMarkThatFitsIt() {
    assertThat(guessed("1,5").vote()).isEqualTo(1);
    assertThat(guessed("1.5").vote()).isEqualTo(-1);
    assertThat(guessed("1,500").vote()).isZero();
  }

  @Test
  void anEmptyCellIsNullAndChangesNoType() {
    CsvColumn column = guessed("1", "");
    assertThat(column.type()).isEqualTo(Long.class);
    assertThat(column.value("")).isNull();
  }

  @Test
  void anIdIsTextUnlessDeclared() {
    assertThat(column("ID", "", false, "7").value("7")).isEqualTo("7");
    assertThat(column("ID", "Integer", false, "7").value("7")).isEqualTo(7L);
  }

  @Test
  void aDeclaredTypeOverridesTheGuess() {
    assertThat(column("v", "String", false, "7").value("7")).isEqualTo("7");
    assertThat(column("v", "Real", false, "7").value("7")).isEqualTo(7.0);
    assertThat(column("v", "Integer(Boolean)", false, "1").value("1")).isEqualTo(true);
  }

  @Test
  void aDeclaredDateMayHaveSlashes() {
    CsvColumn column = column("v", "Date", false, "2024/02/29", "n/a");
    assertThat(column.value("2024/02/29")).isEqualTo(LocalDate.of(2024, 2, 29));
    assertThat(column.value("n/a")).isEqualTo("n/a");
  }

  @Test
  void aTotalIsTheSumOfAtLeastTwoCells() {
    assertThat(guessed("10", "20").addsUpTo("30")).isTrue();
    assertThat(guessed("10", "20").addsUpTo("31")).isFalse();
    assertThat(guessed("30").addsUpTo("30")).isFalse();
  }
}
