package org.labelpack.geo;

import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Names;

/**
 * Coordinate reference systems. The two common ones are built without the EPSG database, whose
 * first use takes seconds.
 */
public final class Crs {
  public static final CoordinateReferenceSystem WGS84 = DefaultGeographicCRS.WGS84;

  /** The width of the world in Web Mercator, in metres. */
  public static final double WORLD_METRES = 2 * Math.PI * 6_378_137;

  private static final int LAST_EPSG_CODE = 32_767;

  private Crs() {}

  private static final class WebMercator {
    static final CoordinateReferenceSystem SYSTEM =
        ofWkt1(
            """
            PROJCS["WGS 84 / Pseudo-Mercator",GEOGCS["WGS 84",DATUM["WGS_1984",\
            SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],\
            UNIT["degree",0.017453292519943295]],PROJECTION["Popular Visualisation Pseudo Mercator"],\
            UNIT["m",1],AXIS["Easting",EAST],AXIS["Northing",NORTH],AUTHORITY["EPSG","3857"]]\
            """);
  }

  public static CoordinateReferenceSystem webMercator() {
    return WebMercator.SYSTEM;
  }

  /** A CRS with x east, from a code such as EPSG:3035, a PROJ string, or WKT of either version. */
  public static CoordinateReferenceSystem parse(String text) {
    String plain = text.strip();
    try {
      if (ProjString.isProjString(plain)) {
        return WebMercatorString.isEpsg3857(plain)
            ? webMercator()
            : ofWkt(ProjString.toWkt1(WebMercatorString.onSphere(plain)));
      }
      return plain.contains("[") ? ofWkt(plain) : ofCode(plain.toUpperCase(Locale.ROOT));
    } catch (FactoryException | RuntimeException e) {
      String cause = plain.matches("(?s).*[\\[=].*") ? e.getMessage() : null;
      Matcher method =
          Pattern.compile("No transform for classification \"(.*)\"")
              .matcher(String.valueOf(e.getMessage()));
      cause = method.find() ? "its projection, " + method.group(1) + ", is not supported" : cause;
      throw new IllegalArgumentException(
          "the CRS '%s' is not known%s; give a code such as EPSG:25832, a PROJ string or WKT"
              .formatted(
                  Names.shorten(text), cause == null ? "" : " (" + Names.shorten(cause) + ")"),
          e);
    }
  }

  /** Replaces a projection that GeoTools computes differently from PROJ with our own. */
  public static CoordinateReferenceSystem withProjProjection(CoordinateReferenceSystem crs) {
    if (!(crs instanceof ProjectedCRS projected) || crs instanceof WorldCrs) {
      return crs;
    }
    String method = projected.getConversionFromBase().getMethod().getName().getCode();
    return WorldProjection.named(method)
        .flatMap(own -> WorldCrs.of(WktNode.parse(wkt(crs)), projected::getBaseCRS))
        .orElse(crs);
  }

  private static CoordinateReferenceSystem ofCode(String text) throws FactoryException {
    String code =
        text.replaceFirst(
                "^URN:OGC:DEF:CRS:(\\w+):[0-9.]*:|^HTTPS?://WWW.OPENGIS.NET/DEF/CRS/(\\w+)/[0-9.]+/",
                "$1$2:")
            .replaceFirst("^(EPSG|OGC):+", "");
    Optional<String> world = WorldProjection.ofEsriCode(code);
    if (world.isPresent()) {
      return ofWkt(ProjString.toWkt1(world.get()));
    }
    return switch (code) {
      case "4326", "CRS84", "CRS84H", "CRS:84" -> WGS84;
      case "6933" ->
          ofWkt(
              ProjString.toWkt1("+proj=cea +lat_ts=30")
                  .replaceFirst("\\]$", ",AUTHORITY[\"EPSG\",\"6933\"]]"));
      case "3857", "900913", "ESRI:102100" -> webMercator();
      default ->
          withProjProjection(eastFirst(decode(code.matches("\\d+") ? "EPSG:" + code : code)));
    };
  }

