package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.geotools.api.feature.type.FeatureType;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.geotools.map.Layer;
import org.geotools.map.MapContent;
import org.geotools.renderer.lite.RendererUtilities;
import org.labelpack.render.place.MapOptions;
import org.labelpack.render.place.RequestSolver;
import org.labelpack.render.place.RequestSolver.PaintedLabel;
import org.labelpack.render.sld.CollectingStyles;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.render.sld.RequestImage;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Coordinate;

/** The labels that Labelpack chose for one request, ready to be painted. */
final class RequestLabels {
  private final RequestImage requestImage;
  private final List<PaintedLabel<CollectedLabel>> labels;
  private final Set<String> texts;

  /** The renderer's names of the layers that are left to the stock code. */
  private final Set<String> stockLayers = new HashSet<>();

  /** Throws if the whole request is left to the stock code. */
  RequestLabels(
      MapContent map,
      ReferencedEnvelope area,
      Map<?, ?> hints,
      Graphics2D graphics,
      Rectangle image,
      RequestBudget budget)
      throws Exception {
    LabelpackOptions options = new LabelpackOptions(hints);
    requestImage = new RequestImage(area, image, options);
    TileFrame frame = requestImage.frame;
    // The renderer anchors textures at the map's origin, which tells how the map lies.
    if (graphics.getRenderingHints().values().stream()
        .anyMatch(hint -> hint instanceof Point2D origin && !requestImage.hasOriginAt(origin))) {
      throw new IllegalArgumentException(
          "the map is rotated, or is not of the area that was given");
    }
    ReferencedEnvelope eastFirst =
        new ReferencedEnvelope(TileFrame.eastFirst(area), requestImage.crs);
    double scale =
        options.hasAccurateScale()
            ? RendererUtilities.calculateScale(eastFirst, image.width, image.height, hints)
            : RendererUtilities.calculateOGCScale(eastFirst, image.width, hints);
    CollectingStyles styles = new CollectingStyles(options, scale);
    MapContent copy = new MapContent();
    Graphics2D scratch = (Graphics2D) graphics.create();
    try {
      copyLayers(map.layers(), styles, copy);
      MapOptions mapOptions = styles.mapOptions(frame);
      FontRenderContext context = graphics.getFontRenderContext();
      String smoothing = "" + context.getAntiAliasingHint() + context.getFractionalMetricsHint();
      String rendering = context.getTransform() + " " + smoothing;
      RequestSolver<CollectedLabel> solver =
          new RequestSolver<>(frame, mapOptions, rendering, budget);
      LabelCollector collector =
          new LabelCollector(requestImage, new GeoToolsMeasurer(scratch, options), solver, budget);
      if (!mapOptions.layers().isEmpty()) {
        // Sizes in metres follow from the scale, which must not carry the request's rounding.
        double rounded = TileFrame.snapped(scale, null);
        collector.run(copy, options.dpi(), rounded, mapOptions.margin(styles.hasOnlyLonePoints()));
      }
      texts = collector.texts;
      labels = solver.labels();
    } finally {
      scratch.dispose();
      copy.dispose();
    }
  }

  /** Whether Labelpack has dealt with a label of the main pass, by placing or dropping it. */
  boolean handles(String layer, String text) {
    if (stockLayers.contains(layer)) {
      return false;
    } else if (!text.isEmpty() && !texts.contains(text)) {
      ServerLog.once(
          "some labels get the stock placement, as they are too long for a cell or lie beyond the"
              + " antimeridian; for long ones, raise labelpackReach");
      return false;
    }
    return true;
  }

  /** Passes on boxes that cover the labels, so that the stock placement can avoid them. */
  void reserve(Consumer<Rectangle2D> action) {
    for (PaintedLabel<CollectedLabel> label : labels) {
      if (!label.wanted().options().ignoresConflicts()) {
        List<Outline> shapes = label.position().shapes();
        shapes.forEach(shape -> action.accept(onImage(shape.extent(), label.copy())));
      }
    }
  }

  void paint(SeamlessPainter seamless, BooleanSupplier isStopped) {
    for (int i = 0; i < labels.size() && !isStopped.getAsBoolean(); i++) {
      PaintedLabel<CollectedLabel> label = labels.get(i);
      try {
        Box room = label.position().extent().grown(label.position().size());
        Rectangle bounds = onImage(room, label.copy()).getBounds();
        seamless.paint(
            bounds,
            (painter, corner) ->
                GeoToolsMeasurer.paint(
                    painter,
                    label.wanted(),
                    label.position(),
                    point -> {
                      Coordinate at = requestImage.onImage(point.x, point.y, label.copy());
                      return new Coordinate(at.x - corner.x, at.y - corner.y);
                    }));
      } catch (Exception | LinkageError e) {
        ServerLog.once("the renderer could not paint a label", e);
      }
    }
  }

  private Rectangle2D onImage(Box box, long copy) {
    Coordinate corner = requestImage.onImage(box.minX(), box.minY(), copy);
    return new Rectangle2D.Double(corner.x, corner.y, box.width(), box.height());
  }

  /** Whether the renderer merges layers, so that their numbers differ from their indexes. */
  static boolean mergesLayers(List<Layer> layers) {
    return layers.stream()
        .map(Layer::getStyle)
        .filter(Objects::nonNull)
        .anyMatch(CollectingStyles::mergesLayers);
  }

  private void copyLayers(List<Layer> layers, CollectingStyles styles, MapContent copy) {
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
      FeatureType schema = layer.getFeatureSource().getSchema();
      if (refusal.isPresent()) {
        stockLayers.add(String.valueOf(i + 1));
        ServerLog.once(
            "layer %s gets stock labels, as %s".formatted(schema.getName(), refusal.get()));
      } else {
        FeatureLayer layerCopy =
            new FeatureLayer(layer.getFeatureSource(), styles.copy(layer.getStyle(), schema, i));
        layerCopy.setQuery(layer.getQuery());
        copy.addLayer(layerCopy);
      }
    }
    if (!stockLayers.isEmpty() && mergesLayers(layers)) {
      throw new IllegalArgumentException(
          "sortByGroup mixes layers that get stock labels with others");
    }
  }
}
