package org.labelpack.solve.segments;

/**
 * The combinatorial type of a segment in a grid.
 *
 * @param line the number of parallel grid lines strictly below or left of the segment
 * @param onLine whether it lies on the next one
 * @param first the first grid line that crosses it
 * @param end one past the last, and equal to {@code first} if none does
 */
record SegmentType(
    boolean horizontal, double weight, int line, boolean onLine, int first, int end) {

  /** Whether the segment holds a grid point, which the paper calls respecting the grid. */
  boolean isNice() {
    return onLine && first < end;
  }

  /** Whether a grid line meets the segment. */
  boolean isHit() {
    return onLine || first < end;
  }

  /** Whether the grid line of the given direction and number crosses the segment. */
  boolean isCrossedBy(boolean horizontalLine, int number) {
    return horizontalLine != horizontal && first <= number && number < end;
  }

  boolean isCollinearWith(SegmentType other) {
    return onLine && other.onLine && horizontal == other.horizontal && line == other.line;
  }

  /** For two nice types. */
  boolean sharesPointWith(SegmentType other) {
    return isCollinearWith(other)
        ? first < other.end && other.first < end
        : isCrossedBy(other.horizontal, other.line) && other.isCrossedBy(horizontal, line);
  }

  /** Whether two nice types hold consecutive runs of points on one line. */
  boolean isAdjacentTo(SegmentType other) {
    return isCollinearWith(other) && (end == other.first || other.end == first);
  }
}
