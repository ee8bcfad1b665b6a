package org.labelpack.solve.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  private static final Outline DIAMOND = new Outline(2, 0, 0, 2, -2, 0, 0, -2);

  @ParameterizedTest
  @CsvSource({"0, 0, true", "1, 1, true", "1.1, 1.1, false", "-1.5, 1.5, false"})
  void touchesByItsShapeAndNotByItsExtent(double x, double y, boolean touches) {
    assertThat(DIAMOND.touches(new Outline(x, y))).isEqualTo(touches);
    assertThat(new Outline(x, y).touches(DIAMOND)).isEqualTo(touches);
  }

  @Test
  void crossingLinesTouchAndParallelOnesDoNot() {
    Outline rising = new Outline(0, 0, 4, 4);
    assertThat(rising.touches(new Outline(0, 4, 4, 0))).isTrue();
    assertThat(rising.touches(new Outline(1, 0, 5, 4))).isFalse();
  }

  @Test
  void theGapIsMeasuredFromACornerToAnEdge() {
    Outline square = Outline.of(new Box(2, 2, 3, 3));
    // The corner at (2, 2) is the square root of 2 from the diamond's edge.
    assertThat(DIAMOND.isWithin(square, 1.41)).isFalse();
    assertThat(DIAMOND.isWithin(square, 1.42)).isTrue();
    assertThat(square.isWithin(DIAMOND, 1.42)).isTrue();
  }

  @Test
  void aShapeInsideAnotherHasNoGap() {
    assertThat(DIAMOND.isWithin(new Outline(0, 0), 0.1)).isTrue();
  }

  @Test
  void keepsItsOwnCopyOfTheCorners() {
    double[] corners = {1, 5, 3, 2};
    Outline line = new Outline(corners);
    corners[0] = 9;
    line.corners()[1] = 9;
    assertThat(line.corners()).containsExactly(1, 5, 3, 2);
    assertThat(line.extent()).isEqualTo(new Box(1, 2, 3, 5));
  }

  @Test
  void needsTwoNumbersForEachCorner() {
    assertThatThrownBy(() -> new Outline(1, 2, 3)).hasMessageContaining("3 numbers");
    assertThatThrownBy(() -> new Outline()).hasMessageContaining("0 numbers");
  }
}
