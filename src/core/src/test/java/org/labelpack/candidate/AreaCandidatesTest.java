package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.NAME;
import static org.labelpack.candidate.CandidateFixtures.arc;
import static org.labelpack.candidate.CandidateFixtures.assertBox;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.middle;
import static org.labelpack.candidate.CandidateFixtures.name;
import static org.labelpack.candidate.CandidateFixtures.neighbour;
import static org.labelpack.candidate.CandidateFixtures.rectangle;
import static org.labelpack.candidate.CandidateFixtures.shielded;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.candidate.AreaCandidates.AreaRules;
import org.labelpack.candidate.NeighbourAreas.Neighbour;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class AreaCandidatesTest {
  private static final AreaRules INSIDE = new AreaRules(false, 2, false, false, false, 0);
  private static final AreaRules ANYWHERE = new AreaRules(true, 2, true, true, false, 0);
  private static final String TINY = rectangle(-2, -2, 2, 2);
  private static final TextVariant LONG = name("Lake of the Moon");

  private static List<Candidate> of(
      AreaRules rules, List<TextVariant> texts, String wkt, String... others) {
    NeighbourAreas all = new NeighbourAreas();
    Neighbour own = neighbour(all, 0, 0, wkt);
    for (int i = 0; i < others.length; i++) {
      neighbour(all, i + 1, 0, others[i]);
    }
    return AreaCandidates.of(rules, own, texts, all);
  }

  private static List<Candidate> of(
      AreaRules rules, TextVariant text, String wkt, String... others) {
    return of(rules, List.of(text), wkt, others);
  }

  private static List<Candidate> with(Fallback fallback, List<Candidate> all) {
    return all.stream().filter(one -> one.variant().fallbacks().contains(fallback)).toList();
  }

  private static List<Position> sides(Fallback fallback, List<Candidate> all) {
    return with(fallback, all).stream().map(one -> one.side().orElseThrow()).toList();
  }

  /** A band around the upper half of a circle. */
  private static String crescent(double radius, double width) {
    Coordinate[] points =
        arc(radius).segments().stream().map(segment -> segment.p0).toArray(Coordinate[]::new);
    return Shapes.FACTORY.createLineString(points).buffer(width / 2).toText();
  }

  @Test
  void theBestNameIsInTheMiddleAtFullValue() {
    Candidate best = of(ANYWHERE, NAME, rectangle(0, 0, 100, 60)).get(0);
    assertBox(best.box(), 40, 25, 60, 35);
    assertThat(best.variant()).isEqualTo(NAME);
  }

  @Test
  void theMostCentralNameThatFitsHasTheFullValue() {
    List<Candidate> all = of(INSIDE, NAME, rectangle(0, 0, 100, 60), rectangle(45, 25, 55, 35));
    assertThat(all.get(0).value()).isEqualTo(1);
    assertThat(all.subList(5, all.size())).isNotEmpty().allMatch(one -> one.value() < 1);
  }

  @Test
  void aNameThatMustBeInsideAndDoesNotFitHasNoPosition() {
    assertThat(of(INSIDE, NAME, rectangle(0, 0, 16, 16))).isEmpty();
  }

  @Test
  void aNameThatIsMostlyInsideOverhangsAndNeverLeaves() {
    List<Candidate> all = of(ANYWHERE, NAME, rectangle(0, 0, 16, 30));
    assertThat(with(Fallback.OVERHANGING, all)).isEqualTo(all);
    assertThat(all.get(0).value()).isCloseTo(0.5 + 0.4 * 0.8, within(1e-6));
  }

  @Test
  void aFallbackThatOverhangsMuchMoreIsDropped() {
    assertThat(of(ANYWHERE, List.of(NAME, name("Longer name")), rectangle(0, 0, 30, 30)))
        .extracting(Candidate::text)
        .containsOnly("Name");
  }

  @Test
  void aFallbackThatFitsIsOfferedBesideATextThatOverhangs() {
    assertThat(of(ANYWHERE, List.of(NAME, name("ab")), rectangle(0, 0, 16, 30)))
        .extracting(Candidate::text)
        .containsOnly("Name", "ab");
  }

  @Test
  void aNameTurnsAlongATallStrip() {
    Candidate best = of(INSIDE, name("Longstreet"), rectangle(0, 0, 12, 60)).get(0);
    assertBox(best.extent(), 1, 5, 11, 55);
    assertThat(best.value()).isEqualTo(0.95);
    assertThat(best.variant().fallbacks()).containsExactly(Fallback.TURNED);
  }

  @ParameterizedTest
  @CsvSource({"12, true", "14, false"})
  void aNameTurnsOnlyIfAThirdMoreOfItIsThenInside(double width, boolean turns) {
    assertThat(!with(Fallback.TURNED, of(ANYWHERE, NAME, rectangle(0, 0, width, 60))).isEmpty())
        .isEqualTo(turns);
  }

  @ParameterizedTest
  @CsvSource({"7, true", "5, false"})
  void aTurnedNameMustBeMostlyInside(double width, boolean turns) {
    assertThat(!with(Fallback.TURNED, of(ANYWHERE, LONG, rectangle(0, 0, width, 100))).isEmpty())
        .isEqualTo(turns);
  }

  @Test
  void aNameThatHidesItsAreaIsWorthLessThanOneBesideIt() {
    List<Candidate> all = of(ANYWHERE, NAME, TINY);
    assertThat(all.get(0).value()).isCloseTo(0.75 * (0.5 + 0.4 * 16 / 200), within(1e-6));
    assertThat(with(Fallback.BESIDE, all)).extracting(Candidate::value).containsOnly(0.55);
  }

  @Test
  void aNameAcrossAStripDoesNotHideIt() {
    assertThat(of(ANYWHERE, NAME, rectangle(0, 0, 4, 40)).get(0).value())
        .isCloseTo(0.5 + 0.4 * 0.2, within(1e-6));
  }

  @Test
  void aNameBesideAnAreaKeepsTheGapOnEverySide() {
    List<Candidate> all = of(ANYWHERE, NAME, TINY);
    assertThat(sides(Fallback.BESIDE, all)).isEqualTo(Position.SIDES_FIRST);
    assertThat(with(Fallback.BESIDE, all).get(0).box().minX()).isBetween(4.0, 4.03);
  }

  @ParameterizedTest
  @CsvSource({"31, true", "29, false"})
  void aNameBesideAnAreaKeepsAwayFromOthers(
      double left,
      boolean isEast) { // The name ends at 24, and needs 2 * sqrt(2) + 10 / 3 = 6.2 px more.
    assertThat(
            sides(Fallback.BESIDE, of(ANYWHERE, NAME, TINY, rectangle(left, -2, 40, 2)))
                .contains(Position.E))
        .isEqualTo(isEast);
  }

  @Test
  void theTwelveBestLeadersStartInTheMiddle() {
    List<Candidate> leaders = with(Fallback.LEADER, of(ANYWHERE, NAME, TINY));
    assertThat(leaders).hasSize(12);
    assertThat(leaders.get(0).leader().orElseThrow().corners())
        .containsExactly(new double[] {0, 0, 2 + 7.5, 0}, within(0.03));
    assertThat(leaders.get(0).value()).isCloseTo(0.5 * (1 - 0.04 * 0.75), within(1e-6));
  }

  @Test
  void leadersCanBeTurnedOff() {
    assertThat(of(new AreaRules(true, 2, false, true, false, 0), NAME, TINY))
        .isNotEmpty()
        .allMatch(one -> one.leader().isEmpty());
  }

  @Test
  void onARoomyAreaANameTakesALeaderAtAHigherCost() {
    List<Candidate> all = of(ANYWHERE, NAME, TINY, rectangle(-99, -99, 99, 99));
    assertThat(with(Fallback.BESIDE, all)).isEmpty();
    assertThat(with(Fallback.LEADER, all).get(0).value())
        .isCloseTo(0.5 * (1 - 0.04 * 3.75), within(1e-6));
  }

  @Test
  void aLeaderGrowsUntilItsNameIsOffASmallEnclosingArea() {
    Candidate best =
        with(Fallback.LEADER, of(ANYWHERE, NAME, TINY, rectangle(-12, -50, 12, 50))).get(0);
    assertThat(best.box().minX()).isCloseTo(2 + 12.5, within(0.03));
    assertThat(best.value()).isCloseTo(0.5 * (1 - 0.04 * 1.25), within(1e-6));
  }

  @Test
  void aLeaderDoesNotCrossAnAreaOfItsOwnSize() {
    assertThat(sides(Fallback.LEADER, of(ANYWHERE, NAME, TINY, rectangle(2, -2, 8, 2))))
        .contains(Position.W)
        .doesNotContain(Position.E);
  }

  @Test
  void aNameDoesNotLieMoreOnNeighboursThanOnItsOwnArea() {
    List<Candidate> all =
        of(
            ANYWHERE,
            NAME,
            rectangle(-4, -6, 4, 6),
            rectangle(4, -6, 24, 6),
            rectangle(-24, -6, -4, 6));
    assertThat(with(Fallback.OVERHANGING, all)).isEmpty();
  }

  @Test
  void anOverhangingNameSparesTheMiddleOfALargerNeighbour() {
    String own = rectangle(-8, -6, 8, 6);
    assertThat(of(ANYWHERE, NAME, own, rectangle(8, -50, 28, 50)))
        .isNotEmpty()
        .allMatch(one -> !one.box().touches(new Box(8.01, -5, 28, 5)));
  }

  @Test
  void aNameKeepsOffAnAreaWithinItsOwn() {
    Envelope pond = new Envelope(40, 60, 20, 40);
    assertThat(of(INSIDE, NAME, rectangle(0, 0, 100, 60), rectangle(40, 20, 60, 40)))
        .isNotEmpty()
        .allMatch(one -> Shapes.envelope(one.box()).intersection(pond).getArea() <= 10);
  }

  @Test
  void anAreaThatIsWhollyCoveredByAnotherStillGetsItsName() {
    assertNear(
        middle(of(INSIDE, NAME, rectangle(0, 0, 60, 40), rectangle(0, 0, 60, 40)).get(0)), 30, 20);
  }

  @ParameterizedTest
  @CsvSource({"200, 50, 35", "50, 30, 25"})
  void aSpreadNameSpansThreeFifthsOfItsAreaOrAsMuchAsAllowed(double width, long full, long half) {
    List<Candidate> all =
        of(
            new AreaRules(false, 2, false, false, false, 1),
            NAME,
            rectangle(-width / 2, -30, width / 2, 30));
    assertThat(all)
        .filteredOn(one -> middle(one).distance(new Coordinate()) < 1e-6)
        .extracting(one -> Math.round(one.box().width()), Candidate::value)
        .containsExactly(tuple(full, 1.0), tuple(half, 0.9), tuple(20L, 0.8));
  }

  @Test
  void aShieldOrANameWithLittleRoomIsNotSpread() {
    AreaRules spread = new AreaRules(false, 2, false, false, false, 1);
    assertThat(of(spread, NAME, rectangle(0, 0, 35, 30)).get(0).variant()).isEqualTo(NAME);
    assertThat(of(spread, shielded("A1"), rectangle(0, 0, 200, 60)).get(0).style().spacing())
        .isZero();
  }

  @Test
  void aNameBendsWhereNoStraightOneFits() {
    assertThat(of(new AreaRules(false, 2, false, true, false, 0), LONG, crescent(60, 14)))
        .isNotEmpty()
        .allMatch(one -> one instanceof CurvedCandidate && one.value() == 0.95);
    assertThat(of(INSIDE, LONG, crescent(60, 14))).isEmpty();
  }

  @Test
  void aNameThatNearlyFitsBendsOnlyAlongAClearBend() {
    assertThat(of(ANYWHERE, LONG, crescent(100, 14)))
        .anyMatch(one -> one instanceof CurvedCandidate);
    assertThat(of(ANYWHERE, LONG, crescent(200, 12)))
        .isNotEmpty()
        .noneMatch(one -> one instanceof CurvedCandidate);
  }

  @Test
  void aNameThatFitsLevelDoesNotBend() {
    assertThat(of(ANYWHERE, LONG, crescent(100, 40))).isNotEmpty().allMatch(Candidate::isLevel);
  }

  @Test
  void aNameThatRunsAlongItsAreaBendsAtFullValue() {
    assertThat(of(new AreaRules(false, 2, false, true, true, 0), LONG, crescent(100, 40)))
        .isNotEmpty()
        .allMatch(one -> one instanceof CurvedCandidate && one.value() == 1);
  }

  @Test
  void twoLinesOfTextStayLevelThoughTheyShouldRunAlong() {
    assertThat(of(new AreaRules(false, 2, false, true, true, 0), name("ab\ncd"), crescent(100, 40)))
        .isNotEmpty()
        .allMatch(Candidate::isLevel);
  }

  @Test
  void leadersReachFurtherThanNamesBesideAnArea() {
    assertThat(INSIDE.reach(10)).isEqualTo(4 + 20);
    assertThat(ANYWHERE.reach(10)).isEqualTo(4 + 20 + 32.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everyInsideCandidateOfARandomShapeLiesInside(int seed) {
    Random random = new Random(seed);
    Coordinate[] ring = new Coordinate[13];
    Arrays.setAll(
        ring,
        i ->
            i == 12
                ? ring[0]
                : new Pose(0, 0, i * Math.PI / 6).point(random.nextDouble(15, 70), 0));
    Geometry star = Shapes.FACTORY.createPolygon(ring);
    Geometry allowed = star.buffer(0.3);
    assertThat(of(INSIDE, NAME, star.toText()))
        .isNotEmpty()
        .allMatch(one -> allowed.covers(Shapes.geometry(one.footprint().get(0))));
  }

  @Test
  void aNameRunsAlongAStripThatItOverhangsOnlyIfItMayLeave() {
    String strip = rectangle(0, 0, 300, 4);
    assertThat(of(new AreaRules(true, 2, false, true, true, 0), NAME, strip))
        .extracting(Candidate::value)
        .containsOnly(1.0);
    assertThat(of(new AreaRules(false, 2, false, true, true, 0), NAME, strip)).isEmpty();
  }

  @Test
  void aNameDoesNotRunAlongAStripWithItsLettersOnANeighbour() {
    AreaRules along = new AreaRules(true, 2, false, true, true, 0);
    assertThat(of(along, NAME, rectangle(0, 0, 300, 4), rectangle(0, -20, 300, 0)))
        .isNotEmpty()
        .allMatch(one -> one.value() < 1);
  }

  @Test
  void aNameTurnsToTheFirstAxisThatFitsAndThenStaysOnItsArea() {
    List<Candidate> all =
        of(ANYWHERE, name("Longstreet"), "POLYGON ((0 0, 70 70, 61 79, -9 9, 0 0))");
    assertThat(with(Fallback.TURNED, all))
        .extracting(one -> Math.round(one.runs().get(0).clockwiseDegrees()))
        .containsOnly(-45L);
    assertThat(with(Fallback.BESIDE, all)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"7, true", "6.5, false"})
  void turningMustGainAThirdAlsoWhenTheNameStillOverhangs(
      double width,
      boolean turns) { // Level, width / 20 of the name is inside. Turned, width / 10 is.
    AreaRules straight = new AreaRules(true, 2, false, false, false, 0);
    assertThat(!with(Fallback.TURNED, of(straight, NAME, rectangle(0, 0, width, 30))).isEmpty())
        .isEqualTo(turns);
  }

  @Test
  void noNameStandsInTheHoleOfARing() {
    List<Candidate> all =
        of(
            ANYWHERE,
            NAME,
            "POLYGON ((0 0, 90 0, 90 90, 0 90, 0 0), (2 2, 88 2, 88 88, 2 88, 2 2))");
    Envelope hole = new Envelope(3, 87, 3, 87);
    assertThat(with(Fallback.BESIDE, all)).isNotEmpty();
    assertThat(all).noneMatch(one -> hole.intersects(Shapes.envelope(one.box())));
  }

  @Test
  void leadersIntoOpenSpaceComeFirst() {
    List<Candidate> all = of(ANYWHERE, NAME, TINY, rectangle(2, -99, 200, 99));
    assertThat(sides(Fallback.LEADER, all)).startsWith(Position.W);
    assertThat(with(Fallback.LEADER, all)).extracting(one -> -one.value()).isSorted();
  }

  @ParameterizedTest
  @CsvSource({"10, true", "12, false"})
  void aNameIsNotPutBeyondTheFarEndOfAStrip(
      double half,
      boolean
          isEast) { // It moves at most three times the depth, the gap and half an em, which is 13
    // px.
    assertThat(
            sides(Fallback.BESIDE, of(ANYWHERE, NAME, rectangle(-half, -2, half, 2)))
                .contains(Position.E))
        .isEqualTo(isEast);
  }

  @Test
  void aCoveredAreaStillKeepsItsNameOffItsNeighbours() {
    String own = rectangle(-4, -6, 4, 6);
    assertThat(
            with(
                Fallback.OVERHANGING,
                of(ANYWHERE, NAME, own, own, rectangle(4, -6, 24, 6), rectangle(-24, -6, -4, 6))))
        .isEmpty();
  }
}
