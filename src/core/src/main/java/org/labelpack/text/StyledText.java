package org.labelpack.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text whose spans may differ from the label's own font, size and colour.
 *
 * @param spans in order, and not overlapping. Text outside them has the label's own style.
 */
public record StyledText(String plain, List<Span> spans) implements Serializable {
  /**
   * The characters from one index up to another, with what sets them apart.
   *
   * @param face null for the label's own
   * @param scale its font size as a share of the label's, so that it shrinks with the label
   * @param color #rrggbb, or empty for the label's own
   */
  public record Span(int from, int to, @Nullable Typeface face, double scale, String color)
      implements Serializable {
    private Span over(int start, int end) {
      return new Span(start, end, face, scale, color);
    }
  }

  /** A text that is all in the label's own style. */
  public static StyledText of(String plain) {
    return new StyledText(plain, List.of());
  }

  /** The text between two indexes, without white space at its ends. */
  StyledText stripped(int from, int to) {
    String part = plain.substring(from, to);
    int start = to - part.stripLeading().length();
    return slice(start, start + part.strip().length());
  }

  StyledText slice(int from, int to) {
    if (spans.isEmpty()) {
      return of(plain.substring(from, to));
    }
    return new StyledText(
        plain.substring(from, to),
        spans.stream()
            .map(span -> span.over(Math.max(span.from, from) - from, Math.min(span.to, to) - from))
            .filter(span -> span.from < span.to)
            .toList());
  }

  /** The parts between line breaks. */
  List<StyledText> lines() {
    if (plain.indexOf('\n') < 0) {
      return List.of(this);
    }
    List<StyledText> lines = new ArrayList<>();
    int start = 0;
    // A limit of 0 drops empty lines at the end.
    for (String line : plain.split("\n", 0)) {
      lines.add(slice(start, start + line.length()));
      start += line.length() + 1;
    }
    return lines;
  }

  /** The spans, with one in the label's own style for each gap between them. */
  List<Span> allSpans() {
    List<Span> all = new ArrayList<>();
    int end = 0;
    for (Span span : spans) {
      all.add(new Span(end, span.from, null, 1, ""));
      all.add(span);
      end = span.to;
    }
    all.add(new Span(end, plain.length(), null, 1, ""));
    all.removeIf(span -> span.from == span.to);
    return all;
  }
}
