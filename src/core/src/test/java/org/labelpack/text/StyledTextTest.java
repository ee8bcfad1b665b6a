package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class StyledTextTest {
  private static final TextStyle STYLE = GridMeasurer.style(0);
  private static final Typeface BOLD = Fonts.LOCAL.find("DejaVu Sans Bold").orElseThrow();

  /** A text whose last characters are red, at a share of the size. */
  private static StyledText ending(String plain, int count, double scale) {
    return new StyledText(
        plain,
        List.of(
            new StyledText.Span(plain.length() - count, plain.length(), null, scale, "#ff0000")));
  }

  @Test
  void aSliceKeepsThePartsOfSpansThatLieInIt() {
    assertThat(ending("abcdef", 3, 2).slice(2, 5)).isEqualTo(ending("cde", 2, 2));
    assertThat(ending("abcdef", 3, 2).slice(0, 3)).isEqualTo(StyledText.of("abc"));
  }

  @Test
  void strippingMovesTheSpansWithTheText() {
    assertThat(ending("a  bc ", 2, 2).stripped(1, 6)).isEqualTo(ending("bc", 1, 2));
  }

  @Test
  void aSpanThatCrossesALineBreakHoldsOnBothLines() {
    assertThat(ending("ab\ncd", 4, 2).lines())
        .containsExactly(ending("ab", 1, 2), ending("cd", 2, 2));
  }

  @Test
  void spansStandSideBySideWithTheirOwnSizeAndColour() {
    assertThat(STYLE.runs(ending("Peak 2962", 4, 0.5)))
        .extracting(TextPiece::text, TextPiece::start, TextPiece::size, TextPiece::color)
        .containsExactly(tuple("Peak", 0.0, 10.0, ""), tuple("2962", 25.0, 5.0, "#ff0000"));
  }

  @Test
  void aSpaceIsAsWideAsItsOwnSpanMakesIt() {
    assertThat(STYLE.runs(ending("Peak 2962", 5, 0.5)))
        .extracting(TextPiece::start)
        .containsExactly(0.0, 22.5);
  }

  @Test
  void aSpanOfSpacesAloneOnlyTakesRoom() {
    StyledText text = new StyledText("a b", List.of(new StyledText.Span(1, 2, null, 3, "")));
    assertThat(STYLE.runs(text))
        .extracting(TextPiece::text, TextPiece::start)
        .containsExactly(tuple("a", 0.0), tuple("b", 20.0));
  }

  @Test
  void aSpansOwnFaceGoesBeforeTheLabels() {
    StyledText text = new StyledText("ab", List.of(new StyledText.Span(0, 1, BOLD, 1, "")));
    assertThat(STYLE.runs(text)).extracting(TextPiece::face).containsExactly(BOLD, STYLE.face());
  }

  @Test
  void inRightToLeftTextTheLastSpanStandsOnTheLeft() {
    assertThat(STYLE.runs(ending("אב גדה", 3, 1)))
        .extracting(TextPiece::text, TextPiece::start)
        .containsExactly(tuple("גדה", 0.0), tuple("אב", 20.0));
  }

  @Test
  void letterSpacingContinuesFromOneSpanToTheNext() {
    assertThat(STYLE.withSpacing(1).runs(ending("ab c", 1, 1)))
        .extracting(TextPiece::start)
        .containsExactly(0.0, 6.0, 18.0);
  }

  @Test
  void aLineIsAsHighAsItsLargestSpan() {
    assertThat(STYLE.measure(ending("ab", 1, 2))).isEqualTo(new Typeface.Extent(15, 0, 15, -4, 16));
  }

  @Test
  void aLineOfSmallTypeSitsCloserUnderTheFirst() {
    TextBlock block = TextBlock.of(ending("Peak\n2962", 4, 0.5), STYLE);
    assertThat(block.lines().get(0).y() - block.lines().get(1).y()).isEqualTo(5);
    assertThat(block.height()).isEqualTo(8 + 5 + 1);
    assertThat(block.width()).isEqualTo(20);
  }

  @Test
  void wrappingBalancesTheWidthsThatTheSpansHave() {
    assertThat(Wrapping.wrap(ending("aa bb cc dd", 2, 4), 2, STYLE).orElseThrow().lines())
        .extracting(TextBlock.Line::text)
        .containsExactly(StyledText.of("aa bb cc"), ending("dd", 2, 4));
  }

  @Test
  void aSmallerLabelShrinksItsSpansWithIt() {
    assertThat(STYLE.withSize(8).runs(ending("ab", 1, 0.5)))
        .extracting(TextPiece::size)
        .containsExactly(8.0, 4.0);
  }
}
