package org.labelpack.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.RectangleScheme;
import org.labelpack.solve.SegmentScheme;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/** How the schemes' time depends on k, ε, n and the number of weights, over five seeds. */
public final class SchemeBench {
  private static final int SEEDS = 5;
  private static final SolveOptions LIMITED =
      SolveOptions.defaults().withTimeLimit(10).withThreads(1).withTightBound(false);

  private SchemeBench() {}

  public static void main(String[] args) {
    System.out.println(
        "| n | room for about | k | ε | boxes chosen | finished | median s | longest s |\n"
            + "|--:|--:|--:|--:|--:|--:|--:|--:|");
    double[][] rectangles = {
      {1000, 10, 10, 0.1},
      {1000, 40, 40, 0.1},
      {1000, 10, 10, 0.003},
      {1000, 20, 20, 0.003},
      {1000, 40, 40, 0.003},
      {250, 10, 10, 0.003},
      {4000, 10, 10, 0.003}
    };
    for (double[] row : rectangles) {
      row(
          String.format(Locale.ROOT, "| %.0f | %.0f | %.0f | %s", row[0], row[1], row[2], row[3]),
          random ->
              RectangleScheme.solve(
                  rectangles(random, (int) row[0], row[1]), (int) row[2], row[3]));
    }
    System.out.println(
        "\n"
            + "| layout | n | k | weights | algorithm | segments chosen | finished | median s |"
            + " longest s |\n"
            + "|---|--:|--:|--:|---|--:|--:|--:|--:|");
    int[][] segments = {
      {0, 500, 6, 4},
      {0, 500, 6, 0},
      {3, 500, 3, 4},
      {3, 500, 6, 1},
      {3, 500, 6, 4},
      {3, 500, 6, 16},
      {3, 500, 6, 0},
      {3, 500, 8, 4},
      {3, 500, 10, 4},
      {3, 100, 6, 4},
      {3, 2000, 6, 4}
    };
    for (int[] row : segments) {
      SolveOptions options = LIMITED.withK(row[2]).withAlgorithm(Algorithm.SEGMENTS);
      row(
          "| %s | %d | %d | %s"
              .formatted(
                  row[0] == 0 ? "scattered" : "on 6 lines",
                  row[1],
                  row[2],
                  row[3] == 0 ? "any | ε = 0.1" : row[3] + " | exact"),
          random ->
              row[3] == 0
                  ? Solver.solve(segments(random, row[1], row[0], 1000), options)
                  : SegmentScheme.exact(segments(random, row[1], row[0], row[3]), options));
    }
  }

  private static void row(String start, Function<Random, Solution> solve) {
    double[] seconds = new double[SEEDS];
    int finished = 0;
    double chosen = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      long before = System.nanoTime();
      Solution solution = solve.apply(new Random(7919L * seed));
      seconds[seed] = (System.nanoTime() - before) / 1e9;
      finished += solution.guaranteeReached() ? 1 : 0;
      chosen += (double) solution.chosen().length / SEEDS;
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%s | %.1f | %d of %d | %.2f | %.2f |%n",
        start,
        chosen,
        finished,
        SEEDS,
        seconds[SEEDS / 2],
        seconds[SEEDS - 1]);
  }

  /**
   * Boxes of weight 1 to 100 in a unit square, sized so that about {@code room} disjoint ones fit.
   */
  private static Problem rectangles(Random random, int count, double room) {
    Problem.Builder builder = Problem.builder();
    for (int i = 0; i < count; i++) {
      double width = random.nextDouble(0.65, 1.2) / Math.sqrt(room);
      double height = random.nextDouble(0.65, 1.2) / Math.sqrt(room);
      double x = random.nextDouble() * (1 - width);
      double y = random.nextDouble() * (1 - height);
      builder.add(new Box(x, y, x + width, y + height), random.nextInt(1, 101));
    }
    return builder.build();
  }

  /**
   * Long segments in a unit square, on {@code lines} lines of each direction, or anywhere for 0.
   * The longer ones weigh more, so the heavy ones are in each other's way.
   */
  private static Problem segments(Random random, int count, int lines, int weights) {
    Problem.Builder builder = Problem.builder();
    for (int i = 0; i < count; i++) {
      double share = random.nextDouble();
      double length = 0.2 + 0.6 * share;
      double from = random.nextDouble() * (1 - length);
      double level = lines == 0 ? random.nextDouble() : (random.nextInt(lines) + 1.0) / (lines + 1);
      builder.add(
          random.nextBoolean()
              ? new Box(from, level, from + length, level)
              : new Box(level, from, level, from + length),
          1 + (int) (share * weights));
    }
    return builder.build();
  }
}