  /** GDAL puts east before north, but leaves southing and westing in their order. */
  private static CoordinateReferenceSystem decode(String code) throws FactoryException {
    CoordinateReferenceSystem crs = CRS.getHorizontalCRS(CRS.decode(code, true));
    return crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)
        ? CRS.getHorizontalCRS(CRS.decode(code))
        : crs;
  }

  private static CoordinateReferenceSystem ofWkt(String text) {
    WktNode root = WktNode.parse(text);
    if (Wkt2.isVersion2(root)) {
      try {
        Optional<String> code = Wkt2.horizontal(root).code();
        if (code.isPresent()) {
          return ofCode(code.get().toUpperCase(Locale.ROOT));
        }
      } catch (FactoryException e) {
        Logger.getLogger("org.labelpack").log(Level.FINE, "a code is newer than the database", e);
      }
      return ofWkt(Wkt2.toWkt1(root));
    }
    return WorldCrs.of(root, () -> (GeographicCRS) ofWkt1(element(text, "GEOGCS")))
        .orElseGet(() -> eastFirst(CRS.getHorizontalCRS(ofWkt1(GdalNames.toGeoTools(text)))));
  }

  private static CoordinateReferenceSystem ofWkt1(String text) {
    try {
      return CRS.parseWKT(text);
    } catch (FactoryException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The text of the first element with this keyword. */
  private static String element(String text, String keyword) {
    int start = text.indexOf(keyword);
    int end = text.indexOf('[', start) + 1;
    for (int depth = 1; depth > 0; end++) {
      depth += text.charAt(end) == '[' ? 1 : text.charAt(end) == ']' ? -1 : 0;
    }
    return text.substring(start, end);
  }

  /** The same system with x east and y north. */
  public static CoordinateReferenceSystem eastFirst(CoordinateReferenceSystem crs) {
    if (!isNorthFirst(crs)) {
      return crs;
    }
    try {
      return CRS.parseWKT(wkt(crs).replaceAll(",\\s*AXIS\\[[^\\]]*\\]", ""));
    } catch (FactoryException e) {
      throw new IllegalArgumentException(
          "cannot use the CRS " + crs.getName() + " for a map; pick another", e);
    }
  }

  public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
    return CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST
        && !crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.SOUTH);
  }

  public static boolean isWebMercator(CoordinateReferenceSystem crs) {
    return claimedCode(crs).filter(code -> code == 3857 || code == 900_913).isPresent();
  }

  /** The EPSG code that the CRS carries. It is not looked up. */
  public static Optional<Integer> epsgCode(CoordinateReferenceSystem crs) {
    return claimedCode(crs).filter(Crs::isEpsgCode);
  }

  /** GeoTools also files ESRI's codes under EPSG. The EPSG's own codes are all lower. */
  static boolean isEpsgCode(int code) {
    return code <= LAST_EPSG_CODE;
  }

  private static Optional<Integer> claimedCode(CoordinateReferenceSystem crs) {
    if (crs.equals(WGS84)) {
      return Optional.of(4326);
    }
    return crs.getIdentifiers().stream()
        .filter(
            id -> "EPSG".equalsIgnoreCase(id.getCodeSpace()) && id.getCode().matches("\\d{1,9}"))
        .map(id -> Integer.valueOf(id.getCode()))
        .findFirst();
  }

  public static String wkt(CoordinateReferenceSystem crs) {
    return crs instanceof WorldCrs world
        ? world.wkt
        : ((Formattable) crs).toWKT(Formattable.SINGLE_LINE, false);
  }

  /** Returns the WKT in the dialect that GDAL and QGIS read. */
  public static String gdalWkt(CoordinateReferenceSystem crs) {
    return crs instanceof WorldCrs ? wkt(crs) : GdalNames.toGdal(wkt(crs));
  }

  static double degrees(double angle, Unit<?> unit) {
    return unit.asType(Angle.class)
        .getConverterTo(WGS84.getCoordinateSystem().getAxis(0).getUnit().asType(Angle.class))
        .convert(angle);
  }

  /** A code if the CRS has one, else its name. */
  public static String describe(@Nullable CoordinateReferenceSystem crs) {
    return crs == null
        ? "undefined"
        : epsgCode(crs).map(code -> "EPSG:" + code).orElse(crs.getName().getCode());
  }

  /** The metres in one unit. A degree counts as on the equator, as in the OGC's scales. */
  public static double metresPerUnit(@Nullable CoordinateReferenceSystem crs) {
    if (crs instanceof GeographicCRS) {
      return WORLD_METRES / 360;
    }
    if (!(crs instanceof ProjectedCRS)) {
      return 1;
    }
    Unit<Length> unit = crs.getCoordinateSystem().getAxis(0).getUnit().asType(Length.class);
    return unit.getConverterTo(Units.METRE).convert(1.0);
  }

  /** The width at which a map repeats, in its own units. Infinite for one that does not. */
  public static double worldWidth(@Nullable CoordinateReferenceSystem crs) {
    if (crs instanceof GeographicCRS) {
      return 360;
    }
    return crs != null && isWebMercator(crs) ? WORLD_METRES : Double.POSITIVE_INFINITY;
  }
}
