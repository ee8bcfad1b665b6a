package org.labelpack.map.previous;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.StoredRun;

/** Tells whether one result holds a hand edit or an added row of another. */
final class EditContainment {
  /** A coordinate changes by less than this share on its way to pixels and back. */
  private static final double ROUNDING = 1e-10;

  private final Map<String, List<StoredEdit>> editsByText;
  private final Set<List<Object>> rows;

  EditContainment(List<StoredEdit> edits, List<SimpleFeature> addedRows) {
    editsByText = edits.stream().collect(Collectors.groupingBy(edit -> edit.source().text()));
    rows = addedRows.stream().map(EditContainment::content).collect(Collectors.toSet());
  }

  boolean holds(StoredEdit edit) {
    return editsByText.getOrDefault(edit.source().text(), List.of()).stream()
        .anyMatch(own -> covers(own, edit));
  }

  boolean holds(SimpleFeature addedRow) {
    return rows.contains(content(addedRow));
  }

  private static boolean covers(StoredEdit own, StoredEdit other) {
    boolean isSamePlace =
        (own.kind() == Edit.EditKind.HIDDEN) == (other.kind() == Edit.EditKind.HIDDEN)
            && isSame(own.home().x, other.home().x)
            && isSame(own.home().y, other.home().y)
            && isSame(own.lettering(), other.lettering());
    return Objects.equals(own.source().zoom(), other.source().zoom())
        && (other.kind() == Edit.EditKind.FILLED || isSamePlace)
        && values(own).entrySet().containsAll(values(other).entrySet());
  }

  private static boolean isSame(StoredEdit.Lettering one, StoredEdit.Lettering other) {
    return one.size() == other.size()
        && one.runs().size() == other.runs().size()
        && IntStream.range(0, one.runs().size())
            .allMatch(i -> isSame(one.runs().get(i), other.runs().get(i)));
  }

  private static boolean isSame(StoredRun one, StoredRun other) {
    return one.text().equals(other.text())
        && isSame(one.x(), other.x())
        && isSame(one.y(), other.y())
        && isSame(one.rotation(), other.rotation());
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= ROUNDING * (1 + Math.abs(one));
  }

  private static Map<String, String> values(StoredEdit edit) {
    Map<String, String> texts = new HashMap<>();
    for (Map<String, Object> values : List.of(edit.values(), edit.maybeChanged())) {
      values.forEach((column, value) -> texts.put(column, Formula.format(value)));
    }
    return texts;
  }

  /** What a row shows, without the columns that a run fills in anew. */
  private static List<Object> content(SimpleFeature row) {
    Map<String, String> values = new TreeMap<>();
    for (String column : Features.attributeNames(row.getType())) {
      if (!column.matches("fid|label_id|edit_check|edit_origin")
          && !EditColumns.text(row, column).isEmpty()) {
        values.put(column, EditColumns.text(row, column));
      }
    }
    return List.of(Features.geometry(row).toText(), values);
  }
}
