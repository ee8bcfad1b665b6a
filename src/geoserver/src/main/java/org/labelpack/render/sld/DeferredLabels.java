package org.labelpack.render.sld;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.feature.Feature;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.style.TextSymbolizer;
import org.labelpack.server.ServerLog;

/**
 * The labels that the renderer offers for a tile. Each goes to the stock code unless the same
 * feature is found around the tile and dealt with there, so that none is lost in silence.
 */
public final class DeferredLabels {
  private static final String NOT_FOUND =
      "they were not found around the tile, as happens beyond the antimeridian";

  private final IdentityHashMap<OfferedLabel, LabelKey> keys = new IdentityHashMap<>();
  private final Set<LabelKey> found = new HashSet<>();
  private final Set<LabelKey> offered = new HashSet<>();
  private final Map<LabelKey, String> refused = new HashMap<>();
  private final Map<Integer, String> refusedLayers = new HashMap<>();

  /** What a label of the renderer's has in common with the same one around the tile. */
  public record LabelKey(int layer, String text, long row) {}

  public DeferredLabels(List<OfferedLabel> labels) {
    for (OfferedLabel label : labels) {
      String text = text(label.symbolizer(), label.feature());
      if (!text.isEmpty()) {
        keys.put(label, new LabelKey(label.layer(), text, SortOrder.row(label.feature())));
      }
    }
    offered.addAll(keys.values());
  }

  /** A label's text. It is empty if its expression fails, as the stock code then skips it too. */
  public static String text(TextSymbolizer symbolizer, Feature feature) {
    try {
      Expression label = symbolizer.getLabel();
      return label == null ? "" : requireNonNullElse(label.evaluate(feature, String.class), "");
    } catch (RuntimeException e) {
      ServerLog.once(
          "the label expression of layer %s fails on some features, with a %s"
              .formatted(feature.getType().getName().getLocalPart(), e.getClass().getName()));
      return "";
    }
  }

  /** Notes that a label takes part in the tile's solve, which may place it or not. */
  public void noteFound(LabelKey key) {
    if (offered.contains(key)) {
      found.add(key);
    }
  }

  /** The reason goes on from "some labels are placed for each tile alone, as". */
  public void refuse(LabelKey key, String reason) {
    if (offered.contains(key)) {
      refused.put(key, reason);
    }
  }

  public void refuseLayer(int layer, String reason) {
    refusedLayers.putIfAbsent(layer, reason);
  }

  /** Why a label is left to the stock code, if it is. */
  public Optional<String> whyStock(OfferedLabel label) {
    LabelKey key = keys.get(label);
    if (key == null || refused.containsKey(key)) {
      return Optional.ofNullable(refused.get(key));
    }
    return found.contains(key)
        ? Optional.empty()
        : Optional.of(refusedLayers.getOrDefault(key.layer, NOT_FOUND));
  }
}
