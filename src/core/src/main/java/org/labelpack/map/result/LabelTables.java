package org.labelpack.map.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.result.PlacedLabel.PlacedRun;
import org.labelpack.map.result.StoredEdit.LabelIdentity;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A sink that turns a result into GeoTools features, in the layers of {@link OutputSchema}. */
public final class LabelTables implements LabelSink {
  public final SimpleFeatureType labels;
  public final SimpleFeatureType boxes;
  public final SimpleFeatureType leaders;
  public final SimpleFeatureType unplaced;
  public final SimpleFeatureType symbols;
  public final SimpleFeatureType edits;

  /** Whether the layer labels has the {@link EditColumns}. */
  public final boolean isEditable;

  private final List<Column<? super PlacedRun>> labelColumns =
      new ArrayList<>(OutputSchema.TEXT_COLUMNS);
  private final JobLayers layers;
  private final UserChanges changes;

  /** The numbers of the edits that apply to a label of this run. */
  private final BitSet appliedEdits = new BitSet();

  private final Consumer<SimpleFeature> output;
  private final Set<String> wanted;
  private long rowCount;

  /** The names of the layers that every output has, the main one first. */
  public static List<String> names() {
    return List.of(
        OutputSchema.LABELS, OutputSchema.BOXES, OutputSchema.LEADERS, OutputSchema.UNPLACED);
  }

  /**
   * Makes features only for some layers.
   *
   * @param wanted their names. If the layer of edits is among them, the labels can be edited.
   * @param changes what a user did to the previous result, which this one has to hold too
   */
  public LabelTables(
      JobLayers layers,
      @Nullable CoordinateReferenceSystem crs,
      Collection<String> wanted,
      UserChanges changes,
      Consumer<SimpleFeature> output) {
    this.layers = layers;
    this.changes = changes;
    this.output = output;
    this.wanted = Set.copyOf(wanted);
    Map<String, Class<?>> kept = layers.keptColumns();
    isEditable =
        wanted.contains(EditColumns.LAYER)
            && EditColumns.columns().keySet().stream()
                .allMatch(name -> Names.match(name, kept.keySet()).isEmpty());
    labelColumns.addAll(List.of(OutputSchema.WEIGHT, OutputSchema.MINZOOM, OutputSchema.MAXZOOM));
    if (hasHaloColumns(layers)) {
      labelColumns.addAll(OutputSchema.HALO_COLUMNS);
    }
    Map<String, Class<?>> further = new LinkedHashMap<>(kept);
    further.putAll(isEditable ? EditColumns.columns() : Map.of());
    further.putAll(changes.columns());
    labels = type(OutputSchema.LABELS, crs, Point.class, labelColumns, further);
    boxes = type(OutputSchema.BOXES, crs, Polygon.class, OutputSchema.BOX_COLUMNS, Map.of());
    leaders =
        type(OutputSchema.LEADERS, crs, LineString.class, OutputSchema.LEADER_COLUMNS, Map.of());
    unplaced = type(OutputSchema.UNPLACED, crs, Point.class, OutputSchema.UNPLACED_COLUMNS, kept);
    symbols = type(OutputSchema.SYMBOLS, crs, Point.class, OutputSchema.SYMBOL_COLUMNS, Map.of());
    Map<String, Class<?>> setByHand = EditsTable.valueColumns(changes);
    edits = type(EditColumns.LAYER, crs, Point.class, EditsTable.COLUMNS, setByHand);
    for (String column : changes.columns().keySet()) {
      // An added column has been given a prefix if its name is that of one of ours.
      if (labels.indexOf("src_" + column) >= 0 || Names.match(column, kept.keySet()).isPresent()) {
        throw new IllegalArgumentException(
            "the column %s was added to the previous labels by hand, but this run writes one of that name; rename it there"
                .formatted(Names.shorten(column)));
      }
    }
  }

  /** The layers that every output has. */
  public List<SimpleFeatureType> types() {
    return List.of(labels, boxes, leaders, unplaced);
  }

  /** The layers that only some maps need. */
  public List<SimpleFeatureType> furtherTypes() {
    return List.of(symbols, edits);
  }

  public static boolean hasHaloColumns(JobLayers layers) {
    return layers.styles().stream()
        .map(LabelStyle::halo)
        .anyMatch(halo -> halo.color().isSet() || halo.opacity().isSet());
  }

  /** Whether any layer has icons, shields, or dots of a given size. */
  public boolean hasSymbols() {
    return layers.styles().stream().anyMatch(LabelStyle::hasSymbols);
  }

