package org.labelpack.map.result;

import org.labelpack.geo.Scale;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.Subject;

/** Takes the result of a job, level by level, from one thread. */
public interface LabelSink {
  /** Takes every feature on the map, labelled or not. */
  default void subject(Scale scale, Subject subject) {}

  void label(Scale scale, Label label);

  void unplaced(Scale scale, Subject subject, Miss miss);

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
