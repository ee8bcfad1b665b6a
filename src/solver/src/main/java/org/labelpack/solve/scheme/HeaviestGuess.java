package org.labelpack.solve.scheme;

import java.util.Arrays;
import java.util.function.Consumer;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * The first step of both schemes: guess the heaviest weight W in an optimum, and keep only the
 * candidates that weigh at most W and more than ε·W/k. That costs at most a share ε of the optimum.
 *
 * <p>Departures from the paper: it guesses distinct weights, not candidates. With pruning, one
 * guess stands for all weights down to half of W, and takes its lower limit from the lightest of
 * them. A guess that would keep no new candidate is skipped, as the one before covers it.
 *
 * @param heaviest the weight W
 * @param kept the vertices that pass the filter, heaviest first; must not be changed
 * @param loss the most that k − 1 of the vertices that were too light can weigh
 */
@SuppressWarnings("ArrayRecordComponent")
public record HeaviestGuess(double heaviest, int[] kept, double loss) {

  /** Calls the search for each guess, heaviest first, as long as the incumbent falls short. */
  public static void forEach(SchemeRun run, double epsilon, Consumer<HeaviestGuess> search) {
    ConflictGraph graph = run.graph();
    int[] order = graph.heaviestFirst();
    int end = 0;
    for (int start = 0, next = 0; start < order.length; start = next) {
      double heaviest = graph.weight(order[start]);
      if (run.reaches((1 - 2 * epsilon) * run.k() * heaviest)) {
        return;
      }
      while (next < order.length
          && graph.weight(order[next]) >= (run.prunes() ? heaviest / 2 : heaviest)) {
        next++;
      }
      int oldEnd = end;
      while (end < order.length
          && graph.weight(order[end]) > epsilon * graph.weight(order[next - 1]) / run.k()) {
        end++;
      }
      if (end > oldEnd || !run.prunes()) {
        run.budget().spend(20L * (end - start));
        double loss = end == order.length ? 0 : (run.k() - 1) * graph.weight(order[end]);
        search.accept(new HeaviestGuess(heaviest, Arrays.copyOfRange(order, start, end), loss));
      }
    }
  }
}
