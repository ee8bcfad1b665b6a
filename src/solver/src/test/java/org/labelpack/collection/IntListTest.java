package org.labelpack.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntListTest {
  @Test
  void keepsItsValuesWhenItGrows() {
    IntList list = new IntList();
    IntStream.range(0, 100).forEach(list::add);
    assertThat(list.toArray()).isEqualTo(IntStream.range(0, 100).toArray());
  }

  @Test
  void worksAsAStack() {
    IntList list = new IntList();
    list.add(4);
    list.add(5);
    list.set(0, 6);
    assertThat(list.removeLast()).isEqualTo(5);
    assertThat(list.toArray()).containsExactly(6);
    list.clear();
    assertThat(list.isEmpty()).isTrue();
  }
}
