package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextBlockTest {
  private static final TextStyle STYLE = GridMeasurer.style(2);
  private static final TextStyle SHIELD =
      new TextStyle(
          STYLE.faces(), 10, 1, 0, false, TextStyle.Align.AUTO, 0.5, GridMeasurer.INSTANCE);

  private static TextBlock block(String text, TextStyle style) {
    return TextBlock.of(StyledText.of(text), style);
  }

  @Test
  void aLineIsCentredAndTheMarginGoesAroundIt() {
    TextBlock block = block("abcd", STYLE);
    assertThat(block.lines())
        .containsExactly(new TextBlock.Line(StyledText.of("abcd"), -10, -3, 20));
    assertThat(block.width()).isEqualTo(24);
    assertThat(block.height()).isEqualTo(14);
  }

  @Test
  void linesAreALineHeightApartAndTheLongestSetsTheWidth() {
    TextBlock block = block("ab\nabcd\na", STYLE);
    assertThat(block.lines())
        .extracting(TextBlock.Line::x, TextBlock.Line::y)
        .containsExactly(tuple(-5.0, 7.0), tuple(-10.0, -3.0), tuple(-2.5, -13.0));
    assertThat(block.width()).isEqualTo(24);
    assertThat(block.height()).isEqualTo(34);
    assertThat(block.text()).isEqualTo("ab\nabcd\na");
  }

  @Test
  void inkThatOverhangsTheStartIsInsideTheBlock() {
    TextStyle style = new TextStyle(BundledFont.OBLIQUE.typeface(), 100, 0);
    TextBlock block = block("j", style);
    double left = style.face().outline("j", 100, false).getBounds2D().getMinX();
    assertThat(left).isLessThan(-5);
    assertThat(block.lines().get(0).x() + left).isCloseTo(-block.width() / 2, within(0.1));
    assertThat(block.lines().get(0).width()).isEqualTo(block.width());
  }

  @Test
  void aBlankBlockIsASquareWithoutLines() {
    assertThat(TextBlock.blank(STYLE, 7))
        .isEqualTo(new TextBlock(StyledText.of(""), STYLE, List.of(), 7, 7));
  }

  @Test
  void shieldsStandInARowTwoPixelsApart() { // The shields are 20 and 30 px wide.
    TextBlock block = block("A1;E451", SHIELD);
    assertThat(block.lines())
        .extracting(TextBlock.Line::x, TextBlock.Line::y)
        .containsExactly(tuple(-21.0, -3.0), tuple(1.0, -3.0));
    assertThat(block.width()).isEqualTo(52 + 2);
    assertThat(block.height()).isEqualTo(17 + 2);
  }

  @Test
  void emptyAndRepeatedNumbersGetNoShield() {
    assertThat(block(" A1 ;;A1\nB2", SHIELD).lines())
        .extracting(line -> line.text().plain())
        .containsExactly("A1", "B2");
    assertThat(block(";", SHIELD).width()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"5, 17", "10, 20", "10.1, 21"})
  void aShieldHasWholePixelsAndIsNoNarrowerThanHigh(double text, double width) {
    assertThat(SHIELD.shieldWidth(text)).isEqualTo(width);
  }

  @Test
  void shieldsAreNeverWrapped() {
    assertThat(Wrapping.wrap(StyledText.of("A 1"), 2, SHIELD)).isEmpty();
  }
}
