package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.sweep.Progress;

/** Cells are 2,048 pixels wide here, so the block (1, 0) spans x from 512 to 1,536. */
class BlockAssignmentTest {
  static final LabelRules NAMES = LabelRules.text("name");
  static final MapView FRAMED =
      Maps.PIXELS.withFrame(new ReferencedEnvelope(-400, 400, -400, 400, null));

  /** Features, and the rule that files them in cells. */
  record ReadLevel(BlockAssignment assignment, List<LabelFeature> features) {
    LabelFeature first() {
      return features.get(0);
    }
  }

  static ReadLevel read(LabelRules rules, MapView view, String... rows) {
    LevelReader reader =
        new PlaceJob(
                List.of(
                    new MapLayer(Maps.layer(null, rows), rules),
                    new MapLayer(Maps.layer(null), NAMES)),
                view,
                new Progress())
            .reader(0);
    List<LabelFeature> features = new ArrayList<>();
    reader.readAll(new Progress(), features::add);
    return new ReadLevel(BlockAssignment.of(reader.context, 1, 0, () -> 512), features);
  }

  private static List<Block> ownBlocks(LabelRules rules, MapView view, String wkt, String name) {
    ReadLevel level = read(rules, view, wkt, name);
    return level.assignment.ownBlocks(level.first());
  }

  @ParameterizedTest
  @CsvSource({"10, 10, Infinity, false", "11, 10, 4096, false", "100001, 200000, Infinity, true"})
  void theNumberOfFeaturesDecidesOnCellsAndThinning(
      int count, int cellsAbove, double cellSize, boolean thins) {
    LevelContext context = read(NAMES, Maps.PIXELS).assignment.context();
    assertThat(BlockAssignment.of(context, count, cellsAbove, () -> 1024))
        .isEqualTo(new BlockAssignment(context, new CellGrid(cellSize), thins));
  }

  /** Ten Ws are about ten ems wide, and the height and a leader line add about five. */
  @ParameterizedTest
  @CsvSource({"12, 512", "45, 1024", "90, 2048", "500, 4096"})
  void theReachDoublesUntilTheLabelFits(int size, double reach) {
    ReadLevel level = read(NAMES.with(Rule.SIZE, size), Maps.PIXELS, "POINT (0 0)", "W".repeat(10));
    assertThat(BlockAssignment.reach(level.assignment.context(), level.first(), 512))
        .isEqualTo(reach);
  }

  @Test
  void aPointBelongsToTheBlockThatHoldsIt() {
    assertThat(ownBlocks(NAMES, Maps.PIXELS, "POINT (513 -511)", "A"))
        .containsExactly(new Block(1, 0));
  }

  @Test
  void aPinnedLineBelongsToTheBlockOfItsPin() {
    LabelRules pinned = NAMES.with(Rule.PIN_X, 2048).with(Rule.PIN_Y, 0);
    assertThat(ownBlocks(pinned, Maps.PIXELS, "LINESTRING (0 0, 9 0)", "A"))
        .containsExactly(new Block(2, 0));
  }

  @Test
  void aFeatureThatCanHaveNoLabelHasNoBlock() {
    assertThat(ownBlocks(NAMES, Maps.PIXELS, "POINT (0 0)", "")).isEmpty();
    assertThat(ownBlocks(NAMES, Maps.PIXELS, null, "A")).isEmpty();
    assertThat(ownBlocks(NAMES, FRAMED, "POINT (450 0)", "A")).isEmpty();
  }

  @Test
  void anObstacleGoesToEveryBlockWhoseLabelsCanReachIt() {
    ReadLevel level =
        read(LabelRules.none().with(Rule.OBSTACLE, 0.5), Maps.PIXELS, "POINT (100 -100)", "");
    assertThat(level.assignment.blocksAround(level.first()))
        .containsExactlyInAnyOrder(
            new Block(0, 0), new Block(1, 0), new Block(0, -1), new Block(1, -1));
  }

  @Test
  void onlyLinesAndAreasAreNeighbours() {
    ReadLevel level = read(NAMES, Maps.PIXELS, "POINT (9 9)", "A", "LINESTRING (9 9, 99 9)", "B");
    assertThat(level.assignment.blocksAround(level.first())).isEmpty();
    assertThat(level.assignment.blocksAround(level.features.get(1))).hasSize(4);
    assertThat(level.assignment.needsNeighbours(Stream.of(level.first()))).isFalse();
    assertThat(level.assignment.needsNeighbours(level.features.stream())).isTrue();
  }

  @Test
  void aSingleBlockHasEvenLinesAsItsOwn() {
    ReadLevel level = read(NAMES, Maps.PIXELS, "LINESTRING (9000 0, 9900 0)", "A");
    BlockAssignment whole = new BlockAssignment(level.assignment.context(), CellGrid.WHOLE, false);
    assertThat(whole.isLine(level.first())).isFalse();
    assertThat(whole.ownBlocks(level.first())).containsExactly(new Block(0, 0));
    assertThat(whole.blocksAround(level.first())).isEmpty();
  }
}
