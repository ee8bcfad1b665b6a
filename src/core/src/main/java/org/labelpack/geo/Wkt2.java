package org.labelpack.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.labelpack.attribute.Formula;

/** Translates WKT 2 to WKT 1, which is the only version that GeoTools 33 reads. */
final class Wkt2 {
  private static final String UNIT = "(LENGTH|ANGLE|SCALE)?UNIT";

  private Wkt2() {}

  static boolean isVersion2(WktNode root) {
    return root.keyword().endsWith("CRS");
  }

  /** Finds the horizontal CRS, which may be inside a compound or bound one. */
  static WktNode horizontal(WktNode root) {
    return root.find("PROJ(ECTED)?CRS|GEO(G|D|GRAPHIC|DETIC)CRS")
        .orElseThrow(() -> new IllegalArgumentException("it is neither geographic nor projected"));
  }

  static String toWkt1(WktNode root) {
    WktNode crs = horizontal(root);
    WktNode base = crs.child("BASEGEO[GD]CRS").orElse(crs);
    WktNode datum = base.child("(GEODETIC)?DATUM|TRF|ENSEMBLE").orElseThrow();
    WktNode ellipsoid = datum.child("ELLIPSOID|SPHEROID").orElseThrow();
    CrsParts definition =
        new CrsParts(
            datum.name(),
            inUnits(ellipsoid, 1),
            ellipsoid.number(2),
            root.child("ABRIDGEDTRANSFORMATION").map(Wkt2::shift).orElse(""),
            base.child("PRIMEM(ERIDIAN)?")
                .map(meridian -> inUnits(meridian, Math.toRadians(1)))
                .orElse(0.0),
            geographicCode(base, datum));
    Optional<WktNode> conversion = crs.child("CONVERSION");
    if (conversion.isEmpty()) {
      return definition.geographic;
    }
    double metres =
        crs.child(UNIT)
            .or(() -> crs.child("AXIS").flatMap(axis -> axis.child(UNIT)))
            .map(unit -> unit.number(1))
            .orElse(1.0);
    for (WktNode parameter : conversion.get().all("PARAMETER")) {
      String kind = parameter.child(UNIT).map(WktNode::keyword).orElse("");
      boolean isLength =
          kind.equals("LENGTHUNIT")
              || parameter.name().matches("(?i).*(easting|northing|height).*");
      boolean isScale = kind.equals("SCALEUNIT") || parameter.name().matches("(?i).*scale.*");
      // GeoTools knows two of the oblique Mercator's parameters only by their older names.
      String name =
          parameter.name().replaceFirst("^(Azimuth.*)at projection centre", "$1of initial line");
      definition.add(
          isScale ? name.replace("at projection centre", "on initial line") : name,
          inUnits(parameter, isLength ? metres : isScale ? 1 : Math.toRadians(1)));
    }
    String method = conversion.get().child("METHOD|PROJECTION").orElseThrow().name();
    return definition.projected(crs.name(), method, metres, axes(crs.all("AXIS")));
  }

  /** Axes are kept only if one points west. Without any, GeoTools takes east and north. */
  private static String axes(List<WktNode> axes) {
    StringBuilder text = new StringBuilder();
    if (axes.stream().anyMatch(axis -> axis.values().get(1).equalsIgnoreCase("west"))) {
      for (WktNode axis : axes.subList(0, Math.min(2, axes.size()))) {
        text.append(
            ",AXIS[\"%s\",%s]"
                .formatted(axis.name(), axis.values().get(1).toUpperCase(Locale.ROOT)));
      }
    }
    return text.toString();
  }

  private static String geographicCode(WktNode base, WktNode datum) {
    String own = base.code().orElse("");
    if (own.startsWith("EPSG:")) {
      return own.substring(5);
    }
    String ofDatum = datum.code().orElse("");
    return ofDatum.matches("EPSG:6\\d{3}") ? "4" + ofDatum.substring(6) : "";
  }

  /** The rotations of a coordinate frame have the opposite signs to those of TOWGS84. */
  private static String shift(WktNode transformation) {
    List<WktNode> parameters = transformation.all("PARAMETER");
    boolean isFrame =
        transformation.child("METHOD").orElseThrow().name().matches("(?i)coordinate frame.*");
    double[] values = new double[7];
    for (int i = 0; i < Math.min(7, parameters.size()); i++) {
      double value = parameters.get(i).number(1);
      values[i] = i == 6 ? (value - 1) * 1e6 : i > 2 && isFrame ? -value : value;
    }
    return parameters.isEmpty()
        ? ""
        : Arrays.stream(values).mapToObj(Formula::format).collect(Collectors.joining(","));
  }

  /** Converts an element's number to a unit. An element without a unit is taken to be in it. */
  private static double inUnits(WktNode element, double wanted) {
    double factor = element.child(UNIT).map(unit -> unit.number(1) / wanted).orElse(1.0);
    return Math.abs(factor - 1) < 1e-12 ? element.number(1) : element.number(1) * factor;
  }
}
