package org.labelpack.map.previous;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.feature.Features;
import org.labelpack.feature.Formula;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.map.result.Edits;
import org.labelpack.map.site.Edit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The layers of an earlier result, as a user may have edited them. */
public final class Previous {
  private final Map<String, SimpleFeatureCollection> layers = new HashMap<>();

  /** Takes the layers under the names that they were written with. */
  public Previous(Collection<? extends SimpleFeatureCollection> all) {
    all.forEach(layer -> layers.put(layer.getSchema().getTypeName(), layer));
    for (String name : List.of("labels", "label_boxes")) {
      if (!layers.containsKey(name)
          || Stream.of("label_id", "text", "minzoom")
              .anyMatch(
                  column -> requireNonNull(layers.get(name)).getSchema().indexOf(column) < 0)) {
        throw new IllegalArgumentException(
            "the previous result has no layer "
                + name
                + " as Labelpack writes it; give the GeoPackage of an earlier run");
      }
    }
  }

  /** What it holds for one level of today's map. */
  public Earlier at(Scale scale) {
    CoordinateReferenceSystem crs =
        requireNonNull(layers.get("labels")).getSchema().getCoordinateReferenceSystem();
    Map<Long, List<SimpleFeature>> rows = new HashMap<>();
    forEach(
        "labels",
        scale,
        row ->
            rows.computeIfAbsent(number(row, "label_id").longValue(), key -> new ArrayList<>(1))
                .add(row));
    requireSameCrs(crs, scale, rows);
    LongStream.Builder keys = LongStream.builder();
    List<Earlier.Change> changes = new ArrayList<>();
    Map<Long, Coordinate> homes = new HashMap<>();
    forEach(
        Edits.LAYER,
        scale,
        row -> {
          if (row.getAttribute("label_id") instanceof Long id) {
            homes.put(id, pixels(row, scale));
          } else {
            changes.add(
                new Earlier.Change(
                    new Edit(pixels(row, scale), text(row, "text"), List.of(), 0),
                    text(row, "source_layer"),
                    text(row, "source_id")));
          }
        });
    int[] count = {0};
    forEach(
        "label_boxes",
        scale,
        box -> {
          long id = number(box, "label_id").longValue();
          List<SimpleFeature> own = rows.getOrDefault(id, List.of());
          String text = text(box, "text");
          Geometry shape = scale.toPixels(Features.geometry(box));
          List<Edit.Row> shown =
              own.stream().filter(Previous::isShown).map(row -> run(row, scale)).toList();
          if (text.isEmpty()) {
            keys.add(Earlier.key("", shape.getEnvelopeInternal().centre(), 0));
            count[0]++;
          } else if (own.isEmpty()
              || homes.containsKey(id)
              || own.stream().anyMatch(row -> isEdited(row, own.size(), shape, scale))) {
            Edit edit =
                new Edit(
                    homes.getOrDefault(id, shape.getCentroid().getCoordinate()),
                    text,
                    shown.size() < own.size() ? List.of() : shown,
                    own.isEmpty() ? 0 : size(own.get(0)));
            changes.add(
                new Earlier.Change(
                    edit,
                    own.isEmpty() ? "" : text(own.get(0), "source_layer"),
                    own.isEmpty() ? "" : text(own.get(0), "source_id")));
          } else {
            Edit.Row first = shown.get(0);
            keys.add(
                Earlier.key(
                    first.text(),
                    new Coordinate(first.x(), first.y()),
                    size(own.get(0)) + number(own.get(0), "rotation").doubleValue()));
            keys.add(Keeping.lineKey(text));
            count[0]++;
          }
        });
    forEach("unplaced", scale, row -> keys.add(unplacedKey(row, scale)));
    return new Earlier(keys.build().toArray(), count[0], changes);
  }

  private static long unplacedKey(SimpleFeature row, Scale scale) {
    return Earlier.unplacedKey(
        text(row, "text"), pixels(row, scale), number(row, "weight").doubleValue());
  }

  private static void requireSameCrs(
      @Nullable CoordinateReferenceSystem crs, Scale scale, Map<Long, List<SimpleFeature>> rows) {
    if (crs != null && scale.crs() != null && !rows.isEmpty()) {
      Geometry sample = Features.geometry(rows.values().iterator().next().get(0));
      Geometry today = new Reprojection(crs, scale.crs()).apply(sample);
      if (today.isEmpty() || today.distance(sample) > scale.resolution()) {
        throw new IllegalArgumentException(
            "the previous result is in %s, but the map in %s; give the same crs"
                .formatted(Crs.describe(crs), Crs.describe(scale.crs())));
      }
    }
  }

  /** A result without checksums shows only a label that has left its box. */
  private static boolean isEdited(SimpleFeature row, int count, Geometry box, Scale scale) {
    if (row.getAttribute(Edits.CHECK) instanceof Long check) {
      return !isShown(row)
          || row.getAttribute(Edits.X) != null
          || check
              != Edits.check(
                  Features.geometry(row).getCoordinate(),
                  number(row, "rotation").doubleValue(),
                  text(row, "text"),
                  number(row, "font_size").doubleValue(),
                  count);
    }
    return !box.isWithinDistance(scale.toPixels(Features.geometry(row)), 1);
  }

  private static boolean isShown(SimpleFeature row) {
    return !Objects.equals(row.getAttribute(Edits.SHOW), 0L) && !text(row, "text").isBlank();
  }

  private static Edit.Row run(SimpleFeature row, Scale scale) {
    Coordinate at =
        row.getAttribute(Edits.X) instanceof Number x
                && row.getAttribute(Edits.Y) instanceof Number y
            ? new Coordinate(
                x.doubleValue() / scale.resolution(), y.doubleValue() / scale.resolution())
            : pixels(row, scale);
    return new Edit.Row(
        text(row, "text"), at.x, at.y, 0 - Math.toRadians(number(row, "rotation").doubleValue()));
  }

  private void forEach(String layer, Scale scale, Consumer<SimpleFeature> action) {
    SimpleFeatureCollection rows = layers.get(layer);
    Long zoom = scale.zoom() == null ? null : Long.valueOf(scale.zoom());
    if (rows != null) {
      Features.forEach(
          rows,
          row -> {
            if (Objects.equals(row.getAttribute("minzoom"), zoom)
                && !Features.geometry(row).isEmpty()) {
              action.accept(row);
            }
          });
    }
  }

  private static double size(SimpleFeature row) {
    return Math.max(1, Math.min(500, number(row, "font_size").doubleValue()));
  }

  private static Coordinate pixels(SimpleFeature row, Scale scale) {
    return scale.toPixels(Features.geometry(row)).getCoordinate();
  }

  private static Number number(SimpleFeature row, String column) {
    return row.getAttribute(column) instanceof Number value && Double.isFinite(value.doubleValue())
        ? value
        : 0;
  }

  private static String text(SimpleFeature row, String column) {
    return Formula.format(row.getAttribute(column));
  }
}
