package org.labelpack.bench;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.search.Settling;

/** An exact solver to compare with: OR-Tools CP-SAT on maximal cliques, with greedy as a hint. */
final class CpSat {
  private CpSat() {}

  /** Returns the weight, the bound and the seconds of the search alone. */
  static double[] solve(Problem problem, double seconds) {
    com.google.ortools.Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] chosen = new BoolVar[problem.size()];
    Arrays.setAll(chosen, candidate -> model.newBoolVar(""));
    for (List<Integer> clique : cliques(problem)) {
      model.addAtMostOne(
          clique.stream().map(candidate -> chosen[candidate]).toArray(BoolVar[]::new));
    }
    model.maximize(
        LinearExpr.weightedSum(
            chosen,
            IntStream.range(0, chosen.length).mapToLong(i -> (long) problem.weight(i)).toArray()));
    boolean[] greedy =
        Indexes.flags(chosen.length, Settling.greedy(new Groups(problem), Integer.MAX_VALUE));
    IntStream.range(0, chosen.length).forEach(i -> model.addHint(chosen[i], greedy[i]));
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(2);
    solver.solve(model);
    return new double[] {solver.objectiveValue(), solver.bestObjectiveBound(), solver.wallTime()};
  }

  /** The groups, and each largest set of boxes over one point. */
  private static Set<List<Integer>> cliques(Problem problem) {
    Set<List<Integer>> cliques =
        new LinkedHashSet<>(
            IntStream.range(0, problem.size())
                .boxed()
                .collect(Collectors.groupingBy(problem::group))
                .values());
    ConflictGraph graph =
        ConflictGraph.of(new Groups(problem), all -> true, Workers.SERIAL, Deadline.NONE);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      Box own = graph.box(vertex);
      List<Integer> near =
          IntStream.concat(IntStream.of(vertex), Arrays.stream(graph.neighbours(vertex)))
              .map(graph::candidate)
              .sorted()
              .boxed()
              .toList();
      List<Integer> onEdge =
          near.stream()
              .filter(
                  other ->
                      problem
                          .box(other)
                          .touches(new Box(own.minX(), own.minY(), own.minX(), own.maxY())))
              .toList();
      for (int lowest : onEdge) {
        double y = Math.max(own.minY(), problem.box(lowest).minY());
        List<Integer> clique =
            onEdge.stream()
                .filter(other -> problem.box(other).minY() <= y && y <= problem.box(other).maxY())
                .toList();
        double right =
            clique.stream().mapToDouble(other -> problem.box(other).maxX()).min().orElseThrow();
        double top =
            clique.stream().mapToDouble(other -> problem.box(other).maxY()).min().orElseThrow();
        if (near.stream()
                .filter(other -> problem.box(other).touches(new Box(own.minX(), y, right, top)))
                .count()
            == clique.size()) {
          cliques.add(clique);
        }
      }
    }
    return cliques;
  }
}
