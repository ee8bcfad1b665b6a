package org.labelpack.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.JsonText;
import org.labelpack.geo.ProjJson;

/**
 * What GeoParquet's metadata says of a file's geometry.
 *
 * @param encoding WKB, or the kind of shape that nested lists of x and y stand for
 * @param crs as {@link DeclaredCrs} takes it
 * @param covering the paths of the columns with the least x and y and the greatest, if there are
 *     any
 */
public record GeoColumn(String name, String encoding, String crs, List<List<String>> covering) {
  private static final String DEGREES = "EPSG:4326";

  /** Parses the value of a file's "geo" metadata key. */
  public static GeoColumn of(String metadata) throws IOException {
    if (!(new JsonText(metadata).tree() instanceof Map<?, ?> geo
        && geo.get("primary_column") instanceof String name
        && geo.get("columns") instanceof Map<?, ?> columns
        && columns.get(name) instanceof Map<?, ?> column)) {
      throw new IOException("its geo metadata names no geometry column");
    }
    List<List<String>> cover = new ArrayList<>();
    if (column.get("covering") instanceof Map<?, ?> covering
        && covering.get("bbox") instanceof Map<?, ?> box) {
      for (String edge : List.of("xmin", "ymin", "xmax", "ymax")) {
        cover.add(
            box.get(edge) instanceof List<?> path
                ? path.stream().map(String::valueOf).toList()
                : List.of());
      }
    }
    return new GeoColumn(
        name,
        String.valueOf(column.get("encoding")),
        column.containsKey("crs") ? declared(column.get("crs")) : DEGREES,
        cover);
  }

  /** Describes a column of Parquet's own geometry type, whose CRS may refer to a metadata key. */
  static GeoColumn ofType(String name, @Nullable String crs, Map<String, String> keys)
      throws IOException {
    String text = crs == null || crs.isEmpty() ? DEGREES : crs.replaceFirst("^srid:", "EPSG:");
    text = text.startsWith("projjson:") ? keys.getOrDefault(text.substring(9), "") : text;
    return new GeoColumn(
        name, "WKB", declared(text.startsWith("{") ? new JsonText(text).tree() : text), List.of());
  }

  /** The first of the CRS's spellings that is understood. */
  public Optional<CoordinateReferenceSystem> parsedCrs() {
    return DeclaredCrs.parse(crs, note -> {});
  }

  private static String declared(@Nullable Object crs) {
    return (crs instanceof Map<?, ?> json
            ? ProjJson.code(json) + DeclaredCrs.OR + ProjJson.toWkt(json)
            : Objects.toString(crs, ""))
        .replace("OGC:CRS84", DEGREES);
  }
}
