package org.labelpack.geo;

import java.util.Locale;
import java.util.Optional;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.labelpack.feature.Names;

/**
 * Coordinate reference systems. The two common ones are built without the EPSG database, whose
 * first use takes seconds.
 */
public final class Crs {
  public static final CoordinateReferenceSystem WGS84 = DefaultGeographicCRS.WGS84;

  /** The width of the world in Web Mercator, in metres. */
  public static final double WORLD_METRES = 2 * Math.PI * 6_378_137;

  private Crs() {}

  private static final class WebMercator {
    static final CoordinateReferenceSystem SYSTEM =
        parse(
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

  /** A CRS with x east, from a code such as EPSG:3035 or from WKT. */
  public static CoordinateReferenceSystem parse(String text) {
    String code =
        text.strip()
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^(URN:OGC:DEF:CRS:)?(EPSG|OGC):([0-9.]*:)?", "");
    try {
      return switch (code) {
        case "4326", "CRS84", "CRS:84" -> WGS84;
        case "3857", "900913" -> webMercator();
        default ->
            eastFirst(
                CRS.getHorizontalCRS(
                    code.contains("[")
                        ? CRS.parseWKT(text)
                        : CRS.decode(code.matches("\\d+") ? "EPSG:" + code : code, true)));
      };
    } catch (FactoryException | RuntimeException e) {
      throw new IllegalArgumentException(
          "the CRS '" + Names.shorten(text) + "' is not known; give a code such as EPSG:25832", e);
    }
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
    return CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
  }

  public static boolean isWebMercator(CoordinateReferenceSystem crs) {
    return epsgCode(crs).filter(code -> code == 3857 || code == 900_913).isPresent();
  }

  /** The EPSG code that the CRS carries. It is not looked up. */
  public static Optional<Integer> epsgCode(CoordinateReferenceSystem crs) {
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
    return ((Formattable) crs).toWKT(Formattable.SINGLE_LINE, false);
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
    return crs instanceof ProjectedCRS
        ? crs.getCoordinateSystem()
            .getAxis(0)
            .getUnit()
            .asType(Length.class)
            .getConverterTo(Units.METRE)
            .convert(1.0)
        : 1;
  }

  /** The width at which a map repeats, in its own units. Infinite for one that does not. */
  public static double worldWidth(@Nullable CoordinateReferenceSystem crs) {
    if (crs instanceof GeographicCRS) {
      return 360;
    }
    return crs != null && isWebMercator(crs) ? WORLD_METRES : Double.POSITIVE_INFINITY;
  }
}
