package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Wrapping;

/**
 * A label's text as it is wanted, or a fallback for it.
 *
 * @param value the share of the feature's weight that it is worth
 */
public record TextVariant(TextBlock block, double value, Set<Fallback> fallbacks)
    implements Serializable {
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
  public static List<TextVariant> of(
      StyledText text, String shortText, TextStyle style, double minSize, int maxLines) {
    List<TextVariant> variants = new ArrayList<>();
    new TextVariant(TextBlock.of(text, style), 1, Set.of()).addSizes(variants, minSize, maxLines);
    if (!shortText.isEmpty() && !shortText.equals(text.plain())) {
      TextBlock block = TextBlock.of(StyledText.of(shortText), style);
      new TextVariant(block, SHORTER, Set.of(Fallback.SHORTENED)).addSizes(variants, minSize, 1);
    }
    variants.sort(Comparator.comparingDouble(variant -> -variant.value));
    return variants;
  }

  /** The same text with a further fallback, for a share of the value. */
  public TextVariant with(Fallback fallback, double share) {
    return with(block, fallback, share);
  }

  public TextVariant times(double share) {
    return new TextVariant(block, value * share, fallbacks);
  }

  /** The same lines with more room between their letters, in pixels. */
  public TextVariant spread(double more) {
    TextStyle wide = block.style().withSpacing(block.style().spacing() + more);
    List<StyledText> lines = block.lines().stream().map(TextBlock.Line::text).toList();
    return new TextVariant(TextBlock.of(block.content(), lines, wide), value, fallbacks);
  }

  private TextVariant with(TextBlock other, Fallback fallback, double share) {
    Set<Fallback> all = EnumSet.of(fallback);
    all.addAll(fallbacks);
    return new TextVariant(other, value * share, all);
  }

  private void addSizes(List<TextVariant> variants, double minSize, int maxLines) {
    addWrapped(variants, maxLines);
    TextStyle style = block.style();
    if (minSize < style.size()) {
      TextStyle small = style.withSize(minSize);
      with(TextBlock.of(block.content(), small), Fallback.SMALLER, SMALLER)
          .addWrapped(variants, maxLines);
    }
  }

  private void addWrapped(List<TextVariant> variants, int maxLines) {
    variants.add(this);
    double share = 1;
    for (int lines = 2; lines <= maxLines; lines++) {
      share *= WRAPPED;
      Optional<TextBlock> wrapped = Wrapping.wrap(block.content(), lines, block.style());
      if (wrapped.isPresent()) {
        variants.add(with(wrapped.get(), Fallback.WRAPPED, share));
      }
    }
  }
}
