package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.geotools.map.Layer;
import org.geotools.map.MapContent;
import org.geotools.renderer.lite.RendererUtilities;
import org.labelpack.geo.Crs;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.sld.CollectingStyles;
import org.labelpack.render.sld.DeferredLabels;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.render.sld.RequestImage;
import org.labelpack.render.tiled.TileSolver;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;
import org.labelpack.tile.TileFrame;

/** The labels of one tile, which are the same as those of any other request at its scale. */
final class SeamlessLabels {
  /** In the image's pixels, and in the order of painting. */
  final List<LabelToPaint> labels = new ArrayList<>();

  /** Empty unless a data store failed, and the tile's labels may not match its neighbours'. */
  final String whyIncomplete;

  /** Throws if the request cannot be labelled as a tile. */
  SeamlessLabels(
      MapRequest request,
      DeferredLabels deferred,
      Graphics2D graphics,
      Rectangle screen,
      RequestBudget budget) {
    LabelpackOptions options = request.options();
    double scale = scale(request, screen);
    CollectingStyles styles = new CollectingStyles(scale);
    MapContent copy = new MapContent();
    Graphics2D scratch = (Graphics2D) graphics.create();
    try {
      copyLayers(request, styles, deferred, copy);
      double reach = options.reach(styles.usualReach(), request.styles().mapOptions());
      RequestImage image = new RequestImage(request.area(), screen, reach, options.wraps());
      FontRenderContext context = graphics.getFontRenderContext();
      String smoothing = "" + context.getAntiAliasingHint() + context.getFractionalMetricsHint();
      StockTilePlacer stock = new StockTilePlacer(scratch);
      TileSolver solver =
          new TileSolver(image.frame, stock, context.getTransform() + smoothing, budget);
      LabelCollector collector =
          new LabelCollector(image, request.styles(), deferred, stock, solver, budget);
      if (!copy.layers().isEmpty()) {
        // Sizes in metres follow from the scale, which must not carry the request's rounding.
        collector.run(
            copy,
            options,
            TileFrame.snapped(scale, null),
            solver.neighbourhoods(styles.hasObstacles()));
      }
      for (int layer : solver.crowdedLayers()) {
        ServerLog.once(
            "layer %s has more points in places than can be named, so its tiles try only the best of them there"
                .formatted(request.styles().name(layer)));
      }
      Exception failure = collector.readFailure;
      whyIncomplete =
          failure == null ? "" : "a layer could not be read around the tile: " + failure;
      for (TileSolver.PlacedTileLabel placed : solver.labels()) {
        PaintPosition position =
            placed.position().moved(at -> image.onImage(at.x, at.y, placed.copy()));
        labels.add(
            new LabelToPaint(stock.item(placed.label(), placed.label().options()), position));
      }
    } finally {
      scratch.dispose();
      copy.dispose();
    }
  }

  /** Whether the image lies as its area says. The renderer anchors textures at the map's origin. */
  static boolean isUpright(MapRequest request, Graphics2D graphics, Rectangle screen) {
    RequestImage image = new RequestImage(request.area(), screen, screen.width, false);
    return graphics.getRenderingHints().values().stream()
        .noneMatch(hint -> hint instanceof Point2D origin && !image.hasOriginAt(origin));
  }

  private static double scale(MapRequest request, Rectangle screen) {
    ReferencedEnvelope area = request.area();
    ReferencedEnvelope eastFirst =
        new ReferencedEnvelope(
            TileFrame.eastFirst(area),
            area.getCoordinateReferenceSystem() == null
                ? null
                : Crs.eastFirst(area.getCoordinateReferenceSystem()));
    try {
      return request.options().hasAccurateScale()
          ? RendererUtilities.calculateScale(
              eastFirst, screen.width, screen.height, request.hints())
          : RendererUtilities.calculateOGCScale(eastFirst, screen.width, request.hints());
    } catch (Exception e) {
      throw new IllegalArgumentException("the map's scale is unknown: " + e, e);
    }
  }

  private static void copyLayers(
      MapRequest request, CollectingStyles styles, DeferredLabels deferred, MapContent copy) {
    List<Layer> layers = request.map().layers();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (!layer.isVisible()
          || layer.getStyle() == null
          || !styles.affectsLabels(layer.getStyle())) {
        continue;
      }
      Optional<String> refusal =
          layer instanceof FeatureLayer
              ? styles.refusal(layer.getStyle(), layer.getQuery())
              : Optional.of("it has no features of its own");
      if (refusal.isPresent()) {
        deferred.refuseLayer(i, refusal.get());
      } else {
        FeatureLayer layerCopy =
            new FeatureLayer(
                request.clip().apply(layer.getFeatureSource()), styles.copy(layer.getStyle(), i));
        layerCopy.setQuery(layer.getQuery());
        copy.addLayer(layerCopy);
      }
    }
  }
}
