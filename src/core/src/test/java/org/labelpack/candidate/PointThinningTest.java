package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.candidate.PointThinning.NamedPoint;

class PointThinningTest {
  private static final Comparator<PointThinning.NamedPoint> WESTMOST =
      Comparator.comparingDouble(PointThinning.NamedPoint::x);

  @Test
  void shortlistsOfPartsThinToTheSameSurvivors() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int tolerated = random.nextInt(8);
      List<PointThinning.NamedPoint> all =
          Stream.generate(
                  () ->
                      new PointThinning.NamedPoint(
                          random.nextDouble(-20, 20),
                          random.nextDouble(-20, 20),
                          random.nextBoolean() ? 11 : 22,
                          1 + random.nextInt(20)))
              .limit(random.nextInt(3000))
              .toList();
      List<PointThinning.NamedPoint> held = new ArrayList<>();
      for (PointThinning.NamedPoint member : all) {
        held.add(member);
        if (random.nextInt(100) == 0) {
          held = PointThinning.shortlist(held, point -> point, WESTMOST, tolerated);
        }
      }
      held = PointThinning.shortlist(held, point -> point, WESTMOST, tolerated);
      assertTrue(held.size() < 600, "seed " + seed);
      assertEquals(
          PointThinning.thin(all, point -> point, WESTMOST, tolerated),
          PointThinning.thin(held, point -> point, WESTMOST, tolerated),
          "seed " + seed);
    }
  }

  private static List<Double> survivors(int tolerated, int... letters) {
    List<NamedPoint> points = new ArrayList<>();
    for (int i = letters.length - 1; i >= 0; i--) {
      points.add(new NamedPoint(i, 0, 10, letters[i]));
    }
    return PointThinning.thin(points, point -> point, WESTMOST, tolerated).stream()
        .map(NamedPoint::x)
        .toList();
  }

  @Test
  void theTwoBestPointsOfASquareSurvive() {
    assertThat(survivors(0, 5, 5, 5, 5)).containsExactly(0.0, 1.0);
  }

  @Test
  void aWorsePointSurvivesIfItsNameIsTheShortestSoFar() {
    assertThat(survivors(0, 5, 9, 6, 4, 4, 3)).containsExactly(0.0, 1.0, 3.0, 5.0);
  }

  @Test
  void aToleratedCrowdIsKeptWhole() {
    assertThat(survivors(4, 5, 5, 5, 5)).hasSize(4);
    assertThat(survivors(3, 5, 5, 5, 5)).hasSize(2);
  }

  @Test
  void eachSquareOfEightPixelsHasItsOwnSurvivors() {
    assertThat(survivors(0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5)).containsExactly(0.0, 1.0, 8.0, 9.0);
  }

  @ParameterizedTest
  @CsvSource({"10, 3, 2, -3", "14, 4, 1, -2", "0.1, 0, 20, -20"})
  void aSquaresSideIsThePowerOfTwoBelowTheLineHeight(double em, int size, long column, long row) {
    assertThat(PointThinning.GridSquare.of(new NamedPoint(20, -20, em, 1)))
        .isEqualTo(new PointThinning.GridSquare(size, column, row));
  }
}
