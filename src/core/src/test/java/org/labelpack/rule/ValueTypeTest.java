package org.labelpack.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.candidate.Position;

class ValueTypeTest {
  private static final ValueType LENGTH = ValueType.number(0, 200).inPixels();
  private static final ValueType SIDES = ValueType.listOf("n", "e", "s");

  @ParameterizedTest
  @CsvSource({"0, 0", "200, 200", "' 1.5 ', 1.5", "1E2, 100", ".5, 0.5", "+3, 3"})
  void aNumberMayLieOnEitherEndOfItsRange(String text, double number) {
    assertThat(LENGTH.parse(text).number()).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.1", "200.1", "", "wide", "1d", "0x1p3", "NaN", "1,5", "auto"})
  void whatIsNoNumberInTheRangeIsRefusedWithTheRange(String text) {
    assertThatThrownBy(() -> LENGTH.parse(text))
        .hasMessageStartingWith("must be a number from 0 to 200, but is '");
  }

  @ParameterizedTest
  @CsvSource({"9pt, 12", "25.4mm, 96", "3 pt, 4", "1mm, 3.779528", "75pt, 100"})
  void pointsAndMillimetresBecomePixelsOfA96thOfAnInch(String text, String pixels) {
    assertThat(LENGTH.parse(text).spelling()).isEqualTo(pixels);
  }

  @Test
  void theRangeHoldsForThePixels() {
    assertThatThrownBy(() -> LENGTH.parse("180pt")).hasMessageContaining("'240'");
  }

  @Test
  void unitsInsideAnExpressionAreConvertedButNamesAreNot() {
    assertThat(ValueType.EXPRESSION.inPixels().parse("max(size_9pt, 9pt)").spelling())
        .isEqualTo("max(size_9pt, 12)");
  }

  @Test
  void aUnitAfterABracketHoldsForTheWholeExpression() {
    assertThat(ValueType.EXPRESSION.inPixels().parse("1 + sqrt(rank) pt").spelling())
        .startsWith("(1 + sqrt(rank)) * 1.3333");
  }

  @Test
  void anExpressionKeepsItsCaseAndKnowsWhenItIsANumber() {
    assertThat(ValueType.EXPRESSION.parse(" NAME_9pt "))
        .isEqualTo(new RuleValue("NAME_9pt", Double.NaN, List.of()));
    assertThat(ValueType.EXPRESSION.parse("12").number()).isEqualTo(12);
  }

  @Test
  void aBoundedExpressionChecksOnlyPlainNumbers() {
    ValueType type = ValueType.expression(0, 10);
    assertThat(type.parse("rank * 99").spelling()).isEqualTo("rank * 99");
    assertThat(type.parse("7").number()).isEqualTo(7);
    assertThatThrownBy(() -> type.parse("11")).hasMessageContaining("from 0 to 10");
  }

  @Test
  void autoIsTakenInAnyCaseAndLeavesTheNumberOpen() {
    assertThat(LENGTH.orAuto().parse("AUTO").is("auto")).isTrue();
    assertThat(LENGTH.orAuto().parse("auto").numberOr(7)).isEqualTo(7);
    assertThat(LENGTH.orAuto().parse("3pt").numberOr(7)).isEqualTo(4);
  }

  @Test
  void aListKeepsTheUsersOrderAndDropsRepeats() {
    assertThat(SIDES.parse("S , n,s").words()).containsExactly("s", "n");
    assertThat(SIDES.parse("s,n").constants(Position.class))
        .containsExactly(Position.S, Position.N);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n,w", "n,", ""})
  void aListWithAnUnknownWordIsRefusedWithTheKnownOnes(String text) {
    assertThatThrownBy(() -> SIDES.parse(text)).hasMessageContaining("a list of n, e, s");
  }

  @Test
  void oneWordIsNoList() {
    assertThatThrownBy(() -> ValueType.oneOf("a", "b").parse("a,b"))
        .hasMessage("must be one of a, b, but is 'a,b'");
  }

  @Test
  void namesKeepTheirCaseAndLoseBlanks() {
    assertThat(ValueType.names("FONTS").parse("Noto Sans, ,B").words())
        .containsExactly("Noto Sans", "B");
  }

  @Test
  void theWordOfAShareStandsForOne() {
    ValueType type = ValueType.shareOr("forbid");
    assertThat(type.parse("FORBID").number()).isEqualTo(1);
    assertThat(type.parse("0.25").number()).isEqualTo(0.25);
    assertThatThrownBy(() -> type.parse("2")).hasMessageContaining("forbid or a share from 0 to 1");
  }

  @Test
  void theFormShowsWhetherWordsAreAlternativesOrAList() {
    assertThat(SIDES.form()).isEqualTo("n,e,s");
    assertThat(ValueType.oneOf("a", "b").form()).isEqualTo("a|b");
    assertThat(ValueType.trueOrFalse(false).form()).isEqualTo("false|true");
  }

  @Test
  void eachKindOfValueTellsTheFlagsHowItIsWritten() {
    assertThat(List.of(ValueType.text("CRS"), ValueType.number(0, 1), ValueType.listOf("a")))
        .extracting(ValueType::syntax, ValueType::form)
        .containsExactly(
            tuple(ValueType.Syntax.TEXT, "CRS"),
            tuple(ValueType.Syntax.TEXT, "N"),
            tuple(ValueType.Syntax.WORD_LIST, "a"));
  }

  @Test
  void aValueIsShownInMessagesAsItIsSpelt() {
    assertThat(LENGTH.parse("3pt")).hasToString("4");
  }
}
