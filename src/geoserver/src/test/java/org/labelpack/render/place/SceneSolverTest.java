package org.labelpack.render.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.labelpack.render.place.Scenes.ON;
import static org.labelpack.render.place.Scenes.UNSET;
import static org.labelpack.render.place.Scenes.WEIGHTED;
import static org.labelpack.render.place.Scenes.centred;
import static org.labelpack.render.place.Scenes.east;
import static org.labelpack.render.place.Scenes.following;
import static org.labelpack.render.place.Scenes.left;
import static org.labelpack.render.place.Scenes.placed;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.place.SymbolizerOptions.Positions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.solve.problem.Box;

class SceneSolverTest {
  private static final Box FRAME = new Box(0, 0, 400, 200);
  private static final SymbolizerOptions FIXED = east(UNSET, ON);
  private static final SymbolizerOptions MOVABLE = east(10, ON);

  private final List<Box> obstacles = new ArrayList<>();

  private List<LabelOutcome> solve(WantedLabel... labels) {
    return SceneSolver.solve(
        new StockScene(FRAME, obstacles, List.of(), List.of(labels)), () -> false);
  }

  private List<String> changes(WantedLabel... labels) {
    return solve(labels).stream()
        .map(one -> labels[one.label()].text() + " " + one.change())
        .toList();
  }

  private static VendorOptions with(Positions positions) {
    return new VendorOptions(true, false, positions, true);
  }

  @Test
  void aCityMovesAsideForATownThatCannotMove() {
    assertThat(
            changes(
                placed("Capital", 9, "POINT (100 100)", MOVABLE),
                left("Town", 1, "POINT (120 108)", FIXED)))
        .containsExactly("Capital MOVED", "Town GAINED");
  }

  @Test
  void aLabelThatCannotMoveStaysEvenForAHigherOne() {
    assertThat(
            changes(
                placed("Hamlet", 1, "POINT (100 100)", FIXED),
                left("City", 9, "POINT (120 108)", FIXED)))
        .containsExactly("Hamlet KEPT");
  }

  @Test
  void aLabelThatIsSwitchedOffIsNeitherMovedNorAdded() {
    assertThat(
            changes(
                placed("Capital", 9, "POINT (100 100)", MOVABLE.switchedOff()),
                left("Town", 1, "POINT (120 108)", FIXED),
                left("Alone", 1, "POINT (300 50)", FIXED.switchedOff())))
        .containsExactly("Capital KEPT");
  }

  @Test
  void anIconStaysOnItsPoint() {
    assertThat(
            changes(
                placed("    ", 9, "POINT (100 100)", MOVABLE),
                left("Town", 1, "POINT (110 108)", FIXED)))
        .containsExactly("     KEPT");
  }

  @Test
  void ofTwoLabelsThatCouldBeAddedTheHigherIs() {
    assertThat(
            changes(
                left("City", 9, "POINT (100 100)", FIXED),
                left("Hamlet", 1, "POINT (102 104)", FIXED)))
        .containsExactly("City GAINED");
  }

  @Test
  void atEqualPriorityTheOneThatStockTriesFirstIs() {
    WantedLabel one = left("Twin A", 1, "POINT (100 100)", FIXED);
    WantedLabel other = left("Twin B", 1, "POINT (100 100)", FIXED);
    assertThat(changes(one, other)).containsExactly("Twin A GAINED");
    assertThat(changes(other, one)).containsExactly("Twin B GAINED");
  }

  @ParameterizedTest
  @CsvSource({
    "6, 'A very long name indeed LOST,Left GAINED,Right GAINED'",
    "4, A very long name indeed KEPT"
  })
  void aWeightedLabelIsGivenUpOnlyForMoreWeight(double each, String expected) {
    SymbolizerOptions options = east(UNSET, WEIGHTED);
    assertThat(
            changes(
                placed("A very long name indeed", 10, "POINT (100 100)", options),
                left("Left", each, "POINT (110 108)", options),
                left("Right", each, "POINT (180 108)", options)))
        .containsExactly(expected.split(","));
  }

  @Test
  void whatIsAddedIsWholeAndOffObstacles() {
    obstacles.add(new Box(0, 0, 400, 97));
    Box added =
        solve(left("At the edge", 1, "POINT (390 100)", MOVABLE))
            .get(0)
            .position()
            .shape()
            .extent();
    assertThat(added.maxX()).isLessThanOrEqualTo(400);
    assertThat(added.minY()).isGreaterThan(97);
  }

  @Test
  void aLabelKeepsNoSpaceFromTheSymbolOfItsOwnPoint() {
    obstacles.add(new Box(97, 97, 103, 103));
    assertThat(changes(left("Town", 1, "POINT (100 100)", FIXED.withSpaceAround(5))))
        .containsExactly("Town GAINED");
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 2"})
  void anAddedNameKeepsAWordGapUnlessPackingIsBare(boolean isClear, int count) {
    SymbolizerOptions options =
        centred(0, new VendorOptions(true, false, Positions.DEFAULT, isClear));
    assertThat(
            solve(
                placed("Left", 1, "POINT (100 100)", options),
                left("Next", 1, "POINT (123 100)", options)))
        .hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"Town, -1, 2", "Town, 0, 1", "1234, -1, 1"})
  void aCentredNameIsNudgedUnlessItIsANumberOrTheStyleForbidsIt(
      String text, double limit, int count) {
    SymbolizerOptions options = centred(limit, ON);
    assertThat(
            solve(
                placed("City", 9, "POINT (100 100)", options),
                left(text, 1, "POINT (100 107)", options)))
        .hasSize(count);
  }

