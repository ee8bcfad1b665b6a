package org.labelpack.io.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Crs;
import org.labelpack.geo.ProjJson;
import org.labelpack.markup.Json;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The value of the key geo in a file of GeoParquet 1.1, for a column of WKB. */
public final class GeoMetadata {
  static final List<String> EDGES = List.of("xmin", "ymin", "xmax", "ymax");

  private GeoMetadata() {}

  /** {@code geometry} names the WKB column, and {@code bounds} its bounding-box column, if any. */
  public static String of(
      String geometry,
      Class<?> kind,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String bounds,
      Consumer<String> notes) {
    List<String> kinds =
        kind == Point.class || kind == LineString.class ? List.of(kind.getSimpleName()) : List.of();
    Map<String, @Nullable Object> column = Json.object("encoding", "WKB", "geometry_types", kinds);
    if (bounds != null) {
      Map<String, Object> covering = new LinkedHashMap<>();
      EDGES.forEach(edge -> covering.put(edge, List.of(bounds, edge)));
      column.put("covering", Map.of("bbox", covering));
    }
    if (crs == null) {
      column.put("crs", null);
    } else if (!crs.equals(Crs.WGS84)) {
      Optional<Map<String, Object>> json = ProjJson.of(crs);
      column.put("crs", json.isPresent() ? json.get() : CrsText.of(crs));
      if (json.isEmpty()) {
        notes.accept(
            "its CRS is given as WKT, which GDAL reads, though GeoParquet asks for PROJJSON");
      }
    }
    Map<String, Object> columns = Map.of(geometry, column);
    Object geo = Json.object("version", "1.1.0", "primary_column", geometry, "columns", columns);
    return Json.write(geo, false).strip();
  }
}
