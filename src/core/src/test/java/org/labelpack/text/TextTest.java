package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TextTest {
  private static final TextStyle STYLE = new TextStyle(BundledFont.REGULAR.typeface(), 10, 2);

  @Test
  void aBlockIsItsTextWithTheMarginOnEachSide() {
    TextBlock block = TextBlock.of(StyledText.of("nn"), STYLE);
    // In DejaVu Sans an n is 1,298 units wide, of 2,048.
    assertThat(block.width()).isCloseTo(2 * 10 * 1298 / 2048.0 + 4, within(0.01));
    assertThat(block.height()).isCloseTo(STYLE.lineHeight() + 4, within(1e-9));
  }

  @Test
  void wrappingBalancesTheLinesAndNeverBreaksAWord() {
    assertThat(Wrapping.wrap(StyledText.of("Stein am Rhein Nord"), 2, STYLE).orElseThrow().lines())
        .extracting(line -> line.text().plain())
        .containsExactly("Stein am", "Rhein Nord");
    assertThat(Wrapping.wrap(StyledText.of("Schaffhausen"), 2, STYLE)).isEmpty();
  }

  @Test
  void anAccentBendsWithItsLetter() {
    assertThat(Letters.of("Zu\u0308g", STYLE))
        .extracting(TextPiece::text)
        .containsExactly("Z", "u\u0308", "g");
  }

  @Test
  void aBundledFaceIsFoundInAnyCaseAndAMissingFileIsNamed() {
    assertThat(Fonts.LOCAL.find("dejavu sans bold").orElseThrow().isBold()).isTrue();
    assertThatThrownBy(() -> Fonts.LOCAL.find("missing.ttf")).hasMessageContaining("missing.ttf");
  }
}
