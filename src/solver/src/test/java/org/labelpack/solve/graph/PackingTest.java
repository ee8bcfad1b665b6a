package org.labelpack.solve.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.labelpack.solve.Instance;

class PackingTest {
  private final ConflictGraph path =
      new Instance().add(0, 0, 2, 1, 2).add(2, 0, 4, 1, 3).add(4, 0, 6, 1, 2).graph();

  private int vertex(int candidate) {
    return path.vertices(new int[] {candidate})[0];
  }

  @Test
  void fillsWithTheHeaviestFirst() {
    assertThat(path.candidates(new Packing(path).fillHeaviestFirst().vertices()))
        .containsExactly(1);
  }

  @Test
  void fillsOnlyTheRoomThatTheStartLeaves() {
    assertThat(path.candidates(new Packing(path, vertex(0)).fillHeaviestFirst().vertices()))
        .containsExactly(0, 2);
  }

  @Test
  void stopsAtTheLimit() {
    assertThat(new Packing(path).fill(new int[] {vertex(2), vertex(0)}, 1).vertices())
        .containsExactly(vertex(2));
  }

  @Test
  void refusesAConflict() {
    assertThatThrownBy(() -> new Packing(path, vertex(0), vertex(1)))
        .hasMessageContaining("is not free");
  }
}
