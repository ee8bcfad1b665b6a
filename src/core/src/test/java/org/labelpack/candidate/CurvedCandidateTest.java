package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.assertBox;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.name;
import static org.labelpack.candidate.CandidateFixtures.style;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.BundledFont;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextStyle;

class CurvedCandidateTest {
  /** Letters with a margin of 1 px, whose middles are 10 px apart on the x-axis. */
  private static CurvedCandidate spaced(String text) {
    TextStyle style = GridMeasurer.style(1);
    List<Pose> poses =
        IntStream.range(0, text.length()).mapToObj(i -> new Pose(10 * i, 0, 0)).toList();
    return CurvedCandidate.of(name(text, style), style.letters(StyledText.of(text)), poses);
  }

  @Test
  void eachLetterIsCentredOnItsPose() {
    assertThat(spaced("ab").runs())
        .extracting(TextRun::text, TextRun::x, TextRun::y)
        .containsExactly(tuple("a", -2.5, -3.0), tuple("b", 7.5, -3.0));
  }

  @Test
  void theFootprintHoldsTheLettersWithTheirMargin() {
    assertBox(spaced("abc").extent(), -3.5, -6, 23.5, 6);
    assertThat(spaced("abc").isLevel()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"a, 1", "abcde, 1", "abcdef, 2", "abcdefghi, 2", "abcdefghij, 3"})
  void fiveLettersShareAnOutline(String text, int outlines) {
    assertThat(spaced(text).footprint()).hasSize(outlines);
  }

  @Test
  void neighbouringOutlinesShareALetter() {
    List<Outline> outlines = spaced("abcdefg").footprint();
    assertBox(outlines.get(0).extent(), -3.5, -6, 43.5, 6);
    assertBox(outlines.get(1).extent(), 36.5, -6, 63.5, 6);
  }

  @Test
  void theBoxLiesInTheMiddleLetter() {
    assertBox(spaced("abc").box(), 8.25, -1.75, 11.75, 1.75);
  }

  @Test
  void lengtheningAddsABoxAtEachEnd() {
    List<Outline> outlines = spaced("abc").lengthened(4);
    assertThat(outlines).hasSize(3);
    assertBox(outlines.get(1).extent(), -7.5, -6, -3.5, 6);
    assertBox(outlines.get(2).extent(), 23.5, -6, 27.5, 6);
  }

  @Test
  void theFootprintHoldsInkThatOverhangsALetter() {
    TextStyle style = new TextStyle(BundledFont.OBLIQUE.typeface(), 100, 0);
    CurvedCandidate label =
        CurvedCandidate.of(
            name("j", style), style.letters(StyledText.of("j")), List.of(new Pose(0, 0, 0)));
    double ink = style.face().outline("j", 100, false).getBounds2D().getMinX();
    assertThat(label.extent().minX()).isCloseTo(label.runs().get(0).x() + ink, within(0.1));
  }
}
