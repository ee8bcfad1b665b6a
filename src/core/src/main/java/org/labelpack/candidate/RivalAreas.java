package org.labelpack.candidate;

import static org.labelpack.candidate.PolygonCoverage.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The areas around a labelled area. Tells whether a label could be taken to name one of them. */
final class RivalAreas {
  /** An area this many times larger keeps the best position for its own name. */
  private static final double LARGER = 3;

  /** An area this many times larger than a label has room for another area's name on a leader. */
  private static final double ROOMY = 20;

  /** A leader may pass over this many pixels of areas that it could be taken to point at. */
  private static final int MAX_CROSSING = 3;

  private final Pose pose;
  private final double range;
  private final List<Rival> rivals = new ArrayList<>();

  private final class Rival {
    final NeighbourAreas.Neighbour neighbour;
    final AreaShape area;
    final boolean isLarger;

    /** Whether it is larger and holds the labelled area's middle, as a park holds a pond. */
    final boolean isEnclosing;

    private @Nullable PolygonCoverage coverage;

    Rival(NeighbourAreas.Neighbour neighbour, AreaShape own) {
      this.neighbour = neighbour;
      area = neighbour.area().orElseThrow();
      isLarger = area.size > LARGER * own.size;
      isEnclosing = isLarger && area.contains(own.middle());
    }

    PolygonCoverage coverage() {
      coverage = coverage == null ? new PolygonCoverage(pose, range).add(area.parts) : coverage;
      return coverage;
    }

    double share(StraightCandidate label, double margin) {
      return area.bounds.touches(label.box().grown(margin)) ? coverage().share(label, margin) : 0;
    }

    boolean losesBestPositionTo(StraightCandidate label) {
      return isLarger && !isEnclosing && neighbour.hasBestPositionIn(label.extent());
    }
  }

  /** For labels within a range of the labelled area's middle. */
  RivalAreas(NeighbourAreas.Neighbour own, List<NeighbourAreas.Neighbour> others, double range) {
    AreaShape area = own.area().orElseThrow();
    pose = new Pose(area.middle().x, area.middle().y, 0);
    this.range = range;
    for (NeighbourAreas.Neighbour neighbour : others) {
      Rival rival = new Rival(neighbour, area);
      // An enclosing area of another layer is the background, as a country is to a lake.
      if (!rival.isEnclosing || neighbour.layer == own.layer) {
        rivals.add(rival);
      }
    }
  }

  /** The share of a curved label's letters that start on other areas, except enclosing ones. */
  double shareOfLetters(Candidate label) {
    List<TextRun> runs = label.runs();
    return runs.stream().filter(this::startsOnRival).count() / (double) runs.size();
  }

  private boolean startsOnRival(TextRun run) {
    Coordinate start = new Coordinate(run.x(), run.y());
    return rivals.stream().anyMatch(rival -> !rival.isEnclosing && rival.area.contains(start));
  }

  /** The share of a level label on other areas, not counting enclosing ones. */
  double share(StraightCandidate label) {
    Box box = label.box();
    double share = 0;
    for (Rival rival : rivals) {
      share +=
          rival.isEnclosing || !rival.area.bounds.touches(box)
              ? 0
              : rival.coverage().share(label, 0);
    }
    return share;
  }

  /** Whether a label reaches over a much larger area, to where that one's name would best stand. */
  boolean loseBestPositionTo(StraightCandidate label) {
    for (Rival rival : rivals) {
      boolean isOnIt = rival.isLarger && (!label.isLevel() || rival.share(label, 0) > ROUNDING);
      if (isOnIt && rival.losesBestPositionTo(label)) {
        return true;
      }
    }
    return false;
  }

  /** Whether no other area is within a margin of a level label. */
  boolean areClearOf(StraightCandidate label, double margin) {
    return rivals.stream().allMatch(rival -> rival.share(label, margin) < ROUNDING);
  }

  /** Whether a level label lies on nothing but areas that have room to spare. */
  boolean haveRoomFor(StraightCandidate label) {
    double size = label.box().width() * label.box().height();
    return rivals.stream()
        .filter(rival -> rival.share(label, 0) >= ROUNDING)
        .allMatch(rival -> rival.area.size > ROOMY * size && !rival.losesBestPositionTo(label));
  }

  /** Whether a leader crosses an area that is not much larger, which it could seem to point at. */
  boolean areCrossedBy(Outline leader) {
    double[] ends = leader.corners();
    LineSegment line = new LineSegment(ends[0], ends[1], ends[2], ends[3]);
    double crossed = 0;
    for (Rival rival : rivals) {
      if (!rival.isLarger && rival.area.bounds.touches(leader.extent())) {
        for (int at = 1; at < line.getLength(); at += 2) {
          crossed += 2 * rival.coverage().share(line.pointAlong(at / line.getLength()), 1);
        }
      }
    }
    return crossed > MAX_CROSSING;
  }
}