  @Test
  void noNameIsAddedNearerToAnotherNamedDotThanToItsOwn() {
    assertThat(
            changes(
                placed("Other", 1, "POINT (122 106)", centredBelow()),
                left("Town", 1, "POINT (100 100)", FIXED)))
        .containsExactly("Other KEPT");
  }

  @ParameterizedTest
  @CsvSource({"9, false, 0", "0, false, 1", "0, true, 0"})
  void norNearerToAnUnnamedDotThatRanksHigherOrIsAnObstacle(
      double priority, boolean isObstacle, int count) {
    if (isObstacle) {
      obstacles.add(new Box(121, 107, 123, 109));
    }
    WantedLabel unnamed = left("Other", priority, "POINT (122 108)", FIXED.switchedOff());
    assertThat(solve(unnamed, left("Town", 1, "POINT (100 100)", FIXED))).hasSize(count);
  }

  @Test
  void aStockLabelOverAnotherDotMovesIfItCanAndElseStays() {
    WantedLabel other = placed("Other", 1, "POINT (115 103)", centredBelow());
    assertThat(changes(other, placed("Town", 1, "POINT (100 100)", MOVABLE)))
        .containsExactly("Other KEPT", "Town MOVED");
    assertThat(changes(other, placed("Town", 1, "POINT (100 100)", FIXED)))
        .containsExactly("Other KEPT", "Town KEPT");
  }

  @Test
  void stockLabelsThatOverlapBothStayAndAreMovedApart() {
    List<LabelOutcome> outcomes =
        solve(
            placed("First", 1, "POINT (100 100)", MOVABLE),
            placed("Second", 1, "POINT (118 108)", MOVABLE));
    assertThat(outcomes).hasSize(2);
    assertThat(outcomes.get(0).position().shape().touches(outcomes.get(1).position().shape()))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "-1, DEFAULT, 2",
    "-1, STYLE, 1",
    "0, DEFAULT, 1",
    "0, AUTO, 2",
    "10, DEFAULT, 1",
    "90, DEFAULT, 2"
  })
  void theNameOfALineOrAnAreaSlidesAsFarAsItsStyleAllows(
      double limit, Positions positions, int count) {
    WantedLabel inTheWay = placed("A name in the middle", 9, "POINT (200 100)", centred(UNSET, ON));
    SymbolizerOptions level = centred(limit, with(positions));
    assertThat(
            solve(
                inTheWay,
                left(
                    "Street", 1, "LINESTRING (0 100, 400 100)", following(limit, with(positions)))))
        .hasSize(count);
    assertThat(solve(inTheWay, left("A 1", 1, "LINESTRING (0 100, 400 100)", level)))
        .hasSize(count);
    assertThat(
            solve(
                inTheWay,
                left("Park", 1, "POLYGON ((20 92, 380 92, 380 108, 20 108, 20 92))", level)))
        .hasSize(count);
  }

  @Test
  void aNameFollowsABendOfItsLine() {
    String arc = "LINESTRING (100 120, 120 104, 140 96, 160 94, 180 96, 200 104, 220 120)";
    PaintPosition position =
        solve(left("Long River Name", 1, arc, following(UNSET, ON))).get(0).position();
    assertThat(position.path())
        .hasSizeGreaterThan(10)
        .allMatch(point -> point.y > 92 && point.y < 122);
    assertThat(position.boxes()).anyMatch(box -> box.distance(160, 94) == 0);
  }

  @Test
  void aStreetIsNotNamedAgainBesideItsOwnName() {
    SymbolizerOptions options = following(UNSET, ON);
    WantedLabel named = placed("Main", 1, "LINESTRING (0 100, 80 100)", options);
    assertThat(solve(named, left("Main", 1, "LINESTRING (80 100, 130 100)", options))).hasSize(1);
    assertThat(solve(named, left("Side", 1, "LINESTRING (80 100, 130 100)", options))).hasSize(2);
  }

  @Test
  void stopsWhenItIsTold() {
    StockScene scene =
        new StockScene(FRAME, List.of(), List.of(), List.of(left("Town", 1, "POINT (9 9)", FIXED)));
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> SceneSolver.solve(scene, () -> true));
  }

  /** Text that hangs centred, well below its point. */
  private static SymbolizerOptions centredBelow() {
    return new SymbolizerOptions(
        FIXED.text(),
        0,
        UNSET,
        true,
        ON,
        new SymbolizerOptions.PointOptions(0.5, 1, 0, -8, 0, List.of(), false),
        FIXED.line(),
        FIXED.area());
  }
}
