package org.labelpack.map.subject;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.labelpack.feature.Names;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.BundledFont;
import org.labelpack.text.Fonts;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;

/** Finds the font for each subject's text. In another JVM it uses that machine's fonts. */
public final class Typesetter implements Serializable {
  private static final long serialVersionUID = 1;

  private final Warnings warnings;
  private final transient Fonts fonts;

  Typesetter(Fonts fonts, Warnings warnings) {
    this.fonts = fonts;
    this.warnings = warnings;
  }

  /** The style of a subject's text, in a face that has its glyphs if there is one. */
  public TextStyle style(Subject subject, LayerSettings layer) {
    List<Typeface> wanted = new ArrayList<>(List.of(face(subject.look().font())));
    layer.fallbackFonts.forEach(name -> wanted.add(face(name)));
    wanted.add(face(Rule.FONT.defaultValue()));
    String letters = (subject.text() + subject.shortText()).replace('\n', ' ');
    Typeface face =
        fonts
            .covering(letters, wanted)
            .orElseGet(
                () -> {
                  String script =
                      Character.UnicodeScript.of(wanted.get(0).firstMissing(letters).orElseThrow())
                          .name();
                  warnings.add(
                      "no font has all glyphs for some texts of layer %s in the %s script; install one, or name it with --fallback-font"
                          .formatted(
                              layer.name,
                              script.charAt(0) + script.substring(1).toLowerCase(Locale.ROOT)));
                  return wanted.get(0);
                });
    return new TextStyle(face, subject.look().size(), layer.margin);
  }

  private Typeface face(String name) {
    return fonts
        .find(name)
        .orElseGet(
            () -> {
              warnings.add(
                  "the font '"
                      + Names.shorten(name)
                      + "' is not installed, so DejaVu Sans stands in");
              return BundledFont.REGULAR.typeface();
            });
  }

  private Object readResolve() {
    return new Typesetter(Fonts.LOCAL, warnings);
  }
}
