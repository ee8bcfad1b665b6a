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
 * Joins lines whose ends meet. Where more than two meet, the straightest pairs join, so a street
 * stays whole through its forks. JTS's line merger would stop at every fork.
 */
public final class LineMerging {
  /** Ends that round to the same fraction of a pixel meet. */
  private static final double STEPS_PER_PIXEL = 8;

  private static final double HEADING_PIXELS = 8;
  private static final double MAX_TURN = Math.toRadians(135);
  private static final int MAX_ENDS_PER_JUNCTION = 32;
  private static final int NONE = -1;

  /** Lines joined end to end, with their numbers among the input. */
  public record Chain(Track track, List<Integer> members) {}

  private record Joint(int end, int otherEnd, double turn) {}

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
    return new Chain(new Track(points.toCoordinateArray()), members);
  }

  /** The end that each end joins. Line i starts at end 2i and stops at end 2i + 1. */
  private static int[] partners(List<LineString> lines, boolean directed) {
    Map<List<Long>, List<Integer>> junctions = new HashMap<>();
    double[] headings = new double[2 * lines.size()];
    for (int line = 0; line < lines.size(); line++) {
      Track track = new Track(lines.get(line).getCoordinates());
      for (int side = 0; side < 2; side++) {
        Coordinate point = track.at(side * track.length());
        headings[2 * line + side] =
            Track.direction(
                point, track.at(side == 0 ? HEADING_PIXELS : track.length() - HEADING_PIXELS));
        junctions
            .computeIfAbsent(
                List.of(
                    Math.round(point.x * STEPS_PER_PIXEL), Math.round(point.y * STEPS_PER_PIXEL)),
                key -> new ArrayList<>())
            .add(2 * line + side);
      }
    }
    int[] partners = new int[headings.length];
    Arrays.fill(partners, NONE);
    junctions
        .values()
        .forEach(
            ends ->
                join(
                    ends.subList(0, Math.min(ends.size(), MAX_ENDS_PER_JUNCTION)),
                    headings,
                    partners,
                    directed));
    return partners;
  }

  private static void join(
      List<Integer> ends, double[] headings, int[] partners, boolean directed) {
    List<Joint> joints = new ArrayList<>();
    for (int end : ends) {
      for (int other : ends) {
        if (end / 2 < other / 2 && !(directed && end % 2 == other % 2)) {
          joints.add(new Joint(end, other, Math.PI - Track.turn(headings[end], headings[other])));
        }
      }
    }
    joints.sort(Comparator.comparingDouble(Joint::turn));
    for (Joint joint : joints) {
      if (joint.turn <= MAX_TURN
          && partners[joint.end] == NONE
          && partners[joint.otherEnd] == NONE) {
        partners[joint.end] = joint.otherEnd;
        partners[joint.otherEnd] = joint.end;
      }
    }
  }
}
