package org.labelpack.solve.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxTest {
  private static final Box BOX = new Box(0, 0, 4, 2);

  @ParameterizedTest
  @CsvSource({"4, 2, true", "-1, -1, true", "4.01, 0, false", "0, -1.01, false"})
  void touchingIncludesEdgesAndCorners(double x, double y, boolean touches) {
    assertThat(BOX.touches(new Box(x, y, x + 1, y + 1))).isEqualTo(touches);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "-3, 1, 3", "2, 4, 2", "7, -4, 5"})
  void distanceIsToTheNearestPoint(double x, double y, double distance) {
    assertThat(BOX.distance(x, y)).isEqualTo(distance);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "NaN, 1", "0, Infinity", "-1e308, 1e308"})
  void refusesEdgesThatAreOutOfOrderOrNotFinite(double low, double high) {
    assertThatThrownBy(() -> new Box(low, 0, high, 1)).hasMessageContaining("finite edges");
    assertThatThrownBy(() -> new Box(0, low, 1, high)).hasMessageContaining("finite edges");
  }

  @Test
  void negativeZeroEqualsZero() {
    assertThat(new Box(-0.0, -0.0, -0.0, -0.0)).isEqualTo(new Box(0, 0, 0, 0));
  }

  @Test
  void growsByAMarginAndByAnotherBox() {
    assertThat(BOX.grown(1)).isEqualTo(new Box(-1, -1, 5, 3));
    assertThat(BOX.union(new Box(1, -5, 9, 1))).isEqualTo(new Box(0, -5, 9, 2));
  }
}
