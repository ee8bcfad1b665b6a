package org.labelpack.map.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.Run;
import org.labelpack.feature.Features;
import org.labelpack.feature.Names;
import org.labelpack.geo.Scale;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.LayerSettings;
import org.labelpack.map.subject.Layers;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.text.Typeface;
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

  private final Layers layers;
  private final Consumer<SimpleFeature> output;
  private final Set<String> wanted;
  private long labelCount;
  private long rowCount;

  /** The names of all layers, the main one first. */
  public static List<String> names() {
    return List.of("labels", "label_boxes", "label_leaders", "unplaced");
  }

  /** Makes features only for the layers that are wanted. */
  public LabelTables(
      Layers layers,
      @Nullable CoordinateReferenceSystem crs,
      Collection<String> wanted,
      Consumer<SimpleFeature> output) {
    this.layers = layers;
    this.output = output;
    this.wanted = Set.copyOf(wanted);
    Map<String, Class<?>> kept = layers.keptColumns();
    labels =
        type(
            0,
            crs,
            Point.class,
            "#label_id source_layer source_id text .rotation font .font_size font_weight font_style"
                + " color .halo .weight #minzoom #maxzoom",
            kept);
    boxes = type(1, crs, Polygon.class, "#label_id text #minzoom #maxzoom", Map.of());
    leaders = type(2, crs, LineString.class, "#label_id color #minzoom #maxzoom", Map.of());
    unplaced =
        type(
            3,
            crs,
            Point.class,
            "source_layer source_id text .weight reason blocked_by blocker_id #minzoom #maxzoom",
            kept);
  }

  public List<SimpleFeatureType> types() {
    return List.of(labels, boxes, leaders, unplaced);
  }

  @Override
  public void label(Scale scale, Label label) {
    long id = ++labelCount;
    Subject source = label.source();
    LayerSettings layer = layers.settings(source.layer());
    Placement placement = label.placement();
    Typeface face = placement.style().face();
    Long zoom = zoom(scale);
    for (Run run : placement.runs()) {
      emit(
          labels,
          scale,
          () -> Shapes.FACTORY.createPoint(new Coordinate(run.x(), run.y())),
          source.kept(),
          id,
          layer.name,
          source.id(),
          run.text(),
          run.clockwiseDegrees(),
          face.family(),
          placement.style().size(),
          face.isBold() ? "bold" : "normal",
          face.isItalic() ? "italic" : "normal",
          source.look().color(),
          layer.halo,
          label.weight(),
          zoom,
          zoom);
    }
    emit(boxes, scale, () -> footprint(placement), List.of(), id, placement.text(), zoom, zoom);
    placement
        .leader()
        .ifPresent(
            line ->
                emit(
                    leaders,
                    scale,
                    () -> Shapes.geometry(line),
                    List.of(),
                    id,
                    source.look().color(),
                    zoom,
                    zoom));
  }

  @Override
  public void unplaced(Scale scale, Subject subject, Miss miss) {
    emit(
        unplaced,
        scale,
        () -> subject.point().orElse(null),
        subject.kept(),
        layers.settings(subject.layer()).name,
        subject.id(),
        subject.text(),
        Double.isFinite(subject.weight()) ? subject.weight() : null,
        miss.reason().text(),
        miss.rivalText(),
        miss.rivalId(),
        zoom(scale),
        zoom(scale));
  }

  /** The outlines of a curved label overlap in turn, so their union is one polygon. */
  public static Geometry footprint(Placement placement) {
    return placement.footprint().stream()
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
      @Nullable Object[] values = new Object[type.getAttributeCount()];
      Geometry geometry = pixels.get();
      values[0] = geometry == null ? null : scale.toMap(geometry);
      System.arraycopy(own, 0, values, 1, own.length);
      System.arraycopy(kept.toArray(), 0, values, 1 + own.length, kept.size());
      output.accept(Features.feature(type, type.getTypeName() + "." + ++rowCount, values));
    }
  }

  private static @Nullable Long zoom(Scale scale) {
    return scale.zoom() == null ? null : Long.valueOf(scale.zoom());
  }

  /** In {@code own}, # marks a whole number and . any number. The rest is text. */
  private static SimpleFeatureType type(
      int index,
      @Nullable CoordinateReferenceSystem crs,
      Class<?> geometry,
      String own,
      Map<String, Class<?>> kept) {
    Map<String, Class<?>> columns = new LinkedHashMap<>(Map.of("geom", geometry));
    for (String column : own.split(" ", -1)) {
      columns.put(
          column.replaceFirst("^[#.]", ""),
          column.startsWith("#")
              ? Long.class
              : column.startsWith(".") ? Double.class : String.class);
    }
    List<String> taken = new ArrayList<>(columns.keySet());
    taken.add("fid");
    kept.forEach(
        (name, type) ->
            columns.put(
                Names.unique(Names.match(name, taken).isPresent() ? "src_" + name : name, taken),
                type));
    return Features.type(names().get(index), crs, columns);
  }
}
