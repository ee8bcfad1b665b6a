package org.labelpack.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.solve.problem.Box;

class BoxTreeTest {
  private static double[] packed(List<Box> boxes) {
    double[] packed = new double[4 * boxes.size()];
    for (int i = 0; i < boxes.size(); i++) {
      BoxTree.store(boxes.get(i), packed, i);
    }
    return packed;
  }

  /** Enough for three levels, on a lattice so that many only touch. */
  private static List<Box> scattered(long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> new int[] {random.nextInt(-30, 30), random.nextInt(-30, 30)})
        .map(at -> new Box(at[0], at[1], at[0] + random.nextInt(4), at[1] + random.nextInt(4)))
        .limit(300)
        .toList();
  }

  @Property(tries = 3, seed = "1")
  void findsWhatAScanFinds(@ForAll long seed) {
    List<Box> boxes = scattered(seed);
    BoxTree tree = new BoxTree(packed(boxes));
    for (Box box : boxes) {
      assertThat(tree.search(box).toArray())
          .containsExactlyInAnyOrder(
              IntStream.range(0, 300).filter(i -> boxes.get(i).touches(box)).toArray());
    }
  }

  @Property(tries = 3, seed = "1")
  void tellsWhetherABoxTouchesAnyButItself(@ForAll long seed) {
    List<Box> boxes = scattered(seed);
    double[] packed = packed(boxes);
    BoxTree tree = new BoxTree(packed);
    for (int i = 0; i < 300; i++) {
      assertThat(tree.touchesOther(packed, i, i))
          .isEqualTo(boxes.stream().filter(boxes.get(i)::touches).count() > 1);
    }
  }

  @Test
  void aSearchAmongMarksFindsOnlyThoseThatAreStillMarked() {
    BoxTree.MarkedBoxes marks = new BoxTree(packed(scattered(1))).newMarks();
    IntStream.of(7, 150, 299).forEach(box -> marks.change(box, 1));
    marks.change(150, -1);
    assertThat(marks.touching(new double[] {-99, -99, 99, 99}, 0).toArray())
        .containsExactlyInAnyOrder(7, 299);
  }

  @Test
  void anEmptyTreeFindsNothing() {
    assertThat(new BoxTree(new double[0]).search(new Box(0, 0, 1, 1)).toArray()).isEmpty();
  }

  @Test
  void anEmptyBoxTouchesNothingAndGrowsToWhatItCovers() {
    double[] box = BoxTree.empty(1);
    double[] others = {1, 2, 3, 4, -1, 3, 0, 9};
    assertThat(BoxTree.touch(box, 0, others, 0)).isZero();
    BoxTree.cover(box, 0, others, 0);
    BoxTree.cover(box, 0, others, 1);
    assertThat(box).containsExactly(-1, 2, 3, 9);
  }
}
