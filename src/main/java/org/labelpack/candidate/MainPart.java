package org.labelpack.candidate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Repairs an area and picks the part that carries its label. */
public final class MainPart {
  private static final double DETAIL_PIXELS = 0.25;

  private MainPart() {}

  /**
   * The largest part within the frame, if any has an area. Parts that meet across the antimeridian
   * count as one, and the larger of them is returned.
   *
   * @param worldWidth the width at which the map repeats around x = 0, or infinity
   */
  public static Optional<Polygon> of(Geometry area, @Nullable Envelope frame, double worldWidth) {
    Geometry valid = repair(area);
    if (frame != null && !frame.covers(valid.getEnvelopeInternal())) {
      valid =
          OverlayNGRobust.overlay(valid, Shapes.FACTORY.toGeometry(frame), OverlayNG.INTERSECTION);
    }
    List<Polygon> parts = Shapes.parts(valid, Polygon.class);
    return parts.stream()
        .max(
            Comparator.comparingDouble((Polygon part) -> areaWithOtherHalf(part, parts, worldWidth))
                .thenComparingDouble(Polygon::getArea));
  }

  /** The polygons of a geometry as a valid area, without detail that is too small to see. */
  public static Geometry repair(Geometry area) {
    Geometry polygons =
        Shapes.FACTORY.createMultiPolygon(
            Shapes.parts(area, Polygon.class).toArray(new Polygon[0]));
    DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(polygons);
    simplifier.setDistanceTolerance(
        Math.min(DETAIL_PIXELS, area.getEnvelopeInternal().minExtent() / 100));
    // Its own repair would drop one half of a bow-tie.
    simplifier.setEnsureValid(false);
    Geometry simple =
        Shapes.FACTORY.createMultiPolygon(
            Shapes.parts(simplifier.getResultGeometry(), Polygon.class).toArray(new Polygon[0]));
    return simple.isValid() ? simple : GeometryFixer.fix(simple);
  }

  private static double areaWithOtherHalf(Polygon part, List<Polygon> parts, double worldWidth) {
    Envelope mine = part.getEnvelopeInternal();
    if (Math.max(mine.getMaxX(), -mine.getMinX()) < worldWidth / 2 - 1) {
      return part.getArea();
    }
    Envelope beyond = new Envelope(mine);
    beyond.expandBy(1);
    beyond.translate(-Math.signum(mine.centre().x) * worldWidth, 0);
    return part.getArea()
        + parts.stream()
            .filter(other -> !other.equals(part) && beyond.intersects(other.getEnvelopeInternal()))
            .mapToDouble(Polygon::getArea)
            .sum();
  }
}
