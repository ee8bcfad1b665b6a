package org.labelpack.geo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;

/** Identifies the datum of a CRS, even if its WKT gives only a name. */
final class Datums {
  private static final int FIRST_CODE = 6100;
  private static final int LAST_CODE = 6904;

  /** A datum's EPSG code minus this is the code of its geographic CRS. */
  private static final int DATUM_TO_CRS = 2000;

  private static final Map<String, Optional<Integer>> BY_NAME = new ConcurrentHashMap<>();

  private Datums() {}

  /** The same datum with longitude and latitude in degrees. */
  static GeographicCRS inDegrees(GeographicCRS crs) {
    if (isWgs84(crs)) {
      return DefaultGeographicCRS.WGS84;
    }
    Map<String, Object> properties =
        Map.of(
            "name", crs.getName().getCode(),
            "identifiers", crs.getIdentifiers().toArray(new ReferenceIdentifier[0]));
    return new DefaultGeographicCRS(properties, crs.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);
  }

  static boolean isWgs84(GeographicCRS crs) {
    return plain(crs.getDatum().getName().getCode())
            .matches("wgs(19)?84|worldgeodeticsystem1984(ensemble)?")
        && meridian(crs) == 0
        && !crs.getDatum().getEllipsoid().isSphere();
  }

  /** Whether the datum lies within two metres of WGS 84, which saves opening the database. */
  static boolean isNearWgs84(GeographicCRS crs) {
    return plain(crs.getDatum().getName().getCode())
        .matches(
            "etrs(19)?89|europeanterrestrialreferencesystem1989(ensemble)?|euref89|northamerican1983");
  }

  /** Its prime meridian, in degrees east of Greenwich. */
  static double meridian(GeographicCRS crs) {
    PrimeMeridian meridian = crs.getDatum().getPrimeMeridian();
    return Crs.degrees(meridian.getGreenwichLongitude(), meridian.getAngularUnit());
  }

  /** Finds the EPSG code of a geographic CRS. ESRI's WKT has none, so its name is looked up. */
  static Optional<Integer> code(GeographicCRS crs) {
    GeodeticDatum datum = crs.getDatum();
    String name = plain(datum.getName().getCode());
    double axis = datum.getEllipsoid().getSemiMajorAxis();
    if (Crs.epsgCode(crs).isPresent() || name.matches("unnamed|sphere|unknown.*")) {
      return Crs.epsgCode(crs);
    }
    return BY_NAME.computeIfAbsent(
        name + " " + axis + " " + meridian(crs), key -> search(name, crs));
  }

  private static Optional<Integer> search(String name, GeographicCRS crs) {
    // Descriptions are quick to get, so they go first. They miss a datum that shares a CRS's code.
    return first(crs, code -> name.equals(nameOf(code)) || name.equals(nameOf(code - DATUM_TO_CRS)))
        .or(() -> first(crs, code -> namesOf(code).contains(name)));
  }

  private static Optional<Integer> first(GeographicCRS crs, IntPredicate hasName) {
    return IntStream.rangeClosed(FIRST_CODE, LAST_CODE)
        .filter(code -> hasName.test(code) && isAlike(code - DATUM_TO_CRS, crs))
        .mapToObj(code -> code - DATUM_TO_CRS)
        .findFirst();
  }

  private static List<String> namesOf(int code) {
    try {
      GeodeticDatum datum =
          ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null)
              .createGeodeticDatum("EPSG:" + code);
      Stream<String> aliases = datum.getAlias().stream().map(alias -> alias.tip().toString());
      return Stream.concat(Stream.of(datum.getName().getCode()), aliases)
          .map(Datums::plain)
          .toList();
    } catch (FactoryException e) {
      return List.of();
    }
  }

  private static boolean isAlike(int code, GeographicCRS crs) {
    double inverseFlattening = crs.getDatum().getEllipsoid().getInverseFlattening();
    try {
      return CRS.decode("EPSG:" + code) instanceof GeographicCRS found
          && Math.abs(found.getDatum().getEllipsoid().getInverseFlattening() - inverseFlattening)
              < 0.01
          && Math.abs(meridian(found) - meridian(crs)) < 1e-4;
    } catch (FactoryException e) {
      return false;
    }
  }

  private static String nameOf(int code) {
    try {
      return plain(
          String.valueOf(
              ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null)
                  .getDescriptionText("EPSG:" + code)));
    } catch (FactoryException e) {
      return "";
    }
  }

  /** Normalizes a name so that ESRI's spelling equals the EPSG's, as for OSGB_1936 and OSGB36. */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^d_|datum|[^a-z0-9+]", "")
        .replaceFirst("^(\\D{2,4})19(\\d\\d)$", "$1$2");
  }
}
