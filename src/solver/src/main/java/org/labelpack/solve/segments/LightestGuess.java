package org.labelpack.solve.segments;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * The exact algorithm. It guesses the lightest segment of an optimum and drops all lighter ones.
 * Then a small grid hits all segments, and at most k rounds of branching make it nice.
 *
 * <p>Departures from the paper: a grid that was seen before is skipped. With pruning, segments that
 * touch the guessed one are dropped too, and {@link SegmentPruning} drops segments and whole
 * guesses.
 */
final class LightestGuess {
  private LightestGuess() {}

  /** Offers the run an optimum of at most k segments. They must be sorted by falling weight. */
  static void search(SchemeRun run, List<Segment> segments, @Nullable SegmentPruning pruning) {
    for (int lightest = 0; lightest < segments.size(); lightest++) {
      run.budget().spend(50L * (lightest + 1));
      List<Segment> kept = segments.subList(0, lightest + 1);
      if (pruning != null) {
        kept = pruning.narrow(kept);
      }
      if (!kept.isEmpty()) {
        Optional<SegmentGrid> grid = HittingGrid.find(kept, run.k());
        if (grid.isPresent()) {
          makeNice(run, kept, grid.get());
        } else {
          run.recordStep(SchemeRun.SchemeStep.NO_SMALL_GRID);
        }
      }
    }
  }

  private static void makeNice(SchemeRun run, List<Segment> segments, SegmentGrid start) {
    Set<SegmentGrid> seen = new HashSet<>(List.of(start));
    List<SegmentGrid> level = List.of(start);
    for (int round = 0; !level.isEmpty(); round++) {
      List<SegmentGrid> next = new ArrayList<>();
      for (SegmentGrid grid : level) {
        run.budget().spend(200L * segments.size());
        Map<SegmentType, List<Segment>> types = grid.types(segments);
        NiceGrid.solve(run, types);
        if (round < run.k()) {
          Branching.family(run, grid, types).stream().filter(seen::add).forEach(next::add);
        }
      }
      level = next;
    }
  }
}
