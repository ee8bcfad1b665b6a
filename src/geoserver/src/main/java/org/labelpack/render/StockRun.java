package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.Feature;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelCacheItem;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;

/** GeoTools' own label cache, unchanged, with a painter that records in place of painting. */
final class StockRun extends LabelCacheImpl {
  private static final String LAYER = "";

  private @Nullable List<LabelCacheItem> fixedOrder;

  StockRun() {
    // This leaves the one layer enabled but not active, as it must be for the labels to be placed.
    startLayer(LAYER);
    stop();
    start();
  }

  /** Adds a feature's label. There is no new item if it has no text, fails, or joins a group. */
  Optional<LabelCacheItem> add(TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {
    int before = labelCache.size();
    put(LAYER, symbolizer, feature, shape, null);
    return labelCache.size() == before ? Optional.empty() : Optional.of(labelCache.get(before));
  }

  /** Makes an item without keeping it. Only a stock cache can make one that has all options. */
  Optional<LabelCacheItem> make(TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {
    Optional<LabelCacheItem> item = add(symbolizer, feature, shape);
    clear();
    return item;
  }

  void avoid(Box box) {
    put(new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height()));
  }

  /** Places the items that were added, in the stock code's order. */
  void place(
      Graphics2D graphics, Rectangle frame, Function<LabelCacheItem, @Nullable StockLabel> labels) {
    setConstructPainter((canvas, mode) -> new RecordingPainter(canvas, labels));
    end(graphics, frame);
  }

  /** Places other labels, in the order in which they are given. */
  void place(Graphics2D graphics, Rectangle frame, List<StockLabel> labels) {
    IdentityHashMap<LabelCacheItem, StockLabel> byItem = new IdentityHashMap<>();
    labels.forEach(label -> byItem.put(label.item, label));
    fixedOrder = labels.stream().map(label -> label.item).toList();
    // The stock code asks for the order only after a change.
    clear();
    place(graphics, frame, byItem::get);
  }

  @Override
  public List<LabelCacheItem> orderedLabels() {
    return fixedOrder == null ? super.orderedLabels() : fixedOrder;
  }
}
