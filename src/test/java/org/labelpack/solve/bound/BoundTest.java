package org.labelpack.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Deadline;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.graph.Workers;

class BoundTest {
  @Property(tries = 400, seed = "1")
  void neverFallsBelowTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = Instance.boxes(random, 18, 7, random.nextBoolean());
    double optimum = instance.optimum(99);
    ConflictGraph graph = ConflictGraph.of(instance.problem(), Workers.SERIAL);
    assertThat(
            CliqueBound.of(graph, List.of(new CliqueBound.Plan(30, 20, 1e-4)), Deadline.NONE)
                .bound())
        .isGreaterThanOrEqualTo(optimum);
    assertThat(LatticeBound.of(new Groups(instance.problem()), candidate -> true))
        .isGreaterThanOrEqualTo(optimum - 1e-9);
  }

  @Test
  void isTightOnAPile() {
    Instance pile = new Instance().add(0, 0, 2, 2, 5).add(1, 1, 3, 3, 4).add(1, 0, 2, 3, 3);
    ConflictGraph graph = ConflictGraph.of(pile.problem(), Workers.SERIAL);
    assertThat(
            CliqueBound.of(graph, List.of(new CliqueBound.Plan(20, 10, 0.01)), Deadline.NONE)
                .bound())
        .isBetween(5.0, 5.1);
  }
}
