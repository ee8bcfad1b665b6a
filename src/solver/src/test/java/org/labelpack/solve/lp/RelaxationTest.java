package org.labelpack.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.Instance;
import org.labelpack.solve.Towns;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.DenseGraph;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class RelaxationTest {
  private static final long[] ALL = {0b11111};

  private static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Deadline.NONE);
  }

  private static Relaxation relaxation(ConflictGraph graph, int maxCount, Limit... known) {
    return new Relaxation(
        new DenseGraph(graph, unlimited()),
        graph.heaviestFirst(),
        maxCount,
        List.of(known),
        0,
        unlimited());
  }

  /** Five vertices of weight 1, each in conflict with the next. */
  private static ConflictGraph pentagon() {
    Problem.Builder builder = Problem.builder();
    for (int i = 0; i < 5; i++) {
      int next = (i + 1) % 5;
      builder.exclude(builder.add(new Box(3 * i, 0, 3 * i + 1, 1), 1), 99, other -> other == next);
    }
    return Towns.graph(builder.build());
  }

  @Test
  void takesHalfOfEachVertexOfAnOddCycle() {
    Relaxation relaxation = relaxation(pentagon(), 5);
    assertThat(relaxation.solve(ALL, 0)).isCloseTo(2.5, within(1e-9));
    assertThat(relaxation.support()).hasSize(5);
    assertThat(relaxation.share(3)).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aKnownLimitCutsOffTheHalves() {
    assertThat(relaxation(pentagon(), 5, Limit.atMost(2, ALL)).solve(ALL, 0))
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void theCountLimitsTheBound() {
    assertThat(relaxation(pentagon(), 1).solve(ALL, 0)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aVertexThatIsNotAliveGetsNoShare() {
    Relaxation relaxation = relaxation(pentagon(), 5);
    assertThat(relaxation.solve(new long[] {0b11110}, 0)).isCloseTo(2, within(1e-9));
    assertThat(relaxation.share(0)).isZero();
  }

  @Test
  void aBranchForcesAVertexUntilItIsLeft() {
    Relaxation relaxation = relaxation(pentagon(), 5);
    relaxation.solve(ALL, 0);
    relaxation.push(new long[] {0b00100});
    assertThat(relaxation.solve(ALL, 0)).isCloseTo(2, within(1e-9));
    assertThat(relaxation.share(2)).isCloseTo(1, within(1e-9));
    relaxation.pop();
    assertThat(relaxation.solve(ALL, 0)).isCloseTo(2.5, within(1e-9));
  }

  @Test
  void anImpossibleBranchFallsBelowTheCutoff() {
    ConflictGraph graph = pentagon();
    Relaxation relaxation = relaxation(graph, 5);
    relaxation.solve(ALL, 0);
    relaxation.push(new long[] {1});
    relaxation.push(new long[] {1L << graph.neighbours(0)[0]});
    assertThat(relaxation.solve(ALL, 0.5)).isLessThan(0.5);
  }

  @Property(tries = 60, seed = "1")
  void neverFallsBelowTheOptimum(@ForAll long seed) {
    Instance instance = Instance.boxes(new Random(seed), 12, 7, true);
    assertThat(relaxation(instance.graph(), 3).solve(new long[] {0xfff}, 0))
        .isGreaterThanOrEqualTo(instance.optimum(3));
  }
}
