package org.labelpack.map.result;

import org.labelpack.geo.Scale;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.Label;

/** Takes the result of a job, level by level, from one thread. */
public interface LabelSink {
  /** Takes every feature on the map, labelled or not. */
  default void subject(Scale scale, Subject subject) {}

  void label(Scale scale, Label label);

  void unplaced(Scale scale, Subject subject, Miss miss);

  /** Takes each feature whose dots or icons are drawn apart from its label. */
  default void dots(Scale scale, Subject subject) {}

  /** Takes each label that a user has hidden. */
  default void hidden(Scale scale, Subject subject, Edit edit) {}

  /** Is called once, after the last level. */
  default void end() {}

  /** A sink that feeds this one and another. */
  default LabelSink and(LabelSink other) {
    LabelSink first = this;
    return new LabelSink() {
      @Override
      public void subject(Scale scale, Subject subject) {
        first.subject(scale, subject);
        other.subject(scale, subject);
      }

      @Override
      public void dots(Scale scale, Subject subject) {
        first.dots(scale, subject);
        other.dots(scale, subject);
      }

      @Override
      public void hidden(Scale scale, Subject subject, Edit edit) {
        first.hidden(scale, subject, edit);
        other.hidden(scale, subject, edit);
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
      public void unplaced(Scale scale, Subject subject, Miss miss) {
        first.unplaced(scale, subject, miss);
        other.unplaced(scale, subject, miss);
      }
    };
  }
}
