package org.labelpack.map.previous;

import org.labelpack.map.slot.PreviousLabels;
import org.locationtech.jts.geom.Coordinate;

/** What a previous level tells of a text. Each kind has its own keys in {@link PreviousLabels}. */
enum TextKey {
  /** A feature with the text had no label. */
  UNPLACED,

  /** The text had a label, so the other sections of a line with that name are not new. */
  LABELLED,

  /** The level had the text, with a label or without. */
  KNOWN;

  long of(String text) {
    return of(text, new Coordinate(0, 0));
  }

  /** A feature without a label is known by its text, its point and its weight. */
  static long unplaced(String text, Coordinate point, double weight) {
    return UNPLACED.of(text, point) + Float.hashCode((float) weight);
  }

  /** No run of text has a line break, so these keys differ from those of the stored labels. */
  private long of(String text, Coordinate point) {
    return PreviousLabels.key(name() + "\n" + text, point, 0);
  }
}
