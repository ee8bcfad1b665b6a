package org.labelpack.geo;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * Projections that GeoTools lacks, or computes differently from PROJ, named as in a PROJ string.
 * Proj4J computes some. The rest are written here, because Proj4J 1.4 lacks them (Equal Earth and
 * Natural Earth) or also differs from PROJ, as by using a sphere for the ellipsoid.
 */
enum WorldProjection {
  AITOFF("Aitoff", 54043),
  CEA("Cylindrical_Equal_Area", 54034),
  ECK4("Eckert_IV", 54012),
  ECK6("Eckert_VI", 54010),
  EQC("Equirectangular", 0),
  EQEARTH("Equal_Earth", 54035),
  GALL("Gall_Stereographic", 54016),
  HAMMER("Hammer_Aitoff", 54044),
  MILL("Miller_Cylindrical", 54003),
  MOLL("Mollweide", 54009),
  NATEARTH("Natural_Earth", 54077),
  ORTHO("Orthographic", 0),
  ROBIN("Robinson", 54030),
  SINU("Sinusoidal", 54008),
  VANDG("VanDerGrinten", 54029),
  WINTRI("Winkel_Tripel", 54042);

  final String wktName;
  private final int esriCode;

  /** Projects radians from the central meridian and the equator, in units of the major axis. */
  @FunctionalInterface
  interface Forward {
    /** NaN where a point cannot be seen. */
    double[] apply(double longitude, double latitude);
  }

  WorldProjection(String wktName, int esriCode) {
    this.wktName = wktName;
    this.esriCode = esriCode;
  }

  /** By its name in a PROJ string or in well-known text. */
  static Optional<WorldProjection> named(String name) {
    String plain =
        name.toLowerCase(Locale.ROOT)
            .replaceAll("[ _]|^world|^lambert(?=.?cyl)|\\(spherical\\)", "")
            .replaceFirst("^vandergrinteni$", "vandergrinten")
            .replaceFirst("^equidistantcylindrical$", "equirectangular")
            .replaceFirst("^behrmann$", "cylindricalequalarea");
    return Arrays.stream(values())
        .filter(
            one -> one.key().equals(name) || one.wktName.replace("_", "").equalsIgnoreCase(plain))
        .findFirst();
  }

