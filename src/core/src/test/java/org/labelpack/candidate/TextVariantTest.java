package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.lines;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextBlock;

class TextVariantTest {

  private static List<TextVariant> variants(
      String text, String shortText, double minSize, int lines) {
    return TextVariant.of(StyledText.of(text), shortText, GridMeasurer.style(0), minSize, lines);
  }

  @Test
  void oneWordHasNoFallback() {
    assertThat(variants("Name", "", Double.NaN, 3)).containsExactly(NAME);
  }

  @Test
  void eachFurtherLineCostsATenth() {
    assertThat(variants("aa bb cc", "", Double.NaN, 3))
        .extracting(one -> one.block().lines().size(), TextVariant::value)
        .containsExactly(tuple(1, 1.0), tuple(2, 0.9), tuple(3, 0.9 * 0.9));
  }

  @Test
  void aSmallerSizeIsOffered() {
    TextVariant small = variants("Name", "", 8, 1).get(1);
    assertThat(small.block().width()).isEqualTo(16);
    assertThat(small.fallbacks()).containsExactly(Fallback.SMALLER);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 12})
  void aLeastSizeThatIsNoSmallerIsIgnored(double size) {
    assertThat(variants("Name", "", size, 1)).hasSize(1);
  }

  @Test
  void aShortTextIsNeverWrapped() {
    assertThat(variants("Name", "a b", Double.NaN, 2))
        .extracting(one -> one.block().text(), TextVariant::fallbacks)
        .containsExactly(tuple("Name", Set.of()), tuple("a b", Set.of(Fallback.SHORTENED)));
  }

  @Test
  void aShortTextThatEqualsTheTextIsIgnored() {
    assertThat(variants("Name", "Name", Double.NaN, 1)).hasSize(1);
  }

  @Test
  void aSmallerTextComesBeforeOneOfFourLines() {
    assertThat(variants("a b c d", "", 8, 4))
        .extracting(one -> Math.round(100 * one.value()))
        .startsWith(100L, 90L, 81L, 80L, 73L);
  }

  @Test
  void fallbacksAddUpAndTheirSharesMultiply() {
    TextVariant both = NAME.with(Fallback.TURNED, 0.5).with(Fallback.BESIDE, 0.5).times(0.5);
    assertThat(both.value()).isEqualTo(0.125);
    assertThat(both.fallbacks()).containsExactly(Fallback.TURNED, Fallback.BESIDE);
  }

  @Test
  void spreadingAddsToTheLetterSpacing() {
    assertThat(NAME.spread(2).spread(1).block().width()).isEqualTo(20 + 3 * 3);
  }

  @Test
  void spreadingKeepsTheLineBreaks() {
    TextBlock block = variants("aa bb", "", Double.NaN, 2).get(1).spread(2).block();
    assertThat(block.lines()).extracting(TextBlock.Line::width).containsExactly(12.0, 12.0);
  }
}
