package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.Block;
import org.labelpack.map.spec.MapView;

class LineAssignmentTest {
  /** The key of a line is its number plus 10. */
  private static LineAssignment file(MapView view, String... rows) {
    BlockAssignmentTest.ReadLevel level =
        BlockAssignmentTest.read(BlockAssignmentTest.NAMES, view, rows);
    return new LineAssignment(
        level.assignment(),
        file -> level.features().forEach(line -> file.accept(line, 10 + line.number())));
  }

  private static Map<Block, Integer> loads(LineAssignment lines) {
    Map<Block, Integer> loads = new HashMap<>();
    lines.forEachBlock(loads::put);
    return loads;
  }

  @Test
  void aLineGoesToEveryBlockOnItsWay() {
    assertThat(loads(file(Maps.PIXELS, "LINESTRING (0 0, 2048 0, 2048 1024)", "A")))
        .containsOnlyKeys(new Block(0, 0), new Block(1, 0), new Block(2, 0), new Block(2, 1));
  }

  @Test
  void aBlockGetsTheWholeStreetButOnlyItsOwnPiecesAsItsLoad() {
    LineAssignment lines =
        file(Maps.PIXELS, "LINESTRING (0 0, 300 0)", "A", "LINESTRING (300 0, 1024 0)", "A");
    assertThat(lines.keys(new Block(1, 0))).containsExactly(10, 11);
    assertThat(lines.keys(new Block(0, 0))).containsExactly(10, 11);
    assertThat(loads(lines)).isEqualTo(Map.of(new Block(0, 0), 2, new Block(1, 0), 1));
  }

  @Test
  void aStreetOfTheSameNameFarAwayStaysApart() {
    LineAssignment lines =
        file(Maps.PIXELS, "LINESTRING (0 0, 99 0)", "A", "LINESTRING (2000 0, 2099 0)", "A");
    assertThat(lines.keys(new Block(2, 0))).containsExactly(11);
  }

  @Test
  void onlyThePartInTheFrameCounts() {
    LineAssignment lines =
        file(
            BlockAssignmentTest.FRAMED,
            "LINESTRING (0 0, 5000 0)",
            "A",
            "LINESTRING (0 450, 99 450)",
            "B");
    assertThat(loads(lines)).isEqualTo(Map.of(new Block(0, 0), 1));
  }
}
