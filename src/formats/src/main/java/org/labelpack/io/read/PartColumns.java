package org.labelpack.io.read;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;

/** Checks that the parts of a folder of GeoParquet can be read as one layer. */
public final class PartColumns {
  private PartColumns() {}

  /**
   * The geometry column that all parts share.
   *
   * @param parts the column of each part, in their order, by the part's name
   * @param isCrsGiven whether the user has named the CRS, so that the parts' own do not count
   * @throws FileFault with the name of the first part that differs
   */
  public static Optional<GeoColumn> shared(
      Map<String, Optional<GeoColumn>> parts, boolean isCrsGiven, Consumer<String> notes) {
    Map.Entry<String, Optional<GeoColumn>> model =
        parts.entrySet().stream()
            .filter(part -> !crs(part.getValue()).isEmpty())
            .findFirst()
            .orElseGet(() -> parts.entrySet().iterator().next());
    Set<String> checked = new HashSet<>(Set.of(crs(model.getValue())));
    for (Map.Entry<String, Optional<GeoColumn>> part : parts.entrySet()) {
      String name = part.getKey();
      Optional<GeoColumn> column = part.getValue();
      if (!storage(column).equals(storage(model.getValue()))) {
        throw new FileFault(
            "%s has %s, but %s has %s; write the parts alike, or make each kind a layer of its own"
                .formatted(name, storage(column), model.getKey(), storage(model.getValue())));
      } else if (isCrsGiven || !checked.add(crs(column))) {
        continue;
      }
      CoordinateReferenceSystem own = column.flatMap(GeoColumn::parsedCrs).orElse(null);
      CoordinateReferenceSystem usual = model.getValue().flatMap(GeoColumn::parsedCrs).orElse(null);
      if (crs(column).isEmpty()) {
        notes.accept(name + " names no CRS, and is read in that of " + model.getKey());
      } else if (own == null || usual == null || !isSame(own, usual)) {
        throw new FileFault(
            "%s has another CRS (%s) than %s (%s); convert it, make it a layer of its own, or give --source-crs if all are in one"
                .formatted(name, Crs.describe(own), model.getKey(), Crs.describe(usual)));
      }
    }
    return model.getValue();
  }

  private static String crs(Optional<GeoColumn> column) {
    return column.map(GeoColumn::crs).orElse("");
  }

  private static String storage(Optional<GeoColumn> column) {
    return column
        .map(geo -> "its geometry as " + geo.encoding() + " in the column " + geo.name())
        .orElse("no geometry");
  }

  private static boolean isSame(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
    return (Crs.epsgCode(one).isPresent() && Crs.epsgCode(one).equals(Crs.epsgCode(other)))
        || Crs.wkt(one).equals(Crs.wkt(other))
        || CRS.equalsIgnoreMetadata(one, other);
  }
}
