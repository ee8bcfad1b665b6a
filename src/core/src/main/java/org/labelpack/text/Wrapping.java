package org.labelpack.text;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Breaks a text into even lines, wherever its script allows: Chinese, Japanese and Thai need no
 * spaces.
 */
public final class Wrapping {
  private Wrapping() {}

  /** The text on exactly so many lines, if it has enough places to break and none of its own. */
  public static Optional<TextBlock> wrap(StyledText content, int lineCount, TextStyle style) {
    String text = content.plain();
    List<Integer> breaks = breaks(text);
    if (style.shield() > 0 || text.indexOf('\n') >= 0 || breaks.size() < lineCount - 1) {
      return Optional.empty();
    }
    List<StyledText> lines = new ArrayList<>();
    int start = 0;
    int next = 0;
    for (int left = lineCount; left > 1; left--) {
      int from = start;
      double even = style.measure(content.slice(start, text.length())).advance() / left;
      int best =
          IntStream.range(next, breaks.size() - left + 2)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i ->
                          Math.abs(
                              style.measure(content.stripped(from, breaks.get(i))).advance()
                                  - even)))
              .orElseThrow();
      lines.add(content.stripped(start, breaks.get(best)));
      start = breaks.get(best);
      next = best + 1;
    }
    lines.add(content.stripped(start, text.length()));
    return Optional.of(TextBlock.of(content, lines, style));
  }

  private static List<Integer> breaks(String text) {
    // Thai has no spaces between words, and Java uses its dictionary only for that locale.
    boolean isThai =
        text.chars()
            .anyMatch(
                letter -> Character.UnicodeBlock.THAI.equals(Character.UnicodeBlock.of(letter)));
    BreakIterator iterator =
        BreakIterator.getLineInstance(isThai ? Locale.forLanguageTag("th") : Locale.ROOT);
    iterator.setText(text);
    List<Integer> breaks = new ArrayList<>();
    for (int at = iterator.next();
        at != BreakIterator.DONE && at < text.length();
        at = iterator.next()) {
      breaks.add(at);
    }
    return breaks;
  }
}
