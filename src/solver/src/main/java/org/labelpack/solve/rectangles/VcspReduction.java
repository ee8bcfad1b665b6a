package org.labelpack.solve.rectangles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.csp.Vcsp;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * The 2-VCSP of a guessed type: a variable for each type, whose values are its boxes and ⊥.
 *
 * <p>Departure from the paper: beside adjacent types, it binds any two types whose boxes conflict
 * through groups or shapes. The guarantee holds for any Gaifman graph. The time bound needs the
 * nearly planar one.
 */
final class VcspReduction {
  /** The value ⊥. Value i + 1 is box i of the domain. */
  static final int NOTHING = 0;

  private final ConflictGraph graph;
  private final int[][] domains;
  private final Vcsp vcsp = new Vcsp();

  VcspReduction(ConflictGraph graph, List<int[]> boxes, List<CombinatorialType> types) {
    this.graph = graph;
    domains = new int[boxes.size()][];
    for (int variable = 0; variable < domains.length; variable++) {
      int[] mine = Indexes.sortedFalling(boxes.get(variable), graph::weight);
      domains[variable] = mine;
      vcsp.addVariable(
          DoubleStream.concat(DoubleStream.of(0), Arrays.stream(mine).mapToDouble(graph::weight))
              .toArray());
      for (int other = 0; other < variable; other++) {
        int[] theirs = domains[other];
        if (types.get(variable).isAdjacentTo(types.get(other)) || anyConflict(mine, theirs)) {
          vcsp.constrain(
              variable,
              other,
              (a, b) ->
                  a == NOTHING || b == NOTHING || !graph.conflict(mine[a - 1], theirs[b - 1]));
        }
      }
    }
  }

  Vcsp vcsp() {
    return vcsp;
  }

  /** The vertices that an assignment stands for. */
  int[] selection(int[] values) {
    return IntStream.range(0, values.length)
        .filter(variable -> values[variable] != NOTHING)
        .map(variable -> domains[variable][values[variable] - 1])
        .toArray();
  }

  private boolean anyConflict(int[] mine, int[] theirs) {
    return Arrays.stream(mine)
        .anyMatch(a -> Arrays.stream(theirs).anyMatch(b -> graph.conflict(a, b)));
  }
}
