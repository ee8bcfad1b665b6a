package org.labelpack.geo;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.labelpack.attribute.Formula;
import tech.units.indriya.unit.Units;

/**
 * A CRS with a {@link WorldProjection}. It is not registered with GeoTools, so no other code sees
 * it.
 */
final class WorldCrs extends DefaultProjectedCRS {
  private static final long serialVersionUID = 1;

  final WorldProjection projection;
  final double meridian;

  /** The WKT includes a PROJ string, as GDAL does not know all of these projections by name. */
  final String wkt;

  private WorldCrs(
      WktNode root, WorldProjection projection, GeographicCRS base, WorldTransform transform) {
    super(
        properties(root),
        new DefaultOperationMethod(Map.of("name", projection.wktName), 2, 2, null),
        base,
        transform,
        metres(root) == 1
            ? DefaultCartesianCS.PROJECTED
            : DefaultCartesianCS.PROJECTED.usingUnit(Units.METRE.multiply(metres(root))));
    this.projection = projection;
    meridian = meridian(root);
    Ellipsoid ellipsoid = base.getDatum().getEllipsoid();

    StringBuilder string = new StringBuilder("+proj=" + projection.key());
    CrsParts definition = new CrsParts(Crs.gdalWkt(base));
    double metres = metres(root);
    for (String pair : ProjString.parametersOf(projection).split(" ", -1)) {
      String[] names = pair.split("=", 2);
      boolean isLength = names[1].startsWith("false_");
      double value =
          isLength
              ? parameter(root, names[1].replace('_', '.'))
              : names[0].equals("lon_0") ? meridian : parallel(root, projection);
      string.append(" +" + names[0] + "=" + Formula.format(isLength ? value * metres : value));
      definition.add(names[1], value);
    }
    String major = Formula.format(ellipsoid.getSemiMajorAxis());
    String minor = Formula.format(ellipsoid.getSemiMinorAxis());
    string.append(Datums.isWgs84(base) ? " +datum=WGS84" : " +a=" + major + " +b=" + minor);
    String extension =
        ",EXTENSION[\"PROJ4\",\"%s +to_meter=%s +wktext\"]"
            .formatted(string, Formula.format(metres));
    String authority =
        epsgCode(root).map(code -> ",AUTHORITY[\"EPSG\",\"" + code + "\"]").orElse("");
    wkt = definition.projected(root.name(), projection.wktName, metres, extension + authority);
  }

  /** Builds the CRS from WKT 1 if it has a world projection. {@code base} gives its GEOGCS. */
  static Optional<CoordinateReferenceSystem> of(WktNode root, Supplier<GeographicCRS> base) {
    return root.child("PROJECTION")
        .flatMap(method -> WorldProjection.named(method.name()))
        .map(projection -> of(root, projection, Datums.inDegrees(base.get())));
  }

  private static WorldCrs of(WktNode root, WorldProjection projection, GeographicCRS degrees) {
    Ellipsoid ellipsoid = degrees.getDatum().getEllipsoid();
    double ratio = ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis();
    double parallel = Math.toRadians(parallel(root, projection));
    WorldTransform.Setup setup =
        new WorldTransform.Setup(
            projection.on(1 - ratio * ratio, parallel),
            ellipsoid.getSemiMajorAxis() / metres(root),
            meridian(root),
            projection == WorldProjection.ORTHO ? parallel : 0,
            parameter(root, "false.easting"),
            parameter(root, "false.northing"));
    return new WorldCrs(root, projection, degrees, new WorldTransform(setup, false));
  }

  @Override
  public boolean equals(AbstractIdentifiedObject other, boolean compareMetadata) {
    return other instanceof WorldCrs same && same.wkt.equals(wkt);
  }

  @Override
  public String toWKT() {
    return wkt;
  }

  @Override
  public String toString() {
    return wkt;
  }

  private static Map<String, Object> properties(WktNode root) {
    Map<String, Object> properties = new HashMap<>(Map.of("name", root.name()));
    epsgCode(root)
        .ifPresent(
            code -> properties.put("identifiers", new NamedIdentifier(Citations.EPSG, code)));
    return properties;
  }

  private static Optional<String> epsgCode(WktNode root) {
    return root.code()
        .filter(code -> code.matches("EPSG:\\d+"))
        .map(code -> code.substring(5))
        .filter(code -> Crs.isEpsgCode(Integer.parseInt(code)));
  }

  private static double meridian(WktNode root) {
    return parameter(root, "central.meridian|longitude.of.*");
  }

  private static double parallel(WktNode root, WorldProjection projection) {
    if (root.child("PROJECTION").orElseThrow().name().equalsIgnoreCase("Behrmann")) {
      return 30;
    }
    return parameter(
        root, projection == WorldProjection.ORTHO ? "latitude.of.*" : ".*standard.parallel.*");
  }

  private static double metres(WktNode root) {
    return root.child("UNIT").map(unit -> unit.number(1)).orElse(1.0);
  }

  private static double parameter(WktNode root, String names) {
    return root.all("PARAMETER").stream()
        .filter(parameter -> parameter.name().matches("(?i)" + names))
        .mapToDouble(parameter -> parameter.number(1))
        .findFirst()
        .orElse(0);
  }
}
