package org.labelpack.map.result;

import java.util.List;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Edit;

/** Takes the result of a job, level by level, from one thread. */
public interface LabelSink {
  /** Takes every feature on the map, labelled or not. */
  default void feature(Scale scale, LabelFeature feature) {}

  void label(PlacedLabel label);

  default void unplaced(UnplacedFeature feature) {}

  /** Takes each dot or icon that is drawn apart from its feature's label. */
  default void symbol(PlacedSymbol placed) {}

  /** Takes each label that a user has hidden. */
  default void hidden(Scale scale, LabelFeature feature, Edit edit) {}

  /** Is called once, after the last level. */
  default void end() {}

  /** A sink that feeds this one and then another. */
  default LabelSink and(LabelSink other) {
    List<LabelSink> both = List.of(this, other);
    return new LabelSink() {
      @Override
      public void feature(Scale scale, LabelFeature feature) {
        both.forEach(sink -> sink.feature(scale, feature));
      }

      @Override
      public void label(PlacedLabel label) {
        both.forEach(sink -> sink.label(label));
      }

      @Override
      public void unplaced(UnplacedFeature feature) {
        both.forEach(sink -> sink.unplaced(feature));
      }

      @Override
      public void symbol(PlacedSymbol placed) {
        both.forEach(sink -> sink.symbol(placed));
      }

      @Override
      public void hidden(Scale scale, LabelFeature feature, Edit edit) {
        both.forEach(sink -> sink.hidden(scale, feature, edit));
      }

      @Override
      public void end() {
        both.forEach(LabelSink::end);
      }
    };
  }
}
