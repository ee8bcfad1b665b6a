package org.labelpack.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Cuts a text into the pieces that may turn on their own along a curve: single letters with their
 * accents, but whole words in scripts whose letters join or reorder, such as Arabic and Devanagari.
 */
final class Letters {
  /** Text in the scripts whose letters stand alone. */
  private static final Pattern SEPARABLE =
      Pattern.compile(
          "[\\p{IsCommon}\\p{IsInherited}\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsArmenian}"
              + "\\p{IsGeorgian}\\p{IsEthiopic}\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]*");

  private static final Pattern WORD_OR_SPACE = Pattern.compile(" +|[^ ]+");
  private static final Pattern LETTER = Pattern.compile("\\X");

  private Letters() {}

  /** The pieces from left to right, without the spaces. */
  static List<TextPiece> of(String text, TextStyle style) {
    List<TextPiece> pieces = new ArrayList<>();
    double spread = 0;
    for (TextPiece run : Scripts.runs(text, style)) {
      double start = run.start();
      String before = "";
      for (String word : wordsLeftToRight(run.text())) {
        boolean separable = SEPARABLE.matcher(word).matches();
        for (String piece : separable ? letters(word) : List.of(word)) {
          start += style.kerns() && separable ? kerning(before + piece, run.face(), style) : 0;
          TextPiece measured = style.piece(piece, run.face(), start + spread, false);
          if (!piece.isBlank()) {
            pieces.add(measured);
          }
          start += measured.extent().advance();
          spread += style.spacing();
          before = separable ? piece : "";
        }
      }
    }
    return pieces;
  }

  private static List<String> letters(String word) {
    return LETTER.matcher(word).results().map(MatchResult::group).toList();
  }

  /** How much kerning moves the second letter of a pair along the baseline. */
  private static double kerning(String pair, Typeface face, TextStyle style) {
    return style.piece(pair, face, 0, true).extent().advance()
        - style.piece(pair, face, 0, false).extent().advance();
  }

  private static String[] wordsLeftToRight(String text) {
    List<MatchResult> found = WORD_OR_SPACE.matcher(text).results().toList();
    String[] words = found.stream().map(MatchResult::group).toArray(String[]::new);
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    Scripts.reorderVisually(words, i -> bidi.getLevelAt(found.get(i).start()));
    return words;
  }
}
