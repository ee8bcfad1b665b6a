package org.labelpack.map.previous;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.Run;
import org.labelpack.feature.Names;
import org.labelpack.map.site.Edit;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.Layers;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/**
 * One level of an earlier result. It holds eight bytes for each label and each feature without one.
 */
public final class Earlier {
  /**
   * An edit stays with a feature of its text within so many pixels, or of its id within the second.
   */
  private static final double SAME_TEXT_PIXELS = 400;

  private static final double SAME_ID_PIXELS = 60;

  private final long[] keys;
  private final int labelCount;
  private final List<Change> changes;

  /** An edit, with the layer and the id of its feature where those are known. */
  record Change(Edit edit, String layer, String id) {}

  /** An edit, and the feature that it belongs to today. */
  public record Owned(Subject subject, Edit edit) {}

  Earlier(long[] keys, int labelCount, List<Change> changes) {
    this.keys = keys;
    this.labelCount = labelCount;
    this.changes = changes;
    Arrays.sort(keys);
  }

  /** How many labels there were that no one has edited. */
  public int labelCount() {
    return labelCount;
  }

  /** Whether a label of today stood just there. */
  public boolean had(Label label) {
    return has(key(label.placement()));
  }

  /**
   * Ids shift when a row is added to most files, so an edit goes by its text and its place first.
   */
  public List<Owned> owners(Supplier<Stream<Subject>> subjects, Layers layers) {
    if (changes.isEmpty()) {
      return List.of();
    }
    Owned[] owners = new Owned[changes.size()];
    double[] least = new double[changes.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    subjects
        .get()
        .filter(subject -> subject.flaw() == null && layers.settings(subject.layer()).isLabelled)
        .forEach(
            subject -> {
              for (int i = 0; i < owners.length; i++) {
                double misfit =
                    misfit(changes.get(i), subject, layers.settings(subject.layer()).name);
                if (misfit < least[i]) {
                  least[i] = misfit;
                  owners[i] = new Owned(subject, changes.get(i).edit);
                }
              }
            });
    for (int i = 0; i < owners.length; i++) {
      if (owners[i] == null) {
        layers
            .warnings()
            .add(
                "the hand edit of '%s' is dropped, as its feature is gone"
                    .formatted(Names.shorten(changes.get(i).edit.text())));
      }
    }
    return Arrays.stream(owners).filter(Objects::nonNull).toList();
  }

  boolean has(long key) {
    return Arrays.binarySearch(keys, key) >= 0;
  }

  /** A label is known by its first run of text, and an icon that stands alone by its middle. */
  static long key(Placement placement) {
    List<Run> runs = placement.runs();
    if (runs.isEmpty()) {
      return key("", Shapes.envelope(placement.box()).centre(), 0);
    }
    Run run = runs.get(0);
    return key(
        run.text(),
        new Coordinate(run.x(), run.y()),
        placement.style().size() + run.clockwiseDegrees());
  }

  /** A feature without a label is known by its text, its point and its weight. */
  static long unplacedKey(String text, Coordinate point, double weight) {
    return key("\n" + text, point, 0) + Float.hashCode((float) weight);
  }

  /** The odd offsets keep rounding away from the values that made-up data has. */
  static long key(String text, Coordinate point, double more) {
    long key = text.hashCode();
    for (double value : new double[] {point.x, point.y, more}) {
      key = (key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L + (long) Math.floor(8 * value + 0.3719);
    }
    return key;
  }

  private static double misfit(Change change, Subject subject, String layer) {
    String text = change.edit.text();
    boolean hasText =
        text.equals(subject.text())
            || text.equals(subject.shortText())
            || (!subject.details().shield().isEmpty()
                && List.of(text.split(";")).contains(subject.text()));
    boolean hasId = change.id.equals(subject.id());
    if (!(hasText || hasId) || !(change.layer.isEmpty() || change.layer.equals(layer))) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = subject.geometry().distance(Shapes.FACTORY.createPoint(change.edit.home()));
    if (distance > (hasText ? SAME_TEXT_PIXELS : SAME_ID_PIXELS)) {
      return Double.POSITIVE_INFINITY;
    }
    return distance + (hasText ? 0 : 2 * SAME_TEXT_PIXELS) + (hasId ? 0 : SAME_ID_PIXELS);
  }
}
