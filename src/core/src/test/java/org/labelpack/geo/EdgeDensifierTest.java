package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class EdgeDensifierTest {
  private static final Coordinate[] EDGE = {new Coordinate(-1e5, 0), new Coordinate(1e5, 0)};

  @Test
  void aStraightEdgeGetsNoPoints() {
    assertThat(new EdgeDensifier(point -> point, 1, 1).projectUnbroken(EDGE).orElseThrow())
        .isEqualTo(EDGE);
  }

  @Test
  void aBentEdgeIsFollowedWithinTheTolerance() {
    EdgeDensifier parabola =
        new EdgeDensifier(point -> new Coordinate(point.x, point.x * point.x / 1e6), 10, 1);
    Geometry line = Shapes.FACTORY.createLineString(parabola.projectUnbroken(EDGE).orElseThrow());
    for (double x = -1e5; x <= 1e5; x += 1000) {
      assertThat(line.distance(Shapes.FACTORY.createPoint(new Coordinate(x, x * x / 1e6))))
          .isLessThan(10);
    }
  }

  @Test
  void aJumpBreaksTheLine() {
    EdgeDensifier torn =
        new EdgeDensifier(point -> new Coordinate(point.x + (point.x > 1 ? 1e7 : 0), 0), 1, 1);
    assertThat(torn.projectUnbroken(EDGE)).isEmpty();
  }

  @Test
  void pointsOffTheMapAreLeftOut() {
    EdgeDensifier half = new EdgeDensifier(point -> point.x < 0 ? point : null, 1, 1);
    assertThat(half.projectUnbroken(EDGE)).isEmpty();
    assertThat(half.projectVisible(EDGE)).containsExactly(EDGE[0]);
  }
}
