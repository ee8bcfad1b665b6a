package org.labelpack.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.Instance;
import org.labelpack.solve.Towns;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class BoundTest {
  private static Prices prices(ConflictGraph graph, int rings) {
    return new CliqueBound(graph, Workers.SERIAL)
        .tighten(new CliqueBound.PricingEffort(30, 21, 1e-3, rings), Deadline.NONE);
  }

  @Property(tries = 400, seed = "1")
  void neverFallsBelowTheOptimum(@ForAll long seed, @ForAll boolean hasRings) {
    Random random = new Random(seed);
    Instance instance = Instance.boxes(random, 18, 7, random.nextBoolean());
    assertThat(prices(instance.graph(), hasRings ? 10 : 0).bound())
        .isGreaterThanOrEqualTo(instance.optimum(99));
  }

  @Property(tries = 400, seed = "2")
  void holdsForTheCandidatesThatWereThinnedOut(@ForAll long seed, @ForAll boolean hasRings) {
    Random random = new Random(seed);
    Problem problem = Towns.withEveryRule(random, 7, 4, 40);
    Groups groups = new Groups(problem);
    ConflictGraph thinned =
        ConflictGraph.of(groups, one -> (one + seed) % 3 != 0, Workers.SERIAL, Deadline.NONE);
    assertThat(ThinnedBound.of(groups, prices(thinned, hasRings ? 10 : 0), Deadline.NONE))
        .isGreaterThanOrEqualTo(Towns.optimum(problem));
  }

  @Test
  void isTightOnAPileEvenIfPartOfItWasThinnedOut() {
    Instance pile = new Instance().add(0, 0, 2, 2, 5).add(1, 1, 3, 3, 4).add(1, 0, 2, 3, 3);
    assertThat(prices(pile.graph(), 0).bound()).isBetween(5.0, 5.1);
    Groups groups = new Groups(pile.problem());
    ConflictGraph two = ConflictGraph.of(groups, one -> one < 2, Workers.SERIAL, Deadline.NONE);
    assertThat(ThinnedBound.of(groups, prices(two, 0), Deadline.NONE)).isBetween(5.0, 5.1);
  }

  @Test
  void anOddRingBoundsBetterThanItsCliques() {
    Problem.Builder ring = Problem.builder();
    for (int i = 0; i < 5; i++) {
      ring.add(new Box(10 * i, 0, 10 * i + 1, 1), 1);
    }
    for (int i = 0; i < 5; i++) {
      int next = (i + 1) % 5;
      ring.exclude(i, 1000, other -> other == next);
    }
    ConflictGraph graph = Towns.graph(ring.build());
    assertThat(prices(graph, 0).bound()).isBetween(2.5, 2.6);
    assertThat(prices(graph, 10).bound()).isBetween(2.0, 2.1);
  }
}
