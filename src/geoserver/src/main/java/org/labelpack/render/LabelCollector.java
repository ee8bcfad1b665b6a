package org.labelpack.render;

import com.google.common.base.Throwables;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.FeatureTypeStyle;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.map.MapContent;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelCacheItem;
import org.geotools.renderer.lite.StreamingRenderer;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.sld.CollectingStyles;
import org.labelpack.render.sld.CollectingStyles.Role;
import org.labelpack.render.sld.DeferredLabels;
import org.labelpack.render.sld.DeferredLabels.LabelKey;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.render.sld.MapStyles;
import org.labelpack.render.sld.RequestImage;
import org.labelpack.render.sld.SortOrder;
import org.labelpack.render.sld.SymbolizerVariables;
import org.labelpack.render.tiled.Collected.LabelClass;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.render.tiled.Collected.TileObstacle;
import org.labelpack.render.tiled.TileSolver;
import org.labelpack.server.RequestBudget;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Runs a private renderer over a tile's neighbourhood to collect labels. It paints nothing. */
final class LabelCollector extends LabelCacheImpl implements RenderListener {
  /** A symbolizer may differ for each feature, so only this many evaluations are remembered. */
  private static final int MAX_EVALUATIONS = 1000;

  private static final int FEATURES_PER_CHECK = 1024;

  /** A failure of a data store, which may not last. */
  volatile @Nullable Exception readFailure;

  private final List<Envelope> done = new ArrayList<>();
  private final RequestImage image;
  private final MapStyles styles;
  private final DeferredLabels deferred;
  private final StockTilePlacer stock;
  private final TileSolver solver;
  private final RequestBudget budget;
  private final StockRun standIns = new StockRun();
  private final IdentityHashMap<TextSymbolizer, SymbolizerCache> known = new IdentityHashMap<>();
  private final StreamingRenderer renderer = new StreamingRenderer();
  private Envelope area = new Envelope();
  private int features;
  private @Nullable RuntimeException failure;

  /** What has been worked out for a symbolizer, by the values of its variables. */
  private record SymbolizerCache(
      SymbolizerVariables variables,
      @Nullable Role role,
      int number,
      int layer,
      SortOrder order,
      Map<List<String>, Optional<LabelClass>> classes,
      Map<List<String>, Optional<Box>> extents) {
    static SymbolizerCache of(TextSymbolizer symbolizer) {
      Map<String, String> options = symbolizer.getOptions();
      String role = options.get(CollectingStyles.ROLE);
      return new SymbolizerCache(
          new SymbolizerVariables(symbolizer),
          role == null ? null : Role.valueOf(role),
          Integer.parseInt(options.getOrDefault(CollectingStyles.NUMBER, "0")),
          Integer.parseInt(options.getOrDefault(CollectingStyles.LAYER, "0")),
          SortOrder.of(options.getOrDefault(FeatureTypeStyle.SORT_BY, "")),
          new HashMap<>(),
          new HashMap<>());
    }

    <T> T get(Map<List<String>, T> all, Feature feature, Supplier<T> make) {
      if (all.size() > MAX_EVALUATIONS) {
        all.clear();
      }
      Optional<List<String>> key = variables.of(feature);
      return key.isEmpty() ? make.get() : all.computeIfAbsent(key.get(), any -> make.get());
    }
  }

  LabelCollector(
      RequestImage image,
      MapStyles styles,
      DeferredLabels deferred,
      StockTilePlacer stock,
      TileSolver solver,
      RequestBudget budget) {
    this.image = image;
    this.styles = styles;
    this.deferred = deferred;
    this.stock = stock;
    this.solver = solver;
    this.budget = budget;
  }

  /** Passes all labels and obstacles in some disjoint areas to the solver. */
  void run(MapContent map, LabelpackOptions options, double scale, List<Envelope> areas) {
    Map<String, Object> hints = new HashMap<>();
    hints.put("labelCache", this);
    hints.put("dpi", options.dpi());
    // With wrapping, the renderer would drop the parts of a shape that this request does not see.
    hints.put("advancedProjectionHandling", options.handlesProjections());
    hints.put("scaleComputationMethod", "ACCURATE");
    hints.put("declaredScaleDenominator", scale);
    hints.put("renderingBuffer", 1);
    hints.put("maxFiltersToSendToDatastore", 20);
    renderer.setRendererHints(hints);
    renderer.setGeneralizationDistance(0);
    renderer.setMapContent(map);
    renderer.addRenderListener(this);
    Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
    for (Envelope pixels : areas) {
      area = pixels;
      Rectangle size =
          new Rectangle((int) Math.ceil(pixels.getWidth()), (int) Math.ceil(pixels.getHeight()));
      renderer.paint(nowhere, size, image.extent(pixels), image.toPixels(pixels));
      if (failure != null) {
        throw failure;
      }
    }
  }

