package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.Groups;

class ThinningTest {
  private static Instance pile() {
    Instance pile = new Instance();
    for (int weight = 1; weight <= 100; weight++) {
      pile.add(0, 0, 4, 1, weight);
    }
    return pile;
  }

  private static int[] kept(Instance map, double maxConflicts) {
    return Indexes.where(Thinning.keep(new Groups(map.problem()), maxConflicts));
  }

  @Test
  void keepsEverythingIfAllPairsFit() {
    assertThat(kept(pile(), 5000)).hasSize(100);
  }

  @Test
  void keepsTheFourHeaviestOfAPileAndALightBoxElsewhere() {
    assertThat(kept(pile().add(90, 0, 94, 1, 1), 1)).containsExactly(96, 97, 98, 99, 100);
  }

  @Test
  void priorityCountsBeforeWeight() {
    Instance pile = pile();
    pile.priorities.put(0, 1);
    assertThat(kept(pile, 1)).containsExactly(0, 97, 98, 99);
  }

  @Test
  void aMuchSmallerBoxDoesNotCompeteWithThePile() {
    assertThat(kept(pile().add(0, 0, 0.1, 0.1, 1), 1)).contains(100);
  }
}
