package org.labelpack.text;

import static java.text.BreakIterator.DONE;

import java.lang.Character.UnicodeBlock;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Breaks a text into even lines, wherever its script allows: Chinese, Japanese and Thai need no
 * spaces.
 */
public final class Wrapping {
  private Wrapping() {}

  /** Sets a text on exactly so many lines, unless it has line breaks or too few places for them. */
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
      double even = style.measure(content.slice(start, text.length())).advance() / left;
      int best = next;
      double leastError = Double.POSITIVE_INFINITY;
      // Each later line needs a break of its own.
      for (int i = next; i < breaks.size() - left + 2; i++) {
        double error =
            Math.abs(style.measure(content.stripped(start, breaks.get(i))).advance() - even);
        if (error < leastError) {
          best = i;
          leastError = error;
        }
      }
      lines.add(content.stripped(start, breaks.get(best)));
      start = breaks.get(best);
      next = best + 1;
    }
    lines.add(content.stripped(start, text.length()));
    return Optional.of(TextBlock.of(content, lines, style));
  }

  private static List<Integer> breaks(String text) {
    // Thai has no spaces between words, and Java uses its dictionary only for that locale.
    boolean isThai = text.chars().anyMatch(one -> UnicodeBlock.THAI.equals(UnicodeBlock.of(one)));
    BreakIterator iterator =
        BreakIterator.getLineInstance(isThai ? Locale.forLanguageTag("th") : Locale.ROOT);
    iterator.setText(text);
    List<Integer> breaks = new ArrayList<>();
    for (int at = iterator.next(); at != DONE && at < text.length(); at = iterator.next()) {
      breaks.add(at);
    }
    return breaks;
  }
}
