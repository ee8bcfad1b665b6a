package org.labelpack.map.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.labelpack.solve.SchemeWork;

/**
 * The figures of one level.
 *
 * @param features those that want a label
 * @param labels differs from the labelled features where lines are merged or repeat their text
 * @param unplaced how many features have no label, by reason
 */
public record LevelSummary(
    Scale scale,
    int features,
    long candidates,
    int labels,
    double weight,
    double upperBound,
    boolean guaranteeReached,
    SchemeWork schemeWork,
    Map<Reason, Integer> unplaced) {

  /** The weight is summed in another order than the bound, which may put it this share above. */
  private static final double ROUNDING = 1e-9;

  public LevelSummary {
    if (upperBound < weight * (1 - ROUNDING)) {
      throw new IllegalStateException(
          "the bound %s is below the weight %s, which is a bug in Labelpack; please report it"
              .formatted(upperBound, weight));
    }
    upperBound = Math.max(weight, upperBound);
  }

  /** Hands every subject to the sink, and as unplaced those that wanted a label and have none. */
  static LevelSummary report(
      Layers layers,
      Scale scale,
      Consumer<Consumer<Subject>> subjects,
      Fates fates,
      Proof proof,
      LabelSink sink) {
    Map<Reason, Integer> unplaced = new EnumMap<>(Reason.class);
    int[] features = {0};
    subjects.accept(
        subject -> {
          sink.subject(scale, subject);
          if (layers.settings(subject.layer()).isLabelled) {
            features[0]++;
            fates
                .miss(subject)
                .ifPresent(
                    miss -> {
                      unplaced.merge(miss.reason(), 1, Integer::sum);
                      sink.unplaced(scale, subject, miss);
                    });
          }
        });
    return new LevelSummary(
        scale,
        features[0],
        proof.candidates(),
        fates.labels(),
        fates.weight(),
        proof.upperBound(),
        proof.guaranteeReached(),
        proof.schemeWork(),
        unplaced);
  }

  /** What the solver showed about so many candidates. */
  record Proof(
      long candidates, double upperBound, boolean guaranteeReached, SchemeWork schemeWork) {}

  public int labelledFeatures() {
    return features - unplaced.values().stream().mapToInt(count -> count).sum();
  }
}
