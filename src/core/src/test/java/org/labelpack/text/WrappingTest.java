package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrappingTest {

  private static List<String> wrap(String text, int lines) {
    return Wrapping.wrap(StyledText.of(text), lines, GridMeasurer.style(0)).stream()
        .flatMap(block -> block.lines().stream())
        .map(line -> line.text().plain())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "aa bb cccccc, aa bb|cccccc",
    "aaaaaa bb cc, aaaaaa|bb cc",
    "aa bb cc dd ee ff, aa bb|cc dd|ee ff",
    "Baden-Baden, Baden-|Baden",
    "東京都庁, 東京|都庁",
    "แม่น้ำเจ้าพระยา, แม่น้ำ|เจ้าพระยา"
  })
  void linesAreAsEvenAsTheBreaksAllow(String text, String expected) {
    String[] lines = expected.split("\\|");
    assertThat(wrap(text, lines.length)).containsExactly(lines);
  }

  @Test
  void eachLaterLineIsLeftAWord() {
    assertThat(wrap("a b cccccccccccc", 3)).containsExactly("a", "b", "cccccccccccc");
  }

  @Test
  void ofTwoEquallyEvenBreaksTheFirstIsTaken() {
    assertThat(wrap("aaa b cc d", 2)).containsExactly("aaa b", "cc d");
    assertThat(wrap("aaa b cc", 2)).containsExactly("aaa", "b cc");
  }

  @Test
  void tooFewWordsAreNotWrapped() {
    assertThat(wrap("aa bb", 3)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aa bb\ncc", "\naa bb"})
  void aTextWithALineBreakIsNotWrapped(String text) {
    assertThat(wrap(text, 2)).isEmpty();
  }

  @Test
  void aNoBreakSpaceHoldsWordsTogether() {
    assertThat(wrap("St.\u00a0Gallen", 2)).isEmpty();
  }

  @Test
  void wrappingKeepsEveryWordInOrder() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      int words = random.nextInt(2, 9);
      int count = random.nextInt(2, words + 1);
      String text =
          IntStream.range(0, words)
              .mapToObj(word -> Character.toString('a' + word).repeat(random.nextInt(1, 12)))
              .collect(Collectors.joining(" "));
      assertThat(wrap(text, count)).hasSize(count).doesNotContain("");
      assertThat(String.join(" ", wrap(text, count))).isEqualTo(text);
    }
  }
}
