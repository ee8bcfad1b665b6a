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

  /** The shifts of the source and of the target. Empty if both have the same datum. */
  private final List<DatumShift> shifts;

  private interface InPlace {
    /** Changes the point, and returns false if it has no image. */
    boolean apply(double[] point) throws TransformException;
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
    return transformed(point, this::toTargetDatum);
  }

  /** Projects a result of {@link #toDegrees}. Null if the map cannot show the point. */
  @Nullable Coordinate toMap(@Nullable Coordinate degrees, boolean isSinglePoint) {
    return transformed(degrees, point -> target.toMap(point, isSinglePoint));
  }

  List<String> accuracyNotes(double metres) {
    return shifts.stream().flatMap(shift -> shift.accuracyNote(metres).stream()).toList();
  }

  private boolean toTargetDatum(double[] point) throws TransformException {
    boolean isOnEarth = source.toDegrees(point);
    if (isOnEarth && !shifts.isEmpty()) {
      shifts.get(0).toWgs84(point);
      shifts.get(1).fromWgs84(point);
    }
    return isOnEarth;
  }

  private static @Nullable Coordinate transformed(@Nullable Coordinate from, InPlace step) {
    if (from == null) {
      return null;
    }
    double[] point = {from.x, from.y};
    try {
      return step.apply(point) ? new Coordinate(point[0], point[1]) : null;
    } catch (TransformException | AssertionError | IllegalArgumentException e) {
      // GeoTools asserts that a projection can be undone, which fails far from its area, and
      // can then fail again in writing the message.
      return null;
    }
  }
}
