package org.labelpack.map.slot;

import java.util.Comparator;
import java.util.List;
import org.labelpack.candidate.Crowd;
import org.labelpack.map.feature.Subject;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * Thins subjects that are single points, by their importance. See {@link Crowd}.
 *
 * @param ems about how wide a spot is
 */
public record Crowds(double ems, int tolerated) {
  /** For a level that {@link Region#thins}. */
  public static final Crowds OF_LARGE_MAPS = new Crowds(2, 6);

  private static final Comparator<Subject> BEST_FIRST =
      Comparator.comparingDouble(Subject::priority)
          .thenComparingDouble(Subject::weight)
          .reversed()
          .thenComparing(Subject.CANONICAL);

  /** Whether a subject wants a label, and can have one only beside its point. */
  public static boolean mayLose(Sheet sheet, Subject subject) {
    return sheet.wantsLabel(subject)
        && subject.geometry() instanceof Point point
        && sheet.isInFrame(point.getCoordinate())
        && subject.pin() == null
        && sheet.history().editsOf(subject).isEmpty()
        && sheet.history().labelsOf(subject).isEmpty()
        && sheet.layer(subject).callout == 0;
  }

  public List<Subject> thin(List<Subject> points) {
    return Crowd.thin(points, this::member, BEST_FIRST, tolerated);
  }

  public List<Subject> shortlist(List<Subject> points) {
    return Crowd.shortlist(points, this::member, BEST_FIRST, tolerated);
  }

  public Crowd.Spot spot(Subject point) {
    return Crowd.Spot.of(member(point));
  }

  private Crowd.Member member(Subject point) {
    Coordinate at = point.geometry().getCoordinate();
    return new Crowd.Member(at.x, at.y, ems * point.look().size(), point.text().length());
  }
}
