package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

class RtreeTest {

  private static Rtree<Integer> row(int count) {
    Rtree<Integer> tree = new Rtree<>();
    for (int i = 0; i < count; i++) {
      tree.add(new Envelope(10 * i, 10 * i + 1, 0, 1), i);
    }
    return tree;
  }

  @Test
  void anEmptyTreeMatchesNothing() {
    assertThat(row(0).anyMatch(new Box(0, 0, 9, 9), item -> true)).isFalse();
  }

  @Test
  void aQueryFindsTheItemsInItsBounds() {
    assertThat(row(200).query(new Envelope(495, 521, 0, 1))).containsExactlyInAnyOrder(50, 51, 52);
  }

  @Test
  void onlyItemsInTheBoxAreTested() {
    Box box = new Box(495, 0, 521, 1);
    assertThat(row(200).anyMatch(box, item -> item == 52)).isTrue();
    assertThat(row(200).anyMatch(box, item -> item == 53)).isFalse();
  }

  @Test
  void theSearchStopsAtTheFirstMatch() {
    List<Integer> tested = new ArrayList<>();
    row(200).anyMatch(new Box(0, 0, 9999, 1), tested::add);
    assertThat(tested).hasSize(1);
  }
}
