package org.labelpack.map.site;

import java.util.Comparator;
import java.util.List;
import org.labelpack.candidate.Crowd;
import org.labelpack.map.subject.Subject;

/** Thins subjects that are single points, by their importance. */
public final class Crowds {
  private Crowds() {}

  /** Those that keep a chance on spots of about so many ems. See {@link Crowd#thin}. */
  public static List<Subject> thin(List<Subject> points, double ems, int tolerated) {
    return Crowd.thin(
        points,
        point ->
            new Crowd.Member(
                point.geometry().getCoordinate().x,
                point.geometry().getCoordinate().y,
                ems * point.look().size(),
                point.text().length()),
        Comparator.comparingDouble(Subject::priority)
            .thenComparingDouble(Subject::weight)
            .reversed()
            .thenComparing(Subject.CANONICAL),
        tolerated);
  }
}
