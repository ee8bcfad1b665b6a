package org.labelpack.map.result;

import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.Label;

/** Takes the result of a job, level by level, from one thread. */
public interface LabelSink {
  /** Takes every feature on the map, labelled or not. */
  default void feature(Scale scale, LabelFeature feature) {}

  void label(Scale scale, Label label);

  void unplaced(Scale scale, LabelFeature feature, UnplacedCause miss);

  /** Takes each feature whose dots or icons are drawn apart from its label. */
  default void dots(Scale scale, LabelFeature feature) {}

  /** Takes each label that a user has hidden. */
  default void hidden(Scale scale, LabelFeature feature, Edit edit) {}

  /** Is called once, after the last level. */
  default void end() {}

  /** A sink that feeds this one and another. */
  default LabelSink and(LabelSink other) {
    LabelSink first = this;
    return new LabelSink() {
      @Override
      public void feature(Scale scale, LabelFeature feature) {
        first.feature(scale, feature);
        other.feature(scale, feature);
      }

      @Override
      public void dots(Scale scale, LabelFeature feature) {
        first.dots(scale, feature);
        other.dots(scale, feature);
      }

      @Override
      public void hidden(Scale scale, LabelFeature feature, Edit edit) {
        first.hidden(scale, feature, edit);
        other.hidden(scale, feature, edit);
      }

      @Override
      public void end() {
        first.end();
        other.end();
      }

      @Override
      public void label(Scale scale, Label label) {
        first.label(scale, label);
        other.label(scale, label);
      }

      @Override
      public void unplaced(Scale scale, LabelFeature feature, UnplacedCause miss) {
        first.unplaced(scale, feature, miss);
        other.unplaced(scale, feature, miss);
      }
    };
  }
}
