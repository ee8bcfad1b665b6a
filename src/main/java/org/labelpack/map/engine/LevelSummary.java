package org.labelpack.map.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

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
    Map<Reason, Integer> unplaced) {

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
        Math.max(fates.weight(), proof.upperBound()),
        proof.guaranteeReached(),
        unplaced);
  }

  /** What the solver showed about so many candidates. */
  record Proof(long candidates, double upperBound, boolean guaranteeReached) {}

  public int labelledFeatures() {
    return features - unplaced.values().stream().mapToInt(count -> count).sum();
  }
}
