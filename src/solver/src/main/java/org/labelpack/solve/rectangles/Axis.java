package org.labelpack.solve.rectangles;

import org.labelpack.solve.problem.Box;

/** An axis of the plane. */
public enum Axis {
  X,
  Y;

  public Axis other() {
    return this == X ? Y : X;
  }

  public double low(Box box) {
    return this == X ? box.minX() : box.minY();
  }

  public double high(Box box) {
    return this == X ? box.maxX() : box.maxY();
  }
}
