package org.labelpack.solve.segments;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.scheme.HeaviestGuess;
import org.labelpack.solve.scheme.SchemeRun;

/** Runs the exact algorithm, or the scheme built on it. Each group must have one vertex. */
public final class SegmentSearch {
  private SegmentSearch() {}

  /** Tells whether the run's incumbent has been proven the best of at most k segments. */
  public static boolean exact(SchemeRun run) {
    List<Segment> segments = segments(run, run.graph().heaviestFirst(), weight -> weight);
    return search(run, 1, pruning -> LightestGuess.search(run, segments, pruning));
  }

  /**
   * Tells whether the run's incumbent has been proven to weigh at least (1−ε)·opt_k. Filtering and
   * rounding each lose a share, so both run at ε/2.
   */
  public static boolean approximate(SchemeRun run, double epsilon) {
    // Pruning sees only what the filter kept, so it may lose no more than rounding would.
    double half = epsilon / 2;
    return run.reaches((1 - epsilon) * run.topWeight())
        || search(run, 1 - half, pruning -> searchRounded(run, half, pruning));
  }

  private static void searchRounded(
      SchemeRun run, double epsilon, @Nullable SegmentPruning pruning) {
    HeaviestGuess.forEach(
        run,
        epsilon,
        guess -> {
          WeightRounding rounding = new WeightRounding(guess.heaviest(), epsilon);
          LightestGuess.search(run, segments(run, guess.kept(), rounding::roundDown), pruning);
        });
  }

  private static boolean search(
      SchemeRun run, double share, Consumer<@Nullable SegmentPruning> steps) {
    if (run.reaches(run.topWeight())) {
      return true;
    }
    SegmentPruning pruning = run.prunes() ? new SegmentPruning(run, share) : null;
    return (pruning != null && pruning.settlesAll()) || run.completes(() -> steps.accept(pruning));
  }

  private static List<Segment> segments(
      SchemeRun run, int[] vertices, DoubleUnaryOperator rounding) {
    ConflictGraph graph = run.graph();
    return Arrays.stream(vertices)
        .mapToObj(
            vertex ->
                Segment.of(vertex, graph.box(vertex), rounding.applyAsDouble(graph.weight(vertex))))
        .toList();
  }
}
