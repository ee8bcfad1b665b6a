package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.Towns;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;

class DistrictsTest {
  @Test
  void noDistrictConflictsWithALabelOfAnother() {
    ConflictGraph graph = Towns.graph(Towns.plain(new Random(1), 2500, 2, 2500));
    int[] labels = new Packing(graph).fillHeaviestFirst().vertices();
    List<int[]> districts = new Districts(graph).cut(labels, new SplittableRandom(1));
    assertThat(districts).hasSize(4);
    Integer[] owners = new Integer[graph.size()];
    for (int i = 0; i < districts.size(); i++) {
      for (int vertex : districts.get(i)) {
        assertThat(owners[vertex]).isNull();
        owners[vertex] = i;
      }
    }
    for (int label : labels) {
      assertThat(owners[label]).isNotNull();
      assertThat(Arrays.stream(graph.neighbours(label)).mapToObj(vertex -> owners[vertex]))
          .isSubsetOf(owners[label], null);
    }
  }
}
