package org.labelpack.map.previous;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Layers;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.result.Edits;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Edit;
import org.labelpack.text.Fonts;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Coordinate;

/**
 * Ties a stored edit to a feature of today, whose rules tell which parts of its look were changed.
 */
final class Restyling {
  private Restyling() {}

  /** The edit in pixels. If it is of the kind FILLED and has no values, nothing was changed. */
  static Edit edit(int number, StoredEdit stored, Subject subject, Layers layers, Scale scale) {
    LayerSettings layer = layers.settings(subject.layer());
    List<Typeface> faces = layers.typesetter().style(subject, layer).faces();
    Map<String, Object> values = new HashMap<>(stored.values());
    stored
        .doubtful()
        .forEach(
            (column, value) -> {
              if (byRules(column, subject, layer, faces, scale)
                  .map(Formula::format)
                  .anyMatch(Formula.format(value)::equals)) {
                values.remove(column);
              } else {
                values.put(column, value);
              }
            });
    if (!Owners.hasText(stored.source(), subject)) {
      layers
          .warnings()
          .add(
              "the hand edit of '%s' now holds for '%s', which has its id and its place"
                  .formatted(Names.shorten(stored.source().text()), Names.shorten(subject.text())));
    }
    if (values.containsKey("color") && colour(values, "color", "").isEmpty()) {
      layers
          .warnings()
          .add(
              "a colour that was set by hand is not of the form #rrggbb, so pictures and tiles lack"
                  + " it");
    }
    boolean isRestyled = Edits.LOOK.stream().anyMatch(values::containsKey);
    return new Edit(
        number,
        stored.kind() == Edit.Kind.FILLED && isRestyled ? Edit.Kind.RESTYLED : stored.kind(),
        new Coordinate(stored.home().x / scale.resolution(), stored.home().y / scale.resolution()),
        stored.source().text(),
        stored.lettering().inPixels(scale.resolution()),
        Math.max(1, Math.min(500, stored.lettering().size())),
        look(subject.look(), faces.get(0), values),
        values);
  }

  /** The values that today's rules give a column, in any piece of the label. */
  private static Stream<Object> byRules(
      String column, Subject subject, LayerSettings layer, List<Typeface> faces, Scale scale) {
    return switch (column) {
      case "font" -> faces.stream().map(Typeface::family);
      case "font_weight" -> faces.stream().map(face -> face.isBold() ? "bold" : "normal");
      case "font_style" -> faces.stream().map(face -> face.isItalic() ? "italic" : "normal");
      case "color" -> Stream.of(subject.look().color());
      case "halo" -> Stream.of(layer.halo);
      case "halo_color" -> Stream.of(subject.details().haloColor());
      case "halo_opacity" -> Stream.of(layer.haloOpacity);
      default -> Stream.ofNullable(scale.zoom());
    };
  }

  /** The look in which the label is measured, and drawn in pictures and tiles. */
  private static Subject.Look look(Subject.Look usual, Typeface face, Map<String, Object> values) {
    String font = usual.font();
    if (values.keySet().stream().anyMatch(column -> column.matches("font(_weight|_style)?"))) {
      String family = Formula.format(values.getOrDefault("font", face.family()));
      boolean isBold =
          values.getOrDefault("font_weight", face.isBold() ? "bold" : "").equals("bold");
      boolean isItalic =
          values.getOrDefault("font_style", face.isItalic() ? "italic" : "").equals("italic");
      String slant = family.startsWith("DejaVu Sans") ? " Oblique" : " Italic";
      font =
          Fonts.isFileName(family)
              ? font
              : family + (isBold ? " Bold" : "") + (isItalic ? slant : "");
    }
    Subject.Details old = usual.details();
    Subject.Details details =
        new Subject.Details(
            old.symbolSize(),
            old.icon(),
            old.shield(),
            old.shieldFill(),
            old.shieldStroke(),
            colour(values, "halo_color", old.haloColor()),
            old.pinAngle());
    return new Subject.Look(
        font,
        usual.size(),
        colour(values, "color", usual.color()),
        usual.fill(),
        usual.stroke(),
        usual.strokeWidth(),
        details);
  }

  /** A colour in another notation stays in its column, where the user's renderer may know it. */
  private static String colour(Map<String, Object> values, String column, String usual) {
    return values.get(column) instanceof String colour && colour.matches("#\\p{XDigit}{6}")
        ? colour
        : usual;
  }
}
