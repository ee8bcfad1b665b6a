package org.labelpack.map.slot;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.labelpack.candidate.Area;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Straight;
import org.labelpack.candidate.Track;
import org.labelpack.candidate.Variant;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.text.TextBlock;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Drafts the site of a point, an area, or anything pinned, or one for each of its parts. */
public final class SpotDrafts {
  private static final double WITHOUT_ICON_VALUE = 0.6;
  private static final double WITHOUT_TEXT_VALUE = 0.4;

  private final Sheet sheet;

  /** What one label is for: a subject, or a part of it, and the point of its site. */
  private record Spot(Subject subject, Optional<Area> area, Coordinate anchor) {}

  public SpotDrafts(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The points of the subject's sites. */
  public List<Coordinate> anchors(Subject subject) {
    return spots(subject, sheet::area).stream().map(Spot::anchor).toList();
  }

  /** Those of the subject's sites that are in the region. */
  List<Draft> drafts(Subject subject, Region region, Surroundings surroundings) {
    List<Spot> spots = spots(subject, part -> surroundings.area(part).area());
    List<Draft> drafts = new ArrayList<>(spots.size());
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      if (region.contains(spot.anchor)) {
        List<Variant> variants = sheet.variants(subject);
        Draft draft =
            Draft.of(spot.subject, spot.anchor, placements(spot, variants, surroundings))
                .following(
                    sheet,
                    (owner, home) ->
                        spot.equals(
                            Collections.min(
                                spots,
                                Comparator.comparingDouble(one -> one.anchor.distance(home)))));
        drafts.add(i == 0 ? draft : draft.repeated());
      }
    }
    return drafts;
  }

  /** The positions round a point, and those of an icon or a text that stands alone. */
  static List<Placement> around(
      LayerSettings layer, Subject subject, Coordinate point, List<Variant> variants) {
    List<Placement> placements = new ArrayList<>();
    Subject.Details details = subject.details();
    if (!subject.text().isEmpty()) {
      boolean isCentred =
          !details.shield().isEmpty()
              && layer.slides
              && details.icon().isEmpty()
              && subject.geometry().getDimension() > 0;
      placements.addAll(
          isCentred
              ? List.of(Straight.at(variants.get(0), point.x, point.y, 0))
              : layer.points(details).around(point, variants));
    }
    if (layer.placesIcon(subject) && layer.mayLoseIcon && !subject.text().isEmpty()) {
      placements.add(
          Straight.at(
              variants.get(0).with(Fallback.WITHOUT_ICON, WITHOUT_ICON_VALUE),
              point.x,
              point.y,
              0));
    }
    if (layer.placesIcon(subject) && layer.mayLoseText) {
      Variant blank =
          new Variant(
              TextBlock.blank(variants.get(0).block().style(), details.symbolSize()), 1, Set.of());
      placements.add(
          Straight.at(
              subject.text().isEmpty()
                  ? blank
                  : blank.with(Fallback.WITHOUT_TEXT, WITHOUT_TEXT_VALUE),
              point.x,
              point.y,
              0));
    }
    return placements;
  }

  private List<Placement> placements(Spot spot, List<Variant> variants, Surroundings surroundings) {
    Subject subject = spot.subject;
    LayerSettings layer = sheet.layer(subject);
    if (subject.pin() != null) {
      return List.of(pinned(subject, spot.anchor, variants.get(0)));
    }
    boolean isPoint = subject.geometry().getDimension() == 0;
    List<Placement> placements = new ArrayList<>();
    if (spot.area.isPresent() && !sheet.isLikePoint(subject)) {
      placements.addAll(
          AreaCandidates.of(
              layer.areas, surroundings.area(subject), variants, surroundings.neighbours(layer)));
    } else if (isPoint || sheet.isLikePoint(subject) || layer.areas.mayLeave()) {
      placements.addAll(around(layer, subject, spot.anchor, variants));
    }
    if (layer.callout > 0 && !subject.text().isEmpty()) {
      boolean isSolid = sheet.hasDots(subject) || layer.placesIcon(subject);
      double radius = isPoint || isSolid ? subject.details().symbolSize() / 2 : 0;
      placements.addAll(
          PointCandidates.callouts(spot.anchor, variants.get(0), radius, isSolid, layer.callout));
    }
    return placements;
  }

