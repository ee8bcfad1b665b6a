package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.BundledFont;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

class CandidatesTest {
  private static final TextStyle STYLE = new TextStyle(BundledFont.REGULAR.typeface(), 10, 0);
  private static final List<TextVariant> NAME =
      TextVariant.of(StyledText.of("Name"), "", STYLE, Double.NaN, 1);

  private static LineString line(String points) {
    return (LineString) Maps.wkt("LINESTRING (" + points + ")");
  }

  @Test
  void aPointsLabelKeepsItsGapOnBothAxes() {
    Box box =
        new PointCandidates(List.of(Position.SW), 3, false)
            .around(new Coordinate(0, 0), NAME)
            .get(0)
            .box();
    assertThat(box.maxX()).isCloseTo(-3, within(1e-9));
    assertThat(box.maxY()).isCloseTo(-3, within(1e-9));
  }

  @Test
  void fallbacksComeByFallingValue() {
    assertThat(TextVariant.of(StyledText.of("Two words"), "TW", STYLE, 8, 2))
        .map(variant -> Math.round(100 * variant.value()))
        .containsExactly(100L, 90L, 80L, 72L, 70L, 56L);
  }

  @Test
  void theStraightestPairJoinsAtAFork() {
    assertThat(
            LineMerging.merge(
                List.of(line("0 0, 50 0"), line("50 0, 50 40"), line("90 1, 50 0")), false))
        .map(LineMerging.Chain::members)
        .containsExactlyInAnyOrder(List.of(0, 2), List.of(1));
  }

  @Test
  void aLabelStaysNearTheMiddleOfAHugeArea() {
    Optional<AreaShape> area =
        AreaShape.of(Maps.wkt("POLYGON ((0 0, 9000 0, 9000 9000, 0 9000, 0 0))"), null, 1e9);
    NeighbourAreas.Neighbour own = new NeighbourAreas.Neighbour(0, 0, () -> area, Optional::empty);
    assertThat(
            AreaCandidates.of(
                new AreaCandidates.AreaRules(true, 2, true, true, false, 0),
                own,
                NAME,
                new NeighbourAreas()))
        .isNotEmpty()
        .allMatch(
            one ->
                Shapes.envelope(one.box()).centre().distance(new Coordinate(4500, 4500))
                    <= AreaCandidates.RANGE);
  }

  @Property(tries = 200, seed = "1")
  void aCoverAgreesWithAnOverlay(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry shape = Maps.wkt("POINT (0 0)").buffer(30, 2);
    for (int i = 0; i < 4; i++) {
      Coordinate at = new Coordinate(random.nextInt(-30, 30), random.nextInt(-30, 30));
      Geometry bite = Shapes.FACTORY.createPoint(at).buffer(random.nextInt(2, 12), 1);
      shape = shape.difference(random.nextBoolean() ? bite : bite.getEnvelope());
    }
    double angle = random.nextBoolean() ? 0 : random.nextDouble(-1.5, 1.5);
    StraightCandidate label =
        StraightCandidate.at(NAME.get(0), random.nextInt(-40, 40), random.nextInt(-40, 40), angle);
    Geometry box = Shapes.geometry(label.footprint().get(0));
    Geometry drawn = random.nextBoolean() ? shape : shape.reverse();
    PolygonCoverage cover =
        new PolygonCoverage(new Pose(3, -2, angle), 90).add(Shapes.parts(drawn, Polygon.class));
    assertThat(cover.share(label, 0))
        .isCloseTo(box.intersection(shape).getArea() / box.getArea(), within(1e-9));
  }

  @Test
  void aLayersWorstObstacleCountsWhicheverIsFoundFirst() {
    Candidate label = StraightCandidate.at(NAME.get(0), 0, 0, 0);
    for (int side : new int[] {-1, 1}) {
      Obstacles obstacles = new Obstacles();
      Envelope view = new Envelope(-99, 99, -99, 99);
      obstacles.add(
          new Obstacles.ObstacleOwner(0, 1, "", 0.3),
          line("%d -2, %d 2".formatted(5 * side, 5 * side)),
          1,
          view);
      obstacles.add(
          new Obstacles.ObstacleOwner(0, 2, "", 1),
          Maps.wkt("POINT (0 %d)".formatted(side)),
          2,
          view);
      assertThat(obstacles.share(label, owner -> false)).isZero();
      assertThat(obstacles.share(label, owner -> owner.feature() == 2)).isEqualTo(0.7);
    }
  }
}
