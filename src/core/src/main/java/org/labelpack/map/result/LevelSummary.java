package org.labelpack.map.result;

import java.util.Map;
import org.labelpack.candidate.Fallback;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.UnplacedReason;

/**
 * The figures of one level.
 *
 * @param features those that want a label
 * @param labels differs from the labelled features where lines are merged or repeat their text
 * @param fallbacks how many labels use each
 * @param unplaced how many features have no label, by reason
 */
public record LevelSummary(
    Scale scale,
    int features,
    long candidates,
    int labels,
    double weight,
    Proof proof,
    Map<Fallback, Integer> fallbacks,
    Map<UnplacedReason, Integer> unplaced) {

  /** The weight is summed in another order than the bound, which may put it this share above. */
  private static final double ROUNDING = 1e-9;

  public LevelSummary {
    if (proof.upperBound() < weight * (1 - ROUNDING)) {
      throw new IllegalStateException(
          "the bound %s is below the weight %s, which is a bug in Labelpack; please report it"
              .formatted(proof.upperBound(), weight));
    }
  }

  /** The proof's bound, which rounding cannot put below the weight. */
  public double upperBound() {
    return Math.max(weight, proof.upperBound());
  }

  /** The features that want a label, without those outside the map. */
  public int featuresInMap() {
    return features - unplaced.getOrDefault(UnplacedReason.OFF_MAP, 0);
  }

  public int labelledFeatures() {
    return features - unplaced.values().stream().mapToInt(count -> count).sum();
  }
}
