package org.labelpack.map.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.Names;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.solve.problem.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads features that are label boxes already: polygons, lines or points, or rows with the columns
 * minx, miny, maxx and maxy. A polygon that is no axis-parallel rectangle counts as its convex
 * hull.
 */
public final class BoxReader {
  private static final List<String> EDGES = List.of("minx", "miny", "maxx", "maxy");

  private final Formula id;
  private final Formula group;
  private final Formula weight;
  private final Formula priority;
  private final List<Formula> edges = new ArrayList<>();

  /** Takes expressions. An empty weight or group means the column of that name, if there is one. */
  public BoxReader(
      SimpleFeatureType schema,
      String weight,
      String group,
      String priority,
      Predicate<String> allowedFunction) {
    Formulas formulas = new Formulas(schema, 0, allowedFunction);
    List<String> columns = Features.attributeNames(schema);
    id = formulas.compile("id", Names.match("id", columns).orElse(""));
    String groupSource = group.isEmpty() ? Names.match("group", columns).orElse("") : group;
    String weightSource = weight.isEmpty() ? Names.match("weight", columns).orElse("1") : weight;
    this.group = formulas.compile("group", groupSource);
    this.weight = formulas.compile("weight", weightSource);
    this.priority = formulas.compile("priority", priority.isEmpty() ? "0" : priority);
    if (schema.getGeometryDescriptor() == null) {
      for (String edge : EDGES) {
        edges.add(formulas.compile("boxes need a geometry, or minx, miny, maxx and maxy", edge));
      }
    }
  }

  /** Takes a feature with its geometry. If it has no box or weight, {@code skipped} is told why. */
  public Optional<BoxRow> read(
      SimpleFeature feature, int number, Geometry geometry, Consumer<UnplacedReason> skipped) {
    Box box = geometry.isEmpty() ? edgeBox(feature) : Shapes.box(geometry.getEnvelopeInternal());
    double ownWeight = weight.number(feature);
    // A blank weight is 1.
    ownWeight = Double.isNaN(ownWeight) && weight.text(feature).isBlank() ? 1 : ownWeight;
    if (box == null || !Problem.isValidWeight(ownWeight)) {
      skipped.accept(box == null ? UnplacedReason.NO_GEOMETRY : UnplacedReason.NO_WEIGHT);
      return Optional.empty();
    }
    List<Outline> outlines =
        geometry.isEmpty() || fillsItsBox(geometry, box) ? List.of() : outlines(geometry);
    if (!outlines.isEmpty()) {
      Coordinate inside = geometry.getCoordinate();
      box = new Box(inside.x, inside.y, inside.x, inside.y);
    }
    double ownPriority = priority.number(feature);
    ownPriority = Double.isNaN(ownPriority) ? -Double.MAX_VALUE : ownPriority;
    String ownId = id.text(feature);
    return Optional.of(
        new BoxRow(number, ownId, group.text(feature), box, outlines, ownWeight, ownPriority));
  }

  /** How a message names the feature. */
  public String name(SimpleFeature feature) {
    return id.text(feature).isEmpty()
        ? "feature " + feature.getID()
        : "the feature with id " + Names.shorten(id.text(feature));
  }

  private @Nullable Box edgeBox(SimpleFeature feature) {
    if (edges.isEmpty()) {
      return null;
    }
    double[] values = new double[EDGES.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = edges.get(i).number(feature);
      if (Double.isNaN(values[i])) {
        if (edges.stream().allMatch(edge -> edge.text(feature).isBlank())) {
          return null;
        }
        throw new IllegalArgumentException(
            "%s has '%s' as its %s; correct it to a number"
                .formatted(name(feature), Names.shorten(edges.get(i).text(feature)), EDGES.get(i)));
      }
    }
    try {
      return new Box(values[0], values[1], values[2], values[3]);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name(feature) + ": " + e.getMessage(), e);
    }
  }

  private static boolean fillsItsBox(Geometry geometry, Box box) {
    return geometry.getNumGeometries() == 1
        && (box.width() == 0 || box.height() == 0 || geometry.getGeometryN(0).isRectangle());
  }

  private static List<Outline> outlines(Geometry geometry) {
    List<Outline> outlines = new ArrayList<>();
    Shapes.parts(geometry, Polygon.class)
        .forEach(polygon -> outlines.add(Shapes.hull(polygon.getCoordinates())));
    Shapes.parts(geometry, Point.class)
        .forEach(point -> outlines.add(new Outline(point.getX(), point.getY())));
    for (LineString line : Shapes.parts(geometry, LineString.class)) {
      Coordinate[] at = line.getCoordinates();
      for (int i = 1; i < at.length; i++) {
        outlines.add(new Outline(at[i - 1].x, at[i - 1].y, at[i].x, at[i].y));
      }
    }
    return outlines;
  }
}
