package org.labelpack.candidate;

import java.util.Arrays;
import java.util.OptionalInt;
import org.labelpack.collection.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The lines of one name that have slots, so that a second carriageway gets none of its own. */
public final class LabelledLines {
  private static final int SAMPLES = 10;
  private static final int MIN_SAMPLES_BESIDE = 7;

  private final Quadtree tree = new Quadtree();
  private final double width;

  private record NumberedSegment(LineSegment segment, int line) {}

  /** Lines that are closer than the width count as one. */
  public LabelledLines(double width) {
    this.width = width;
  }

  public void add(MeasuredLine line, int number) {
    for (LineSegment segment : line.segments()) {
      tree.insert(new Envelope(segment.p0, segment.p1), new NumberedSegment(segment, number));
    }
  }

  /** The lowest number of the lines beside a section, if most of it runs beside any. */
  public OptionalInt over(MeasuredLine line, LineSection section) {
    IntList found = new IntList();
    for (int i = 0; i < SAMPLES && i - found.size() <= SAMPLES - MIN_SAMPLES_BESIDE; i++) {
      Coordinate point = line.at(section.from() + section.length() * (i + 0.5) / SAMPLES);
      Envelope near = new Envelope(point);
      near.expandBy(width);
      int[] first = {Integer.MAX_VALUE};
      tree.query(
          near,
          item -> {
            if (item instanceof NumberedSegment piece && piece.segment.distance(point) < width) {
              first[0] = Math.min(first[0], piece.line);
            }
          });
      if (first[0] < Integer.MAX_VALUE) {
        found.add(first[0]);
      }
    }
    return found.size() < MIN_SAMPLES_BESIDE
        ? OptionalInt.empty()
        : Arrays.stream(found.toArray()).min();
  }
}
