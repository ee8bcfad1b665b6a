package org.labelpack.solve.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

class GroupsTest {
  private final Problem.Builder builder = Problem.builder();

  private int group(double priority, double... weights) {
    int group = builder.addGroup();
    builder.priority(group, priority);
    for (double weight : weights) {
      builder.add(new Box(0, 0, 1, 1), weight, group);
    }
    return group;
  }

  @Test
  void membersGoByWeightAndThenByPreference() {
    group(0, 1, 3, 2, 3);
    Groups groups = new Groups(builder.build());
    assertThat(groups.members(0)).containsExactly(1, 3, 2, 0);
    assertThat(groups.weight(0)).isEqualTo(3);
  }

  @Test
  void priorityRanksBeforeWeight() {
    int[] expected = {group(0, 5), group(1, 1), group(0, 9), group(0, 5)};
    Groups groups = new Groups(builder.build());
    assertThat(groups.ranking())
        .containsExactly(expected[1], expected[2], expected[0], expected[3]);
    assertThat(groups.hasPriorities()).isTrue();
  }

  @Test
  void equalPrioritiesAreNoPriorities() {
    group(7, 1);
    group(7, 2);
    assertThat(new Groups(builder.build()).hasPriorities()).isFalse();
  }

  @Test
  void aGroupWithoutCandidatesWeighsNothing() {
    group(0);
    group(0, 2);
    assertThat(new Groups(builder.build()).weight(0)).isZero();
  }
}
