package org.labelpack.geo;

import org.labelpack.attribute.Formula;

/** Builds the WKT 1 of a CRS from its datum and its projection's parameters. */
final class CrsParts {
  final String geographic;
  private final StringBuilder parameters = new StringBuilder();

  /**
   * Starts with a datum. Angles are in degrees.
   *
   * @param toWgs84 three or seven numbers with commas, or empty
   * @param code of the geographic CRS in the EPSG's database, or empty
   */
  CrsParts(
      String datum,
      double axis,
      double inverseFlattening,
      String toWgs84,
      double meridian,
      String code) {
    geographic =
        "GEOGCS[\"%1$s\",DATUM[\"%1$s\",SPHEROID[\"%1$s\",%2$s,%3$s]%4$s],PRIMEM[\"%5$s\",%6$s],UNIT[\"degree\",0.017453292519943295]%7$s]"
            .formatted(
                datum,
                Formula.format(axis),
                Formula.format(inverseFlattening),
                toWgs84.isEmpty() ? "" : ",TOWGS84[" + toWgs84 + "]",
                meridian == 0 ? "Greenwich" : "Other",
                Formula.format(meridian),
                code.isEmpty() ? "" : ",AUTHORITY[\"EPSG\",\"" + code + "\"]");
  }

  /** Starts with the WKT of a geographic CRS. */
  CrsParts(String geographic) {
    this.geographic = geographic;
  }

  /** Lengths are in the unit of the projected CRS. */
  void add(String parameter, double value) {
    parameters.append(",PARAMETER[\"%s\",%s]".formatted(parameter, Formula.format(value)));
  }

  /** Returns a PROJCS. {@code rest} holds any further WKT elements, each after a comma. */
  String projected(String name, String method, double metres, String rest) {
    String unit =
        "UNIT[\"%s\",%s]".formatted(metres == 1 ? "metre" : "unit", Formula.format(metres));
    return "PROJCS[\"%s\",%s,PROJECTION[\"%s\"]%s,%s%s]"
        .formatted(name, geographic, method, parameters, unit, rest);
  }
}
