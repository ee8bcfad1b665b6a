package org.labelpack.map.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.TextRun;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.Label;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The output's layers and their columns, and a sink that turns a result into their features. */
public final class LabelTables implements LabelSink {
  public final SimpleFeatureType labels;
  public final SimpleFeatureType boxes;
  public final SimpleFeatureType leaders;
  public final SimpleFeatureType unplaced;
  public final SimpleFeatureType symbols;
  public final SimpleFeatureType edits;

  /** Whether labels has the columns of {@link EditColumns}. */
  public final boolean isEditable;

  private final boolean hasHaloColumns;

  private final JobLayers layers;
  private final UserChanges work;

  /** The numbers of the edits that today's labels hold. */
  private final BitSet held = new BitSet();

  private final Consumer<SimpleFeature> output;
  private final Set<String> wanted;
  private long labelCount;
  private long rowCount;

  /** The layer of dots, icons and shields. */
  public static final String SYMBOLS = "label_symbols";

  /** The names of the layers that every output has, the main one first. */
  public static List<String> names() {
    return List.of("labels", "label_boxes", "label_leaders", "unplaced");
  }

  /** Makes features only for the layers that are wanted. With that of edits come their columns. */
  public LabelTables(
      JobLayers layers,
      @Nullable CoordinateReferenceSystem crs,
      Collection<String> wanted,
      Consumer<SimpleFeature> output) {
    this(layers, crs, wanted, UserChanges.NONE, output);
  }

  /** The same for a result that holds what a user did to the previous one. */
  public LabelTables(
      JobLayers layers,
      @Nullable CoordinateReferenceSystem crs,
      Collection<String> wanted,
      UserChanges work,
      Consumer<SimpleFeature> output) {
    this.layers = layers;
    this.work = work;
    this.output = output;
    this.wanted = Set.copyOf(wanted);
    Map<String, Class<?>> kept = layers.keptColumns();
    hasHaloColumns = hasHaloColumns(layers);
    isEditable =
        wanted.contains(EditColumns.LAYER)
            && EditColumns.columns().keySet().stream()
                .allMatch(name -> Names.match(name, kept.keySet()).isEmpty());
    Map<String, Class<?>> further = new LinkedHashMap<>(kept);
    further.putAll(isEditable ? EditColumns.columns() : Map.of());
    further.putAll(work.columns());
    labels =
        type(
            "labels",
            crs,
            Point.class,
            "#label_id source_layer source_id text .rotation font .font_size font_weight font_style"
                + " color .halo .weight #minzoom #maxzoom"
                + (hasHaloColumns ? " halo_color .halo_opacity" : ""),
            further);
    for (String column : work.columns().keySet()) {
      // An added column has been given a prefix if its name is that of one of ours.
      if (labels.indexOf("src_" + column) >= 0 || Names.match(column, kept.keySet()).isPresent()) {
        throw new IllegalArgumentException(
            "the column %s was added to the previous labels by hand, but this run writes one of that name; rename it there"
                .formatted(Names.shorten(column)));
      }
    }
    boxes = type("label_boxes", crs, Polygon.class, "#label_id text #minzoom #maxzoom", Map.of());
    leaders =
        type("label_leaders", crs, LineString.class, "#label_id color #minzoom #maxzoom", Map.of());
    unplaced =
        type(
            "unplaced",
            crs,
            Point.class,
            "source_layer source_id text .weight reason blocked_by blocker_id #minzoom #maxzoom",
            kept);
    symbols =
        type(
            SYMBOLS,
            crs,
            Point.class,
            "#label_id source_layer source_id kind icon image .width .height fill stroke"
                + " .line_width #minzoom #maxzoom",
            Map.of());
    edits =
        type(
            EditColumns.LAYER, crs, Point.class, EditsTable.COLUMNS, EditsTable.valueColumns(work));
  }

  /** For one of several parts of an output, whose labels need ids of their own. */
  public void numberLabelsAfter(long id) {
    labelCount = id;
  }

  public List<SimpleFeatureType> types() {
    return List.of(labels, boxes, leaders, unplaced);
  }

  /** Those that only some maps need. */
  public List<SimpleFeatureType> furtherTypes() {
    return List.of(symbols, edits);
  }

