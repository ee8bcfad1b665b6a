package org.labelpack.candidate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
}
