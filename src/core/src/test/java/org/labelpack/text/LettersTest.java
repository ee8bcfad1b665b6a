package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LettersTest {
  private static final TextStyle STYLE = GridMeasurer.style(0);
  private static final TextStyle KERNED =
      new TextStyle(STYLE.faces(), 10, 0, 0, true, TextStyle.Align.AUTO, 0, GridMeasurer.INSTANCE);

  private static List<String> pieces(String text) {
    return Letters.of(text, STYLE).stream().map(TextPiece::text).toList();
  }

  @Test
  void spacesTakeRoomButAreNoPieces() {
    assertThat(Letters.of("ab  c", STYLE))
        .extracting(TextPiece::text, TextPiece::start)
        .containsExactly(tuple("a", 0.0), tuple("b", 5.0), tuple("c", 20.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a1-", "αβγ", "где", "աբգ", "აბგ", "ሀለሐ", "東京都", "あいう", "アイウ", "서울시"})
  void lettersThatStandAloneAreCutApart(String word) {
    assertThat(pieces(word)).containsExactly(word.split(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"نيل", "गंगा", "ירדן", "แม่น้ำ"})
  void wordsWhoseLettersJoinOrReorderStayWhole(String word) {
    assertThat(pieces(word)).containsExactly(word);
  }

  @Test
  void aCharacterOutsideTheBasicPlaneStaysWhole() {
    assertThat(pieces("𠮷田")).containsExactly("𠮷", "田");
  }

  @Test
  void rightToLeftWordsComeFromTheLeft() {
    assertThat(pieces("نهر النيل")).containsExactly("النيل", "نهر");
  }

  @Test
  void aNumberInRightToLeftTextKeepsItsOrder() {
    assertThat(pieces("شارع 12")).containsExactly("1", "2", "شارع");
  }

  @Test
  void kerningMovesEachLaterLetter() {
    assertThat(Letters.of("abc", KERNED))
        .extracting(TextPiece::start)
        .containsExactly(0.0, 4.0, 8.0);
  }

  @Test
  void nothingIsKernedAgainstAJoinedWord() {
    assertThat(Letters.of("نيل نيل", KERNED))
        .extracting(TextPiece::start)
        .containsExactly(0.0, 20.0);
  }

  @Test
  void spacingIsAddedAfterEachPieceAndSpace() {
    assertThat(Letters.of("ab c", STYLE.withSpacing(2)))
        .extracting(TextPiece::start)
        .containsExactly(0.0, 7.0, 21.0);
  }
}
