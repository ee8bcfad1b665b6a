package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.line;
import static org.labelpack.candidate.CandidateFixtures.lines;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelledLinesTest {
  private static final LineSection WHOLE = new LineSection(100, 200);
  private static final MeasuredLine LINE = line("-100 0, 100 0");

  private static LabelledLines labelled(String... lines) {
    LabelledLines labelled = new LabelledLines(10);
    for (int i = 0; i < lines.length; i++) {
      labelled.add(line(lines[i]), i + 1);
    }
    return labelled;
  }

  @Test
  void aSecondCarriagewayRunsBesideTheFirst() {
    assertThat(labelled("0 9, 100 9").over(LINE, WHOLE)).hasValue(1);
  }

  @Test
  void aLineFurtherThanTheWidthIsAnotherRoad() {
    assertThat(labelled("0 11, 100 11").over(LINE, WHOLE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 60, true", "0, 50, false", "40, 100, true", "50, 100, false"})
  void sevenTenthsOfTheSectionMustBeNear(int from, int to, boolean isBeside) {
    assertThat(labelled(from + " 1, " + to + " 1").over(LINE, WHOLE).isPresent())
        .isEqualTo(isBeside);
  }

  @Test
  void severalLinesCountTogetherAndTheFirstIsNamed() {
    assertThat(labelled("0 99, 9 99", "50 1, 100 1", "0 1, 50 1").over(LINE, WHOLE)).hasValue(2);
  }
}
