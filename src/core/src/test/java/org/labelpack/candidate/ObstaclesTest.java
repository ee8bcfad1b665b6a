package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.VIEW;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Envelope;

class ObstaclesTest {
  private final Obstacles obstacles = new Obstacles();

  private void add(int layer, double cost, String wkt) {
    obstacles.add(new Obstacles.ObstacleOwner(layer, 0, "", cost), Maps.wkt(wkt), 4, VIEW);
  }

  /** Of a label from -10 to 10 and from -5 to 5. */
  private double share() {
    return obstacles.share(label(0, 0), owner -> false);
  }

  @Test
  void withoutObstaclesALabelKeepsItsWeight() {
    assertThat(share()).isEqualTo(1);
    assertThat(obstacles.forbid(label(0, 0).footprint())).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "POINT (11.9 6.9), 0.75",
    "POINT (12.1 0), 1",
    "POINT (0 7.1), 1",
    "'LINESTRING (-50 6.9, 50 6.9)', 0.75",
    "'LINESTRING (50 6.9, -50 6.9)', 0.75",
    "'LINESTRING (-50 7.1, 50 7.1)', 1",
    "'LINESTRING (50 7.1, -50 7.1)', 1",
    "'LINESTRING (50 50, 50 0, 10.1 0)', 1",
    "'LINESTRING (50 50, 50 0, 9.9 0)', 0.75"
  })
  void pointsAndLinesHaveTheirWidth(String wkt, double share) {
    add(0, 0.25, wkt);
    assertThat(share()).isEqualTo(share);
  }

  @Test
  void aLabelInsideAnAreaTouchesIt() {
    add(0, 1, rectangle(-50, -50, 50, 50));
    assertThat(share()).isZero();
  }

  @Test
  void aLabelInAHoleIsFree() {
    add(
        0,
        1,
        "POLYGON ((-50 -50, 50 -50, 50 50, -50 50, -50 -50), (-11 -6, 11 -6, 11 6, -11 6, -11"
            + " -6))");
    assertThat(share()).isEqualTo(1);
  }

  @Test
  void aLayerCountsOnceAndLayersMultiply() {
    add(0, 0.5, "POINT (-5 0)");
    add(0, 0.25, "POINT (5 0)");
    add(1, 0.25, "POINT (0 0)");
    assertThat(share()).isEqualTo(0.5 * 0.75);
  }

  @Test
  void aLabelIgnoresItsOwnFeature() {
    add(0, 1, "POINT (0 0)");
    assertThat(obstacles.share(label(0, 0), owner -> true)).isEqualTo(1);
  }

  @Test
  void whatIsOutOfViewIsLeftOut() {
    obstacles.add(
        new Obstacles.ObstacleOwner(0, 0, "", 1),
        Maps.wkt("POINT (0 0)"),
        4,
        new Envelope(3, 99, 3, 99));
    assertThat(share()).isEqualTo(1);
  }

  @Test
  void forbiddingIgnoresTheCostButNotTheShape() {
    add(0, 0.1, "LINESTRING (0 40, 40 0)");
    assertThat(obstacles.forbid(label(20, 20).footprint())).isTrue();
    assertThat(obstacles.forbid(label(5, 5).footprint())).isFalse();
  }
}
