package org.labelpack.solve.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.collection.Bits;
import org.labelpack.collection.Indexes;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.Instance;

class DenseGraphTest {
  private static int[] undominated(Instance instance) {
    ConflictGraph graph = instance.graph();
    long[] all = Bits.of(graph.size(), Indexes.all(graph.size()));
    new DenseGraph(graph, new Budget(Long.MAX_VALUE, Deadline.NONE)).dropDominated(all);
    return graph.candidates(Bits.toArray(all));
  }

  @Test
  void dropsABoxAroundOneOfEqualWeight() {
    assertThat(undominated(new Instance().add(0, 0, 9, 1, 2).add(0, 0, 1, 1, 2).add(8, 0, 9, 1, 1)))
        .containsExactly(1, 2);
  }

  @Test
  void keepsAHeavierBoxAroundLighterOnes() {
    assertThat(undominated(new Instance().add(0, 0, 9, 1, 3).add(0, 0, 1, 1, 2).add(8, 0, 9, 1, 2)))
        .containsExactly(0, 1, 2);
  }

  @Test
  void keepsOneOfTwoEqualBoxes() {
    assertThat(undominated(new Instance().add(0, 0, 1, 1, 1).add(0, 0, 1, 1, 1))).hasSize(1);
  }
}
