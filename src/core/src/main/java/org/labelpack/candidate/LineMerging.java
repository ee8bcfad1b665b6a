package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;

/**
 * Joins lines whose ends meet or nearly meet. Where more than two meet, the straightest pairs join,
 * so a street stays whole through its forks. JTS's line merger would stop at every fork.
 */
public final class LineMerging {
  /** Ends this close count as touching. They join before those with a gap between them. */
  private static final double TOUCHING_PIXELS = 0.125;

  private static final double MAX_GAP = 1.5;

  private static final double HEADING_PIXELS = 8;
  private static final double MAX_TURN = Math.toRadians(135);
  private static final int MAX_ENDS_PER_JUNCTION = 32;
  private static final int NONE = -1;

  /** Lines joined end to end, with their numbers among the input. */
  public record Chain(MeasuredLine line, List<Integer> members) {}

  private record Joint(int end, int otherEnd, double gap, double turn) {}

  private LineMerging() {}

  /** Directed lines keep their direction, so the end of one joins only the start of another. */
  public static List<Chain> merge(List<LineString> lines, boolean directed) {
    int[] partners = partners(lines, directed);
    boolean[] used = new boolean[lines.size()];
    List<Chain> chains = new ArrayList<>();
    // Open chains start at a free end. What is left after them are loops.
    for (boolean loops : new boolean[] {false, true}) {
      for (int end = 0; end < partners.length; end += directed ? 2 : 1) {
        if (!used[end / 2] && (loops || partners[end] == NONE)) {
          chains.add(follow(lines, partners, used, end));
        }
      }
    }
    return chains;
  }

  private static Chain follow(List<LineString> lines, int[] partners, boolean[] used, int first) {
    CoordinateList points = new CoordinateList();
    List<Integer> members = new ArrayList<>();
    for (int end = first; end != NONE && !used[end / 2]; end = partners[end ^ 1]) {
      used[end / 2] = true;
      members.add(end / 2);
      points.add(lines.get(end / 2).getCoordinates(), false, end % 2 == 0);
    }
    return new Chain(new MeasuredLine(points.toCoordinateArray()), members);
  }

  /** The end that each end joins. Line i starts at end 2i and stops at end 2i + 1. */
  private static int[] partners(List<LineString> lines, boolean directed) {
    int[] partners = new int[2 * lines.size()];
    Arrays.fill(partners, NONE);
    Map<Coordinate, List<Integer>> squares = new HashMap<>();
    Coordinate[] points = new Coordinate[partners.length];
    double[] headings = new double[partners.length];
    List<Joint> joints = new ArrayList<>();
    for (int end = 0; end < partners.length && lines.size() > 1; end++) {
      MeasuredLine line = new MeasuredLine(lines.get(end / 2).getCoordinates());
      points[end] = line.at(end % 2 * line.length());
      double inward = end % 2 == 0 ? HEADING_PIXELS : line.length() - HEADING_PIXELS;
      headings[end] = MeasuredLine.direction(points[end], line.at(inward));
      for (int i = 0; i < 9; i++) {
        for (int other :
            squares.getOrDefault(square(points[end], i % 3 - 1, i / 3 - 1), List.of())) {
          double gap = MeasuredLine.distance(points[end], points[other]);
          if (gap <= MAX_GAP && other / 2 != end / 2 && !(directed && end % 2 == other % 2)) {
            double turn = Math.PI - MeasuredLine.turn(headings[end], headings[other]);
            if (turn <= MAX_TURN) {
              joints.add(new Joint(other, end, gap <= TOUCHING_PIXELS ? 0 : gap, turn));
            }
          }
        }
      }
      List<Integer> here =
          squares.computeIfAbsent(square(points[end], 0, 0), key -> new ArrayList<>());
      if (here.size() < MAX_ENDS_PER_JUNCTION) {
        here.add(end);
      }
    }
    joints.sort(Comparator.comparingDouble(Joint::gap).thenComparingDouble(Joint::turn));
    for (Joint joint : joints) {
      if (partners[joint.end] == NONE && partners[joint.otherEnd] == NONE) {
        partners[joint.end] = joint.otherEnd;
        partners[joint.otherEnd] = joint.end;
      }
    }
    return partners;
  }

  private static Coordinate square(Coordinate point, int across, int upward) {
    return new Coordinate(
        Math.floor(point.x / MAX_GAP) + across, Math.floor(point.y / MAX_GAP) + upward);
  }
}