  @Override
  public void label(PlacedLabel label) {
    Edit edit = label.label().edit();
    List<PlacedRun> runs = label.runs();
    for (PlacedRun run : isWanted(labels) ? runs : List.<PlacedRun>of()) {
      Geometry start = Shapes.FACTORY.createPoint(new Coordinate(run.run().x(), run.run().y()));
      List<@Nullable Object> values = Column.values(labelColumns, run, label.source().keptValues());
      SimpleFeature row = row(labels, label.scale().toMap(start), values);
      if (edit != null) {
        edit.values().forEach((column, value) -> set(row, column, value));
      }
      if (isEditable) {
        EditColumns.sign(row, runs.size(), label.scale().resolution());
      }
      output.accept(row);
    }
    label.symbols().forEach(this::symbol);
    if (edit != null && !runs.isEmpty()) {
      writeApplied(label.labelId(), label.source(), edit, label.candidate().text());
    }
    if (isWanted(boxes)) {
      write(boxes, OutputSchema.BOX_COLUMNS, label, label.footprint());
    }
    if (isWanted(leaders)) {
      label.leader().ifPresent(line -> write(leaders, OutputSchema.LEADER_COLUMNS, label, line));
    }
  }

  @Override
  public void unplaced(UnplacedFeature feature) {
    if (isWanted(unplaced)) {
      Geometry point = feature.source().point().map(feature.scale()::toMap).orElse(null);
      List<@Nullable Object> kept = feature.source().keptValues();
      output.accept(
          row(unplaced, point, Column.values(OutputSchema.UNPLACED_COLUMNS, feature, kept)));
    }
  }

  @Override
  public void symbol(PlacedSymbol placed) {
    if (isWanted(symbols) && !placed.isPlainDot()) {
      Geometry middle = Shapes.FACTORY.createPoint(Shapes.envelope(placed.symbol().box()).centre());
      write(symbols, OutputSchema.SYMBOL_COLUMNS, placed, middle);
    }
  }

  @Override
  public void hidden(Scale scale, LabelFeature feature, Edit edit) {
    writeApplied(null, feature, edit, edit.text());
  }

  /** Writes the edits that apply to no label of this run, and the rows that a user added. */
  @Override
  public void end() {
    for (int number = 0; number < changes.edits().size(); number++) {
      if (!appliedEdits.get(number)) {
        writeEdit(null, changes.edits().get(number));
      }
    }
    List<String> copied = new ArrayList<>(Features.attributeNames(labels));
    copied.removeAll(List.of("label_id", EditColumns.CHECK, EditColumns.ORIGIN));
    for (SimpleFeature added : changes.rows()) {
      SimpleFeature row = row(labels, Features.geometry(added), List.of());
      copied.forEach(column -> set(row, column, added.getAttribute(column)));
      output.accept(row);
    }
  }

  /** Sets a column if the row has it. */
  private static void set(SimpleFeature row, String column, @Nullable Object value) {
    int index = row.getType().indexOf(column);
    if (index >= 0) {
      Class<?> type = row.getType().getType(index).getBinding();
      row.setAttribute(
          index, type.equals(String.class) && value != null ? Formula.format(value) : value);
    }
  }

  /** An edit that only fills the user's own columns needs no row, as its label holds the values. */
  private void writeApplied(@Nullable Long labelId, LabelFeature feature, Edit edit, String text) {
    appliedEdits.set(edit.number());
    StoredEdit old = changes.edits().get(edit.number());
    if (edit.kind() != Edit.EditKind.FILLED) {
      String layer = layers.style(feature.labelClass()).name();
      LabelIdentity source = new LabelIdentity(layer, feature.id(), text, old.source().zoom());
      StoredEdit applied =
          new StoredEdit(edit.kind(), source, old.home(), old.lettering(), edit.values(), Map.of());
      writeEdit(labelId, applied);
    }
  }

  private void writeEdit(@Nullable Long labelId, StoredEdit edit) {
    if (isWanted(edits)) {
      List<@Nullable Object> values =
          Column.values(EditsTable.COLUMNS, new EditsTable.EditRow(labelId, edit), List.of());
      SimpleFeature row = row(edits, Shapes.FACTORY.createPoint(edit.home()), values);
      edit.maybeChanged().forEach((column, value) -> set(row, EditsTable.SET + column, value));
      edit.values().forEach((column, value) -> set(row, EditsTable.SET + column, value));
      output.accept(row);
    }
  }

  private boolean isWanted(SimpleFeatureType type) {
    return wanted.contains(type.getTypeName());
  }

  private <R extends OutputRow> void write(
      SimpleFeatureType type, List<Column<? super R>> columns, R item, Geometry pixels) {
    output.accept(row(type, item.scale().toMap(pixels), Column.values(columns, item, List.of())));
  }

  /** The columns after the given values stay empty. */
  private SimpleFeature row(
      SimpleFeatureType type, @Nullable Geometry geometry, List<@Nullable Object> values) {
    @Nullable Object[] all = new Object[type.getAttributeCount()];
    all[0] = geometry;
    System.arraycopy(values.toArray(), 0, all, 1, values.size());
    return Features.feature(type, type.getTypeName() + "." + ++rowCount, all);
  }

  private static SimpleFeatureType type(
      String layer,
      @Nullable CoordinateReferenceSystem crs,
      Class<?> geometry,
      List<? extends Column<?>> own,
      Map<String, Class<?>> kept) {
    Map<String, Class<?>> columns = new LinkedHashMap<>(Map.of("geom", geometry));
    columns.putAll(Column.types(own, kept));
    return Features.type(layer, crs, columns);
  }
}
