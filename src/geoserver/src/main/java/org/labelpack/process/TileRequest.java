package org.labelpack.process;

import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.function.EnvFunction;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.Converters;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.server.CurrentLayer;
import org.labelpack.setting.Arguments;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The scale and the area that a process is asked for. */
final class TileRequest {
  private static final int USUAL_REACH = 256;
  private static final int MAX_REACH = 4096;
  private static final int MAX_PIXELS = 16_384;

  /** In the style's pixels, which at a high dpi are larger than the image's. */
  final Scale scale;

  final TileFrame frame;

  /** In map units, east first. */
  final Envelope bounds;

  /** A request whose result does not depend on how the map is turned. */
  TileRequest(Map<String, Object> input) {
    this(input, false);
  }

  /** With {@code followsImage}, pixel space turns with the image, so that level text stays so. */
  TileRequest(Map<String, Object> input, boolean followsImage) {
    Arguments arguments = new Arguments(ParameterLimits.texts(input));
    ReferencedEnvelope bbox = required(input, "outputBBOX", ReferencedEnvelope.class);
    int width = required(input, "outputWidth", Integer.class);
    int height = required(input, "outputHeight", Integer.class);
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "outputWidth and outputHeight must be from 1 to %d, but are %d and %d"
              .formatted(MAX_PIXELS, width, height));
    }
    CoordinateReferenceSystem crs = bbox.getCoordinateReferenceSystem();
    bounds = TileFrame.eastFirst(bbox);
    MapWindow window = MapWindow.of(bbox, width, height);
    boolean turns = followsImage && window.isTurned();
    double exact =
        turns ? window.resolutionX() : Math.max(window.resolutionX(), window.resolutionY());
    if (!(exact > 1e-12
        && exact < 1e9
        && Math.abs(bounds.getMinX()) + Math.abs(bounds.getMinY()) < exact * 1e12)) {
      throw new IllegalArgumentException("outputBBOX must be a real extent, but is " + bbox);
    }
    double pixelRatio = pixelRatio(arguments, window.nominalResolution() * Crs.metresPerUnit(crs));
    double resolution = TileFrame.snapped(exact * pixelRatio, crs);
    double zoom = new Scale(crs, null, resolution).zoomEquivalent();
    boolean isZoomLevel = crs != null && Crs.isWebMercator(crs) && zoom % 1 == 0 && zoom >= 0;
    Integer level = isZoomLevel ? (Integer) (int) zoom : null;
    Scale upright = new Scale(crs == null ? null : Crs.eastFirst(crs), level, resolution, 0, true);
    CellGrid grid = new CellGrid(4 * reach(arguments));
    Geometry outline = window.outline();
    Box area = Shapes.box(upright.toPixels(outline.getEnvelopeInternal()));
    TileFrame northUp = new TileFrame(grid, area, upright.worldPixels());
    scale = turns ? upright.turned(window.turn()) : upright;
    frame = turns ? turned(northUp, upright, scale, outline) : northUp;
  }

  /** The frame in turned pixels, with a window on each copy of the world that the image shows. */
  private static TileFrame turned(TileFrame northUp, Scale upright, Scale scale, Geometry outline) {
    Box whole = Shapes.box(scale.toPixels(outline).getEnvelopeInternal());
    TileFrame frame = new TileFrame(northUp.grid, whole, scale.worldPixels());
    frame.windows.clear();
    for (TileFrame.Window window : northUp.windows) {
      double shift = window.copy() == 0 ? 0 : window.copy() * Crs.worldWidth(scale.crs());
      Geometry moved = AffineTransformation.translationInstance(-shift, 0).transform(outline);
      Geometry onCopy = upright.toMap(Shapes.FACTORY.toGeometry(Shapes.envelope(window.area())));
      Envelope area =
          scale
              .toPixels(moved)
              .getEnvelopeInternal()
              .intersection(scale.toPixels(onCopy).getEnvelopeInternal());
      if (!area.isNull()) {
        frame.windows.add(new TileFrame.Window(Shapes.box(area), window.copy()));
      }
    }
    return frame;
  }

  static <T> T required(Map<String, Object> input, String key, Class<T> type) {
    T value = Converters.convert(input.get(key), type);
    if (value == null) {
      throw new IllegalArgumentException(
          "the parameter " + key + " is missing, or is no " + type.getSimpleName());
    }
    return value;
  }

  /** The areas, in map units, whose features can affect the request's labels. */
  List<Envelope> neighbourhoods() {
    return frame.neighbourhoods(frame.grid.reach()).stream()
        .map(pixels -> scale.toMap(Shapes.FACTORY.toGeometry(pixels)).getEnvelopeInternal())
        .map(area -> scale.turn().isNone() ? area : area.intersection(world()))
        .filter(area -> !area.isNull())
        .toList();
  }

  /** Whether a label lies across the antimeridian of a turned map, which no frame keeps it from. */
  boolean leavesTheWorld(PlacedLabel label) {
    return !scale.turn().isNone()
        && !world().contains(scale.toMap(label.footprint()).getEnvelopeInternal());
  }

  /** The area between the antimeridians, in map units. */
  private Envelope world() {
    double half = Crs.worldWidth(scale.crs()) / 2;
    return new Envelope(-half, half, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** By how much the renderer enlarges the style. GeoServer's scale denominator allows for that. */
  private static double pixelRatio(Arguments arguments, double metresPerPixel) {
    if (arguments.has("dpi")) {
      double dpi = arguments.number("dpi", 0);
      if (!(dpi >= 10 && dpi <= 2400)) {
        throw arguments.refusal("dpi", "from 10 to 2400");
      }
      return dpi * Scale.PIXEL_METRES / 0.0254;
    }
    Double denominator =
        Converters.convert(EnvFunction.getLocalValues().get("WMS_SCALE_DENOMINATOR"), Double.class);
    boolean isKnown = denominator != null && denominator > 0;
    double byScale = isKnown ? denominator * Scale.PIXEL_METRES / metresPerPixel : 1;
    return CurrentLayer.current().map(CurrentLayer::pixelRatio).orElse(byScale);
  }

  /** As far as the style asks, or else far enough for a usual label and half its min-distance. */
  private static double reach(Arguments arguments) {
    double distance =
        arguments.has("min-distance") ? arguments.rules().toStyle("").minDistance(false) : 0;
    double reach = arguments.number("reach", USUAL_REACH + distance / 2);
    if (!(reach >= USUAL_REACH && reach <= MAX_REACH)) {
      throw arguments.refusal("reach", "from " + USUAL_REACH + " to " + MAX_REACH);
    }
    return reach;
  }
}