  public static boolean hasHaloColumns(JobLayers layers) {
    return layers.styles().stream()
        .map(LabelStyle::halo)
        .anyMatch(halo -> halo.color().isSet() || halo.opacity().isSet());
  }

  /** Whether any layer has icons, shields, or dots with a look of their own. */
  public boolean hasSymbols() {
    return layers.styles().stream().anyMatch(LabelStyle::hasSymbols);
  }

  @Override
  public void label(Scale scale, Label label) {
    long id = ++labelCount;
    LabelFeature source = label.source();
    LabelStyle layer = layers.style(source.layer());
    Candidate candidate = label.candidate();
    Long zoom = zoom(scale);
    Edit edit = label.edit();
    List<TextRun> runs = wanted.contains(labels.getTypeName()) ? candidate.runs() : List.of();
    for (TextRun run : runs) {
      Geometry start = Shapes.FACTORY.createPoint(new Coordinate(run.x(), run.y()));
      List<@Nullable Object> rest = new ArrayList<>();
      if (hasHaloColumns) {
        rest.addAll(List.of(source.symbology().haloColor(), layer.halo().opacity().value()));
      }
      rest.addAll(source.keptValues());
      SimpleFeature row =
          feature(
              labels,
              scale.toMap(start),
              rest,
              id,
              layer.name(),
              source.id(),
              run.text(),
              run.clockwiseDegrees(),
              run.face().family(),
              candidate.style().size(),
              run.face().isBold() ? "bold" : "normal",
              run.face().isItalic() ? "italic" : "normal",
              source.appearance().color(),
              layer.halo().width(),
              label.weight(),
              zoom,
              zoom);
      if (edit != null) {
        edit.values().forEach((column, value) -> set(row, column, value));
      }
      if (isEditable) {
        EditColumns.sign(row, runs.size(), scale.resolution());
      }
      output.accept(row);
    }
    Symbol.of(label).forEach(symbol -> symbol(scale, id, source, symbol));
    if (edit != null && !candidate.runs().isEmpty()) {
      hold(id, source, edit, candidate.text());
    }
    emit(boxes, scale, () -> footprint(candidate), List.of(), id, candidate.text(), zoom, zoom);
    candidate
        .leader()
        .ifPresent(
            line ->
                emit(
                    leaders,
                    scale,
                    () -> Shapes.geometry(line),
                    List.of(),
                    id,
                    source.appearance().color(),
                    zoom,
                    zoom));
  }

  @Override
  public void unplaced(Scale scale, LabelFeature feature, UnplacedCause miss) {
    emit(
        unplaced,
        scale,
        () -> feature.point().orElse(null),
        feature.keptValues(),
        layers.style(feature.layer()).name(),
        feature.id(),
        feature.text(),
        Double.isFinite(feature.weight()) ? feature.weight() : null,
        miss.reason().text(),
        miss.rivalText(),
        miss.rivalId(),
        zoom(scale),
        zoom(scale));
  }

  @Override
  public void dots(Scale scale, LabelFeature feature) {
    if (wanted.contains(SYMBOLS) && isWritten(layers, feature)) {
      Symbol.of(feature).forEach(symbol -> symbol(scale, null, feature, symbol));
    }
  }

  /** Plain dots are left to the user's own style. */
  public static boolean isWritten(JobLayers layers, LabelFeature feature) {
    return feature.hasStyledDots(layers.style(feature.layer()));
  }

  @Override
  public void hidden(Scale scale, LabelFeature feature, Edit edit) {
    hold(null, feature, edit, edit.text());
  }

  /** Writes the edits that no label of today holds, and the rows that a user added. */
  @Override
  public void end() {
    for (int number = held.nextClearBit(0);
        number < work.edits().size();
        number = held.nextClearBit(number + 1)) {
      record(null, work.edits().get(number));
    }
    for (SimpleFeature added : work.rows()) {
      SimpleFeature row = feature(labels, Features.geometry(added), List.of());
      Features.attributeNames(labels).stream()
          .filter(
              column ->
                  !List.of("label_id", EditColumns.CHECK, EditColumns.ORIGIN).contains(column))
          .forEach(column -> set(row, column, added.getAttribute(column)));
      output.accept(row);
    }
  }

  /** Sets a column if the row has it. */
  static void set(SimpleFeature row, String column, @Nullable Object value) {
    int index = row.getType().indexOf(column);
    if (index >= 0) {
      Class<?> type = row.getType().getType(index).getBinding();
      row.setAttribute(
          index, type.equals(String.class) && value != null ? Formula.format(value) : value);
    }
  }

