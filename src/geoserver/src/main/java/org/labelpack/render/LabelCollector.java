package org.labelpack.render;

import static java.util.Objects.requireNonNullElse;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.map.MapContent;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.lite.StreamingRenderer;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.place.Collected;
import org.labelpack.render.place.RequestSolver;
import org.labelpack.render.sld.CollectingStyles;
import org.labelpack.render.sld.RequestImage;
import org.labelpack.render.sld.SymbolizerVariables;
import org.labelpack.server.RequestBudget;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Runs a private renderer over a request's neighbourhood to collect labels. It paints nothing. */
final class LabelCollector extends LabelCacheImpl implements RenderListener {
  /** The texts that Labelpack places. Any other is left to GeoTools' stock placement. */
  final Set<String> texts = new HashSet<>();

  private final List<Envelope> done = new ArrayList<>();
  private final RequestImage requestImage;
  private final GeoToolsMeasurer measurer;
  private final RequestSolver<CollectedLabel> solver;
  private final RequestBudget budget;
  private final IdentityHashMap<TextSymbolizer, SymbolizerCache> known = new IdentityHashMap<>();
  private final StreamingRenderer renderer = new StreamingRenderer();
  private Envelope area = new Envelope();
  private volatile @Nullable Exception failure;

  /** What has been worked out for a symbolizer, by the values of its variables. */
  private record SymbolizerCache(
      SymbolizerVariables variables,
      CollectingStyles.@Nullable Role role,
      Map<List<String>, GeoToolsMeasurer.EvaluatedSymbolizer> evaluations,
      Map<List<String>, Box> extents) {
    static SymbolizerCache of(TextSymbolizer symbolizer) {
      String role = symbolizer.getOptions().get(CollectingStyles.ROLE);
      return new SymbolizerCache(
          new SymbolizerVariables(symbolizer),
          role == null ? null : CollectingStyles.Role.valueOf(role),
          new HashMap<>(),
          new HashMap<>());
    }

    <T> T get(Map<List<String>, T> all, Feature feature, Supplier<T> make) {
      Optional<List<String>> key = variables.of(feature);
      return key.isEmpty() ? make.get() : all.computeIfAbsent(key.get(), any -> make.get());
    }
  }

  LabelCollector(
      RequestImage requestImage,
      GeoToolsMeasurer measurer,
      RequestSolver<CollectedLabel> solver,
      RequestBudget budget) {
    this.requestImage = requestImage;
    this.measurer = measurer;
    this.solver = solver;
    this.budget = budget;
  }

  /** Collects the labels. Rethrows any failure, as a missing feature would move other labels. */
  void run(MapContent map, double dpi, double scale, double margin) throws Exception {
    Map<String, Object> hints = new HashMap<>();
    hints.put("labelCache", this);
    hints.put("dpi", dpi);
    // With wrapping, the renderer would drop the parts of a shape that this request does not see.
    hints.put("advancedProjectionHandling", true);
    hints.put("scaleComputationMethod", "ACCURATE");
    hints.put("declaredScaleDenominator", scale);
    hints.put("renderingBuffer", 1);
    hints.put("maxFiltersToSendToDatastore", 20);
    renderer.setRendererHints(hints);
    renderer.setGeneralizationDistance(0);
    renderer.setMapContent(map);
    renderer.addRenderListener(this);
    Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
    for (Envelope pixels : requestImage.frame.neighbourhoods(margin)) {
      area = pixels;
      Rectangle size =
          new Rectangle((int) Math.ceil(pixels.getWidth()), (int) Math.ceil(pixels.getHeight()));
      renderer.paint(nowhere, size, requestImage.extent(pixels), requestImage.toPixels(pixels));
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
    try {
      Geometry geometry = shape.getGeometry();
      SymbolizerCache cached = known.computeIfAbsent(symbolizer, SymbolizerCache::of);
      if (failure != null || geometry.isEmpty()) {
        return;
      } else if (cached.role != null) {
        Supplier<Box> extent = () -> measurer.extent(symbolizer, feature, shape);
        addSymbol(cached.role, geometry, cached.get(cached.extents, feature, extent));
        return;
      }
      String text = text(symbolizer, feature);
      if (!text.isEmpty()) {
        GeoToolsMeasurer.EvaluatedSymbolizer evaluated =
            cached.get(
                cached.evaluations, feature, () -> measurer.evaluate(symbolizer, feature, shape));
        Geometry onPlane = RequestImage.onPlane(geometry, area);
        double priority = getPriority(symbolizer, feature);
        addLabel(CollectedLabel.of(measurer, evaluated, onPlane, text, priority));
      }
    } catch (RuntimeException e) {
      errorOccurred(e);
    }
  }

  static String text(TextSymbolizer symbolizer, Feature feature) {
    return symbolizer.getLabel() == null
        ? ""
        : requireNonNullElse(symbolizer.getLabel().evaluate(feature, String.class), "");
  }

  private void addLabel(CollectedLabel wanted) {
    if (!belongsElsewhere(wanted.geometry())
        && solver.canHold(wanted)
        && !requestImage.isTorn(wanted.geometry())) {
      solver.add(wanted);
      texts.add(wanted.text());
    }
  }

  private void addSymbol(CollectingStyles.Role role, Geometry shape, Box extent) {
    Geometry geometry = RequestImage.onPlane(shape, area);
    if (belongsElsewhere(geometry)
        || (role == CollectingStyles.Role.DOT && !(geometry instanceof Point))) {
      return;
    }
    Geometry part =
        switch (role) {
          case DOT, AREA_OBSTACLE -> geometry;
          case SYMBOL_OBSTACLE -> geometry.getCentroid();
          case LINE_OBSTACLE -> geometry.getDimension() == 2 ? geometry.getBoundary() : geometry;
        };
    Hasher hasher = Hashing.murmur3_128().newHasher().putUnencodedChars(role.name());
    hasher.putDouble(extent.minX()).putDouble(extent.minY());
    hasher.putDouble(extent.maxX()).putDouble(extent.maxY());
    Fingerprint key = CollectedLabel.key(hasher, part);
    solver.add(new Collected.DrawnSymbol(part, extent, role != CollectingStyles.Role.DOT, key));
  }

  /** Whether a shape belongs to another area's pass. Each belongs to the first that it touches. */
  private boolean belongsElsewhere(Geometry geometry) {
    Envelope extent = geometry.getEnvelopeInternal();
    return !area.intersects(extent) || done.stream().anyMatch(extent::intersects);
  }

  @Override
  public void startLayer(String layer) {
    if (budget.mustStop()) {
      errorOccurred(new CancellationException(budget.whyStopped()));
    }
  }

  @Override
  public void end(Graphics2D graphics, Rectangle image) {
    done.add(area);
  }

  @Override
  public void featureRenderer(SimpleFeature feature) {}

  @Override
  public void errorOccurred(Exception error) {
    if (failure == null) {
      failure = error;
      renderer.stopRendering();
    }
  }
}
