package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptsTest {
  private static final Typeface OBLIQUE = BundledFont.OBLIQUE.typeface();
  private static final Typeface REGULAR = BundledFont.REGULAR.typeface();

  /** The oblique face comes first, and has no Arabic. */
  private static List<TextPiece> runs(String line) {
    return Scripts.runs(
        line,
        new TextStyle(
            List.of(OBLIQUE, REGULAR),
            10,
            0,
            0,
            false,
            TextStyle.Align.AUTO,
            0,
            GridMeasurer.INSTANCE));
  }

  @Test
  void wordsEndAtSpacesAndLineBreaks() {
    assertThat(Scripts.words("ab  cd\nef")).containsExactly("ab", "cd", "ef");
  }

  @Test
  void wordsEndWhereTheScriptChanges() {
    assertThat(Scripts.words("abгд12東京")).containsExactly("ab", "гд", "12", "東京");
  }

  @Test
  void aMarkStaysWithItsLetter() {
    assertThat(Scripts.words("Zu\u0308g")).containsExactly("Zu\u0308g");
  }

  @Test
  void aCharacterOutsideTheBasicPlaneIsOneLetter() {
    assertThat(Scripts.words("𠮷田a")).containsExactly("𠮷田", "a");
  }

  @Test
  void wordsOfOneFaceAreOneRun() {
    assertThat(runs("ab где 12"))
        .extracting(TextPiece::text, TextPiece::face)
        .containsExactly(tuple("ab где 12", OBLIQUE));
  }

  @Test
  void aRunStartsAfterTheSpacesBeforeIt() {
    assertThat(runs("a b  نيل c"))
        .extracting(TextPiece::text, TextPiece::face, TextPiece::start)
        .containsExactly(
            tuple("a b", OBLIQUE, 0.0), tuple("نيل", REGULAR, 25.0), tuple("c", OBLIQUE, 45.0));
  }

  @Test
  void rightToLeftWordsKeepTheirOrderWithinARun() {
    assertThat(runs("نهر النيل Nile"))
        .extracting(TextPiece::text, TextPiece::start)
        .containsExactly(tuple("Nile", 0.0), tuple("نهر النيل", 25.0));
  }

  @Test
  void aChangeOfDirectionStartsARunInTheSameFace() {
    assertThat(runs("شارع ١٢")).extracting(TextPiece::text).containsExactly("١٢", "شارع");
  }

  @Test
  void anEmptyLineHasNoRuns() {
    assertThat(runs("")).isEmpty();
  }
}
