package org.labelpack.map.previous;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeature.Appearance;
import org.labelpack.map.feature.LabelFeature.Symbology;
import org.labelpack.map.feature.Warnings;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.Edit.EditKind;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.text.Fonts;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Coordinate;

/** Ties a stored edit to a current feature, whose rules tell what was changed in its look. */
final class EditResolver {
  private EditResolver() {}

  /** The edit in pixels. If it is of the kind FILLED and has no values, nothing was changed. */
  static Edit edit(
      int number, StoredEdit stored, LabelFeature feature, JobLayers layers, Scale scale) {
    LabelStyle style = layers.style(feature.labelClass());
    List<Typeface> faces = layers.typesetter().style(feature, style).faces();
    Map<String, Object> values = new HashMap<>(stored.values());
    for (Map.Entry<String, Object> maybeChanged : stored.maybeChanged().entrySet()) {
      String column = maybeChanged.getKey();
      Stream<String> usual = byRules(column, feature, style, faces, scale).map(Formula::format);
      boolean isUsual = usual.anyMatch(Formula.format(maybeChanged.getValue())::equals);
      values.compute(column, (key, old) -> isUsual ? null : maybeChanged.getValue());
    }
    Warnings warnings = layers.warnings();
    if (!FeatureMatcher.hasText(stored.source(), feature)) {
      warnings.add(
          "the hand edit of '%s' now holds for '%s', which has its id and its place"
              .formatted(Names.shorten(stored.source().text()), Names.shorten(feature.text())));
    }
    if (values.containsKey("color") && colour(values, "color", "").isEmpty()) {
      warnings.add(
          "a colour that was set by hand is not of the form #rrggbb, so pictures and tiles lack"
              + " it");
    }
    boolean isRestyled = EditColumns.LOOK.stream().anyMatch(values::containsKey);
    return new Edit(
        number,
        stored.kind() == EditKind.FILLED && isRestyled ? EditKind.RESTYLED : stored.kind(),
        new Coordinate(stored.home().x / scale.resolution(), stored.home().y / scale.resolution()),
        stored.source().text(),
        stored.lettering().inPixels(scale.resolution()),
        Math.max(1, Math.min(500, stored.lettering().size())),
        look(feature.appearance(), faces.get(0), values),
        values);
  }

  /** The values that today's rules give a column, in any piece of the label. */
  private static Stream<Object> byRules(
      String column, LabelFeature feature, LabelStyle style, List<Typeface> faces, Scale scale) {
    return switch (column) {
      case "font" -> faces.stream().map(Typeface::family);
      case "font_weight" -> faces.stream().map(face -> face.isBold() ? "bold" : "normal");
      case "font_style" -> faces.stream().map(face -> face.isItalic() ? "italic" : "normal");
      case "color" -> Stream.of(feature.appearance().color());
      case "halo" -> Stream.of(style.halo().width());
      case "halo_color" -> Stream.of(feature.symbology().haloColor());
      case "halo_opacity" -> Stream.of(style.halo().opacity().value());
      default -> Stream.ofNullable(scale.zoom());
    };
  }

  /** The look in which the label is measured, and drawn in pictures and tiles. */
  private static Appearance look(Appearance usual, Typeface face, Map<String, Object> values) {
    String font = usual.font();
    if (values.keySet().stream().anyMatch(column -> column.matches("font(_weight|_style)?"))) {
      String family = Formula.format(values.getOrDefault("font", face.family()));
      boolean isBold =
          values.getOrDefault("font_weight", face.isBold() ? "bold" : "").equals("bold");
      boolean isItalic =
          values.getOrDefault("font_style", face.isItalic() ? "italic" : "").equals("italic");
      String slant = family.startsWith("DejaVu Sans") ? " Oblique" : " Italic";
      String styled = family + (isBold ? " Bold" : "") + (isItalic ? slant : "");
      font = Fonts.isFileName(family) ? font : styled;
    }
    Symbology old = usual.symbology();
    Symbology symbology =
        new Symbology(
            old.symbolSize(),
            old.icon(),
            old.shield(),
            old.shieldFill(),
            old.shieldStroke(),
            colour(values, "halo_color", old.haloColor()),
            old.pinAngle());
    String color = colour(values, "color", usual.color());
    return new Appearance(
        font, usual.size(), color, usual.fill(), usual.stroke(), usual.strokeWidth(), symbology);
  }

  /** A colour in another notation stays in its column, where the user's renderer may know it. */
  private static String colour(Map<String, Object> values, String column, String usual) {
    return values.get(column) instanceof String colour && colour.matches("#\\p{XDigit}{6}")
        ? colour
        : usual;
  }
}
