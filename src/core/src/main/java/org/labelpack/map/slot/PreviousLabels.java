package org.labelpack.map.slot;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the previous result holds for one level, by the numbers of today's features. It is empty
 * without one, and is filled before any slot is made.
 */
public final class PreviousLabels implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<Integer, List<Edit>> edits = new HashMap<>();
  private final Map<Integer, List<StoredLabel>> labels = new HashMap<>();
  private long[] keys = new long[0];

  public void add(int feature, Edit edit) {
    edits.computeIfAbsent(feature, key -> new ArrayList<>(1)).add(edit);
  }

  public void add(int feature, StoredLabel label) {
    labels.computeIfAbsent(feature, key -> new ArrayList<>(1)).add(label);
  }

  /** Takes the {@linkplain #key keys} of all that the previous result had. */
  public void setKeys(long[] all) {
    keys = all;
    Arrays.sort(keys);
  }

  public boolean has(long key) {
    return Arrays.binarySearch(keys, key) >= 0;
  }

  /** A label is known by its first run of text, and an icon that stands alone by its middle. */
  public static long key(StoredRun first, double size) {
    return key(first.text(), new Coordinate(first.x(), first.y()), size + first.rotation());
  }

  /**
   * Rounds to eighths of a pixel. The odd offset keeps round coordinates away from the steps, where
   * a tiny error would change the key.
   */
  public static long key(String text, Coordinate point, double more) {
    long key = text.hashCode();
    for (double value : new double[] {point.x, point.y, more}) {
      key = (key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L + (long) Math.floor(8 * value + 0.3719);
    }
    return key;
  }

  static long key(Candidate candidate) {
    List<TextRun> runs = candidate.runs();
    if (runs.isEmpty()) {
      return key("", Shapes.envelope(candidate.box()).centre(), 0);
    }
    TextRun run = runs.get(0);
    return key(
        new StoredRun(run.text(), run.x(), run.y(), run.clockwiseDegrees()),
        candidate.style().size());
  }

  /** Whether a label of the previous result stood just there. */
  boolean had(Candidate candidate) {
    return keys.length > 0 && has(key(candidate));
  }

  List<Edit> editsOf(LabelFeature feature) {
    return edits.isEmpty() ? List.of() : edits.getOrDefault(feature.number(), List.of());
  }

  List<StoredLabel> labelsOf(LabelFeature feature) {
    return labels.isEmpty() ? List.of() : labels.getOrDefault(feature.number(), List.of());
  }
}
