package org.labelpack.geo;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Takes points from one CRS to another, by way of longitude and latitude. */
final class PointTransform {
  final CrsTransform source;
  final CrsTransform target;

  /** Empty where both have one datum. */
  private final List<DatumShift> shifts;

  private enum Leg {
    TO_DEGREES,
    TO_MAP,
    LONE_TO_MAP
  }

  PointTransform(
      CoordinateReferenceSystem from,
      CoordinateReferenceSystem to,
      double middle,
      boolean followsGeoTools) {
    try {
      source = new CrsTransform(from, 0, followsGeoTools);
      target = new CrsTransform(to, middle, followsGeoTools);
      boolean isSame =
          source.base.equals(target.base)
              || CRS.equalsIgnoreMetadata(source.base.getDatum(), target.base.getDatum());
      shifts =
          isSame
              ? List.of()
              : List.of(
                  new DatumShift(source.base, followsGeoTools),
                  new DatumShift(target.base, followsGeoTools));
    } catch (FactoryException | TransformException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot reproject from %s to %s; name the layer's CRS with --source-crs, or pick another --crs"
              .formatted(Crs.describe(from), Crs.describe(to)),
          e);
    }
  }

  /** To degrees on the target's datum. Null if the point is not on the earth. */
  @Nullable Coordinate toDegrees(@Nullable Coordinate point) {
    return go(point, Leg.TO_DEGREES);
  }

  /** On from there. Null if the map cannot show the point. */
  @Nullable Coordinate toMap(@Nullable Coordinate degrees, boolean isLone) {
    return go(degrees, isLone ? Leg.LONE_TO_MAP : Leg.TO_MAP);
  }

  List<String> doubts(double metres) {
    return shifts.stream().flatMap(shift -> shift.doubt(metres).stream()).toList();
  }

  private @Nullable Coordinate go(@Nullable Coordinate from, Leg leg) {
    if (from == null) {
      return null;
    }
    double[] point = {from.x, from.y};
    try {
      boolean isThere =
          leg == Leg.TO_DEGREES
              ? source.toDegrees(point)
              : target.toMap(point, leg == Leg.LONE_TO_MAP);
      if (isThere && leg == Leg.TO_DEGREES && !shifts.isEmpty()) {
        shifts.get(0).toWgs84(point);
        shifts.get(1).fromWgs84(point);
      }
      return isThere ? new Coordinate(point[0], point[1]) : null;
    } catch (TransformException | AssertionError | IllegalArgumentException e) {
      // GeoTools asserts that a projection can be undone, which fails far from its area, and
      // can then fail again in writing the message.
      return null;
    }
  }
}
