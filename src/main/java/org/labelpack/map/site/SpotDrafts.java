package org.labelpack.map.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.labelpack.candidate.Area;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Straight;
import org.labelpack.candidate.Track;
import org.labelpack.candidate.Variant;
import org.labelpack.map.subject.LayerSettings;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Drafts the one site of a point, an area, or anything pinned. */
public final class SpotDrafts {
  private final Sheet sheet;

  public SpotDrafts(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The point of the subject's site. */
  public Coordinate anchor(Subject subject) {
    return anchor(subject, hasArea(subject) ? sheet.area(subject) : Optional.empty());
  }

  /** Empty if the site is not in the region. */
  Optional<Draft> draft(Subject subject, Region region, Surroundings surroundings) {
    Optional<Area> area = hasArea(subject) ? surroundings.area(subject).area() : Optional.empty();
    Coordinate anchor = anchor(subject, area);
    if (!region.contains(anchor)) {
      return Optional.empty();
    }
    List<Variant> variants = sheet.variants(subject);
    if (subject.pin() != null) {
      Placement pinned = Straight.at(variants.get(0), anchor.x, anchor.y, 0);
      return Optional.of(Draft.of(subject, anchor, List.of(pinned)));
    }
    LayerSettings layer = sheet.layer(subject);
    boolean isPoint = subject.geometry().getDimension() == 0;
    List<Placement> placements = new ArrayList<>();
    if (area.isPresent() && !layer.asPoints) {
      placements.addAll(
          AreaCandidates.of(
              layer.areas, surroundings.area(subject), variants, surroundings.neighbours(layer)));
    } else if (isPoint || layer.asPoints || layer.areas.mayLeave()) {
      placements.addAll(layer.points.around(anchor, variants));
    }
    if (layer.callout > 0) {
      double radius = isPoint ? layer.symbolSize / 2 : 0;
      placements.addAll(
          PointCandidates.callouts(
              anchor, variants.get(0), radius, sheet.hasDots(subject), layer.callout));
    }
    return Optional.of(Draft.of(subject, anchor, placements));
  }

  private static boolean hasArea(Subject subject) {
    return subject.geometry().getDimension() == 2 && subject.pin() == null;
  }

  /** The pin, the middle of an area or of the longest line, or the central point. */
  private Coordinate anchor(Subject subject, Optional<Area> area) {
    if (subject.pin() != null) {
      return subject.pin();
    }
    Geometry geometry = subject.geometry();
    if (geometry.getDimension() == 1) {
      Track longest =
          new Track(
              Collections.max(
                      Shapes.parts(geometry, LineString.class),
                      Comparator.comparingDouble(LineString::getLength))
                  .getCoordinates());
      return longest.at(longest.length() / 2);
    }
    return geometry instanceof Point
        ? geometry.getCoordinate()
        : area.map(sheet.isArea(subject) ? Area::middle : Area::centre)
            .or(() -> subject.point().map(Point::getCoordinate))
            .orElseGet(geometry::getCoordinate);
  }
}
