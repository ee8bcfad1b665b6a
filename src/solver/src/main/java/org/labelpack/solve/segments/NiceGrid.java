package org.labelpack.solve.segments;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.labelpack.solve.csp.TreeDecomposition;
import org.labelpack.solve.csp.TreeProgram;
import org.labelpack.solve.csp.Vcsp;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * Finds the best selection whose segments each hold a point of the grid. It guesses their types,
 * and solves a 2-CSP whose Gaifman graph is a union of paths along the grid lines.
 */
final class NiceGrid {
  private NiceGrid() {}

  static void solve(SchemeRun run, Map<SegmentType, List<Segment>> types) {
    new NiceTypes(run, types).forEach(run.k(), 0, chosen -> solve(run, chosen, types));
  }

  private static void solve(
      SchemeRun run, List<SegmentType> types, Map<SegmentType, List<Segment>> segments) {
    List<List<Segment>> domains =
        types.stream().map(type -> requireNonNull(segments.get(type))).toList();
    Vcsp csp = new Vcsp();
    for (int variable = 0; variable < types.size(); variable++) {
      List<Segment> mine = domains.get(variable);
      // The segments of a type are equal to the search, but their true weights may differ.
      csp.addVariable(
          mine.stream().mapToDouble(segment -> run.graph().weight(segment.vertex())).toArray());
      for (int other = 0; other < variable; other++) {
        List<Segment> theirs = domains.get(other);
        if (types.get(variable).isAdjacentTo(types.get(other))) {
          csp.constrain(variable, other, (a, b) -> !mine.get(a).touches(theirs.get(b)));
        }
      }
    }
    run.recordStep(SchemeRun.SchemeStep.VCSP_SOLVED);
    TreeProgram.solve(csp, new TreeDecomposition(csp), run.budget())
        .ifPresent(
            values ->
                run.offer(
                    IntStream.range(0, values.length)
                        .map(i -> domains.get(i).get(values[i]).vertex())
                        .toArray()));
  }
}
