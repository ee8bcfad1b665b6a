package org.labelpack.map.previous;

import static java.util.Objects.requireNonNull;
import static org.labelpack.map.result.EditColumns.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.EditsTable;
import org.labelpack.map.result.OutputSchema;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The layers of a result of any release, read label by label. */
final class StoredLayers {
  private static final List<String> FIRST_COLUMNS = List.of("label_id", "text", "minzoom");

  private final Map<String, SimpleFeatureCollection> layers = new HashMap<>();

  /** By the id of each label: its box, and the number of rows that a run wrote for it. */
  private final Map<Long, StoredBox> boxes = new HashMap<>();

  private final Map<Long, Integer> rowCounts = new HashMap<>();

  /** What the layer label_boxes says of a label. */
  private record StoredBox(String text, Envelope extent, @Nullable Long zoom) {}

  /** Takes the layers under the names that they were written with. */
  StoredLayers(Collection<? extends SimpleFeatureCollection> all) {
    all.forEach(layer -> layers.put(layer.getSchema().getTypeName(), layer));
    Optional<String> missing = missingLayer(all);
    if (missing.isPresent()) {
      throw new IllegalArgumentException(
          "the previous result has no layer %s as Labelpack writes it; give the GeoPackage of an earlier run"
              .formatted(missing.get()));
    }
    forEachRow("label_boxes", this::addBox);
    forEachRow("labels", this::countRow);
  }

  /** A layer that every result has, and that is absent or lacks one of its first columns. */
  static Optional<String> missingLayer(Collection<? extends SimpleFeatureCollection> all) {
    List<String> usable =
        all.stream()
            .map(SimpleFeatureCollection::getSchema)
            .filter(type -> Features.attributeNames(type).containsAll(FIRST_COLUMNS))
            .map(SimpleFeatureType::getTypeName)
            .toList();
    return Stream.of("labels", "label_boxes").filter(name -> !usable.contains(name)).findFirst();
  }

  /** The geometry of a layer's first row, if there is such a layer and it has one. */
  Optional<Geometry> firstGeometry(String layer) {
    return Optional.ofNullable(layers.get(layer))
        .map(DataUtilities::first)
        .map(Features::geometry)
        .filter(geometry -> !geometry.isEmpty());
  }

  SimpleFeatureType schema(String layer) {
    return requireNonNull(layers.get(layer)).getSchema();
  }

  /** Passes on the rows of a layer that have a geometry, if there is such a layer. */
  void forEachRow(String layer, Consumer<SimpleFeature> action) {
    SimpleFeatureCollection rows = layers.get(layer);
    if (rows != null) {
      Features.forEach(
          rows,
          row -> {
            if (!Features.geometry(row).isEmpty()) {
              action.accept(row);
            }
          });
    }
  }

  /**
   * Passes on each label, and each row that a user added, in one scan. A label's rows are held only
   * until the last of them has been read.
   */
  void forEachLabel(Consumer<LabelRows> labels, Consumer<SimpleFeature> added) {
    Map<Long, List<SimpleFeature>> open = new HashMap<>();
    try (SimpleFeatureIterator all = requireNonNull(layers.get("labels")).features()) {
      while (all.hasNext()) {
        SimpleFeature row = all.next();
        if (!isOurs(row)) {
          added.accept(row);
        } else if (!Features.geometry(row).isEmpty()) {
          List<SimpleFeature> rows = open.computeIfAbsent(id(row), key -> new ArrayList<>(1));
          rows.add(row);
          if (rows.size() >= rowCounts.getOrDefault(id(row), 0)) {
            open.remove(id(row));
            labels.accept(label(id(row), withoutCopies(rows, added)));
          }
        }
      }
    }
    boxes.keySet().stream()
        .filter(id -> !rowCounts.containsKey(id))
        .sorted()
        .forEach(id -> labels.accept(label(id, List.of())));
  }

