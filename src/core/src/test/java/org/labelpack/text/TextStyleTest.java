package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextStyleTest {
  private static final TextStyle STYLE = GridMeasurer.style(0);
  private static final Typeface OBLIQUE = BundledFont.OBLIQUE.typeface();

  /** The oblique face has no Arabic. */
  private static final TextStyle TWO_FACES =
      new TextStyle(
          List.of(OBLIQUE, STYLE.face()),
          10,
          0,
          0,
          false,
          TextStyle.Align.AUTO,
          0,
          GridMeasurer.INSTANCE);

  @Test
  void letterSpacingShrinksWithTheSize() {
    assertThat(STYLE.withSpacing(2).withSize(5).spacing()).isEqualTo(1);
  }

  @Test
  void spacingGoesBetweenLettersAndNotAfterTheLast() {
    assertThat(STYLE.withSpacing(2).measure(StyledText.of("a b")))
        .isEqualTo(new Typeface.Extent(19, 0, 19, -2, 8));
  }

  @Test
  void unspacedTextIsOneRun() {
    assertThat(STYLE.runs(StyledText.of("a b"))).extracting(TextPiece::text).containsExactly("a b");
  }

  @Test
  void anEmptyLineStillHasItsHeight() {
    assertThat(STYLE.withSpacing(2).measure(StyledText.of("")))
        .isEqualTo(new Typeface.Extent(0, 0, 0, -2, 8));
  }

  @Test
  void theFirstFaceWithAllGlyphsIsUsed() {
    assertThat(TWO_FACES.faceFor("ab")).isSameAs(OBLIQUE);
    assertThat(TWO_FACES.faceFor("نيل")).isSameAs(STYLE.face());
  }

  @Test
  void withoutSuchAFaceTheFirstIsUsed() {
    assertThat(TWO_FACES.faceFor("東京")).isSameAs(OBLIQUE);
  }

  @Test
  void aLineInTwoFacesIsMeasuredFromEndToEnd() {
    assertThat(TWO_FACES.measure(StyledText.of("Nile نيل")).advance()).isEqualTo(40);
  }

  @Test
  void aLineOfSmallTypeIsOnlyAsHighAsThat() {
    StyledText small = new StyledText("ab", List.of(new StyledText.Span(0, 2, null, 0.5, "")));
    assertThat(STYLE.measure(small)).isEqualTo(new Typeface.Extent(5, 0, 5, -1, 4));
  }

  @Test
  void spacesOnBothSidesOfASpanTakeRoom() {
    StyledText text = new StyledText("a b  c", List.of(new StyledText.Span(1, 5, null, 2, "")));
    assertThat(STYLE.runs(text)).extracting(TextPiece::start).containsExactly(0.0, 15.0, 45.0);
  }
}
