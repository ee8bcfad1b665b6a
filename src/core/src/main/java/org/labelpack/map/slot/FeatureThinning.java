package org.labelpack.map.slot;

import java.util.Comparator;
import java.util.List;
import org.labelpack.candidate.PointThinning;
import org.labelpack.map.feature.LabelFeature;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * Thins features that are single points, by their importance. See {@link PointThinning}.
 *
 * @param ems about how wide a square of the thinning grid is
 * @param tolerated how many points a square may hold before it is thinned
 */
public record FeatureThinning(double ems, int tolerated) {
  /** For a level that {@link BlockRegion#thins}. */
  public static final FeatureThinning OF_LARGE_MAPS = new FeatureThinning(2, 6);

  private static final Comparator<LabelFeature> BEST_FIRST =
      Comparator.comparingDouble(LabelFeature::priority)
          .thenComparingDouble(LabelFeature::weight)
          .reversed()
          .thenComparing(LabelFeature.CANONICAL);

  /** Whether thinning may drop a feature: it wants a label, which must stand beside its point. */
  public static boolean mayLose(LevelContext context, LabelFeature feature) {
    return context.wantsLabel(feature)
        && feature.geometry() instanceof Point point
        && context.isInFrame(point.getCoordinate())
        && feature.pin() == null
        && context.previous().editsOf(feature).isEmpty()
        && context.previous().labelsOf(feature).isEmpty()
        && context.style(feature).placement().callout() == 0;
  }

  public List<LabelFeature> thin(List<LabelFeature> points) {
    return PointThinning.thin(points, this::namedPoint, BEST_FIRST, tolerated);
  }

  public List<LabelFeature> shortlist(List<LabelFeature> points) {
    return PointThinning.shortlist(points, this::namedPoint, BEST_FIRST, tolerated);
  }

  public PointThinning.GridSquare square(LabelFeature point) {
    return PointThinning.GridSquare.of(namedPoint(point));
  }

  private PointThinning.NamedPoint namedPoint(LabelFeature point) {
    Coordinate at = point.geometry().getCoordinate();
    return new PointThinning.NamedPoint(
        at.x, at.y, ems * point.appearance().size(), point.text().length());
  }
}
