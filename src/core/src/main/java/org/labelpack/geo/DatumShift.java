package org.labelpack.geo;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.factory.BackingStoreException;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.geotools.util.factory.FactoryRegistryException;
import org.labelpack.attribute.Names;
import org.locationtech.jts.geom.Envelope;

/**
 * Shifts degrees between a datum and WGS 84. Like PROJ, it picks for each point the most accurate
 * EPSG transformation whose area of use holds the point. GeoTools uses one for the whole datum.
 */
final class DatumShift {
  /** The error in metres where no transformation is known, or none says how good it is. */
  private static final double UNKNOWN_METRES = 200;

  private static final Map<Integer, List<AreaShift>> KNOWN = new ConcurrentHashMap<>();
  private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

  private final String name;
  private final double meridian;
  private final List<AreaShift> shifts;
  private volatile double worstError;
  private volatile boolean usedOffshoreShift;

  /** A transformation with its error in metres. Its area of use may run past 180°. */
  private record AreaShift(
      MathTransform forth, MathTransform back, Envelope area, double error, boolean isOffshore) {
    boolean holds(double longitude, double latitude) {
      return area.contains(longitude, latitude) || area.contains(longitude + 360, latitude);
    }
  }

  /** Takes a CRS {@linkplain Datums#inDegrees in degrees}. */
  DatumShift(GeographicCRS crs, boolean followsGeoTools)
      throws FactoryException, TransformException {
    name = crs.getDatum().getName().getCode();
    meridian = Datums.meridian(crs);
    boolean hasOwn =
        crs.getDatum() instanceof DefaultGeodeticDatum datum
            && datum.getBursaWolfParameters(DefaultGeodeticDatum.WGS84) != null;
    if (Datums.isWgs84(crs) || Datums.isNearWgs84(crs)) {
      shifts = List.of();
    } else if (followsGeoTools || (hasOwn && Crs.epsgCode(crs).isEmpty())) {
      MathTransform shift = CRS.findMathTransform(crs, Crs.WGS84, true);
      shifts = List.of(new AreaShift(shift, shift.inverse(), WORLD, 0, false));
    } else {
      List<AreaShift> known = new ArrayList<>();
      Datums.code(crs)
          .ifPresent(code -> known.addAll(KNOWN.computeIfAbsent(code, DatumShift::lookUp)));
      MathTransform none =
          ProjectiveTransform.create(AffineTransform.getTranslateInstance(meridian, 0));
      // A datum on the ellipsoid of WGS 84, or without a name, is meant to be taken as it is.
      boolean isModern =
          Math.abs(crs.getDatum().getEllipsoid().getSemiMajorAxis() - 6_378_137) < 1
              || name.matches("Unnamed|Sphere");
      known.add(new AreaShift(none, none.inverse(), WORLD, isModern ? 0 : UNKNOWN_METRES, false));
      shifts = known;
    }
  }

  void toWgs84(double[] point) throws TransformException {
    shift(point, true);
  }

  void fromWgs84(double[] point) throws TransformException {
    shift(point, false);
  }

  /** Returns a note if the points shifted so far may be off by more than this many metres. */
  Optional<String> accuracyNote(double metres) {
    String datum = "the datum " + Names.shorten(name);
    if (worstError == UNKNOWN_METRES && metres < UNKNOWN_METRES) {
      return Optional.of(
          datum
              + " has no known shift here, so positions may be off by some hundred metres; name the"
              + " CRS by its code, or reproject with ogr2ogr first");
    } else if (usedOffshoreShift && metres < UNKNOWN_METRES) {
      return Optional.of(
          datum
              + " has in places only a shift that is meant for the sea; on land, positions may be"
              + " off by some hundred metres");
    }
    return worstError <= metres
        ? Optional.empty()
        : Optional.of(
            "the shift of %s is good to about %d m, which is more than half a pixel; for more, reproject with ogr2ogr and its grids first"
                .formatted(datum, (long) Math.ceil(worstError)));
  }

  private void shift(double[] point, boolean isToWgs84) throws TransformException {
    double longitude = Math.IEEEremainder(point[0] + (isToWgs84 ? meridian : 0), 360);
    for (AreaShift step : shifts) {
      if (step.holds(longitude, point[1])) {
        double expected = point[0] + (isToWgs84 ? meridian : -meridian);
        (isToWgs84 ? step.forth : step.back).transform(point, 0, point, 0, 1);
        point[0] = expected + Math.IEEEremainder(point[0] - expected, 360);
        worstError = Math.max(worstError, step.error);
        if (step.isOffshore) {
          usedOffshoreShift = true;
        }
        return;
      }
    }
  }

  /** Lists the EPSG's transformations, best first, except those that need a grid file. */
  private static List<AreaShift> lookUp(int code) {
    List<AreaShift> found = new ArrayList<>();
    List<AreaShift> chains = new ArrayList<>();
    try {
      CoordinateOperationAuthorityFactory factory =
          ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
      GeographicCRS degrees =
          Datums.inDegrees((GeographicCRS) CRS.getHorizontalCRS(CRS.decode("EPSG:" + code)));
      Iterator<CoordinateOperation> all =
          factory.createFromCoordinateReferenceSystemCodes("EPSG:" + code, "EPSG:4326").iterator();
      while (all.hasNext()) {
        try {
          CoordinateOperation operation = all.next();
          (operation instanceof ConcatenatedOperation ? chains : found)
              .add(areaShift(operation, degrees));
        } catch (FactoryException | TransformException | BackingStoreException e) {
          Logger.getLogger("org.labelpack").log(Level.FINE, "a datum shift is left out", e);
        }
      }
    } catch (FactoryException | FactoryRegistryException e) {
      Logger.getLogger("org.labelpack").log(Level.FINE, "no datum shift was found", e);
    }
    // GeoTools overrates the accuracy of chains, which only some prime meridians need.
    found.addAll(found.isEmpty() ? chains : List.of());
    found.sort(
        Comparator.comparing(AreaShift::isOffshore)
            .thenComparingDouble(AreaShift::error)
            .thenComparingDouble(step -> step.area.getArea()));
    return found;
  }

  private static AreaShift areaShift(CoordinateOperation operation, GeographicCRS degrees)
      throws FactoryException, TransformException {
    MathTransform forth = CRS.findMathTransform(degrees, operation.getSourceCRS());
    forth = ConcatenatedTransform.create(forth, operation.getMathTransform());
    forth =
        ConcatenatedTransform.create(
            forth, CRS.findMathTransform(operation.getTargetCRS(), Crs.WGS84));
    Envelope area = WORLD;
    boolean isOffshore = false;
    if (operation.getDomainOfValidity() != null) {
      // The box of such an area often covers land that it is not meant for.
      isOffshore =
          String.valueOf(operation.getDomainOfValidity().getDescription())
              .matches("(?s)(?!.*onshore).*offshore.*");
      for (Object element : operation.getDomainOfValidity().getGeographicElements()) {
        if (element instanceof GeographicBoundingBox box) {
          double west = box.getWestBoundLongitude();
          double east = box.getEastBoundLongitude();
          east = east < west ? east + 360 : east;
          area = new Envelope(west, east, box.getSouthBoundLatitude(), box.getNorthBoundLatitude());
        }
      }
    }
    double accuracy = AbstractCoordinateOperation.getAccuracy(operation);
    double error = accuracy < UNKNOWN_METRES ? accuracy : UNKNOWN_METRES - 1;
    return new AreaShift(forth, forth.inverse(), area, error, isOffshore);
  }
}
