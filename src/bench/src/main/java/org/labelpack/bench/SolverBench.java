package org.labelpack.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.labelpack.io.FileNames;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Problem;

/** Measures each solver's weight, bound, time and peak memory on each instance, in a new JVM. */
public final class SolverBench {
  private static final String SOLVERS = "greedy,fast,pas,normal,best,cp-sat";

  private SolverBench() {}

  /** Takes instances and solvers, each separated by commas. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 3) {
      measure(args[0], args[1]);
      return;
    }
    System.out.println(
        "| instance | solver | weight | of best known | bound | certified | seconds | peak MB |\n"
            + "|---|---|--:|--:|--:|--:|--:|--:|");
    for (String instance :
        (args.length > 0 ? args[0] : String.join(",", Instances.COUNTRIES) + ",world").split(",")) {
      for (String solver : (args.length > 1 ? args[1] : SOLVERS).split(",")) {
        // CP-SAT's model of the two largest has more than a hundred million terms.
        if (!solver.equals("cp-sat") || !instance.matches("usa|.*world.*")) {
          String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
          int code =
              new ProcessBuilder(
                      java,
                      "-Xmx2g",
                      "@src/dist/conf/jvm.options",
                      "-cp",
                      System.getProperty("java.class.path"),
                      SolverBench.class.getName(),
                      instance,
                      solver,
                      "child")
                  .inheritIO()
                  .start()
                  .waitFor();
          if (code != 0) {
            throw new IllegalStateException(solver + " failed on " + instance);
          }
        }
      }
    }
  }

  private static void measure(String instance, String solver) throws IOException {
    Problem problem = Instances.load(instance);
    double[] result =
        solver.equals("cp-sat")
            ? CpSat.solve(problem, 60)
            : runLabelpack(
                problem,
                solver,
                Path.of("target/bench", FileNames.stem(Path.of(instance)) + "-" + solver + ".csv"));
    Double best = Instances.BEST_KNOWN.get(instance);
    long peak =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .sum();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,.0f | %s | %,.0f | %.1f%% | %.2f | %d |%n",
        instance,
        solver,
        result[0],
        best == null ? "" : String.format(Locale.ROOT, "%.2f%%", 100 * result[0] / best),
        result[1],
        100 * result[0] / result[1],
        result[2],
        peak / 1024);
  }

  /** Greedy and fast are timed in a warm JVM, as a renderer has one. The others start cold. */
  private static double[] runLabelpack(Problem problem, String solver, Path chosenIds)
      throws IOException {
    SolveOptions options = SolveOptions.defaults();
    options =
        switch (solver) {
          case "greedy" -> options.withAlgorithm(Algorithm.GREEDY).withTightBound(false);
          case "pas" -> options.withAlgorithm(Algorithm.PAS);
          case "fast", "normal", "best" ->
              options.withEffort(Effort.valueOf(solver.toUpperCase(Locale.ROOT)));
          default -> options.withTimeLimit(Double.parseDouble(solver.replaceFirst("s.*", "")));
        };
    for (long end = System.nanoTime() + 3_000_000_000L;
        solver.matches("greedy|fast") && System.nanoTime() < end; ) {
      Solver.solve(problem, options);
    }
    long start = System.nanoTime();
    Solution solution = Solver.solve(problem, options);
    double seconds = (System.nanoTime() - start) / 1e9;
    Files.writeString(
        chosenIds,
        Arrays.stream(solution.chosen())
            .mapToObj(id -> id + "\n")
            .collect(Collectors.joining("", "id\n", "")));
    return new double[] {solution.weight(), solution.upperBound(), seconds};
  }
}
