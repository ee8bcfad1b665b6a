package org.labelpack.text;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Cuts a line where its script changes, so that each part can have a font of its own. */
public final class Scripts {
  private Scripts() {}

  /** The letters from one index to another, which are spaces or of one script and direction. */
  private record Word(int from, int to, byte level) {}

  /** The words of a text, each in one script. */
  public static List<String> words(String text) {
    return split(text.replace('\n', ' ')).stream()
        .map(word -> text.substring(word.from, word.to))
        .filter(word -> !word.isBlank())
        .toList();
  }

  /** The longest runs of one face and direction, from left to right. */
  static List<TextPiece> runs(String line, TextStyle style) {
    if (style.faces().size() == 1) {
      return List.of(piece(line, style.face(), 0, style));
    }
    Word[] words = split(line).toArray(Word[]::new);
    reorderVisually(words, i -> words[i].level);
    List<TextPiece> runs = new ArrayList<>();
    Word open = null;
    double spaces = 0;
    for (Word word : words) {
      String text = line.substring(word.from, word.to);
      if (text.isBlank()) {
        spaces += style.piece(text, style.face(), 0, false).extent().advance();
        continue;
      }
      Typeface face = style.faceFor(text);
      TextPiece last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && open != null && last.face().equals(face) && open.level == word.level) {
        open = new Word(Math.min(open.from, word.from), Math.max(open.to, word.to), word.level);
        runs.set(
            runs.size() - 1, piece(line.substring(open.from, open.to), face, last.start(), style));
      } else {
        open = word;
        double start = last == null ? 0 : last.start() + last.extent().advance() + spaces;
        runs.add(piece(text, face, start, style));
      }
      spaces = 0;
    }
    return runs;
  }

  /** Puts words into their order from left to right, given the bidirectional level of each. */
  static void reorderVisually(Object[] words, IntUnaryOperator level) {
    byte[] levels = new byte[words.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) level.applyAsInt(i);
    }
    if (words.length > 0) {
      Bidi.reorderVisually(levels, 0, words, 0, words.length);
    }
  }

  private static TextPiece piece(String text, Typeface face, double start, TextStyle style) {
    return style.piece(text, face, start, style.kerns());
  }

  /** Marks go with their letter. Digits and signs are words of their own, as few fonts have all. */
  private static List<Word> split(String line) {
    Bidi bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Word> words = new ArrayList<>();
    UnicodeScript before = null;
    int next = 0;
    for (int at = 0; at < line.length(); at = next) {
      int letter = line.codePointAt(at);
      next = at + Character.charCount(letter);
      UnicodeScript script = letter == ' ' ? UnicodeScript.UNKNOWN : UnicodeScript.of(letter);
      byte level = (byte) bidi.getLevelAt(at);
      Word last = words.isEmpty() ? null : words.get(words.size() - 1);
      if (last != null
          && (script == UnicodeScript.INHERITED || (script == before && level == last.level))) {
        words.set(words.size() - 1, new Word(last.from, next, last.level));
      } else {
        words.add(new Word(at, next, level));
        before = script;
      }
    }
    return words;
  }
}
