package org.labelpack.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/**
 * Translates between PROJJSON, as maps and lists, and WKT. GeoParquet requires PROJJSON, which
 * neither GeoTools nor Proj4J reads or writes. Its objects have a fixed key order, so that equal
 * input gives equal bytes.
 */
public final class ProjJson {
  /** Maps GDAL's names of methods to the EPSG's, where they differ in more than underscores. */
  private static final Map<String, String> METHODS =
      Map.of(
          "Albers_Conic_Equal_Area", "Albers Equal Area",
          "Lambert_Conformal_Conic_1SP", "Lambert Conic Conformal (1SP)",
          "Lambert_Conformal_Conic_2SP", "Lambert Conic Conformal (2SP)",
          "Mercator_1SP", "Mercator (variant A)",
          "Mercator_2SP", "Mercator (variant B)",
          "Hotine_Oblique_Mercator_Azimuth_Center", "Hotine Oblique Mercator (variant B)");

  private static final String SAME_METHODS =
      "Transverse_Mercator|Lambert_Azimuthal_Equal_Area|Oblique_Stereographic|Equal_Earth|Robinson|Mollweide|Sinusoidal|Cassini_Soldner";

  private static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          Map.entry("latitude_of_origin", "Latitude of natural origin"),
          Map.entry("latitude_of_center", "Latitude of natural origin"),
          Map.entry("central_meridian", "Longitude of natural origin"),
          Map.entry("longitude_of_center", "Longitude of natural origin"),
          Map.entry("scale_factor", "Scale factor at natural origin"),
          Map.entry("standard_parallel_1", "Latitude of 1st standard parallel"),
          Map.entry("standard_parallel_2", "Latitude of 2nd standard parallel"),
          Map.entry("azimuth", "Azimuth of initial line"),
          Map.entry("rectified_grid_angle", "Angle from Rectified to Skew Grid"),
          Map.entry("false_easting", "False easting"),
          Map.entry("false_northing", "False northing"));

  private static final String WEB_MERCATOR =
      """
      PROJCS["WGS 84 / Pseudo-Mercator",GEOGCS["WGS 84",DATUM["World Geodetic System 1984",\
      SPHEROID["WGS 84",6378137,298.257223563]],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]],\
      PROJECTION["Popular Visualisation Pseudo Mercator"],PARAMETER["latitude_of_origin",0],\
      PARAMETER["central_meridian",0],PARAMETER["false_easting",0],PARAMETER["false_northing",0],\
      UNIT["metre",1],AUTHORITY["EPSG","3857"]]\
      """;

  private ProjJson() {}

  /** Its code, such as EPSG:2056, or an empty text. */
  public static String code(Map<?, ?> crs) {
    return crs.get("id") instanceof Map<?, ?> id ? id.get("authority") + ":" + id.get("code") : "";
  }

  /** Translates a CRS from PROJJSON to WKT 2. */
  public static String toWkt(Map<?, ?> crs) {
    if (crs.get("components") instanceof List<?> parts && parts.get(0) instanceof Map<?, ?> first) {
      return toWkt(first);
    } else if (crs.get("source_crs") instanceof Map<?, ?> source) {
      return "BOUNDCRS[SOURCECRS[%s],%s]"
          .formatted(
              toWkt(source), operation("ABRIDGEDTRANSFORMATION", part(crs, "transformation")));
    } else if (!crs.containsKey("conversion")) {
      return geographic("GEOGCRS", crs);
    }
    StringBuilder axes = new StringBuilder();
    for (Map<?, ?> axis : parts(part(crs, "coordinate_system"), "axis")) {
      String direction = String.valueOf(axis.get("direction")).replaceAll("\\W", "");
      axes.append(",AXIS[%s,%s%s]".formatted(name(axis), direction, unit(axis.get("unit"))));
    }
    return "PROJCRS[%s,%s,%s%s]"
        .formatted(
            name(crs),
            geographic("BASEGEOGCRS", part(crs, "base_crs")),
            operation("CONVERSION", part(crs, "conversion")),
            axes);
  }

  /** Translates a CRS to PROJJSON. Empty if it has a part that this class cannot translate. */
  public static Optional<Map<String, Object>> of(CoordinateReferenceSystem crs) {
    boolean isWeb = Crs.isWebMercator(crs);
    WktNode root = WktNode.parse(isWeb ? WEB_MERCATOR : Crs.gdalWkt(crs));
    Optional<WktNode> base = root.find("GEOGCS").filter(ProjJson::isPlain);
    if (base.isEmpty()
        || root.all("AXIS").stream().anyMatch(axis -> axis.values().get(1).matches("WEST|SOUTH"))) {
      return Optional.empty();
    } else if (root.keyword().equals("GEOGCS")) {
      return Optional.of(geographic(root));
    }
    String method = root.child("PROJECTION").map(WktNode::name).orElse("");
    if (!(isWeb || METHODS.containsKey(method) || method.matches(SAME_METHODS))) {
      return Optional.empty();
    }
    WktNode unit = root.child("UNIT").orElseThrow();
    double metres = unit.number(1);
    Object ownUnit = object("type", "LinearUnit", "name", unit.name(), "conversion_factor", metres);
    Object length = metres == 1 ? "metre" : ownUnit;
    List<Object> parameters = new ArrayList<>();
    for (WktNode parameter : root.all("PARAMETER")) {
      String name = PARAMETERS.get(parameter.name());
      if (name != null) {
        Object in =
            name.startsWith("False") ? length : name.startsWith("Scale") ? "unity" : "degree";
        parameters.add(object("name", name, "value", parameter.number(1), "unit", in));
      } else if (!parameter.name().startsWith("semi_")) {
        return Optional.empty();
      }
    }
    Map<String, Object> json = head("ProjectedCRS", root);
    json.put("base_crs", geographic(base.get()));
    Object named = Map.of("name", METHODS.getOrDefault(method, method.replace('_', ' ')));
    json.put("conversion", object("name", root.name(), "method", named, "parameters", parameters));
    json.put("coordinate_system", axes(root, "Cartesian", "Easting", "Northing", length));
    return Optional.of(json);
  }

  /** Whether the CRS is in degrees from Greenwich, and has a code or needs no datum shift. */
  private static boolean isPlain(WktNode base) {
    List<String> shift = base.find("TOWGS84").map(WktNode::values).orElse(List.of());
    return base.child("PRIMEM").map(meridian -> meridian.number(1) == 0).orElse(true)
        && Math.abs(base.child("UNIT").orElseThrow().number(1) / Math.toRadians(1) - 1) < 1e-9
        && (base.code().isPresent()
            || shift.stream().allMatch(value -> Double.parseDouble(value) == 0));
  }

  private static Map<String, Object> geographic(WktNode crs) {
    WktNode shape = crs.find("SPHEROID").orElseThrow();
    Map<String, Object> json = head("GeographicCRS", crs);
    Object ellipsoid =
        shape.number(2) == 0
            ? object("name", shape.name(), "radius", shape.number(1))
            : object(
                "name", shape.name(),
                "semi_major_axis", shape.number(1),
                "inverse_flattening", shape.number(2));
    String datum = crs.child("DATUM").orElseThrow().name();
    json.put(
        "datum", object("type", "GeodeticReferenceFrame", "name", datum, "ellipsoid", ellipsoid));
    json.put("coordinate_system", axes(crs, "ellipsoidal", "Longitude", "Latitude", "degree"));
    return json;
  }

  /** An object from its keys and values in turn. Unlike {@link Map#of}, it keeps their order. */
  private static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  private static Map<String, Object> head(String type, WktNode crs) {
    Map<String, Object> json = new TreeMap<>(Map.of("type", type, "name", crs.name()));
    String[] code =
        crs.code().filter(one -> one.matches("\\w+:\\d{1,9}")).orElse("").split(":", -1);
    if (code.length == 2) {
      json.put("id", object("authority", code[0], "code", Integer.valueOf(code[1])));
    }
    return json;
  }

  /** Lists the axes in the order that PROJ expects for the code. The data always has x east. */
  private static Map<String, Object> axes(
      WktNode crs, String kind, String east, String north, Object unit) {
    Object x = object("name", east, "abbreviation", "x", "direction", "east", "unit", unit);
    Object y = object("name", north, "abbreviation", "y", "direction", "north", "unit", unit);
    boolean isNorthFirst = crs.code().filter(ProjJson::isNorthFirst).isPresent();
    return object("subtype", kind, "axis", isNorthFirst ? List.of(y, x) : List.of(x, y));
  }

  private static boolean isNorthFirst(String code) {
    try {
      return Crs.isNorthFirst(CRS.decode("urn:ogc:def:crs:" + code.replace(":", "::")));
    } catch (FactoryException e) {
      return false;
    }
  }

  private static String geographic(String keyword, Map<?, ?> crs) {
    Map<?, ?> datum = part(crs, crs.containsKey("datum") ? "datum" : "datum_ensemble");
    Map<?, ?> shape = part(datum, "ellipsoid");
    double major = number(shape.get(shape.containsKey("radius") ? "radius" : "semi_major_axis"));
    double minor = number(shape.get("semi_minor_axis"));
    double flattening =
        minor > 0 && minor < major
            ? major / (major - minor)
            : number(shape.get("inverse_flattening"));
    return "%s[%s,DATUM[%s,ELLIPSOID[%s,%s,%s]],PRIMEM[\"meridian\",%s]%s]"
        .formatted(
            keyword,
            name(crs),
            name(datum),
            name(shape),
            major,
            flattening,
            number(part(datum, "prime_meridian").get("longitude")),
            code(crs).matches("EPSG:\\d+") ? ",ID[\"EPSG\"," + code(crs).substring(5) + "]" : "");
  }

  private static String operation(String keyword, Map<?, ?> operation) {
    StringBuilder text =
        new StringBuilder(
            "%s[%s,METHOD[%s]"
                .formatted(keyword, name(operation), name(part(operation, "method"))));
    for (Map<?, ?> parameter : parts(operation, "parameters")) {
      // PROJJSON gives the scale of a datum shift in parts per million, and WKT as a factor.
      boolean isPpm = !keyword.equals("CONVERSION") && name(parameter).contains("Scale");
      double value =
          isPpm ? 1 + number(parameter.get("value")) / 1e6 : number(parameter.get("value"));
      text.append(
          ",PARAMETER[%s,%s%s]".formatted(name(parameter), value, unit(parameter.get("unit"))));
    }
    return text + "]";
  }

  private static String unit(@Nullable Object unit) {
    return unit instanceof Map<?, ?> own
        ? ",UNIT[%s,%s]".formatted(name(own), number(own.get("conversion_factor")))
        : "metre".equals(unit) ? ",UNIT[\"metre\",1]" : "";
  }

  /** A number, or one with a unit, in metres or degrees. */
  private static double number(@Nullable Object value) {
    if (value instanceof Map<?, ?> measure) {
      Map<?, ?> unit = part(measure, "unit");
      double base = "AngularUnit".equals(unit.get("type")) ? Math.toRadians(1) : 1;
      return number(measure.get("value"))
          * (unit.isEmpty() ? 1 : number(unit.get("conversion_factor")) / base);
    }
    return value instanceof Number number ? number.doubleValue() : 0;
  }

  private static String name(Map<?, ?> object) {
    return '"' + String.valueOf(object.get("name")).replace('"', '\'') + '"';
  }

  private static Map<?, ?> part(Map<?, ?> object, String key) {
    return object.get(key) instanceof Map<?, ?> part ? part : Map.of();
  }

  private static List<Map<?, ?>> parts(Map<?, ?> object, String key) {
    List<?> items = object.get(key) instanceof List<?> list ? list : List.of();
    return items.stream()
        .<Map<?, ?>>map(item -> item instanceof Map<?, ?> part ? part : Map.of())
        .toList();
  }
}
