package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds the feature of today that each stored label or edit belongs to. Ids shift when a row is
 * added to most files, so text and place count for more than the id. A label or edit that looks for
 * its feature is a claim.
 *
 * @param <T> what is remembered of a feature
 */
final class FeatureMatcher<T> {
  /** A claim goes to a feature with its text within this distance. */
  private static final double SAME_TEXT_PIXELS = 400;

  /** A claim goes to a renamed feature with its id within this distance. */
  private static final double SAME_ID_PIXELS = 60;

  /** More claims of one text than this, as house numbers have, get a spatial index. */
  private static final int MAX_UNINDEXED = 32;

  private final List<Claim> claims;
  private final BiPredicate<String, String> isSameLayer;
  private final Map<String, List<Integer>> byText = new HashMap<>();
  private final Map<String, List<Integer>> byId = new HashMap<>();
  private final Map<String, HPRtree> indexes = new HashMap<>();
  private final List<@Nullable T> owners;
  private final double[] bestCosts;

  /** A label's source, and where it stood in pixels. */
  record Claim(StoredEdit.LabelIdentity source, Coordinate home) {}

  /** The test takes the name of a stored layer, and that of one of today. */
  FeatureMatcher(List<Claim> claims, BiPredicate<String, String> isSameLayer) {
    this.claims = claims;
    this.isSameLayer = isSameLayer;
    owners = new ArrayList<>(Collections.nCopies(claims.size(), null));
    bestCosts = new double[claims.size()];
    Arrays.fill(bestCosts, Double.POSITIVE_INFINITY);
    for (int claim = 0; claim < claims.size(); claim++) {
      StoredEdit.LabelIdentity source = claims.get(claim).source();
      // A row of shields has the texts of several routes.
      Set<String> texts = new HashSet<>(List.of(source.text().split(";", -1)));
      texts.add(source.text());
      for (String text : texts) {
        byText.computeIfAbsent(text, key -> new ArrayList<>(1)).add(claim);
      }
      if (!source.id().isEmpty()) {
        byId.computeIfAbsent(source.id(), key -> new ArrayList<>(1)).add(claim);
      }
    }
  }

  /**
   * Considers a feature for every claim.
   *
   * @param isNewText whether the previous result had no such text, so that the feature may have
   *     been renamed
   * @param limit the greatest distance in pixels at which a claim counts
   * @return the distance of the nearest claim that fits it, which may be infinite
   */
  double offer(LabelFeature feature, String layer, boolean isNewText, double limit, T remembered) {
    double[] nearest = {Double.POSITIVE_INFINITY};
    Envelope reach = feature.geometry().getEnvelopeInternal();
    reach.expandBy(SAME_TEXT_PIXELS);
    IntConsumer consider =
        claim -> {
          Claim one = claims.get(claim);
          boolean hasText = hasText(one.source(), feature);
          boolean hasId = one.source().id().equals(feature.id());
          boolean fits =
              hasText
                  ? isSameLayer.test(one.source().layer(), layer)
                  : hasId && isNewText && one.source().layer().equals(layer);
          if (fits && reach.covers(one.home())) {
            double distance = feature.geometry().distance(Shapes.FACTORY.createPoint(one.home()));
            double cost =
                distance + (hasText ? 0 : 2 * SAME_TEXT_PIXELS) + (hasId ? 0 : SAME_ID_PIXELS);
            nearest[0] = Math.min(nearest[0], distance);
            if (distance <= Math.min(limit, hasText ? SAME_TEXT_PIXELS : SAME_ID_PIXELS)
                && cost < bestCosts[claim]) {
              bestCosts[claim] = cost;
              owners.set(claim, remembered);
            }
          }
        };
    withText(feature.text(), reach, consider);
    withText(feature.shortText(), reach, consider);
    byId.getOrDefault(feature.id(), List.of()).forEach(consider::accept);
    return nearest[0];
  }

  Optional<T> owner(int claim) {
    return Optional.ofNullable(owners.get(claim));
  }

  private void withText(String text, Envelope reach, IntConsumer action) {
    List<Integer> same = byText.getOrDefault(text, List.of());
    if (same.size() <= MAX_UNINDEXED) {
      same.forEach(action::accept);
      return;
    }
    HPRtree index = indexes.computeIfAbsent(text, key -> new HPRtree());
    if (index.size() == 0) {
      same.forEach(claim -> index.insert(new Envelope(claims.get(claim).home()), claim));
    }
    index.query(reach, claim -> action.accept((Integer) claim));
  }

  /** Whether a label has the feature's text, its short text, or its number in a row of shields. */
  static boolean hasText(StoredEdit.LabelIdentity source, LabelFeature feature) {
    return source.text().equals(feature.text())
        || source.text().equals(feature.shortText())
        || (!feature.symbology().shield().isEmpty()
            && List.of(source.text().split(";", -1)).contains(feature.text()));
  }
}
