package org.labelpack.render.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.render.place.Scenes.ON;
import static org.labelpack.render.place.Scenes.UNSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.render.place.Recordings;
import org.labelpack.render.place.Scenes;
import org.labelpack.render.place.StockScene;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.tiled.Collected.Grouping;
import org.labelpack.render.tiled.Collected.LabelClass;
import org.labelpack.render.tiled.Collected.SortValue;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.render.tiled.Collected.TileObstacle;
import org.labelpack.render.tiled.TileSolver.PlacedTileLabel;
import org.labelpack.server.RequestBudget;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class TileSolverTest {
  private static final Box AROUND_A_CORNER = new Box(-400, -400, 400, 400);
  private static final SymbolizerOptions FIXED = Scenes.east(UNSET, ON);
  private static final SymbolizerOptions CENTRED = Scenes.centred(0, ON);

  private final List<Collected> map = new ArrayList<>();
  private final PlainPlacer placer = new PlainPlacer();

  private static TileLabel label(
      String text,
      double priority,
      Geometry geometry,
      SymbolizerOptions options,
      Grouping grouping) {
    LabelClass labelClass =
        new LabelClass(0, 0, options, grouping, Fingerprint.of(options + " " + grouping));
    return new TileLabel(text, priority, labelClass, List.of(), 0, geometry);
  }

  private TileLabel add(String text, double priority, String wkt, SymbolizerOptions options) {
    TileLabel label = label(text, priority, Maps.wkt(wkt), options, Grouping.NONE);
    map.add(label);
    return label;
  }

  private TileSolver solver(Box area, double world) {
    return new TileSolver(
        new TileFrame(new CellGrid(512), area, world), placer, "", new RequestBudget(() -> false));
  }

  private List<PlacedTileLabel> cached(Box area) {
    TileSolver solver = solver(area, Double.POSITIVE_INFINITY);
    for (Collected item : map) {
      if (item instanceof TileLabel label) {
        solver.add(label);
      } else {
        solver.add((TileObstacle) item);
      }
    }
    return solver.labels();
  }

  private List<PlacedTileLabel> cold(Box area) {
    TileSolver.clearCache();
    return cached(area);
  }

  private List<String> texts(Box area) {
    return cold(area).stream().map(placed -> placed.label().text()).toList();
  }

  private static Box extent(PlacedTileLabel placed) {
    return placed.position().shape().extent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"astana", "germany", "generated-1", "generated-2"})
  void tilesInAnyOrderOfReadingHaveTheLabelsOfOneLargeTile(String name) {
    AffineTransformation ontoCorner = AffineTransformation.translationInstance(-256, -256);
    for (StockScene.WantedLabel wanted : Recordings.read(name).labels()) {
      Grouping grouping = wanted.geometries().size() > 1 ? Grouping.GROUPED : Grouping.NONE;
      for (Geometry part : wanted.geometries()) {
        map.add(
            label(
                wanted.text(),
                wanted.priority(),
                ontoCorner.transform(part.getDimension() == 2 ? part.buffer(0) : part),
                wanted.options(),
                grouping));
      }
    }
    List<PlacedTileLabel> whole = cold(AROUND_A_CORNER);
    assertThat(whole).hasSizeGreaterThan(20);
    for (int i = 0; i < 4; i++) {
      Box tile =
          new Box(-256 * (i % 2), -256 * (i / 2), 256 - 256 * (i % 2), 256 - 256 * (i / 2))
              .grown(-1);
      Collections.shuffle(map, new Random(i));
      assertThat(cold(tile).stream().filter(one -> extent(one).touches(tile)))
          .containsExactlyElementsOf(
              whole.stream().filter(one -> extent(one).touches(tile)).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noLabelsOverlapAndNoneIsDoubledAtTheBorders(int seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 1500; i++) {
      add(
          "Town " + i,
          random.nextInt(50),
          "POINT (%d %d)".formatted(random.nextInt(600) - 300, random.nextInt(600) - 300),
          Scenes.east(10, ON));
    }
    List<PlacedTileLabel> labels = cold(AROUND_A_CORNER);
    assertThat(labels)
        .hasSizeGreaterThan(200)
        .extracting(PlacedTileLabel::label)
        .doesNotHaveDuplicates();
    for (PlacedTileLabel one : labels) {
      assertThat(labels).filteredOn(other -> extent(other).touches(extent(one))).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"-20, 100, 10, 102", "100, -3, 102, -12", "-20, 0, 10, 2", "-20, 14, 10, 6"})
  void aHamletOnABorderLeavesRoomForACityBesideIt(int x, int y, int cityX, int cityY) {
    add("Little Hamlet", 1, "POINT (%d %d)".formatted(x, y), FIXED);
    add("City", 9, "POINT (%d %d)".formatted(cityX, cityY), FIXED);
    assertThat(texts(AROUND_A_CORNER)).containsExactly("City");
  }

  @Test
  void aHamletOnABorderKeepsTheSpaceThatTheCityAsksFor() {
    add("Little Hamlet", 1, "POINT (-20 100)", FIXED);
    add("City", 9, "POINT (20 128)", FIXED.withSpaceAround(25));
    assertThat(texts(AROUND_A_CORNER)).contains("City");
  }

  @ParameterizedTest
  @CsvSource({"1, Big", "-1, Small"})
  void atEqualPriorityTheFeatureThatSortByDrawsLastWins(int sign, String winner) {
    for (String name : List.of("Big", "Small")) {
      TileLabel plain = label(name, 1, Maps.wkt("POINT (100 100)"), FIXED, Grouping.NONE);
      List<SortValue> size = List.of(new SortValue(name.equals("Big") ? 9 : 1, "", sign));
      map.add(new TileLabel(name, 1, plain.labelClass(), size, 0, plain.geometry()));
    }
    assertThat(texts(AROUND_A_CORNER)).containsExactly(winner);
  }

  @Test
  void aShortStreetOrASmallAreaAcrossABorderIsNamedOnceInItsMiddle() {
    add("Short Street", 1, "LINESTRING (-50 100, 40 100)", Scenes.following(0, ON));
    add("Park", 1, "POLYGON ((-90 -200, 130 -200, 130 -100, -90 -100, -90 -200))", CENTRED);
    assertThat(cold(AROUND_A_CORNER))
        .extracting(one -> (extent(one).minX() + extent(one).maxX()) / 2)
        .containsExactlyInAnyOrder(-5.0, 20.0);
  }

  @Test
  void aLongRiverAndALargeAreaAreNamedInEachCell() {
    add("River", 1, "LINESTRING (-9000 100, 9000 100)", Scenes.following(0, ON));
    add(
        "Sea",
        1,
        "POLYGON ((-9000 -9000, 5000 -9000, 5000 9000, -9000 9000, -9000 -9000))",
        CENTRED);
    assertThat(texts(new Box(0, 0, 1024, 512)))
        .containsExactlyInAnyOrder("River", "River", "Sea", "Sea");
  }

  @Test
  void aRepeatedNameTakesNoRoomFromAnyOther() {
    add("Sea", 9, "POLYGON ((-9000 246, 500 246, 500 266, -9000 266, -9000 246))", CENTRED);
    add("Rock", 1, "POINT (240 256)", FIXED);
    assertThat(texts(new Box(0, 0, 512, 512))).containsExactly("Sea", "Rock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (110 100)",
        "LINESTRING (0 0, 220 200)",
        "POLYGON ((0 0, 190 0, 190 190, 0 190, 0 0))"
      })
  void anObstacleBlocksByItsTrueShape(String wkt) {
    map.add(new TileObstacle(Maps.wkt(wkt), new Box(-2, -2, 2, 2)));
    add("Blocked", 1, "POINT (100 100)", FIXED);
    add("Free", 1, "POINT (195 20)", FIXED);
    assertThat(texts(AROUND_A_CORNER)).containsExactly("Free");
  }

  @Test
  void aCrowdCostsNoMoreThanItsBestFew() {
    for (int i = 0; i < 5000; i++) {
      add("Farm " + i, i, "POINT (%d %d)".formatted(100 + i % 20, 100 + i / 250), FIXED);
    }
    assertThat(texts(AROUND_A_CORNER)).contains("Farm 4999");
    assertThat(placer.tried).isLessThan(20);
  }

  @Test
  void aCrowdIsReportedUnlessItsLabelsMayMoveFarEnough() {
    for (double limit : new double[] {10, 100}) {
      TileSolver solver = solver(AROUND_A_CORNER, Double.POSITIVE_INFINITY);
      for (int i = 0; i < 20; i++) {
        solver.add(add("Flat " + i, 1, "POINT (100 100)", Scenes.east(limit, ON)));
      }
      assertThat(solver.crowdedLayers()).hasSize(limit == 10 ? 1 : 0);
    }
  }

  @Test
  void aLineThatOnlyJustEntersACellIsNotNamedThere() {
    add("Main Street", 1, "LINESTRING (-9000 100, 30 100)", Scenes.following(0, ON));
    cold(new Box(0, 0, 512, 512));
    assertThat(placer.tried).isZero();
  }

  @Test
  void inACrowdTheStockCodeIsGivenOnlyThePointsThatMayFit() {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      add(
          "Village " + i,
          i,
          "POINT (%d %d)".formatted(130 + random.nextInt(250), 130 + random.nextInt(250)),
          Scenes.east(10, ON));
    }
    assertThat(cold(new Box(0, 0, 512, 512))).hasSizeGreaterThan(60);
    assertThat(placer.tried).isLessThan(250);
  }

  @Test
  void aLabelThatIsTooTallForAHorizontalBorderGoesToACorner() {
    SymbolizerOptions.PointOptions upwards =
        new SymbolizerOptions.PointOptions(0, 0.5, 4, 0, -Math.PI / 2, List.of(), false);
    add(
        "x".repeat(30),
        1,
        "POINT (150 10)",
        new SymbolizerOptions(
            FIXED.text(), 0, UNSET, true, ON, upwards, FIXED.line(), FIXED.area()));
    assertThat(cold(AROUND_A_CORNER)).hasSize(1);
  }

  @Test
  void aLongStreetKeepsItsRankAgainstTheShopsOnABorder() {
    add("Main Street", 9, "LINESTRING (30 -9000, 30 9000)", Scenes.centred(0, ON));
    for (int y = 130; y < 380; y += 12) {
      add("Shop number " + y, 1, "POINT (-20 %d)".formatted(y), FIXED);
    }
    assertThat(texts(new Box(0, 0, 512, 512))).contains("Main Street");
  }

  @Test
  void aTileDependsOnNothingBeyondTheCornersOfItsCell() {
    assertThat(solver(new Box(0, 256, 256, 512), Double.POSITIVE_INFINITY).neighbourhoods(false))
        .containsExactly(new Envelope(-256, 768, -256, 768));
  }

  @Test
  void aSecondRequestSolvesNothingUntilAFeatureChanges() {
    add("Town", 1, "POINT (100 100)", FIXED);
    cold(AROUND_A_CORNER);
    assertThat(cached(AROUND_A_CORNER)).hasSize(1);
    assertThat(placer.tried).isEqualTo(1);
    add("Other", 1, "POINT (200 200)", FIXED);
    assertThat(cached(AROUND_A_CORNER)).hasSize(2);
  }

  @Test
  void aLabelThatNoSquareHoldsOrThatCrossesTheAntimeridianIsRefused() {
    TileSolver solver = solver(AROUND_A_CORNER, 2048);
    String name = "x".repeat(70);
    assertThat(solver.canHold(add(name, 1, "POINT (20 100)", FIXED))).isTrue();
    assertThat(solver.canHold(add(name, 1, "POINT (200 100)", FIXED))).isFalse();
    assertThat(solver.crossesAntimeridian(add("Suva", 1, "POINT (1010 100)", FIXED))).isTrue();
    assertThat(solver.crossesAntimeridian(add("Suva", 1, "POINT (980 100)", FIXED))).isFalse();
  }
}
