package org.labelpack.tile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Crs;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

/** A request's area on the fixed grid of cells, and the neighbourhood that its labels depend on. */
public final class TileFrame {
  private static final int MAX_WORLD_COPIES = 128;

  /** Scales snap to this many steps for each doubling, with the usual tile scales in the middle. */
  private static final double STEPS_PER_OCTAVE = 1024;

  /** A tile that ends on the edge of a cell, give or take rounding, needs nothing of the next. */
  private static final double EDGE_PIXELS = 1.0 / 256;

  public final CellGrid grid;
  public final double worldPixels;
  public final List<Window> windows = new ArrayList<>();

  /**
   * The part of a request that lies on one copy of the world.
   *
   * @param area in pixels, moved onto the copy around x = 0
   * @param copy how many widths of the world it was moved
   */
  public record Window(Box area, long copy) {}

  /** The area is in pixels, as is the width at which the map repeats, which may be infinite. */
  public TileFrame(CellGrid grid, Box whole, double worldPixels) {
    this.grid = grid;
    this.worldPixels = worldPixels;
    Box area = whole.grown(-Math.min(EDGE_PIXELS, Math.min(whole.width(), whole.height()) / 4));
    if (Double.isInfinite(worldPixels)) {
      windows.add(new Window(area, 0));
      return;
    }
    if (area.width() / worldPixels > MAX_WORLD_COPIES) {
      throw new IllegalArgumentException(
          "the map goes round the world more than %s times; ask for a smaller extent"
              .formatted(MAX_WORLD_COPIES));
    }
    long last = Math.round(area.maxX() / worldPixels);
    for (long copy = Math.round(area.minX() / worldPixels); copy <= last; copy++) {
      double left = Math.max(-worldPixels / 2, area.minX() - copy * worldPixels);
      double right = Math.max(left, Math.min(worldPixels / 2, area.maxX() - copy * worldPixels));
      windows.add(new Window(new Box(left, area.minY(), right, area.maxY()), copy));
    }
  }

  /** The nearest of the fixed resolutions, so that rounded scales land on the same cells. */
  public static double snapped(double resolution, @Nullable CoordinateReferenceSystem crs) {
    double base = (crs instanceof GeographicCRS ? 360 : Crs.WORLD_METRES) / 256;
    double steps =
        Math.rint(STEPS_PER_OCTAVE * StrictMath.log(resolution / base) / StrictMath.log(2));
    return base * StrictMath.pow(2, steps / STEPS_PER_OCTAVE);
  }

  /** The bounds with east on the first axis. */
  public static Envelope eastFirst(ReferencedEnvelope bounds) {
    CoordinateReferenceSystem crs = bounds.getCoordinateReferenceSystem();
    return crs != null && Crs.isNorthFirst(crs)
        ? new Envelope(bounds.getMinY(), bounds.getMaxY(), bounds.getMinX(), bounds.getMaxX())
        : new Envelope(bounds);
  }

  /** The area between the antimeridians, which labels must not leave. Null if the map has none. */
  public @Nullable Envelope world() {
    double half = worldPixels / 2;
    return Double.isFinite(half) ? new Envelope(-half, half, -1e13, 1e13) : null;
  }

  /** The units that may have a label in the request. */
  public Set<CellUnit> units() {
    return windows.stream()
        .flatMap(window -> grid.unitsTouching(window.area).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Disjoint areas that hold the blocks which the request depends on, with a margin. */
  public List<Envelope> neighbourhoods(double margin) {
    return neighbourhoods(this::blocksAround, margin);
  }

  private Envelope blocksAround(Window window) {
    Envelope area = new Envelope();
    for (CellUnit unit : CellUnit.closure(grid.unitsTouching(window.area))) {
      unit.blocks().forEach(block -> area.expandToInclude(Shapes.envelope(grid.bounds(block))));
    }
    return area;
  }

  /** Disjoint areas that hold what a function says that each window depends on, with a margin. */
  public List<Envelope> neighbourhoods(Function<Window, Envelope> around, double margin) {
    List<Envelope> areas = new ArrayList<>();
    Envelope world = world();
    for (Window window : windows) {
      Envelope area = around.apply(window);
      area.expandBy(margin);
      while (areas.stream().anyMatch(area::intersects)) {
        List<Envelope> met = areas.stream().filter(area::intersects).toList();
        areas.removeAll(met);
        met.forEach(area::expandToInclude);
      }
      areas.add(area);
    }
    return areas.stream().map(area -> world == null ? area : area.intersection(world)).toList();
  }
}
