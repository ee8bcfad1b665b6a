package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.shape.Shapes;

class CellGridTest {
  private static final CellGrid GRID = new CellGrid(100);

  private static LabelSlot<String> slot(double x, double y, double half) {
    return new LabelSlot<>(
        x,
        y,
        0,
        null,
        "",
        0,
        0,
        List.of(new LabelSlot.Choice<>(Shapes.around(x, y, half, half), List.of(), 1, "")));
  }

  @ParameterizedTest
  @CsvSource({"50, 50, 1, 1", "99, 50, 2, 1", "50, -2, 1, 0", "101, 198, 2, 4"})
  void aSlotBelongsToTheLinesThatItReachesAcross(int x, int y, int column, int row) {
    assertThat(GRID.unitOf(slot(x, y, 5))).isEqualTo(new CellUnit(column, row));
  }

  @Test
  void aChoiceBeyondTheReachIsTrimmedUnlessTheGridIsWhole() {
    assertThat(GRID.trim(slot(0, 0, 24)).choices()).hasSize(1);
    assertThat(GRID.trim(slot(0, 0, 25)).choices()).isEmpty();
    assertThat(CellGrid.WHOLE.trim(slot(0, 0, 1e9)).choices()).hasSize(1);
  }

  @Property(tries = 3000, seed = "1")
  void ofTwoSlotsThatTouchOneWaitsForTheOtherOrBothShareAUnit(@ForAll long seed) {
    Random random = new Random(seed);
    LabelSlot<String> one =
        slot(random.nextDouble(-200, 200), random.nextDouble(-200, 200), random.nextDouble(10, 24));
    LabelSlot<String> other =
        slot(
            one.x() + random.nextDouble(-20, 20),
            one.y() + random.nextDouble(-20, 20),
            random.nextDouble(10, 24));
    CellUnit first = GRID.unitOf(one);
    CellUnit second = GRID.unitOf(other);
    assertThat(first.blocks()).contains(GRID.blockAt(one.x(), one.y()));
    assertThat(
            first.equals(second)
                || first.dependencies().contains(second)
                || second.dependencies().contains(first))
        .isTrue();
  }
}
