package org.labelpack.solve.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.Solver;
import org.labelpack.solve.Towns;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class ConflictGraphTest {
  private static void assertMatches(ConflictGraph graph, Problem problem) {
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      int one = vertex;
      int[] expected =
          Indexes.where(
              graph.size(),
              other ->
                  other != one && problem.conflict(graph.candidate(one), graph.candidate(other)));
      assertThat(graph.neighbours(vertex)).isEqualTo(expected);
      assertThat(Indexes.where(graph.size(), other -> other != one && graph.conflict(one, other)))
          .isEqualTo(expected);
    }
  }

  @Property(tries = 60, seed = "1")
  void holdsExactlyTheProblemsConflicts(@ForAll long seed, @ForAll boolean hasRules) {
    Random random = new Random(seed);
    int positions = new int[] {2, 8, 16, 70}[random.nextInt(4)];
    int towns = 1 + random.nextInt(300 / positions);
    Problem problem =
        hasRules
            ? Towns.withEveryRule(random, towns, positions, 200)
            : Towns.plain(random, towns, positions, 200);
    ConflictGraph graph = Towns.graph(problem);
    assertThat(graph.size()).isEqualTo(problem.size());
    assertMatches(graph, problem);
    ConflictGraph part = graph.induced(Indexes.where(graph.size(), vertex -> random.nextBoolean()));
    assertMatches(part, problem);
    assertMatches(part.induced(Indexes.where(part.size(), vertex -> vertex % 3 > 0)), problem);
  }

  @Test
  void aDeclaredConflictKeepsDistantCandidatesApart() {
    Problem.Builder builder = Problem.builder();
    builder.add(new Box(0, 0, 1, 1), 2);
    builder.add(new Box(5000, 0, 5001, 1), 3);
    assertThat(Solver.solve(builder.build()).chosen()).containsExactly(0, 1);
    builder.exclude(0, 4998, other -> other == 1);
    assertThat(Solver.solve(builder.build()).chosen()).containsExactly(0, 1);
    builder.exclude(0, 4999, other -> other == 1);
    assertThat(Solver.solve(builder.build()).chosen()).containsExactly(1);
    assertThatThrownBy(() -> builder.exclude(1, -1, other -> true))
        .hasMessageContaining("0 or more");
  }

  @Test
  void clearanceGrowsByWhatAnotherSymbolIsLargerThanTheOwn() {
    Problem.Builder builder = Problem.builder();
    builder.clearance(builder.add(new Box(0, 0, 10, 10), 1), 5);
    builder.symbol(0, new Box(-4, 3, 0, 7));
    builder.symbol(builder.addGroup(), new Box(14.9, 5, 14.9, 5).grown(1));
    builder.symbol(builder.addGroup(), new Box(15.1, 5, 15.1, 5).grown(2));
    builder.symbol(builder.addGroup(), new Box(15.9, 5, 15.9, 5).grown(3));
    builder.symbol(builder.addGroup(), new Box(14, 14, 14, 14).grown(2));
    Problem problem = builder.build();
    assertThat(Indexes.where(5, group -> group > 0 && problem.crowds(0, group)))
        .containsExactly(1, 3);
  }
}
