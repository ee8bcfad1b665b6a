package org.labelpack.map.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.labelpack.candidate.MainPart;
import org.labelpack.candidate.Neighbours;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.PolygonCandidates;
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
    return anchor(subject, area(subject));
  }

  /** Empty if the site is not in the region. The neighbours are those of the subject's layer. */
  Optional<Draft> draft(Subject subject, Region region, Neighbours neighbours) {
    Optional<PolygonCandidates> area = area(subject);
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
      placements.addAll(area.get().inside(variants));
      if (placements.isEmpty() && layer.outside) {
        placements.addAll(area.get().outside(variants, layer.gap, neighbours));
      }
    } else if (isPoint || layer.asPoints || layer.outside) {
      placements.addAll(
          PointCandidates.around(anchor, variants, layer.positions, layer.pointGap()));
    }
    if (layer.callout > 0) {
      placements.addAll(
          PointCandidates.callouts(
              anchor, variants.get(0), isPoint ? layer.symbolSize / 2 : 0, layer.callout));
    }
    return Optional.of(Draft.of(subject, anchor, placements));
  }

  private Optional<PolygonCandidates> area(Subject subject) {
    return subject.geometry().getDimension() < 2 || subject.pin() != null
        ? Optional.empty()
        : MainPart.of(subject.geometry(), sheet.frame(), sheet.worldPixels())
            .map(PolygonCandidates::new);
  }

  /**
   * The pin, an area's most interior point, the middle of the longest line, or the central point.
   */
  private static Coordinate anchor(Subject subject, Optional<PolygonCandidates> area) {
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
        : area.map(PolygonCandidates::centre)
            .or(() -> subject.point().map(Point::getCoordinate))
            .orElseGet(geometry::getCoordinate);
  }
}
