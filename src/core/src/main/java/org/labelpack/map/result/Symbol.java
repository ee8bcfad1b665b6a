package org.labelpack.map.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Label;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Point;

/**
 * A dot, an icon or a shield, in pixels.
 *
 * @param file the name of an image as the style gives it, or empty for a dot or a box
 * @param fill of a dot or a box; an icon is tinted with it unless it is empty
 */
public record Symbol(
    SymbolKind kind,
    int labelClass,
    Box box,
    String file,
    String fill,
    String stroke,
    double strokeWidth) {

  public static final String USUAL_DOT_COLOR = "#444444";

  /** What is drawn. */
  public enum SymbolKind {
    DOT,
    ICON,
    SHIELD
  }

  /** The icon and the shields that come with a label. */
  public static List<Symbol> of(Label label) {
    LabelFeature feature = label.features().get(0);
    LabelFeature.Symbology symbology = feature.symbology();

    List<Symbol> symbols = new ArrayList<>();
    if (label.icon() != null) {
      symbols.add(at(feature, label.icon()));
    }
    for (Box box : label.candidate().shields()) {
      String fill = symbology.shieldFill();
      String rim = symbology.shieldStroke();
      symbols.add(
          symbology.shield().equals(LabelStyle.ShieldRules.BOX)
              ? new Symbol(SymbolKind.SHIELD, feature.labelClass(), box, "", fill, rim, 1)
              : new Symbol(
                  SymbolKind.SHIELD, feature.labelClass(), box, symbology.shield(), "", "", 0));
    }
    return symbols;
  }

  /** The dot or the icon at each of a feature's points. */
  public static List<Symbol> of(LabelFeature feature) {
    double radius = feature.symbology().symbolSize() / 2;
    return Shapes.parts(feature.geometry(), Point.class).stream()
        .map(point -> at(feature, Shapes.around(point.getX(), point.getY(), radius, radius)))
        .toList();
  }

  /**
   * The name of its image, which is the same for all symbols that look alike. Empty for a dot,
   * which renderers draw themselves.
   */
  public String image() {
    if (kind == SymbolKind.DOT) {
      return "";
    }
    String appearance =
        String.join(" ", kind.name(), String.valueOf(labelClass), file, fill, stroke);
    String hash = UUID.nameUUIDFromBytes(appearance.getBytes(UTF_8)).toString().substring(0, 8);
    return "labelpack-%s-%dx%d".formatted(hash, width(), height());
  }

  /** The width of its image, in whole pixels. */
  public int width() {
    return (int) Math.round(box.width());
  }

  public int height() {
    return (int) Math.round(box.height());
  }

  private static Symbol at(LabelFeature feature, Box box) {
    LabelFeature.Appearance look = feature.appearance();
    String icon = feature.symbology().icon();
    if (!icon.isEmpty()) {
      String tint = feature.geometry().getDimension() == 0 ? look.fill() : look.color();
      return new Symbol(SymbolKind.ICON, feature.labelClass(), box, icon, tint, "", 0);
    }
    String fill = look.fill().isEmpty() ? USUAL_DOT_COLOR : look.fill();
    double rim = look.stroke().isEmpty() ? 0 : look.strokeWidth();
    return new Symbol(SymbolKind.DOT, feature.labelClass(), box, "", fill, look.stroke(), rim);
  }
}