  /** The PROJ string for one of ESRI's codes. */
  static Optional<String> ofEsriCode(String code) {
    return Arrays.stream(values())
        .filter(one -> one.esriCode > 0 && code.matches("(ESRI:)?" + one.esriCode))
        .findFirst()
        .map(
            one ->
                "+proj=" + one.key() + (one == WINTRI ? " +lat_1=50.467" : "") + " +datum=WGS84");
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The projection of an ellipsoid.
   *
   * @param e2 its eccentricity squared
   * @param parallel the latitude of the centre, or the standard parallel, in radians
   */
  Forward on(double e2, double parallel) {
    double width = Math.cos(parallel) * normal(parallel, e2);
    return switch (this) {
      case CEA ->
          (lon, lat) -> new double[] {lon * width, areaToEquator(Math.sin(lat), e2) / (2 * width)};
      case EQC -> (lon, lat) -> new double[] {lon * width, meridianArc(lat, e2)};
      case EQEARTH -> equalEarth(e2);
      case NATEARTH -> WorldProjection::naturalEarth;
      case ORTHO -> (lon, lat) -> orthographic(lon, lat, e2, parallel);
      case AITOFF -> WorldProjection::aitoff;
      case WINTRI ->
          (lon, lat) -> {
            double[] point = aitoff(lon, lat);
            return new double[] {(point[0] + lon * Math.cos(parallel)) / 2, (point[1] + lat) / 2};
          };
      case HAMMER ->
          (lon, lat) -> {
            double scale = Math.sqrt(2 / (1 + Math.cos(lat) * Math.cos(lon / 2)));
            return new double[] {
              2 * scale * Math.cos(lat) * Math.sin(lon / 2), scale * Math.sin(lat)
            };
          };
      case SINU ->
          (lon, lat) -> new double[] {lon * Math.cos(lat) * normal(lat, e2), meridianArc(lat, e2)};
      // The WKT names of these two imply the sphere that has the same area as the ellipsoid.
      case MILL, VANDG -> Library.onSphere(key(), Math.sqrt(areaToEquator(1, e2) / 2));
      default -> Library.onSphere(key(), 1);
    };
  }

  /** A class of its own, so that only these projections need the library. */
  private static final class Library {
    static Forward onSphere(String key, double radius) {
      Projection projection =
          new CRSFactory()
              .createFromParameters(null, "+proj=" + key + " +a=1 +b=1")
              .getProjection();
      return (lon, lat) -> {
        ProjCoordinate point =
            projection.projectRadians(new ProjCoordinate(lon, lat), new ProjCoordinate());
        return new double[] {radius * point.x, radius * point.y};
      };
    }
  }

  /** Šavrič, Patterson and Jenny's polynomial, on the sphere of the ellipsoid's area. */
  private static Forward equalEarth(double e2) {
    double polar = areaToEquator(1, e2);
    double radius = Math.sqrt(polar / 2);
    return (lon, lat) -> {
      double angle = Math.asin(Math.sqrt(0.75) * areaToEquator(Math.sin(lat), e2) / polar);
      double square = angle * angle;
      double sixth = square * square * square;
      double height = 1.340264 - 0.081106 * square + sixth * (0.000893 + 0.003796 * square);
      double slope =
          1.340264 - 3 * 0.081106 * square + sixth * (7 * 0.000893 + 9 * 0.003796 * square);
      return new double[] {
        radius * lon * Math.cos(angle) / (Math.sqrt(0.75) * slope), radius * angle * height
      };
    };
  }

  private static double areaToEquator(double sine, double e2) {
    double e = Math.sqrt(e2);
    return e2 == 0
        ? 2 * sine
        : (1 - e2)
            * (sine / (1 - e2 * sine * sine) - Math.log((1 - e * sine) / (1 + e * sine)) / (2 * e));
  }

  /** Šavrič, Jenny, Patterson, Petrovič and Hurni's polynomials. */
  private static double[] naturalEarth(double lon, double lat) {
    double square = lat * lat;
    double fourth = square * square;
    double highTerms = -0.013791 + fourth * square * (0.003971 - 0.001529 * square);
    double width = 0.8707 - 0.131979 * square + fourth * highTerms;
    double stretch = 0.015085 + fourth * (-0.044475 + 0.028874 * square - 0.005916 * fourth);
    return new double[] {lon * width, lat * (1.007226 + square * stretch)};
  }

  private static double[] aitoff(double lon, double lat) {
    double distance = Math.acos(Math.cos(lat) * Math.cos(lon / 2));
    double scale = distance == 0 ? 1 : distance / Math.sin(distance);
    return new double[] {2 * scale * Math.cos(lat) * Math.sin(lon / 2), scale * Math.sin(lat)};
  }

  /** The EPSG's method 9840. */
  private static double[] orthographic(double lon, double lat, double e2, double centre) {
    if (Math.sin(centre) * Math.sin(lat) + Math.cos(centre) * Math.cos(lat) * Math.cos(lon) < 0) {
      return new double[] {Double.NaN, Double.NaN};
    }
    double normal = normal(lat, e2);
    return new double[] {
      normal * Math.cos(lat) * Math.sin(lon),
      normal * (Math.sin(lat) * Math.cos(centre) - Math.cos(lat) * Math.sin(centre) * Math.cos(lon))
          + e2 * (normal(centre, e2) * Math.sin(centre) - normal * Math.sin(lat)) * Math.cos(centre)
    };
  }

  private static double normal(double lat, double e2) {
    return 1 / Math.sqrt(1 - e2 * Math.sin(lat) * Math.sin(lat));
  }

  /** From the equator, by a series that is good to a millimetre on the earth. */
  private static double meridianArc(double lat, double e2) {
    return lat * (1 - e2 * (1.0 / 4 + e2 * (3.0 / 64 + e2 * 5 / 256)))
        - Math.sin(2 * lat) * e2 * (3.0 / 8 + e2 * (3.0 / 32 + e2 * 45 / 1024))
        + Math.sin(4 * lat) * e2 * e2 * (15.0 / 256 + e2 * 45 / 1024)
        - Math.sin(6 * lat) * e2 * e2 * e2 * 35 / 3072;
  }
}
