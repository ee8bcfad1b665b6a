package org.labelpack.text;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The faces that are bundled in the jar, so that results do not depend on the machine's fonts. */
public enum BundledFont {
  REGULAR("DejaVu Sans", "DejaVuSans.ttf"),
  BOLD("DejaVu Sans Bold", "DejaVuSans-Bold.ttf"),
  OBLIQUE("DejaVu Sans Oblique", "DejaVuSans-Oblique.ttf");

  private static final Map<BundledFont, Typeface> LOADED = new ConcurrentHashMap<>();

  private final String faceName;
  private final String file;

  BundledFont(String faceName, String file) {
    this.faceName = faceName;
    this.file = file;
  }

  /** The face with this name, in any letter case. */
  public static Optional<BundledFont> named(String name) {
    return Arrays.stream(values()).filter(font -> font.faceName.equalsIgnoreCase(name)).findFirst();
  }

  /** The bundled face that a typeface was loaded from. */
  public static Optional<BundledFont> of(Typeface typeface) {
    return named(typeface.font(1).getFontName(Locale.ROOT));
  }

  /** The TrueType file. */
  public byte[] bytes() {
    try (InputStream in = requireNonNull(BundledFont.class.getResourceAsStream(file))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Typeface typeface() {
    return LOADED.computeIfAbsent(this, BundledFont::load);
  }

  private Typeface load() {
    try {
      return new Typeface(
          faceName, Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes())));
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(
          "Java cannot load fonts; install fontconfig and FreeType, and check that the temporary"
              + " folder has room",
          e);
    }
  }
}
