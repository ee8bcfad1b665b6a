package org.labelpack.solve.segments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.scheme.SchemeRun.SchemeStep;

/**
 * The branching lemma: from a grid that hits every segment, makes grids of at most k more lines. If
 * no optimum has a grid point on each of its segments, one of the new grids is less ugly.
 *
 * <p>It guesses the types of an optimum's nice segments and of its heaviest ugly one, moves the
 * nice ones out of the ugly one's way, and draws lines through the segments of that type that still
 * fit.
 *
 * <p>Departure from the paper: paths that are not in the way are also solved greedily.
 */
final class Branching {
  private final SchemeRun run;
  private final SegmentGrid grid;
  private final Map<SegmentType, List<Segment>> types;
  private final Set<SegmentGrid> family = new LinkedHashSet<>();

  private Branching(SchemeRun run, SegmentGrid grid, Map<SegmentType, List<Segment>> types) {
    this.run = run;
    this.grid = grid;
    this.types = types;
  }

  static Set<SegmentGrid> family(
      SchemeRun run, SegmentGrid grid, Map<SegmentType, List<Segment>> types) {
    Branching branching = new Branching(run, grid, types);
    for (SegmentType ugly : types.keySet()) {
      if (!ugly.isNice()) {
        new NiceTypes(run, types)
            .forEach(run.k() - 1, ugly.weight(), nice -> branching.branch(nice, ugly));
      }
    }
    return branching.family;
  }

  private void branch(List<SegmentType> nice, SegmentType ugly) {
    List<Segment> placed = makeRoom(nice, ugly);
    if (placed.size() < nice.size()) {
      return;
    }
    List<Segment> fitting =
        segments(ugly).stream().filter(segment -> !segment.touchesAny(placed)).toList();
    run.budget().spend(500L + 20L * segments(ugly).size());
    if (fitting.isEmpty()) {
      return;
    }
    // Case 2 cuts across the segments on a line. Case 1 draws the lines that the segments lie on.
    double[] lines =
        ugly.onLine()
            ? HittingGrid.stab(fitting, Segment::from, Segment::to)
            : fitting.stream().mapToDouble(Segment::level).distinct().toArray();
    int room = run.k() - nice.size();
    boolean few = lines.length < room;
    if (ugly.onLine()) {
      run.recordStep(few ? SchemeStep.ON_LINE_FEW : SchemeStep.ON_LINE_MANY);
    } else {
      run.recordStep(few ? SchemeStep.OFF_LINE_FEW : SchemeStep.OFF_LINE_MANY);
    }
    family.add(
        grid.with(ugly.horizontal() != ugly.onLine(), few ? lines : Arrays.copyOf(lines, room)));
  }

  /**
   * Picks disjoint segments for the nice types, each as far from the ugly type's box as those
   * behind it allow. Returns fewer segments than types if there is no such choice.
   */
  private List<Segment> makeRoom(List<SegmentType> nice, SegmentType ugly) {
    List<SegmentType> farthestFirst = new ArrayList<>(nice);
    farthestFirst.sort(
        Comparator.comparingInt(
            type ->
                isBeyond(type, ugly) ? -type.first() : type.first() - grid.size() - grid.size()));
    List<Segment> placed = new ArrayList<>();
    for (SegmentType type : farthestFirst) {
      run.budget().spend(20L * segments(type).size());
      segments(type).stream()
          .filter(segment -> !segment.touchesAny(placed))
          .min(
              Comparator.comparingDouble(
                  segment -> isBeyond(type, ugly) ? -segment.from() : segment.to()))
          .ifPresent(placed::add);
    }
    return placed;
  }

  /** Whether the type lies on a line through the ugly type's box, above the box or right of it. */
  private static boolean isBeyond(SegmentType type, SegmentType ugly) {
    return ugly.onLine()
        ? ugly.isCollinearWith(type) && type.first() >= ugly.first()
        : ugly.isCrossedBy(type.horizontal(), type.line()) && type.first() >= ugly.line();
  }

  private List<Segment> segments(SegmentType type) {
    return requireNonNull(types.get(type));
  }
}