  private Placement pinned(Subject subject, Coordinate pin, Variant variant) {
    double angle = subject.details().pinAngle();
    if (!subject.details().shield().isEmpty()) {
      return Straight.at(variant, pin.x, pin.y, 0);
    } else if (Double.isFinite(angle)
        || subject.geometry().getDimension() != 1
        || sheet.isLikePoint(subject)) {
      return Straight.at(
          variant,
          pin.x,
          pin.y,
          Double.isFinite(angle) ? 0 - Math.toRadians(Math.IEEEremainder(angle, 360)) : 0);
    }
    Point point = Shapes.FACTORY.createPoint(pin);
    LineString line =
        Collections.min(
            Shapes.parts(subject.geometry(), LineString.class),
            Comparator.comparingDouble(point::distance));
    return sheet.layer(subject).lines.pinned(new Track(line.getCoordinates()), pin, variant);
  }

  /**
   * The most important first. A spot is at the pin, the middle of an area, or the central point.
   */
  private List<Spot> spots(Subject subject, Function<Subject, Optional<Area>> areas) {
    Geometry geometry = subject.geometry();
    Coordinate pin = subject.pin();
    if (pin != null && hasFreeParts(sheet, subject)) {
      // The pin takes the place of the nearest part's spot.
      List<Spot> spots = new ArrayList<>(spots(unpinned(subject), areas));
      Point point = Shapes.FACTORY.createPoint(pin);
      spots.stream()
          .min(
              Comparator.comparingDouble(
                  spot ->
                      geometry.getDimension() == 0
                          ? spot.anchor.distance(pin)
                          : spot.subject.geometry().distance(point)))
          .ifPresent(spots::remove);
      spots.add(0, new Spot(subject, Optional.empty(), pin));
      return spots;
    } else if (pin != null || geometry instanceof Point) {
      return List.of(
          new Spot(subject, Optional.empty(), requireNonNullElse(pin, geometry.getCoordinate())));
    } else if (!sheet.layer(subject).labelsAllParts) {
      return List.of(
          spot(subject, geometry.getDimension() == 2 ? areas.apply(subject) : Optional.empty()));
    } else if (geometry.getDimension() == 0) {
      return Arrays.stream(geometry.getCoordinates())
          .distinct()
          .map(point -> new Spot(subject, Optional.empty(), point))
          .toList();
    }
    return Shapes.parts(geometry, Polygon.class).stream()
        .sorted(Comparator.comparingDouble(part -> -part.getArea()))
        .map(part -> subject.with(part, subject.text()))
        .map(part -> spot(part, areas.apply(part)))
        .toList();
  }

  /** Whether a pinned subject has further points or areas that want labels of their own. */
  static boolean hasFreeParts(Sheet sheet, Subject subject) {
    return subject.pin() != null
        && sheet.layer(subject).labelsAllParts
        && subject.geometry().getDimension() != 1
        && subject.geometry().getNumGeometries() > 1;
  }

  static Subject unpinned(Subject subject) {
    return new Subject(
        subject.number(),
        subject.layer(),
        subject.id(),
        subject.geometry(),
        subject.text(),
        subject.shortText(),
        subject.weight(),
        subject.priority(),
        subject.look(),
        null,
        subject.kept(),
        subject.flaw());
  }

  private Spot spot(Subject subject, Optional<Area> area) {
    return new Spot(
        subject,
        area,
        area.map(sheet.isArea(subject) ? Area::middle : Area::centre)
            .or(() -> subject.point().map(Point::getCoordinate))
            .orElseGet(subject.geometry()::getCoordinate));
  }
}
