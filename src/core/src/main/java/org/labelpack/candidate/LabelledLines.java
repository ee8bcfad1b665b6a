package org.labelpack.candidate;

import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The lines of one name that have slots, so that a second carriageway gets none of its own. */
public final class LabelledLines {
  private static final int SAMPLES = 10;
  private static final int MAX_MISSES = 3;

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
    int first = Integer.MAX_VALUE;
    int misses = 0;
    for (int i = 0; i < SAMPLES && misses <= MAX_MISSES; i++) {
      int nearby = firstNear(line.at(section.from() + section.length() * (i + 0.5) / SAMPLES));
      first = Math.min(first, nearby);
      misses += nearby == Integer.MAX_VALUE ? 1 : 0;
    }
    return misses > MAX_MISSES ? OptionalInt.empty() : OptionalInt.of(first);
  }

  private int firstNear(Coordinate point) {
    Envelope near = new Envelope(point);
    near.expandBy(width);
    int first = Integer.MAX_VALUE;
    for (Object item : tree.query(near)) {
      if (item instanceof NumberedSegment piece && piece.segment.distance(point) < width) {
        first = Math.min(first, piece.line);
      }
    }
    return first;
  }
}
