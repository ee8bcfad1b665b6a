package org.labelpack.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.Instance;
import org.labelpack.solve.Towns;
import org.labelpack.solve.graph.Groups;
import org.labelpack.solve.problem.Problem;

class NudgingTest {
  private static int[] search(Instance map) {
    return Nudging.search(new Groups(map.problem()), Deadline.NONE);
  }

  /** Labels in a row that may each move one place right, and a light one that wants place 0. */
  private static Instance chain(int length) {
    Instance map = new Instance();
    for (int i = 0; i < length; i++) {
      map.items.add(new Instance.Item(2 * i, 0, 2 * i + 1, 1, 5, i));
      map.items.add(new Instance.Item(2 * i + 2, 0, 2 * i + 3, 1, 5, i));
    }
    return map.add(0, 0, 1, 1, 1);
  }

  @Test
  void sixLabelsMoveAsideForOneMore() {
    assertThat(search(chain(6))).containsExactly(1, 3, 5, 7, 9, 11, 12);
  }

  @Test
  void sevenLabelsDoNot() {
    assertThat(search(chain(7))).containsExactly(0, 2, 4, 6, 8, 10, 12);
  }

  @Test
  void aLabelStaysIfItsMoveLosesMoreThanTheNewOneGains() {
    Instance map = new Instance().add(0, 0, 1, 1, 5).add(0, 0, 1, 1, 1);
    map.items.add(new Instance.Item(5, 0, 6, 1, 3, 0));
    assertThat(search(map)).containsExactly(0);
  }

  @Test
  void twoLabelsReplaceALighterOneOfTheirPriorityOnly() {
    Instance map = new Instance().add(0, 0, 10, 1, 3).add(0, 0, 1, 1, 2).add(9, 0, 10, 1, 2);
    map.add(50, 0, 51, 1, 1);
    assertThat(search(map)).containsExactly(1, 2, 3);
    map.priorities.put(0, 1);
    assertThat(search(map)).containsExactly(0, 3);
  }

  @Property(tries = 30, seed = "1")
  void neverChoosesAConflict(@ForAll long seed) {
    Problem problem = Towns.withEveryRule(new Random(seed), 40, 4, 120);
    assertThat(Towns.checkedWeight(problem, Nudging.search(new Groups(problem), Deadline.NONE)))
        .isPositive();
  }
}
