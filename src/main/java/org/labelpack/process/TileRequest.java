package org.labelpack.process;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;
import org.labelpack.feature.Formula;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Unit;
import org.labelpack.map.spec.Rule;
import org.labelpack.setting.Arguments;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

/** A request's area on the fixed grid of cells, and the neighbourhood that its labels depend on. */
final class TileRequest {
  private static final int USUAL_REACH = 256;
  private static final int MAX_REACH = 4096;
  private static final int MAX_PIXELS = 16_384;
  private static final int MAX_WORLD_COPIES = 128;

  /** Scales snap to this many steps for each doubling, with the usual tile scales in the middle. */
  private static final double STEPS_PER_OCTAVE = 1024;

  final CellGrid grid;
  final Scale scale;
  final List<Window> windows = new ArrayList<>();

  /**
   * The part of a request that lies on one copy of the world.
   *
   * @param area in pixels, moved onto the copy around x = 0
   * @param shift how far to move its labels back, in map units
   */
  record Window(Box area, double shift) {}

  TileRequest(Map<String, Object> input) {
    grid = new CellGrid(4 * reach(new Arguments(Limits.texts(input))));
    ReferencedEnvelope bbox = required(input, "outputBBOX", ReferencedEnvelope.class);
    int width = required(input, "outputWidth", Integer.class);
    int height = required(input, "outputHeight", Integer.class);
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "outputWidth and outputHeight must be from 1 to %d, but are %d and %d"
              .formatted(MAX_PIXELS, width, height));
    }
    CoordinateReferenceSystem crs = bbox.getCoordinateReferenceSystem();
    Envelope bounds =
        crs != null && Crs.isNorthFirst(crs)
            ? new Envelope(bbox.getMinY(), bbox.getMaxY(), bbox.getMinX(), bbox.getMaxX())
            : bbox;
    double exact = Math.max(bounds.getWidth() / width, bounds.getHeight() / height);
    if (!(exact > 1e-12
        && exact < 1e9
        && Math.abs(bounds.getMinX()) + Math.abs(bounds.getMinY()) < exact * 1e12)) {
      throw new IllegalArgumentException("outputBBOX must be a real extent, but is " + bbox);
    }
    double base = (crs instanceof GeographicCRS ? 360 : Crs.WORLD_METRES) / 256;
    double octaves =
        Math.rint(STEPS_PER_OCTAVE * StrictMath.log(exact / base) / StrictMath.log(2))
            / STEPS_PER_OCTAVE;
    boolean isZoomLevel = crs != null && Crs.isWebMercator(crs) && octaves % 1 == 0 && octaves <= 0;
    scale =
        new Scale(
            crs == null ? null : Crs.eastFirst(crs),
            isZoomLevel ? (Integer) (int) -octaves : null,
            base * StrictMath.pow(2, octaves),
            0,
            true);
    split(Shapes.box(scale.toPixels(bounds)));
  }

  static <T> T required(Map<String, Object> input, String key, Class<T> type) {
    T value = Converters.convert(input.get(key), type);
    if (value == null) {
      throw new IllegalArgumentException(
          "the parameter " + key + " is missing, or is no " + type.getSimpleName());
    }
    return value;
  }

  /** Labels do not cross the antimeridian, which keeps its two sides apart. Null without one. */
  @Nullable Envelope frame() {
    double half = scale.worldPixels() / 2;
    return Double.isFinite(half) ? new Envelope(-half, half, -1e13, 1e13) : null;
  }

  /** The units that may have a label in the request. */
  Set<Unit> units() {
    return windows.stream()
        .flatMap(window -> grid.unitsTouching(window.area).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The areas, in map units, whose features can have a say in the request's labels. */
  List<Envelope> neighbourhoods() {
    List<Envelope> areas = new ArrayList<>();
    Envelope frame = frame();
    for (Box area : windows.stream().map(Window::area).distinct().toList()) {
      Envelope pixels = new Envelope();
      Unit.closure(grid.unitsTouching(area))
          .forEach(
              unit ->
                  unit.blocks()
                      .forEach(
                          block -> pixels.expandToInclude(Shapes.envelope(grid.bounds(block)))));
      pixels.expandBy(grid.reach());
      areas.add(
          scale
              .toMap(Shapes.FACTORY.toGeometry(frame == null ? pixels : pixels.intersection(frame)))
              .getEnvelopeInternal());
    }
    return areas;
  }

  /** As far as the style asks, or else far enough for a usual label and half its min-distance. */
  private static double reach(Arguments arguments) {
    double distance = Formula.parse(arguments.rules().get(Rule.MIN_DISTANCE));
    double reach =
        arguments.number("reach", USUAL_REACH + (Double.isNaN(distance) ? 0 : distance / 2));
    if (!(reach >= USUAL_REACH && reach <= MAX_REACH)) {
      throw arguments.refusal("reach", "from " + USUAL_REACH + " to " + MAX_REACH);
    }
    return reach;
  }

  private void split(Box area) {
    double world = scale.worldPixels();
    if (Double.isInfinite(world)) {
      windows.add(new Window(area, 0));
      return;
    }
    if (area.width() / world > MAX_WORLD_COPIES) {
      throw new IllegalArgumentException(
          "outputBBOX goes round the world more than "
              + MAX_WORLD_COPIES
              + " times; ask for a smaller extent");
    }
    for (long copy = Math.round(area.minX() / world + 1e-12);
        copy <= Math.round(area.maxX() / world - 1e-12);
        copy++) {
      double left = Math.max(-world / 2, area.minX() - copy * world);
      double right = Math.max(left, Math.min(world / 2, area.maxX() - copy * world));
      windows.add(
          new Window(
              new Box(left, area.minY(), right, area.maxY()), copy * Crs.worldWidth(scale.crs())));
    }
  }
}
