package org.labelpack.map.style;

import java.awt.Color;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.text.Fonts;
import org.labelpack.text.StyledText;

/** Properties that are a column or an ECQL expression. A key names the rule in messages. */
public final class EcqlProperties {
  private static final Pattern COLOR = Pattern.compile("#[0-9a-fA-F]{6}");
  private static final Pattern SPACES =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{FFFE}\\x{FFFF} &&[^\\n]]+");
  private static final Pattern BREAKS = Pattern.compile(" ?\\n[\\n ]*");

  private EcqlProperties() {}

  public static Property<Boolean> filter(String source) {
    return binding -> binding.formulas().filter(source)::test;
  }

  /** NaN for a feature whose value is no number. */
  public static Property<Double> number(String key, String source) {
    return binding -> compile(binding, key, "", source)::number;
  }

  /** Control characters and runs of spaces become one space. Line breaks stay. */
  public static Property<String> text(String key, String source) {
    return binding -> cleaned(compile(binding, key, "", source));
  }

  /** The same text as a single span. */
  public static Property<StyledText> styledText(String key, String source) {
    return binding -> text(key, source).bind(binding).andThen(StyledText::of);
  }

  /** A colour as #rrggbb. A feature whose value is none gets the fallback. */
  public static Property<String> color(String key, String source, String fallback) {
    if (COLOR.matcher(source).matches()) {
      return new Property.Constant<>(source, true);
    }
    return binding -> {
      Formula formula = compile(binding, key, " (#rrggbb or an expression)", source);
      return feature -> {
        Object value = formula.value(feature);
        String text =
            value instanceof Color color
                ? "#%06x".formatted(color.getRGB() & 0xffffff)
                : Objects.toString(value, "");
        if (COLOR.matcher(text).matches()) {
          return text;
        } else if (!text.isEmpty()) {
          binding.warn(key + ": some values are not of the form #rrggbb, and get the default");
        }
        return fallback;
      };
    };
  }

  /** The name of an SVG or PNG file, or an expression that gives one. */
  public static Property<String> image(String key, String source) {
    if (source.matches("(?i)[^'\"]*\\.(svg|png)")) {
      return new Property.Constant<>(source, true);
    }
    return binding ->
        cleaned(compile(binding, key, " (a .svg or .png file, or an expression)", source));
  }

  /** The name or the file of a font if there is such a font, and otherwise an expression. */
  public static Property<String> font(String source) {
    return binding -> {
      if (binding.fonts().find(source).isPresent()) {
        return feature -> source;
      }
      try {
        return cleaned(binding.formulas().compile("font", source));
      } catch (IllegalArgumentException e) {
        if (source.contains("(")) {
          throw e;
        }
        throw new IllegalArgumentException(
            "font: there is no font or column '%s'; the installed fonts are %s"
                .formatted(Names.shorten(source), Names.list(Fonts.installedFamilies())),
            e);
      }
    };
  }

  private static Formula compile(Property.Binding binding, String key, String hint, String source) {
    binding.formulas().ambiguityNote(key, source).ifPresent(binding.warnings());
    return binding.formulas().compile(key + hint, source);
  }

  private static Function<SimpleFeature, String> cleaned(Formula formula) {
    return feature -> clean(formula.text(feature)).strip();
  }

  private static String clean(String text) {
    return isClean(text)
        ? text
        : BREAKS.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("\n");
  }

  /** A quick test that spares nearly all texts the regular expressions. */
  private static boolean isClean(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter >= 0x2028
          || Character.isISOControl(letter)
          || (letter == ' ' && i > 0 && text.charAt(i - 1) == ' ')) {
        return false;
      }
    }
    return true;
  }
}
