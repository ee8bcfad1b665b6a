package org.labelpack.map.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.labelpack.map.result.EditColumns.number;
import static org.labelpack.map.result.EditColumns.text;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.lang3.EnumUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.StoredRun;

/**
 * The layout of the layer {@link EditColumns#LAYER}. A row holds a whole edit, so that one can wait
 * there for its feature or its zoom level. Release 0.2.0 wrote only the first seven columns, and
 * there a row without a {@code label_id} is a hidden label.
 */
public final class EditsTable {
  /** An edit, with the id of its label if that is on the map. */
  record EditRow(@Nullable Long labelId, StoredEdit edit) {}

  static final List<Column<? super EditRow>> COLUMNS =
      List.of(
          Column.integer("label_id", EditRow::labelId),
          Column.text("source_layer", row -> row.edit.source().layer()),
          Column.text("source_id", row -> row.edit.source().id()),
          Column.text("text", row -> row.edit.source().text()),
          Column.text("edit", row -> row.edit.kind().name().toLowerCase(Locale.ROOT)),
          Column.integer("minzoom", row -> row.edit.source().zoom()),
          Column.integer("maxzoom", row -> row.edit.source().zoom()),
          Column.text("pieces", row -> encode(row.edit.lettering().runs())),
          Column.number("font_size", row -> row.edit.lettering().size()),
          Column.number("units_per_pixel", row -> row.edit.lettering().resolution()));

  /** The prefix of a column that holds what the user set in that column of the layer labels. */
  static final String SET = "set_";

  private EditsTable() {}

  /** Whether Labelpack writes a column of this name. */
  public static boolean isOwn(String column) {
    return column.startsWith(SET) || COLUMNS.stream().anyMatch(own -> own.name().equals(column));
  }

  /** The columns for the values that a user may have set in the layer labels. */
  static Map<String, Class<?>> valueColumns(UserChanges changes) {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    for (String column : EditColumns.LOOK) {
      Class<?> type = column.matches("halo|halo_opacity") ? Double.class : String.class;
      columns.put(SET + column, column.endsWith("zoom") ? Long.class : type);
    }
    changes.columns().forEach((column, type) -> columns.put(SET + column, type));
    return columns;
  }

  /** The edit of a row that has a geometry. */
  public static StoredEdit read(SimpleFeature row) {
    List<StoredRun> pieces = new ArrayList<>();
    text(row, "pieces").lines().forEach(line -> pieces.add(decode(line, row)));
    Map<String, Object> values = new HashMap<>();
    for (String column : Features.attributeNames(row.getType())) {
      if (column.startsWith(SET) && row.getAttribute(column) != null) {
        values.put(column.substring(SET.length()), requireNonNull(row.getAttribute(column)));
      }
    }
    return new StoredEdit(
        EnumUtils.getEnumIgnoreCase(Edit.EditKind.class, text(row, "edit"), Edit.EditKind.MOVED),
        new StoredEdit.LabelIdentity(
            text(row, "source_layer"), text(row, "source_id"), text(row, "text"), zoom(row)),
        Features.geometry(row).getCoordinate(),
        new StoredEdit.Lettering(pieces, number(row, "font_size"), number(row, "units_per_pixel")),
        values,
        Map.of());
  }

  /** The level of a row of any layer, or null if the scale was given otherwise. */
  public static @Nullable Long zoom(SimpleFeature row) {
    return row.getAttribute("minzoom") instanceof Number zoom ? zoom.longValue() : null;
  }

  private static String encode(List<StoredRun> runs) {
    StringJoiner lines = new StringJoiner("\n");
    for (StoredRun run : runs) {
      String text = URLEncoder.encode(run.text(), UTF_8);
      lines.add(run.x() + " " + run.y() + " " + run.rotation() + " " + text);
    }
    return lines.toString();
  }

  private static StoredRun decode(String line, SimpleFeature row) {
    String[] words = line.split(" ", -1);
    double[] numbers = Arrays.stream(words).limit(3).mapToDouble(Formula::parse).toArray();
    if (words.length != 4 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the column pieces of '%s' in %s is damaged; delete that row to free its label"
              .formatted(Names.shorten(text(row, "text")), EditColumns.LAYER));
    }
    return new StoredRun(URLDecoder.decode(words[3], UTF_8), numbers[0], numbers[1], numbers[2]);
  }
}