  @Override
  public void put(
      String layer,
      TextSymbolizer symbolizer,
      Feature feature,
      LiteShape2 shape,
      @Nullable NumberRange<Double> scales) {
    if (failure != null || shape.getGeometry().isEmpty()) {
      return;
    }
    SymbolizerCache cached = known.computeIfAbsent(symbolizer, SymbolizerCache::of);
    try {
      if (features++ % FEATURES_PER_CHECK == 0) {
        budget.check(0);
      }
      Geometry geometry = RequestImage.onPlane(shape.getGeometry(), area);
      if (belongsElsewhere(geometry)) {
        return;
      } else if (cached.role == null) {
        addLabel(cached, symbolizer, feature, shape, geometry);
      } else {
        addObstacle(cached, symbolizer, feature, shape, geometry);
      }
    } catch (CancellationException | RequestBudget.TooManyFeatures e) {
      failure = e;
      renderer.stopRendering();
    } catch (RuntimeException e) {
      deferred.refuseLayer(cached.layer, "their features or styles fail: " + e);
    }
  }

  private void addLabel(
      SymbolizerCache cached,
      TextSymbolizer symbolizer,
      Feature feature,
      LiteShape2 shape,
      Geometry geometry) {
    String text = DeferredLabels.text(symbolizer, feature);
    if (text.isEmpty()) {
      return;
    }
    LabelKey key =
        new LabelKey(
            styles.layerOf(cached.layer + 1, styles.name(cached.layer)),
            text,
            SortOrder.row(feature));
    Supplier<Optional<LabelClass>> classifying =
        () ->
            stock.classify(
                symbolizer,
                feature,
                shape,
                cached.number,
                cached.layer,
                styles.vendorOptions(cached.layer, symbolizer));
    LabelClass labelClass = cached.get(cached.classes, feature, classifying).orElse(null);
    if (labelClass == null) {
      deferred.refuse(key, "GeoTools cannot evaluate their TextSymbolizer");
      return;
    }
    double priority = StockLabel.finite(getPriority(symbolizer, feature));
    TileLabel label =
        new TileLabel(
            text, priority, labelClass, cached.order.values(feature), key.row(), geometry);
    if (image.isTorn(geometry) || solver.crossesAntimeridian(label)) {
      deferred.refuse(key, "they cross the antimeridian");
    } else if (!solver.canHold(label)) {
      deferred.refuse(key, "they are too long for a cell; raise labelpackReach");
    } else {
      solver.add(label);
      deferred.noteFound(key);
    }
  }

  /** An obstacle whose symbol fails is not drawn either, so it is left out. */
  private void addObstacle(
      SymbolizerCache cached,
      TextSymbolizer standIn,
      Feature feature,
      LiteShape2 shape,
      Geometry geometry) {
    boolean isSymbol = cached.role == Role.SYMBOL_OBSTACLE;
    Supplier<Optional<Box>> measuring =
        () ->
            standIns
                .make(standIn, feature, shape)
                .map(LabelCacheItem::getTextStyle)
                .map(
                    style ->
                        isSymbol
                            ? ObstacleExtent.ofSymbol(style, standIn, feature)
                            : ObstacleExtent.ofStroke(style));
    Geometry part = geometry;
    if (isSymbol && geometry.getDimension() > 0) {
      part = geometry.getCentroid();
    } else if (cached.role == Role.LINE_OBSTACLE && geometry.getDimension() == 2) {
      part = geometry.getBoundary();
    }
    Optional<Box> extent = cached.get(cached.extents, feature, measuring);
    if (extent.isPresent()) {
      solver.add(new TileObstacle(part, extent.get()));
    }
  }

  /** Whether a shape belongs to another area's pass. Each belongs to the first that it touches. */
  private boolean belongsElsewhere(Geometry geometry) {
    Envelope extent = geometry.getEnvelopeInternal();
    return !area.intersects(extent)
        || (!done.isEmpty() && done.stream().anyMatch(extent::intersects));
  }

  @Override
  public void startLayer(String layer) {}

  @Override
  public void end(Graphics2D graphics, Rectangle screen) {
    done.add(area);
  }

  @Override
  public void featureRenderer(SimpleFeature feature) {}

  /** The renderer goes on after an error. What it misses is left to the stock code. */
  @Override
  public void errorOccurred(Exception error) {
    if (Throwables.getCausalChain(error).stream()
        .anyMatch(cause -> cause instanceof IOException || cause instanceof SQLException)) {
      readFailure = error;
    }
  }
}
