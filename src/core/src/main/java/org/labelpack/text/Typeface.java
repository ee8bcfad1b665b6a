package org.labelpack.text;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A font face that measures text as renderers draw it with fractional metrics. Thread-safe. */
public final class Typeface implements Serializable {
  private static final long serialVersionUID = 1;

  /** Glyphs are measured once at this size, where hinting has no effect, and then scaled. */
  private static final float UNIT = 1000;

  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private final String source;
  private final Font font;
  private final Font kerned;
  private final String family;
  private final String lowerCaseName;
  private final double ascent;
  private final double descent;
  private final transient @Nullable Extent[] commonGlyphs = new Extent[0x530];
  private final transient Map<Character, Extent> glyphs = new ConcurrentHashMap<>();

  /** The box around a run's ink, measured from the left end of its baseline, with y up. */
  public record Extent(double advance, double left, double right, double bottom, double top) {
    /** Adds another run, which starts at a distance along the baseline. */
    Extent with(Extent other, double start) {
      return new Extent(
          start + other.advance,
          Math.min(left, start + other.left),
          Math.max(right, start + other.right),
          Math.min(bottom, other.bottom),
          Math.max(top, other.top));
    }

    Extent scaled(double factor) {
      return new Extent(
          advance * factor, left * factor, right * factor, bottom * factor, top * factor);
    }
  }

  /** A face is serialized as the name that it was found by, and is then looked up again. */
  private record Reference(String source) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      String message = "the font " + source + " is not installed here";
      return Fonts.LOCAL.find(source).orElseThrow(() -> new InvalidObjectException(message));
    }
  }

  /** Takes the name by which {@link Fonts} finds the face. */
  Typeface(String source, Font face) {
    this.source = source;
    font = face.deriveFont(UNIT);
    kerned = font.deriveFont(Map.of(TextAttribute.KERNING, TextAttribute.KERNING_ON));
    family = font.getFamily(Locale.ROOT);
    lowerCaseName = font.getFontName(Locale.ROOT).toLowerCase(Locale.ROOT);
    LineMetrics metrics = font.getLineMetrics("x", CONTEXT);
    ascent = metrics.getAscent();
    descent = metrics.getDescent();
  }

  /** The name or the file by which it was found. */
  public String source() {
    return source;
  }

  public String family() {
    return family;
  }

  public boolean isBold() {
    return lowerCaseName.contains("bold");
  }

  public boolean isItalic() {
    return lowerCaseName.contains("italic") || lowerCaseName.contains("oblique");
  }

  /** The AWT font at a size. */
  public Font font(double size) {
    return font.deriveFont((float) size);
  }

  /** The first code point of the text that has no glyph, if any. */
  public OptionalInt firstMissing(String text) {
    return font.canDisplayUpTo(text) < 0
        ? OptionalInt.empty()
        : text.codePoints().filter(point -> !font.canDisplay(point)).findFirst();
  }

  double lineHeight(double size) {
    return (ascent + descent) * size / UNIT;
  }

  double middle(double size) {
    return (ascent - descent) / 2 * size / UNIT;
  }

  /** See {@link TextMeasurer#measure}, through which all layout measures. */
  Extent measure(String text, double size, boolean kerns) {
    char[] chars = text.toCharArray();
    if ((kerns && chars.length > 1) || Font.textRequiresLayout(chars, 0, chars.length)) {
      return shaped(text, kerns).scaled(size / UNIT);
    }
    Extent all = new Extent(0, 0, 0, -descent, ascent);
    for (char letter : chars) {
      all = all.with(glyph(letter), all.advance);
    }
    return all.scaled(size / UNIT);
  }

  /** The outline of one line, with its baseline starting at the origin and y down. */
  public Shape outline(String text, double size, boolean kerns) {
    return new TextLayout(text, kerns ? kerned : font, CONTEXT)
        .getOutline(AffineTransform.getScaleInstance(size / UNIT, size / UNIT));
  }

  private Object writeReplace() {
    return new Reference(source);
  }

  /** The name that it was found by. */
  @Override
  public String toString() {
    return source;
  }

  /** The cache needs no lock, because threads that race for a glyph store equal values. */
  private Extent glyph(char letter) {
    if (letter >= commonGlyphs.length) {
      return glyphs.computeIfAbsent(letter, key -> shaped(key.toString(), false));
    }
    Extent known = commonGlyphs[letter];
    if (known == null) {
      known = shaped(String.valueOf(letter), false);
      commonGlyphs[letter] = known;
    }
    return known;
  }

  private Extent shaped(String text, boolean kerns) {
    TextLayout layout = new TextLayout(text, kerns ? kerned : font, CONTEXT);
    Rectangle2D ink = layout.getBounds();
    return new Extent(
        layout.getAdvance(),
        Math.min(0, ink.getMinX()),
        Math.max(layout.getAdvance(), ink.getMaxX()),
        Math.min(-descent, -ink.getMaxY()),
        Math.max(ascent, -ink.getMinY()));
  }
}
