package org.labelpack.candidate;

import java.util.List;
import java.util.stream.Stream;

/** A side of a point. Those with three letters have slid halfway from a side to a corner. */
public enum Position {
  NE(1, 1),
  ENE(1, 0.5),
  NW(-1, 1),
  WNW(-1, 0.5),
  SE(1, -1),
  ESE(1, -0.5),
  SW(-1, -1),
  WSW(-1, -0.5),
  E(1, 0),
  W(-1, 0),
  NNE(0.5, 1),
  NNW(-0.5, 1),
  N(0, 1),
  SSE(0.5, -1),
  SSW(-0.5, -1),
  S(0, -1),
  /** Centred on the point. */
  C(0, 0);

  /** All but the centre, in the cartographers' order of preference. */
  public static final List<Position> SLIDING =
      Stream.of(values()).filter(position -> position != C).toList();

  /** The corners and the sides, in the same order. */
  public static final List<Position> EIGHT = List.of(NE, NW, SE, SW, E, W, N, S);

  /** All but the centre, with the sides first, which lie closest to an area's outline. */
  static final List<Position> SIDES_FIRST =
      List.of(E, W, ENE, WNW, ESE, WSW, S, N, SSE, NNE, SSW, NNW, NE, NW, SE, SW);

  /** How far the label's middle is off the point, in halves of its width and of its height. */
  public final double east;

  public final double north;

  Position(double east, double north) {
    this.east = east;
    this.north = north;
  }

  public boolean isCorner() {
    return Math.abs(east * north) == 1;
  }
}
