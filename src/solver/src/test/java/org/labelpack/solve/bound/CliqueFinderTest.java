package org.labelpack.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.ConflictGraph;

class CliqueFinderTest {
  @Property(tries = 20, seed = "1")
  void growsAMaximalCliqueThroughItsSeed(@ForAll long seed) {
    Instance instance = Instance.boxes(new Random(seed), 80, 12, true);
    ConflictGraph graph = instance.graph();
    CliqueFinder finder = new CliqueFinder(graph, new Random(seed).doubles(80, 0.01, 1).toArray());
    int[] clique = graph.candidates(finder.grow(7, finder.above(0.5), 0));
    assertThat(clique).contains(graph.candidate(7));
    assertThat(
            IntStream.range(0, 80)
                .filter(one -> Arrays.stream(clique).allMatch(other -> instance.clash(one, other)))
                .toArray())
        .isEqualTo(clique);
  }

  @Test
  void givesUpIfTheSharesCannotExceedTheThreshold() {
    ConflictGraph pair = new Instance().add(0, 0, 1, 1, 1).add(0, 0, 1, 1, 1).graph();
    CliqueFinder finder = new CliqueFinder(pair, new double[] {0.5, 0.5});
    assertThat(finder.grow(0, finder.above(0), 1)).isEmpty();
    assertThat(finder.grow(0, finder.above(0), 0.9)).containsExactly(0, 1);
  }
}
