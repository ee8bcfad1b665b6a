package org.labelpack.solve.rectangles;

/** The grid points in a box, given by the first and the last line that it meets on each axis. */
record CombinatorialType(int left, int right, int bottom, int top) {

  boolean sharesPointWith(CombinatorialType other) {
    return isWithin(other, 0);
  }

  /** Whether both hold a corner of one grid cell. Boxes of other types cannot touch. */
  boolean isAdjacentTo(CombinatorialType other) {
    return isWithin(other, 1);
  }

  private boolean isWithin(CombinatorialType other, int lines) {
    return left <= other.right + lines
        && other.left <= right + lines
        && bottom <= other.top + lines
        && other.bottom <= top + lines;
  }
}
