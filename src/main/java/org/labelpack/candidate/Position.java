package org.labelpack.candidate;

import java.util.List;

/** A side of a point. The first eight are in the cartographers' order of preference. */
public enum Position {
  NE(1, 1),
  NW(-1, 1),
  SE(1, -1),
  SW(-1, -1),
  E(1, 0),
  W(-1, 0),
  N(0, 1),
  S(0, -1),
  /** Centred on the point. */
  C(0, 0);

  /** All but the centre. */
  static final List<Position> AROUND = List.of(values()).subList(0, 8);

  final int east;
  final int north;

  Position(int east, int north) {
    this.east = east;
    this.north = north;
  }
}
