package org.labelpack.map.result;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Fallback;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.Layers;
import org.labelpack.map.feature.Reason;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LabelPatch;
import org.labelpack.map.sweep.Outcome;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Tells a sink what became of each subject of one level, and counts it. */
public final class Fates {
  private final Layers layers;
  private final Scale scale;
  private final @Nullable Envelope frame;
  private final LabelSink sink;
  private final BitSet labelled = new BitSet();
  private final Map<Integer, Miss> misses = new HashMap<>();
  private final Map<Reason, Integer> unplaced = new EnumMap<>(Reason.class);
  private final Map<Fallback, Integer> fallbacks = new EnumMap<>(Fallback.class);
  private int features;
  private long candidates;
  private int labels;
  private double weight;

  /** The frame is in pixels. */
  public Fates(Layers layers, Scale scale, @Nullable Envelope frame, LabelSink sink) {
    this.frame = frame;
    this.layers = layers;
    this.scale = scale;
    this.sink = sink;
  }

  public void add(LabelPatch.Failure failure) {
    failure.subjects().forEach(subject -> note(subject, new Miss(failure.reason(), null, null)));
  }

  public void add(Outcome<Label> outcome) {
    candidates += outcome.site().choices().size();
    Label label = outcome.choice().payload();
    if (outcome.isPlaced()) {
      label.subjects().forEach(subject -> labelled.set(subject.number()));
      sink.label(scale, label);
      label
          .placement()
          .variant()
          .fallbacks()
          .forEach(used -> fallbacks.merge(used, 1, Integer::sum));
      for (int hidden : label.hidden()) {
        Subject source = label.source();
        misses.put(hidden, new Miss(Reason.DOT_HIDDEN, source.text(), source.id()));
      }
      labels++;
      weight += label.weight();
      return;
    }
    Subject rival = outcome.rival() == null ? null : outcome.rival().source();
    Miss miss =
        rival == null
            ? new Miss(Reason.LEFT_OUT, null, null)
            : new Miss(
                outcome.site().spacing() > 0 && rival.text().equals(outcome.site().kind())
                    ? Reason.DUPLICATE
                    : Reason.ROOM_TAKEN,
                rival.text(),
                rival.id());
    label.subjects().forEach(subject -> note(subject, miss));
  }

  /**
   * Tells of each subject that the sites so far speak of: why it has no label, or null if it has
   * one.
   */
  public void forEachVerdict(BiConsumer<Integer, @Nullable Miss> visitor) {
    labelled.stream().forEach(number -> visitor.accept(number, null));
    misses.forEach(visitor);
  }

  /** Takes a verdict on sites that were added elsewhere. */
  public void addVerdict(Subject subject, @Nullable Miss miss) {
    if (miss == null) {
      labelled.set(subject.number());
    } else {
      note(subject, miss);
    }
  }

  /** Takes every subject of the level, once all its sites have been added. */
  public LevelSummary close(Stream<Subject> subjects, Proof proof) {
    subjects.forEach(this::report);
    return new LevelSummary(
        scale,
        features,
        candidates,
        labels,
        weight,
        proof.upperBound(),
        proof.guaranteeReached(),
        proof.schemeWork(),
        proof.addedBy(),
        fallbacks,
        unplaced);
  }

  private void report(Subject subject) {
    sink.subject(scale, subject);
    boolean wantsLabel = layers.settings(subject.layer()).isLabelled;
    features += wantsLabel ? 1 : 0;
    Reason reason = null;
    if (wantsLabel && !labelled.get(subject.number())) {
      Miss miss = miss(subject);
      unplaced.merge(miss.reason(), 1, Integer::sum);
      sink.unplaced(scale, subject, miss);
      reason = miss.reason();
    }
    if (layers.settings(subject.layer()).showsDots(subject, reason)
        && !subject.geometry().isEmpty()) {
      sink.dots(scale, subject);
    }
  }

  /** Why a subject has no label. Lying outside the frame goes before all but a user's own wish. */
  private Miss miss(Subject subject) {
    Miss noted = misses.get(subject.number());
    if (noted != null && (noted.reason() == Reason.HIDDEN_BY_HAND || !isOutside(subject))) {
      return noted;
    } else if (isOutside(subject)) {
      return new Miss(Reason.OFF_MAP, null, null);
    } else if (subject.flaw() != null) {
      return new Miss(subject.flaw(), null, null);
    }
    // A subject that the frame cuts has no site if the point for its label is beyond the frame.
    Coordinate pin = subject.pin();
    boolean isCut =
        frame != null
            && !frame.covers(
                pin == null ? subject.geometry().getEnvelopeInternal() : new Envelope(pin));
    return new Miss(isCut ? Reason.OFF_MAP : Reason.UNKNOWN, null, null);
  }

  private boolean isOutside(Subject subject) {
    Geometry geometry = subject.geometry();
    Coordinate pin = subject.pin();
    return frame != null
        && !geometry.isEmpty()
        && (pin == null || !frame.covers(pin))
        && !frame.covers(geometry.getEnvelopeInternal())
        && !(frame.intersects(geometry.getEnvelopeInternal())
            && Shapes.FACTORY.toGeometry(frame).intersects(geometry));
  }

  /** A line has a reason for each stretch. The one that came closest to a label counts. */
  private void note(Subject subject, Miss miss) {
    misses.merge(
        subject.number(),
        miss,
        (old, other) -> other.reason().compareTo(old.reason()) > 0 ? other : old);
  }
}
