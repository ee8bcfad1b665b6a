package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.name;
import static org.labelpack.candidate.CandidateFixtures.style;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;

class RingCandidatesTest {
  private static final Coordinate POINT = new Coordinate(100, 50);

  private static List<Candidate> east(double nearest, double furthest, double angle) {
    return new RingCandidates(List.of(Position.E), nearest, furthest, angle).around(POINT, NAME);
  }

  @Test
  void ringsGoOutwardsAndLoseValue() {
    List<Candidate> rings = east(4, 100, 0);
    assertThat(rings).extracting(one -> one.box().minX()).containsExactly(104.0, 108.0, 112.0);
    assertThat(rings).extracting(Candidate::value).containsExactly(1.0, 0.95, 0.9);
  }

  @Test
  void noRingLiesBeyondTheFurthest() {
    assertThat(east(4, 8, 0)).hasSize(2);
    assertThat(east(4, 3, 0)).isEmpty();
  }

  @Test
  void theRadiusIsMeasuredToTheTextInsideItsHalo() {
    TextVariant haloed = name("Name", style(3, TextStyle.Align.AUTO, 0));
    Candidate first = new RingCandidates(List.of(Position.E), 4, 4, 0).around(POINT, haloed).get(0);
    assertThat(first.box().minX()).isEqualTo(101);
  }

  @Test
  void turnedTextTakesItsRingsAlong() {
    Candidate upwards = east(4, 4, Math.PI / 2).get(0);
    assertNear(middle(upwards), 100, 64);
    assertThat(upwards.runs().get(0).angle()).isEqualTo(Math.PI / 2);
  }
}
