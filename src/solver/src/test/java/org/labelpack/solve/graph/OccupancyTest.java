package org.labelpack.solve.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.solve.Instance;

class OccupancyTest {
  private final Instance row =
      new Instance().add(0, 0, 2, 1, 1).add(2, 0, 4, 1, 1).add(4, 0, 6, 1, 1);

  @Test
  void findsTheChosenCandidatesNearAGroupButNotItsOwn() {
    Occupancy occupancy = new Occupancy(new Groups(row.problem()), 2, 0);
    assertThat(occupancy.near(1)).containsExactlyInAnyOrder(0, 2);
    assertThat(occupancy.near(0)).isEmpty();
  }

  @Test
  void aRemovedCandidateBlocksNothing() {
    Occupancy occupancy = new Occupancy(new Groups(row.problem()), 0, 2);
    occupancy.remove(0);
    assertThat(occupancy.blockers(1, occupancy.near(1))).containsExactly(2);
    assertThat(occupancy.choice(0)).isEqualTo(Occupancy.NONE);
    assertThat(occupancy.size()).isEqualTo(1);
  }

  @Test
  void aNewChoiceReplacesTheGroupsOldOne() {
    row.items.add(new Instance.Item(0, 5, 2, 6, 1, 0));
    Occupancy occupancy = new Occupancy(new Groups(row.problem()), 0, 2);
    occupancy.choose(3);
    assertThat(occupancy.chosen()).containsExactly(2, 3);
    assertThat(occupancy.size()).isEqualTo(2);
    assertThat(occupancy.blockers(1, occupancy.near(1))).containsExactly(2);
  }
}
