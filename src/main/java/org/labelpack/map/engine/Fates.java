package org.labelpack.map.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.labelpack.map.cells.Outcome;

/**
 * Collects, by their numbers, which subjects have a label and why the others have none.
 * Thread-safe.
 */
final class Fates {
  private final BitSet labelled = new BitSet();
  private final Map<Integer, Miss> misses = new HashMap<>();
  private int labels;
  private double weight;

  void fail(Subject subject, Reason reason) {
    note(subject, new Miss(reason, null, null));
  }

  synchronized void add(Outcome<Label> outcome) {
    Label label = outcome.choice().payload();
    if (outcome.isPlaced()) {
      label.subjects().forEach(subject -> labelled.set(subject.number()));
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

  /** Why the subject has no label, unless it has one. */
  synchronized Optional<Miss> miss(Subject subject) {
    if (labelled.get(subject.number())) {
      return Optional.empty();
    }
    return Optional.of(
        misses.getOrDefault(
            subject.number(),
            new Miss(requireNonNullElse(subject.flaw(), Reason.OFF_MAP), null, null)));
  }

  synchronized int labels() {
    return labels;
  }

  synchronized double weight() {
    return weight;
  }

  /** A line has a reason for each stretch. The one that came closest to a label counts. */
  private synchronized void note(Subject subject, Miss miss) {
    misses.merge(
        subject.number(),
        miss,
        (old, other) -> other.reason().compareTo(old.reason()) > 0 ? other : old);
  }
}
