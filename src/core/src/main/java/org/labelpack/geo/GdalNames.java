package org.labelpack.geo;

import java.util.regex.Pattern;

/** Translates between GeoTools' dialect of WKT 1 and GDAL's. */
final class GdalNames {
  private static final String POLAR = "PROJECTION[\"Polar_Stereographic\"]";
  private static final String POLAR_BY_PARALLEL = "PROJECTION[\"Polar Stereographic (variant B)\"]";
  private static final Pattern AT_POLE =
      Pattern.compile("(?i)latitude_of_origin\",\\s*-?90(\\.0*)?\\]");

  private GdalNames() {}

  static String toGdal(String wkt) {
    String text =
        wkt.replace(
                "PROJECTION[\"Oblique_Mercator\"",
                "PROJECTION[\"Hotine_Oblique_Mercator_Azimuth_Center\"")
            .replace("PROJECTION[\"CT_", "PROJECTION[\"")
            .replaceAll(",\\s*AXIS\\[\"[^\"]*\",\\s*\"[^\\]]*\\]", "")
            .replaceFirst(
                "AUTHORITY\\[\"EPSG\",\\s*\"([5-9]\\d{4}|\\d{6})\"\\]\\]$",
                "AUTHORITY[\"ESRI\",\"$1\"]]");
    if (text.contains(POLAR_BY_PARALLEL.replace("]", ""))) {
      text =
          text.replaceFirst("PROJECTION\\[[^\\]]*\\]+", POLAR)
              .replaceFirst("(?i)standard_parallel_1", "latitude_of_origin");
    }
    // For a datum with a code, GDAL picks better shifts than the single one that GeoTools writes.
    boolean hasCode = WktNode.parse(text).find("DATUM").flatMap(WktNode::code).isPresent();
    return hasCode ? text.replaceFirst(",\\s*TOWGS84\\[[^\\]]*\\]", "") : text;
  }

  /** In GDAL's polar stereographic, a latitude of origin off the pole is the standard parallel. */
  static String toGeoTools(String wkt) {
    String text = wkt.replaceAll(",\\s*EXTENSION\\[[^\\]]*\\]", "");
    return text.contains(POLAR)
            && text.contains("latitude_of_origin")
            && !AT_POLE.matcher(text).find()
        ? text.replace(POLAR, POLAR_BY_PARALLEL)
            .replace("latitude_of_origin", "standard_parallel_1")
            .replaceFirst(",\\s*PARAMETER\\[\"scale_factor\",\\s*1(\\.0*)?\\]", "")
        : text;
  }
}
