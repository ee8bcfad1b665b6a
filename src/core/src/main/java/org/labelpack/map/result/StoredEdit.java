package org.labelpack.map.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.StoredRun;
import org.locationtech.jts.geom.Coordinate;

/**
 * A hand edit as a result holds it: in the map's units, and tied to no feature of today.
 *
 * @param home where the label stood before the edit
 * @param values the columns of the layer labels that the user has set
 * @param maybeChanged columns of which one or more have changed. Those that differ from today's
 *     rules join the values.
 */
public record StoredEdit(
    Edit.EditKind kind,
    LabelIdentity source,
    Coordinate home,
    Lettering lettering,
    Map<String, Object> values,
    Map<String, Object> maybeChanged) {

  /** Which label it is. The layer and the id are empty where they are not known. */
  public record LabelIdentity(String layer, String id, String text, @Nullable Long zoom) {}

  /**
   * The label's runs of text.
   *
   * @param resolution the units per pixel at which the pieces fit together, or 0 if not known
   */
  public record Lettering(List<StoredRun> runs, double size, double resolution) {
    /** That of a hidden label. */
    public static final Lettering NONE = new Lettering(List.of(), 0, 0);

    /** The pieces in pixels. At another scale the first keeps its place, and the rest follow it. */
    public List<StoredRun> inPixels(double today) {
      if (!(resolution > 0) || resolution == today) {
        return runs.stream().map(run -> run.inPixels(today)).toList();
      }
      List<StoredRun> placed = new ArrayList<>();
      for (StoredRun run : runs) {
        double x = runs.get(0).x() / today + (run.x() - runs.get(0).x()) / resolution;
        double y = runs.get(0).y() / today + (run.y() - runs.get(0).y()) / resolution;
        placed.add(new StoredRun(run.text(), x, y, run.rotation()));
      }
      return placed;
    }
  }
}
