package org.labelpack.text;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds typefaces by name, and by the glyphs that a text needs. Thread-safe. */
public final class Fonts {
  /** The bundled faces, then font files, then installed fonts. */
  public static final Fonts LOCAL = new Fonts(Fonts::findLocal);

  private static final int MAX_REMEMBERED = 10_000;

  private final Function<String, Optional<Font>> source;
  private final Map<String, Optional<Typeface>> byName = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<Typeface>> byMissingLetter = new ConcurrentHashMap<>();

  /** Takes a way to find a font by name. Where that finds nothing, the bundled faces are tried. */
  public Fonts(Function<String, Optional<Font>> source) {
    this.source = source;
  }

  /** Whether a font name is meant as a path. */
  public static boolean isFileName(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.(ttf|otf|ttc)");
  }

  /** An installed family or face. It reads no file that the name may point to. */
  public static Optional<Font> findInstalled(String name) {
    Font font = new Font(name, Font.PLAIN, 1);
    boolean found =
        font.getFamily(Locale.ROOT).equalsIgnoreCase(name)
            || font.getFontName(Locale.ROOT).equalsIgnoreCase(name);
    return found ? Optional.of(font) : Optional.empty();
  }

  /** The installed families, in alphabetical order. */
  public static List<String> installedFamilies() {
    Set<String> aliases =
        Set.of(Font.DIALOG, Font.DIALOG_INPUT, Font.MONOSPACED, Font.SANS_SERIF, Font.SERIF);
    return Arrays.stream(
            GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getAvailableFontFamilyNames(Locale.ROOT))
        .filter(family -> !aliases.contains(family))
        .sorted()
        .toList();
  }

  public Optional<Typeface> find(String name) {
    if (byName.size() > MAX_REMEMBERED) {
      byName.clear();
    }
    return byName.computeIfAbsent(name, this::load);
  }

  private Optional<Typeface> load(String name) {
    Optional<Typeface> found = source.apply(name).map(font -> new Typeface(name, font));
    return found.or(() -> BundledFont.named(name).map(BundledFont::typeface));
  }

  /** The first of the wanted faces that has every glyph, or else an installed one that does. */
  public Optional<Typeface> covering(String text, List<Typeface> wanted) {
    String letters = text.replace('\n', ' ');
    Predicate<Typeface> covers = face -> face.firstMissing(letters).isEmpty();
    for (Typeface face : wanted) {
      if (covers.test(face)) {
        return Optional.of(face);
      }
    }
    int missing = wanted.get(0).firstMissing(letters).orElseThrow();
    Predicate<Typeface> hasIt = face -> face.firstMissing(Character.toString(missing)).isEmpty();
    return byMissingLetter
        .computeIfAbsent(missing, key -> installed(hasIt))
        .flatMap(face -> covers.test(face) ? Optional.of(face) : installed(covers));
  }

  /** Tries sans-serif families first, as they look most like the default. */
  private Optional<Typeface> installed(Predicate<Typeface> test) {
    return installedFamilies().stream()
        .sorted(Comparator.comparing(family -> !family.contains("Sans") || family.contains("Mono")))
        .flatMap(family -> find(family).stream())
        .filter(test)
        .findFirst();
  }

  private static Optional<Font> findLocal(String name) {
    if (!isFileName(name)) {
      return BundledFont.named(name).isPresent() ? Optional.empty() : findInstalled(name);
    }
    try {
      return Optional.of(Font.createFont(Font.TRUETYPE_FONT, new File(name)));
    } catch (IOException | FontFormatException e) {
      throw new IllegalArgumentException(
          "cannot read the font file " + name + "; give the path of a TrueType or OpenType file",
          e);
    }
  }
}
