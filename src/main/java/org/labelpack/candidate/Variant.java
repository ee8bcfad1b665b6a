package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Wrapping;

/**
 * A label's text as it is wanted, or a fallback for it.
 *
 * @param value the share of the feature's weight that it is worth
 */
public record Variant(TextBlock block, double value) implements Serializable {
  private static final double WRAPPED = 0.9;
  private static final double SMALLER = 0.8;
  private static final double SHORTER = 0.7;

  /**
   * The text and its fallbacks, most valuable first.
   *
   * @param shortText another text to try, or an empty one
   * @param minSize a font size to try if it is below the style's
   * @param maxLines the most lines to wrap a text onto
   */
  public static List<Variant> of(
      String text, String shortText, TextStyle style, double minSize, int maxLines) {
    List<Variant> variants = new ArrayList<>();
    addSizes(variants, text, style, minSize, maxLines, 1);
    if (!shortText.isEmpty() && !shortText.equals(text)) {
      addSizes(variants, shortText, style, minSize, 1, SHORTER);
    }
    variants.sort(Comparator.comparingDouble(variant -> -variant.value));
    return variants;
  }

  private static void addSizes(
      List<Variant> variants,
      String text,
      TextStyle style,
      double minSize,
      int maxLines,
      double value) {
    addWrapped(variants, text, style, maxLines, value);
    if (minSize < style.size()) {
      addWrapped(
          variants,
          text,
          new TextStyle(style.face(), minSize, style.margin()),
          maxLines,
          value * SMALLER);
    }
  }

  private static void addWrapped(
      List<Variant> variants, String text, TextStyle style, int maxLines, double value) {
    variants.add(new Variant(TextBlock.of(text, style), value));
    double worth = value;
    for (int lines = 2; lines <= maxLines; lines++) {
      worth *= WRAPPED;
      double share = worth;
      Wrapping.wrap(text, lines, style).ifPresent(block -> variants.add(new Variant(block, share)));
    }
  }
}
