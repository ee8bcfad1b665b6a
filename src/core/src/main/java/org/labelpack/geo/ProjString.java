package org.labelpack.geo;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * Translates a PROJ string to WKT 1, and refuses any parameter that it would have to ignore.
 * GeoTools 33 writes PROJ strings but cannot read them, and Proj4J's result is no GeoTools CRS.
 */
final class ProjString {
  private static final String OFFSETS = " x_0=false_easting y_0=false_northing";
  private static final String ORIGIN = "lat_0=latitude_of_origin lon_0=central_meridian" + OFFSETS;
  private static final String CENTRE =
      "lat_0=latitude_of_center lon_0=longitude_of_center" + OFFSETS;
  private static final String SCALED = ORIGIN + " k_0=scale_factor";
  private static final String PARALLELS = " lat_1=standard_parallel_1 lat_2=standard_parallel_2";
  private static final String CYLINDER =
      "lon_0=central_meridian lat_ts=standard_parallel_1" + OFFSETS;
  private static final String OBLIQUE =
      "lat_0=latitude_of_center lonc=longitude_of_center alpha=azimuth gamma=rectified_grid_angle"
          + " k_0=scale_factor"
          + OFFSETS;
  private static final List<String> OF_THE_DATUM =
      List.of("datum", "ellps", "a", "b", "rf", "f", "towgs84");
  private static final Map<String, String> DATUM_CODES =
      Map.of("WGS84", "4326", "NAD83", "4269", "NAD27", "4267");
  private static final Map<String, String> UNKNOWN_TO_PROJ4J =
      Map.of(
          "+datum=NAD27", " +ellps=clrk66",
          "+ellps=clrk80ign", " +a=6378249.2 +b=6356515",
          "+ellps=GSK2011", " +a=6378136.5 +rf=298.2564151");
  private static final Map<String, Double> UNITS =
      Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "us-ft", 1200.0 / 3937);

  private final Map<String, String> values;
  private final Set<String> used =
      new HashSet<>(Set.of("proj", "no_defs", "type", "wktext", "units", "to_meter"));

  private ProjString(String text) {
    values = values(text);
  }

  /** Splits a PROJ string into keys and values. A flag such as +south has an empty value. */
  static Map<String, String> values(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String word : text.strip().split("\\s+", -1)) {
      String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
      values.put(pair[0].equals("k") ? "k_0" : pair[0], pair.length > 1 ? pair[1] : "");
    }
    return values;
  }

  static boolean isProjString(String text) {
    return text.matches("(?s)(\\+\\S+\\s+)*\\+?proj=.*");
  }

  static String toWkt1(String text) {
    ProjString string = new ProjString(text);
    String wkt = string.translate();
    for (Map.Entry<String, String> given : string.values.entrySet()) {
      String key = given.getKey();
      boolean isNeutral =
          given.getValue().matches("0(\\.0*)?|greenwich|enu" + (key.equals("k_0") ? "|1" : ""));
      if (!string.used.contains(key) && !isNeutral) {
        throw new IllegalArgumentException("+" + key + " is not supported with this projection");
      }
    }
    return wkt;
  }

  private String translate() {
    CrsParts definition = datum();
    String name = values.getOrDefault("proj", "");
    if (name.matches("l(ong?|at)(lat|long?)")) {
      return definition.geographic;
    }
    String unit = values.getOrDefault("units", "m");
    if (!UNITS.containsKey(unit)) {
      throw new IllegalArgumentException("+units may be m, km, ft or us-ft");
    }
    double metres = number("to_meter", UNITS.getOrDefault(unit, 1.0));
    String[] words = method(name).split(" ", -1);
    for (int i = 1; i < words.length; i++) {
      String[] pair = words[i].split("=", 2);
      double value = number(pair[0], pair[0].equals("k_0") ? 1 : 0);
      definition.add(pair[1], pair[0].matches("[xy]_0") ? value / metres : value);
    }
    return definition.projected(words[0].replace('_', ' '), words[0], metres, "");
  }

  /** Returns the method's WKT name, followed by its parameters as PROJ key=WKT name. */
  private String method(String name) {
    return switch (name) {
      case "utm" -> {
        values.put("lon_0", Double.toString(6 * number("zone", Double.NaN) - 183));
        values.putAll(
            Map.of("k_0", "0.9996", "x_0", "500000", "y_0", has("south") ? "10000000" : "0"));
        yield method("tmerc");
      }
      case "tmerc", "etmerc" -> "Transverse_Mercator " + SCALED;
      case "lcc" -> {
        values.putIfAbsent("lat_0", has("lat_2") ? "0" : values.getOrDefault("lat_1", "0"));
        values.putIfAbsent("lat_2", values.getOrDefault("lat_1", "0"));
        yield number("lat_1", 0) == number("lat_0", 0) && number("lat_2", 0) == number("lat_0", 0)
            ? "Lambert_Conformal_Conic_1SP " + SCALED
            : "Lambert_Conformal_Conic_2SP " + ORIGIN + PARALLELS;
      }
      case "aea" -> "Albers_Conic_Equal_Area " + CENTRE + PARALLELS;
      case "eqdc" -> "Equidistant_Conic " + ORIGIN + PARALLELS;
      case "laea" -> "Lambert_Azimuthal_Equal_Area " + CENTRE;
      case "aeqd" -> "Azimuthal_Equidistant " + CENTRE;
      case "merc" ->
          number("lat_ts", 0) == 0
              ? "Mercator_1SP lon_0=central_meridian k_0=scale_factor" + OFFSETS
              : "Mercator_2SP " + CYLINDER;
      case "stere" -> stereographic();
      case "sterea" -> "Oblique_Stereographic " + SCALED;
      case "somerc" -> {
        values.putAll(Map.of("lonc", Double.toString(number("lon_0", 0)), "alpha", "90"));
        yield method("omerc");
      }
      case "omerc" -> {
        values.putIfAbsent("gamma", Double.toString(number("alpha", Double.NaN)));
        yield "Hotine_Oblique_Mercator" + (has("no_uoff") ? " " : "_Azimuth_Center ") + OBLIQUE;
      }
      case "cass" -> "Cassini_Soldner " + ORIGIN;
      case "poly" -> "Polyconic " + ORIGIN;
      default -> {
        String refusal = "the projection '" + Names.shorten(name) + "' is not supported";
        WorldProjection world =
            WorldProjection.named(name).orElseThrow(() -> new IllegalArgumentException(refusal));
        yield world.wktName + " " + parametersOf(world);
      }
    };
  }

  /** Lists a world projection's parameters, each as PROJ's key, an equals sign and its WKT name. */
  static String parametersOf(WorldProjection projection) {
    return switch (projection) {
      case ORTHO -> "lon_0=central_meridian lat_0=latitude_of_origin" + OFFSETS;
      case EQC, CEA -> CYLINDER;
      case WINTRI -> "lon_0=central_meridian lat_1=standard_parallel_1" + OFFSETS;
      default -> "lon_0=central_meridian" + OFFSETS;
    };
  }

  private String stereographic() {
    if (Math.abs(number("lat_0", 0)) != 90) {
      return "Stereographic " + SCALED;
    }
    if (Math.abs(number("lat_ts", 90)) == 90) {
      return "Polar_Stereographic " + SCALED;
    }
    values.put("lat_ts", Double.toString(Math.copySign(number("lat_ts", 0), number("lat_0", 0))));
    return "Polar_Stereographic lat_ts=latitude_of_origin lon_0=central_meridian" + OFFSETS;
  }

  /** Proj4J knows the names of ellipsoids and datums. Without any, PROJ takes WGS 84. */
  private CrsParts datum() {
    if (has("R")) {
      return new CrsParts("Sphere", number("R", 0), 0, "", 0, "");
    }
    used.addAll(OF_THE_DATUM);
    String given =
        OF_THE_DATUM.stream()
            .filter(key -> values.containsKey(key) && !key.matches("towgs84|r?f|a|b"))
            .map(key -> " +" + key + "=" + values.get(key))
            .map(word -> UNKNOWN_TO_PROJ4J.getOrDefault(word.strip(), word))
            .collect(Collectors.joining());
    String geographic = "+proj=longlat" + (given.isEmpty() ? " +datum=WGS84" : given);
    Datum datum = new CRSFactory().createFromParameters(null, geographic).getDatum();
    Ellipsoid ellipsoid = datum.getEllipsoid();
    double axis = number("a", ellipsoid.getA());
    double usual = has("a") && given.isEmpty() ? 0 : 1 - ellipsoid.getB() / ellipsoid.getA();
    double flattening =
        has("rf") ? 1 / number("rf", 0) : has("b") ? 1 - number("b", 0) / axis : number("f", usual);
    String name = values.getOrDefault("datum", given.isEmpty() && !has("a") ? "WGS84" : "Unnamed");
    String code = DATUM_CODES.getOrDefault(name, "");
    String shift =
        values.getOrDefault(
            "towgs84", code.isEmpty() && has("datum") ? shift(datum.getTransformToWGS84()) : "");
    if (!shift.matches("[-+0-9.eE,]*")) {
      throw new IllegalArgumentException("+towgs84 takes three or seven numbers");
    }
    double inverse = flattening == 0 ? 0 : Math.rint(1e9 / flattening) / 1e9;
    String wktName = name.equals("WGS84") ? "WGS_1984" : name;
    return new CrsParts(wktName, axis, inverse, shift, 0, has("towgs84") ? "" : code);
  }

  /** Proj4J holds the rotations in radians, and the scale as a factor. */
  private static String shift(double[] parameters) {
    StringJoiner text = new StringJoiner(",");
    for (int i = 0; i < parameters.length; i++) {
      double value = parameters[i];
      text.add(
          Formula.format(i < 3 ? value : i < 6 ? Math.toDegrees(value) * 3600 : (value - 1) * 1e6));
    }
    return text.toString();
  }

  private boolean has(String key) {
    used.add(key);
    return values.containsKey(key);
  }

  private double number(String key, double fallback) {
    double number = has(key) ? Formula.parse(values.getOrDefault(key, "")) : fallback;
    if (Double.isNaN(number)) {
      throw new IllegalArgumentException("+" + key + " needs a number");
    }
    return number;
  }
}
