package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;

class DotIndexTest {
  private static final DotIndex.Disc DOT = new DotIndex.Disc(0, 0, 3);
  private final DotIndex dots = new DotIndex();

  DotIndexTest() {
    dots.add(DOT, new DotIndex.DotOwner(1, 0, 1, false));
    dots.add(DOT, new DotIndex.DotOwner(2, 0, 1, false));
  }

  private static Outline boxFrom(double x) {
    return Outline.of(new Box(x, -5, x + 20, 5));
  }

  @Test
  void anIndexIsEmptyUntilItHasADot() {
    assertThat(new DotIndex().isEmpty()).isTrue();
    assertThat(dots.isEmpty()).isFalse();
  }

  @Test
  void featuresMayShareADot() {
    assertThat(dots.anyOwner(DOT, owner -> owner.feature() == 1)).isTrue();
    assertThat(dots.anyOwner(DOT, owner -> owner.feature() == 2)).isTrue();
    assertThat(dots.anyOwner(DOT, owner -> owner.feature() == 3)).isFalse();
    assertThat(dots.anyOwner(new DotIndex.Disc(0, 0, 4), owner -> true)).isFalse();
  }

  @Test
  void aSharedDotIsTestedOnce() {
    List<DotIndex.Disc> tested = new ArrayList<>();
    dots.areCrowdedBy(boxFrom(0), 0, 0, disc -> !tested.add(disc));
    assertThat(tested).containsExactly(DOT);
  }

  @Test
  void aLeaderCrossesTheDiscAndNotTheSquareAroundIt() {
    assertThat(dots.areCrossedBy(new Outline(0, 4, 4, 0), disc -> true)).isTrue();
    assertThat(dots.areCrossedBy(new Outline(0, 5, 5, 0), disc -> true)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2.9, 0, 3, true",
    "3.1, 0, 0, false",
    "7.9, 8, 3, true",
    "8.1, 8, 3, false",
    "9.9, 8, 1, true",
    "10.1, 8, 1, false",
    "7.9, 8, 5, true"
  })
  void theClearanceGrowsForADotLargerThanTheLabelsOwn(
      double x, double clearance, double radius, boolean crowds) {
    assertThat(dots.areCrowdedBy(boxFrom(x), clearance, radius, disc -> true)).isEqualTo(crowds);
  }

  @Test
  void aDotThatFailsTheTestDoesNotCount() {
    assertThat(dots.areCrowdedBy(boxFrom(0), 5, 3, disc -> false)).isFalse();
    assertThat(dots.areCrossedBy(new Outline(-9, 0, 9, 0), disc -> false)).isFalse();
  }
}
