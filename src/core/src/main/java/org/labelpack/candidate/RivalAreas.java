package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The areas around one, and whether a label of that one could be taken for theirs. */
final class RivalAreas {
  /** An area this many times larger is of another order, and keeps the best place for its name. */
  private static final double LARGER = 3;

  /** An area this many times larger than a label has room for a stranger's name on a leader. */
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

    /** Whether it is larger and holds the own area's middle, as a park holds a pond. */
    final boolean isHost;

    private @Nullable PolygonCoverage cover;

    Rival(NeighbourAreas.Neighbour neighbour, AreaShape own) {
      this.neighbour = neighbour;
      area = neighbour.area().orElseThrow();
      isLarger = area.size > LARGER * own.size;
      isHost = isLarger && area.contains(own.middle());
    }

    PolygonCoverage cover() {
      cover = cover == null ? new PolygonCoverage(pose, range).add(area.parts) : cover;
      return cover;
    }

    double share(StraightCandidate label, double margin) {
      return area.bounds.touches(label.box().grown(margin)) ? cover().share(label, margin) : 0;
    }

    boolean losesHeartTo(StraightCandidate label) {
      return isLarger && !isHost && neighbour.hasHeartIn(label.extent());
    }
  }

  /** For labels within a range of the own area's middle. */
  RivalAreas(NeighbourAreas.Neighbour own, List<NeighbourAreas.Neighbour> others, double range) {
    AreaShape area = own.area().orElseThrow();
    pose = new Pose(area.middle().x, area.middle().y, 0);
    this.range = range;
    for (NeighbourAreas.Neighbour neighbour : others) {
      Rival rival = new Rival(neighbour, area);
      // A host of another layer is the background, as a country is to a lake.
      if (!rival.isHost || neighbour.layer == own.layer) {
        rivals.add(rival);
      }
    }
  }

  /** The share of a curved label's letters that start on other areas than hosts. */
  double share(Candidate label) {
    List<TextRun> runs = label.runs();
    return runs.stream()
            .filter(
                run ->
                    rivals.stream()
                        .anyMatch(
                            rival ->
                                !rival.isHost
                                    && rival.area.contains(new Coordinate(run.x(), run.y()))))
            .count()
        / (double) runs.size();
  }

  /** The share of a level label on other areas than hosts, which may overlap the own. */
  double share(StraightCandidate label) {
    Box box = label.box();
    double share = 0;
    for (Rival rival : rivals) {
      share += rival.isHost || !rival.area.bounds.touches(box) ? 0 : rival.cover().share(label, 0);
    }
    return share;
  }

  /** Whether a label reaches over a much larger area, to where that one's name would best stand. */
  boolean loseHeartTo(StraightCandidate label) {
    for (Rival rival : rivals) {
      boolean isOnIt =
          rival.isLarger && (!label.isLevel() || rival.share(label, 0) > PolygonCoverage.ROUNDING);
      if (isOnIt && rival.losesHeartTo(label)) {
        return true;
      }
    }
    return false;
  }

  /** Whether no other area is within a margin of a level label. */
  boolean areClearOf(StraightCandidate label, double margin) {
    return rivals.stream().allMatch(rival -> rival.share(label, margin) < PolygonCoverage.ROUNDING);
  }

  /** Whether a level label lies on nothing but areas that have room to spare. */
  boolean canHost(StraightCandidate label) {
    double size = label.box().width() * label.box().height();
    return rivals.stream()
        .allMatch(
            rival ->
                rival.share(label, 0) < PolygonCoverage.ROUNDING
                    || (rival.area.size > ROOMY * size && !rival.losesHeartTo(label)));
  }

  /** Whether a leader crosses an area that is not much larger, and so might be the one it means. */
  boolean areCrossedBy(Outline leader) {
    double[] ends = leader.corners();
    LineSegment line = new LineSegment(ends[0], ends[1], ends[2], ends[3]);
    double crossed = 0;
    for (Rival rival : rivals) {
      if (!rival.isLarger && rival.area.bounds.touches(leader.extent())) {
        for (int at = 1; at < line.getLength(); at += 2) {
          crossed += 2 * rival.cover().share(line.pointAlong(at / line.getLength()), 1);
        }
      }
    }
    return crossed > MAX_CROSSING;
  }
}
