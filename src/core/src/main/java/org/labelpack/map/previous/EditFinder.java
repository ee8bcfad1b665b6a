package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.EditsTable;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.result.StoredEdit.Lettering;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.slot.Edit.EditKind;

/** Finds all that a user did to a result, at every level: in earlier runs, and since the last. */
final class EditFinder {
  /**
   * In a result without checksums of colours, a colour may be an edit if at most this share of its
   * layer's rows has it.
   */
  private static final double RARE_COLOUR = 0.1;

  private final Map<String, Class<?>> columns;
  private final List<StoredEdit> edits = new ArrayList<>();
  private final List<SimpleFeature> addedRows = new ArrayList<>();

  /** The edits of earlier runs whose labels are on the map, by the ids of those. */
  private final Map<Long, StoredEdit> recorded = new LinkedHashMap<>();

  /** In such a result, the number of rows of each layer, and of each layer and colour. */
  private final Map<List<String>, Integer> colourCounts = new HashMap<>();

  /** The ids of the labels that are hidden or pinned by an edit. */
  final Set<Long> hiddenOrPinned = new HashSet<>();

  /** The edits of the labels on the map as they were written, before any further change. */
  final List<StoredEdit> superseded = new ArrayList<>();

  /** The number of labels whose pieces disagree in an added column. */
  int disagreeing;

  EditFinder(StoredLayers result) {
    columns = result.addedColumns();
    result.forEachRow(EditColumns.LAYER, this::addRecord);
    if (result.schema("labels").indexOf(EditColumns.ORIGIN) < 0) {
      result.forEachRow("labels", this::countColour);
    }
    result.forEachLabel(this::add, addedRows::add);
    // Both the rows and the box of these labels were deleted.
    recorded.values().forEach(edit -> edits.add(hidden(edit)));
  }

  UserChanges changes() {
    return new UserChanges(edits, addedRows, columns);
  }

  private void countColour(SimpleFeature row) {
    String layer = EditColumns.text(row, "source_layer");
    colourCounts.merge(List.of(layer), 1, Integer::sum);
    colourCounts.merge(List.of(layer, EditColumns.text(row, "color")), 1, Integer::sum);
  }

  private void addRecord(SimpleFeature row) {
    StoredEdit edit = EditsTable.read(row);
    if (row.getAttribute("label_id") != null) {
      recorded.put(StoredLayers.id(row), edit);
      superseded.add(edit);
    } else {
      boolean hasPlace = edit.kind() == EditKind.FILLED || !edit.lettering().runs().isEmpty();
      edits.add(hasPlace ? edit : hidden(edit));
    }
  }

  private void add(LabelRows label) {
    StoredEdit record = recorded.remove(label.id());
    Map<String, Object> values = new HashMap<>(record == null ? Map.of() : record.values());
    values.keySet().removeAll(columns.keySet());
    values.putAll(label.values(columns.keySet()));
    Map<String, Object> look = label.changedLook();
    EditKind kind = kind(label, record, look);
    Map<String, Object> maybeChanged = look.isEmpty() ? rareColour(label) : look;
    if (label.text().isEmpty()
        || (kind == EditKind.FILLED && values.isEmpty() && maybeChanged.isEmpty())) {
      return;
    }
    disagreeing += label.differIn(columns.keySet()) ? 1 : 0;
    if (kind != EditKind.FILLED) {
      hiddenOrPinned.add(label.id());
    }
    edits.add(
        new StoredEdit(
            kind,
            label.rows().isEmpty() && record != null ? record.source() : label.source(),
            record == null ? label.extent().centre() : record.home(),
            kind == EditKind.HIDDEN ? Lettering.NONE : label.lettering(),
            values,
            maybeChanged));
  }

  private static EditKind kind(
      LabelRows label, @Nullable StoredEdit record, Map<String, Object> look) {
    if (label.isHidden()) {
      return EditKind.HIDDEN;
    } else if (label.isMoved() || (record != null && record.kind() != EditKind.RESTYLED)) {
      return EditKind.MOVED;
    }
    return record != null || !look.isEmpty() ? EditKind.RESTYLED : EditKind.FILLED;
  }

  private Map<String, Object> rareColour(LabelRows label) {
    for (SimpleFeature row : colourCounts.isEmpty() ? List.<SimpleFeature>of() : label.rows()) {
      String layer = EditColumns.text(row, "source_layer");
      String colour = EditColumns.text(row, "color");
      int all = colourCounts.getOrDefault(List.of(layer), 0);
      int alike = colourCounts.getOrDefault(List.of(layer, colour), 0);
      if (alike <= Math.max(label.rows().size(), RARE_COLOUR * all) && 2 * alike < all) {
        return Map.of("color", colour);
      }
    }
    return Map.of();
  }

  private static StoredEdit hidden(StoredEdit edit) {
    return new StoredEdit(
        EditKind.HIDDEN, edit.source(), edit.home(), Lettering.NONE, edit.values(), Map.of());
  }
}
