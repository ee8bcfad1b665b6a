package org.labelpack.io.read;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.labelpack.feature.Names;
import org.labelpack.geo.Crs;

/** Makes sense of the CRS that a file declares. */
final class DeclaredCrs {
  private static final Pattern CODE =
      Pattern.compile("AUTHORITY\\[\"EPSG\", ?\"?(\\d+)\"?\\]\\s*\\]$");
  private static final Pattern WEB_MERCATOR =
      Pattern.compile("(?is)PROJCS\\[\"[^\"]*(web.mercator|pseudo.mercator).*");
  private static final Pattern WGS84 = Pattern.compile("(?is)GEOGCS\\[\"(GCS_)?WGS.?(19)?84\".*");
  private static final Pattern SPHEROID =
      Pattern.compile("SPHEROID\\[[^\\[\\]]*(\\[[^\\]]*\\])?\\]");
  private static final int FIRST_DATUM_CODE = 6100;
  private static final int LAST_DATUM_CODE = 6904;

  /** The code of a datum's geographic CRS is its own less this. */
  private static final int DATUM_TO_CRS = 2000;

  private DeclaredCrs() {}

  /** Takes a code or WKT, and gives a CRS with x east. Empty if it is missing or not understood. */
  static Optional<CoordinateReferenceSystem> parse(String declared, Consumer<String> notes) {
    String text = declared.replace("\uFEFF", "").strip();
    if (WGS84.matcher(text).matches()) {
      return Optional.of(Crs.WGS84);
    } else if (WEB_MERCATOR.matcher(text).matches()) {
      return Optional.of(Crs.webMercator());
    } else if (text.isEmpty()
        || text.startsWith("LOCAL_CS")
        || text.contains("DATUM[\"unknown\"")) {
      return Optional.empty();
    }
    Matcher code = CODE.matcher(text);
    Optional<CoordinateReferenceSystem> byCode =
        code.find() ? attempt(code.group(1)) : Optional.empty();
    if (byCode.isPresent() || !text.contains("[")) {
      return byCode.or(() -> attempt(text));
    }
    return attempt(text)
        .map(crs -> text.contains("TOWGS84") ? crs : withDatumShift(crs, text, notes));
  }

  /**
   * ESRI's WKT names a datum but not its shift from WGS 84, which can be hundreds of metres, and
   * GeoTools would then leave the shift out. The EPSG database has it under a similar name.
   */
  private static CoordinateReferenceSystem withDatumShift(
      CoordinateReferenceSystem crs, String wkt, Consumer<String> notes) {
    if (!(crs instanceof SingleCRS single && single.getDatum() instanceof GeodeticDatum datum)) {
      return crs;
    }
    String name = plain(datum.getName().getCode());
    if (name.matches("wgs(19)?84|worldgeodeticsystem1984|etrs(19)?89|euref89|northamerican1983")) {
      return crs;
    }
    Optional<String> shift =
        findDatum(name, datum.getEllipsoid())
            .map(
                found ->
                    ((DefaultGeodeticDatum) found)
                        .getBursaWolfParameters(DefaultGeodeticDatum.WGS84))
            .map(BursaWolfParameters::toWKT);
    if (shift.isEmpty()
        && Math.abs(
                datum.getEllipsoid().getSemiMajorAxis() - DefaultEllipsoid.WGS84.getSemiMajorAxis())
            > 1) {
      notes.accept(
          "the datum "
              + Names.shorten(datum.getName().getCode())
              + " is not known, so reprojected positions may be off by some hundred metres; name"
              + " the CRS with --source-crs");
    }
    return shift
        .flatMap(text -> attempt(SPHEROID.matcher(wkt).replaceFirst("$0," + text)))
        .orElse(crs);
  }

  private static Optional<GeodeticDatum> findDatum(String name, Ellipsoid ellipsoid) {
    for (int code = FIRST_DATUM_CODE; code <= LAST_DATUM_CODE; code++) {
      if ((name.equals(nameOf(code)) || name.equals(nameOf(code - DATUM_TO_CRS)))
          && attempt("EPSG:" + (code - DATUM_TO_CRS)).orElse(null) instanceof GeographicCRS found
          && Math.abs(
                  found.getDatum().getEllipsoid().getSemiMajorAxis() - ellipsoid.getSemiMajorAxis())
              < 1) {
        return Optional.of(found.getDatum());
      }
    }
    return Optional.empty();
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

  /**
   * Levels the differences between ESRI's spelling and the EPSG's, such as OSGB_1936 and OSGB36.
   */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^d_|datum|[^a-z0-9+]", "")
        .replaceFirst("^(\\D{2,4})19(\\d\\d)$", "$1$2");
  }

  private static Optional<CoordinateReferenceSystem> attempt(String text) {
    try {
      return Optional.of(Crs.parse(text));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