  /** Values in added columns need no record while their label is on the map. */
  private void hold(@Nullable Long id, LabelFeature feature, Edit edit, String text) {
    held.set(edit.number());
    StoredEdit old = work.edits().get(edit.number());
    if (edit.kind() != Edit.EditKind.FILLED) {
      StoredEdit.LabelIdentity source =
          new StoredEdit.LabelIdentity(
              layers.style(feature.layer()).name(), feature.id(), text, old.source().zoom());
      record(
          id,
          new StoredEdit(
              edit.kind(), source, old.home(), old.lettering(), edit.values(), Map.of()));
    }
  }

  private void record(@Nullable Long id, StoredEdit edit) {
    if (wanted.contains(EditColumns.LAYER)) {
      output.accept(EditsTable.row(edits, EditColumns.LAYER + "." + ++rowCount, id, edit));
    }
  }

  private void symbol(Scale scale, @Nullable Long id, LabelFeature feature, Symbol symbol) {
    boolean isDot = symbol.kind() == Symbol.SymbolKind.DOT;
    emit(
        symbols,
        scale,
        () -> Shapes.FACTORY.createPoint(Shapes.envelope(symbol.box()).centre()),
        List.of(),
        id,
        layers.style(feature.layer()).name(),
        feature.id(),
        symbol.kind().name().toLowerCase(Locale.ROOT),
        symbol.file(),
        symbol.image(),
        isDot ? feature.symbology().symbolSize() : symbol.width(),
        isDot ? feature.symbology().symbolSize() : symbol.height(),
        symbol.fill(),
        symbol.stroke(),
        symbol.strokeWidth(),
        zoom(scale),
        zoom(scale));
  }

  /** The outlines of a curved label overlap in turn, so their union is one polygon. */
  public static Geometry footprint(Candidate candidate) {
    return candidate.footprint().stream()
        .map(Shapes::geometry)
        .reduce((one, other) -> OverlayNGRobust.overlay(one, other, OverlayNG.UNION))
        .orElseThrow();
  }

  private void emit(
      SimpleFeatureType type,
      Scale scale,
      Supplier<@Nullable Geometry> pixels,
      List<@Nullable Object> kept,
      @Nullable Object... own) {
    if (wanted.contains(type.getTypeName())) {
      Geometry geometry = pixels.get();
      output.accept(feature(type, geometry == null ? null : scale.toMap(geometry), kept, own));
    }
  }

  private SimpleFeature feature(
      SimpleFeatureType type,
      @Nullable Geometry geometry,
      List<@Nullable Object> kept,
      @Nullable Object... own) {
    @Nullable Object[] values = new Object[type.getAttributeCount()];
    values[0] = geometry;
    System.arraycopy(own, 0, values, 1, own.length);
    System.arraycopy(kept.toArray(), 0, values, 1 + own.length, kept.size());
    return Features.feature(type, type.getTypeName() + "." + ++rowCount, values);
  }

  private static @Nullable Long zoom(Scale scale) {
    return scale.zoom() == null ? null : Long.valueOf(scale.zoom());
  }

  private static SimpleFeatureType type(
      String layer,
      @Nullable CoordinateReferenceSystem crs,
      Class<?> geometry,
      String own,
      Map<String, Class<?>> kept) {
    Map<String, Class<?>> columns = new LinkedHashMap<>(Map.of("geom", geometry));
    columns.putAll(columns(own, kept));
    return Features.type(layer, crs, columns);
  }

  /** In {@code own}, # marks a whole number and . any number. The rest is text. */
  public static Map<String, Class<?>> columns(String own, Map<String, Class<?>> kept) {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    for (String column : own.split(" ", -1)) {
      columns.put(
          column.replaceFirst("^[#.]", ""),
          column.startsWith("#")
              ? Long.class
              : column.startsWith(".") ? Double.class : String.class);
    }
    List<String> taken = new ArrayList<>(columns.keySet());
    taken.addAll(List.of("fid", "geom"));
    kept.forEach(
        (name, type) ->
            columns.put(
                Names.unique(Names.match(name, taken).isPresent() ? "src_" + name : name, taken),
                type));
    return columns;
  }
}
