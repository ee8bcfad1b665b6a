package org.labelpack.render.tiled;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.TileFrame;
import org.labelpack.tile.UnitCache;
import org.locationtech.jts.geom.Envelope;

/**
 * The units that a tile depends on, with the features in their frames.
 *
 * @param <T> a label, as it is cached
 */
final class TileUnits<T> {
  /** A feature on the very edge of a frame is not filed under it. */
  private static final double ROUNDING = 0.01;

  private final TileFrame tile;
  private final UnitCache<T> cache;
  private final String settings;
  private final Map<UnitFrame, UnitContent<T>> units = new HashMap<>();
  private final Envelope extent = new Envelope();

  /** Labels one unit. */
  interface UnitSolver<T> {
    List<T> solve(UnitFrame frame, List<Collected> features, List<T> earlier);
  }

  private static final class UnitContent<T> {
    final List<Collected> features = new ArrayList<>();
    Fingerprint sum = Fingerprint.NOTHING;
    @Nullable Fingerprint key;
    @Nullable List<T> labels;
  }

  /** The settings must name all but the features that a result depends on. */
  TileUnits(TileFrame tile, UnitCache<T> cache, String settings) {
    this.tile = tile;
    this.cache = cache;
    this.settings = settings + " " + tile.grid + " " + tile.worldPixels;
    for (TileFrame.Window window : tile.windows) {
      for (UnitFrame frame :
          UnitFrame.touching(tile.grid, Shapes.box(neighbourhood(window)).grown(-1))) {
        if (neighbourhood(window).covers(Shapes.envelope(frame.bounds()))) {
          units.putIfAbsent(frame, new UnitContent<>());
        }
      }
      extent.expandToInclude(neighbourhood(window));
    }
  }

  /** The area that the labels of a window depend on: its cells, and the frames of their corners. */
  Envelope neighbourhood(TileFrame.Window window) {
    double size = tile.grid.size();
    return new Envelope(
        size * (Math.floor(window.area().minX() / size) - 0.5),
        size * (Math.floor(window.area().maxX() / size) + 1.5),
        size * (Math.floor(window.area().minY() / size) - 0.5),
        size * (Math.floor(window.area().maxY() / size) + 1.5));
  }

  /** Files a feature under each unit whose frame is less than a margin from it. */
  void add(Collected feature, Fingerprint key, double margin) {
    Envelope area = feature.geometry().getEnvelopeInternal();
    area.expandBy(margin);
    if (!extent.intersects(area)) {
      return;
    }
    for (UnitFrame frame : UnitFrame.touching(tile.grid, Shapes.box(area.intersection(extent)))) {
      UnitContent<T> unit = units.get(frame);
      if (unit != null && frame.bounds().grown(-ROUNDING).touches(Shapes.box(area))) {
        unit.features.add(feature);
        unit.sum = unit.sum.plus(key);
      }
    }
  }

  /** The labels of the units whose frames touch a window. Only what is not cached is solved. */
  List<T> labels(TileFrame.Window window, UnitSolver<T> solver) {
    List<T> labels = new ArrayList<>();
    UnitFrame.touching(tile.grid, window.area()).stream()
        .filter(units::containsKey)
        .forEach(frame -> labels.addAll(labels(frame, solver)));
    return labels;
  }

  private List<T> labels(UnitFrame frame, UnitSolver<T> solver) {
    UnitContent<T> unit = requireNonNull(units.get(frame));
    List<T> labels = unit.labels != null ? unit.labels : cache.get(key(frame)).orElse(null);
    if (labels == null) {
      List<T> earlier = new ArrayList<>();
      frame.dependencies().forEach(other -> earlier.addAll(labels(other, solver)));
      labels = cache.getOrSolve(key(frame), () -> solver.solve(frame, unit.features, earlier));
    }
    unit.labels = labels;
    return labels;
  }

  private Fingerprint key(UnitFrame frame) {
    UnitContent<T> unit = requireNonNull(units.get(frame));
    Fingerprint key = unit.key;
    if (key == null) {
      StringBuilder all = new StringBuilder(settings).append(frame.unit()).append(unit.sum);
      frame.dependencies().forEach(earlier -> all.append(key(earlier)));
      key = Fingerprint.of(all.toString());
      unit.key = key;
    }
    return key;
  }
}
