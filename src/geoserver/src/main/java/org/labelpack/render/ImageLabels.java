package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.label.LabelCacheItem;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.place.LabelOutcome;
import org.labelpack.render.place.SceneSolver;
import org.labelpack.render.place.StockScene;
import org.labelpack.render.place.StockScene.EarlierLabel;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.render.sld.MapStyles;
import org.labelpack.render.sld.OfferedLabel;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;
import org.labelpack.solve.problem.Box;

/** The labels of one image: those that the stock code places, and then more. */
final class ImageLabels {
  private final StockRun stock = new StockRun();
  private final MapStyles styles;
  private final RequestBudget budget;
  private final IdentityHashMap<LabelCacheItem, OfferedLabel> sources = new IdentityHashMap<>();
  private final List<Box> obstacles = new ArrayList<>();

  /** The labels that were placed, and the best of the others, in the stock code's order. */
  private final List<StockLabel> labels = new ArrayList<>();

  private int tries;

  ImageLabels(
      List<OfferedLabel> offered, MapStyles styles, List<Rectangle2D> areas, RequestBudget budget) {
    this.styles = styles;
    this.budget = budget;
    for (OfferedLabel label : offered) {
      stock
          .add(label.symbolizer(), label.feature(), label.shape())
          .ifPresent(item -> sources.put(item, label));
    }
    areas.forEach(this::addObstacle);
  }

  /** The stock code skips a label that it fails to place, and tells only its listeners. */
  void reportErrorsTo(Consumer<Exception> errors) {
    stock.addRenderListener(
        new RenderListener() {
          @Override
          public void featureRenderer(SimpleFeature feature) {}

          @Override
          public void errorOccurred(Exception error) {
            errors.accept(error);
          }
        });
  }

  private void addObstacle(Rectangle2D area) {
    stock.put(area);
    if (Double.isFinite(area.getMaxX() + area.getMaxY())
        && area.getWidth() >= 0
        && area.getHeight() >= 0) {
      obstacles.add(new Box(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY()));
    }
  }

  /** Has the stock code place the labels, clear of some that are already there. */
  StockScene runStock(Graphics2D graphics, Rectangle image, List<EarlierLabel> earlier) {
    Box frame = new Box(image.getMinX(), image.getMinY(), image.getMaxX() - 1, image.getMaxY() - 1);
    earlier.forEach(label -> label.position().boxes().forEach(stock::avoid));
    tries = SceneSolver.maxTries(frame);
    stock.place(graphics, image, this::label);
    return new StockScene(
        frame, obstacles, earlier, labels.stream().map(StockLabel::wanted).toList());
  }

  /** The scene's labels, improved if that succeeds in time, and else as the stock code has them. */
  List<LabelOutcome> improve(StockScene scene) {
    try {
      return SceneSolver.solve(scene, budget::mustStop);
    } catch (CancellationException e) {
      if (budget.isLate()) {
        ServerLog.once(
            "some images of %s get only the stock labels: %s"
                .formatted(styles.names(), budget.whyStopped()));
      }
    } catch (RuntimeException | LinkageError | AssertionError e) {
      ServerLog.once(
          "some images of %s get only the stock labels, after a %s"
              .formatted(styles.names(), e.getClass().getName()),
          e);
    }
    return LabelOutcome.ofStock(scene);
  }

  StockLabel get(int index) {
    return labels.get(index);
  }

  /** The label of an item that the stock code turns to, which it may do several times in a row. */
  private @Nullable StockLabel label(LabelCacheItem item) {
    StockLabel last = labels.isEmpty() ? null : labels.get(labels.size() - 1);
    if (budget.isCancelled()) {
      stock.stop();
    }
    OfferedLabel source = sources.get(item);
    if (source == null || (last != null && last.item == item)) {
      return source == null ? null : last;
    }
    if (last != null && last.positions.isEmpty() && last.options.vendor().isOn() && tries-- <= 0) {
      labels.remove(labels.size() - 1);
    }
    VendorOptions vendor = styles.vendorOptions(source.layer(), source.symbolizer());
    StockLabel label = new StockLabel(item, ItemOptions.of(item, source.symbolizer(), vendor));
    labels.add(label);
    return label;
  }
}