  /** The columns that a user added to the layer labels. A GIS puts a new column at the end. */
  Map<String, Class<?>> addedColumns() {
    List<String> names = names("labels");
    int ours = 1 + Math.max(names.indexOf(EditColumns.CHECK), names.indexOf(EditColumns.ORIGIN));
    if (ours == 0) {
      boolean hasUnplaced = layers.containsKey("unplaced");
      ours = hasUnplaced ? keptStart() + afterZoom("unplaced").size() : names.size();
    }
    Map<String, Class<?>> added = new LinkedHashMap<>();
    SimpleFeatureType type = schema("labels");
    names.stream().skip(ours).forEach(name -> added.put(name, Features.binding(type, name)));
    return added;
  }

  /** The columns that a user added to the other layers, each as its layer's name and its own. */
  List<String> columnsElsewhere() {
    List<String> names = names("labels");
    int kept =
        (names.contains(EditColumns.X) ? names.indexOf(EditColumns.X) : names.size()) - keptStart();
    List<String> found = new ArrayList<>();
    for (String layer :
        List.of(
            "label_boxes", "label_leaders", "unplaced", OutputSchema.SYMBOLS, EditColumns.LAYER)) {
      afterZoom(layer).stream()
          .skip(layer.equals("unplaced") ? Math.max(0, kept) : 0)
          .filter(name -> !layer.equals(EditColumns.LAYER) || !EditsTable.isOwn(name))
          .forEach(name -> found.add(layer + "." + name));
    }
    return found;
  }

  static long id(SimpleFeature row) {
    return row.getAttribute("label_id") instanceof Number id ? id.longValue() : -1;
  }

  private void addBox(SimpleFeature box) {
    Envelope extent = Features.geometry(box).getEnvelopeInternal();
    boxes.put(id(box), new StoredBox(text(box, "text"), extent, EditsTable.zoom(box)));
  }

  private void countRow(SimpleFeature row) {
    if (isOurs(row)) {
      rowCounts.merge(id(row), 1, Integer::sum);
    }
  }

  /** Whether a run wrote the row. Without its box, only an unchanged row can show that. */
  private boolean isOurs(SimpleFeature row) {
    boolean hasBox = boxes.containsKey(id(row));
    if (!(row.getAttribute(EditColumns.CHECK) instanceof Number check)) {
      return hasBox && schema("labels").indexOf(EditColumns.CHECK) < 0;
    }
    return hasBox
        || (row.getAttribute("label_id") != null
            && !Features.geometry(row).isEmpty()
            && EditColumns.fitsSomeCount(row, check.longValue(), 1));
  }

  /** Where the columns of the source start in the layer labels. */
  private int keptStart() {
    List<String> names = names("labels");
    int start = names.indexOf("maxzoom") + 1;
    boolean hasHalo =
        Collections.indexOfSubList(names, List.of("halo_color", "halo_opacity")) == start;
    return start + (hasHalo ? 2 : 0);
  }

  private List<String> names(String layer) {
    return layers.containsKey(layer) ? Features.attributeNames(schema(layer)) : List.of();
  }

  private List<String> afterZoom(String layer) {
    return names(layer).subList(names(layer).indexOf("maxzoom") + 1, names(layer).size());
  }

  /** A row that was duplicated in a GIS has the checksum of the one that it was made from. */
  private static List<SimpleFeature> withoutCopies(
      List<SimpleFeature> rows, Consumer<SimpleFeature> added) {
    List<SimpleFeature> own = new ArrayList<>(rows.size());
    Set<Object> checks = new HashSet<>();
    for (SimpleFeature row : rows) {
      Object check = row.getAttribute(EditColumns.CHECK);
      if (check == null || checks.add(check)) {
        own.add(row);
      } else {
        added.accept(row);
      }
    }
    return own;
  }

  /** A label whose box was deleted is still known by its rows. */
  private LabelRows label(long id, List<SimpleFeature> rows) {
    StoredBox box = boxes.get(id);
    if (box != null) {
      return new LabelRows(id, box.text(), box.extent(), box.zoom(), rows);
    }
    Envelope extent = new Envelope();
    rows.forEach(row -> extent.expandToInclude(Features.geometry(row).getCoordinate()));
    return new LabelRows(id, text(rows.get(0), "text"), extent, EditsTable.zoom(rows.get(0)), rows);
  }
}
