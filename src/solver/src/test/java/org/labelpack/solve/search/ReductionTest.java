package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;

class ReductionTest {
  @Property(tries = 600, seed = "1")
  void keepsTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = Instance.boxes(random, 16, 9, random.nextBoolean());
    ConflictGraph graph = instance.graph();
    Reduction reduction = new Reduction(graph, Deadline.NONE);
    int[] left = graph.candidates(reduction.lift(Indexes.all(reduction.kernel().size())));
    Instance reduced = new Instance();
    Arrays.stream(left).mapToObj(instance.items::get).forEach(reduced.items::add);
    assertThat(reduced.optimum(99)).isCloseTo(instance.optimum(99), within(1e-9));
    assertThat(instance.checkedWeight(graph.candidates(reduction.lift(new int[0]))))
        .isCloseTo(reduction.takenWeight(), within(1e-9));
  }

  @Test
  void takesABoxThatOutweighsItsRivals() {
    Instance instance = new Instance().add(0, 0, 10, 1, 4).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2);
    Reduction reduction = new Reduction(instance.graph(), Deadline.NONE);
    assertThat(reduction.takenWeight()).isEqualTo(4);
    assertThat(reduction.kernel().size()).isZero();
  }

  @Test
  void dropsAPositionThatAMateDominates() {
    Instance instance = new Instance().add(0, 0, 10, 1, 3).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2);
    instance.items.add(new Instance.Item(0, 0, 11, 1, 3, 0));
    ConflictGraph kernel = new Reduction(instance.graph(), Deadline.NONE).kernel();
    assertThat(kernel.candidates(Indexes.all(kernel.size()))).containsExactly(0, 1, 2);
  }

  @Property(tries = 300, seed = "2")
  void crossoverFindsTheBestMixOfTwoSelections(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = Instance.boxes(random, 24, 8, true);
    ConflictGraph graph = instance.graph();
    int[] first =
        new Packing(graph).fill(Indexes.falling(24, vertex -> random.nextDouble())).vertices();
    int[] second =
        new Packing(graph).fill(Indexes.falling(24, vertex -> random.nextDouble())).vertices();
    Instance union = new Instance();
    IntStream.concat(Arrays.stream(first), Arrays.stream(second))
        .forEach(vertex -> union.items.add(instance.items.get(graph.candidate(vertex))));
    assertThat(instance.checkedWeight(graph.candidates(Crossover.of(graph, first, second))))
        .isCloseTo(union.optimum(99), within(1e-9));
  }
}
