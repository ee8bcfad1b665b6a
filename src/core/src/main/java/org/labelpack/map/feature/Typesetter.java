package org.labelpack.map.feature;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.labelpack.attribute.Names;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.text.BundledFont;
import org.labelpack.text.Fonts;
import org.labelpack.text.Scripts;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;

/** Finds the font for each feature's text. In another JVM it uses that machine's fonts. */
public final class Typesetter implements Serializable {
  private static final long serialVersionUID = 1;

  /** How far a box shield goes beyond the ends of its text, in ems. */
  private static final double BOX_ENDS = 0.3;

  /** The same for an image, which needs more for its rim and corners. */
  private static final double IMAGE_ENDS = 0.6;

  private final boolean kerns;
  private final Warnings warnings;
  private final transient Fonts fonts;

  Typesetter(Fonts fonts, Warnings warnings, boolean kerns) {
    this.kerns = kerns;
    this.fonts = fonts;
    this.warnings = warnings;
  }

  /** The style of a feature's text, with a face for each of its scripts. */
  public TextStyle style(LabelFeature feature, LabelStyle style) {
    Typeface first = face(feature.appearance().font());
    List<Typeface> faces = List.of(first);
    if (first.firstMissing(feature.text()).isPresent()
        || first.firstMissing(feature.shortText()).isPresent()) {
      faces = faces(feature.text() + " " + feature.shortText(), first, style);
    }
    String shield = feature.appearance().symbology().shield();
    double ends =
        shield.isEmpty() ? 0 : shield.equals(LabelStyle.ShieldRules.BOX) ? BOX_ENDS : IMAGE_ENDS;
    return new TextStyle(
        faces,
        feature.appearance().size(),
        style.halo().margin(),
        style.font().letterSpacing(),
        kerns,
        style.text().align(),
        ends,
        style.font().measurer());
  }

  /**
   * All letters of one script get the same face, so that a rare accent does not change the font
   * within a name.
   */
  private List<Typeface> faces(String text, Typeface first, LabelStyle style) {
    List<Typeface> wanted = new ArrayList<>(List.of(first));
    style.font().fallbacks().forEach(name -> wanted.add(face(name)));
    wanted.add(face(Rule.FONT.defaultValue()));
    Map<Character.UnicodeScript, String> scripts = new LinkedHashMap<>();
    for (String word : Scripts.words(text)) {
      scripts.merge(Character.UnicodeScript.of(word.codePointAt(0)), word, String::concat);
    }
    String signs = requireNonNullElse(scripts.remove(Character.UnicodeScript.COMMON), "");
    Set<Typeface> faces = new LinkedHashSet<>();
    scripts.values().forEach(letters -> faces.add(covering(letters, wanted, style)));
    if (faces.stream().allMatch(face -> face.firstMissing(signs).isPresent())) {
      faces.add(covering(signs, wanted, style));
    }
    return faces.stream().sorted(Comparator.comparing(face -> !face.equals(first))).toList();
  }

  private Typeface covering(String letters, List<Typeface> wanted, LabelStyle style) {
    Optional<Typeface> found = fonts.covering(letters, wanted);
    if (found.isEmpty()) {
      int missing = wanted.get(0).firstMissing(letters).orElseThrow();
      String script = Character.UnicodeScript.of(missing).name().toLowerCase(Locale.ROOT);
      warnings.add(
          "no font has all glyphs for some texts of layer %s in the %s script; install one, or name it with --fallback-font"
              .formatted(style.name(), StringUtils.capitalize(script)));
    }
    return found.orElse(wanted.get(0));
  }

  private Typeface face(String name) {
    Optional<Typeface> found = fonts.find(name);
    if (found.isEmpty()) {
      warnings.add(
          "the font '%s' is not installed, so DejaVu Sans stands in"
              .formatted(Names.shorten(name)));
    }
    return found.orElseGet(BundledFont.REGULAR::typeface);
  }

  private Object readResolve() {
    return new Typesetter(Fonts.LOCAL, warnings, kerns);
  }
}
