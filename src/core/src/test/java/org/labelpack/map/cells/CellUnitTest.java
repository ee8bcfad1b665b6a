package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellUnitTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 0, 1, 0", "-2, 1, 1, 3, 2", "-1, 4, 2, 3, 6", "3, -1, 3, 9, 8"})
  void cornersGoFirstThenSidesThenInteriors(
      int column, int row, int phase, int blocks, int dependencies) {
    CellUnit unit = new CellUnit(column, row);
    assertThat(unit.phase()).isEqualTo(phase);
    assertThat(unit.isBorder()).isEqualTo(phase < 3);
    assertThat(unit.blocks()).hasSize(blocks).contains(unit.middle());
    assertThat(unit.dependencies()).hasSize(dependencies).allMatch(other -> other.phase() < phase);
  }

  @Test
  void aVerticalSideWaitsForTheCornersAtItsEnds() {
    assertThat(new CellUnit(2, 1).dependencies())
        .containsExactly(new CellUnit(2, 0), new CellUnit(2, 2));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1", "1, 0", "1, 1"})
  void dependentsAreAllUnitsThatWaitForOne(int column, int row) {
    CellUnit unit = new CellUnit(column, row);
    assertThat(unit.dependents())
        .containsExactlyInAnyOrderElementsOf(
            nearOrigin().filter(other -> other.dependencies().contains(unit)).toList());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1", "1, 0", "1, 1"})
  void aBlockIsSentToAllUnitsThatReadIt(int column, int row) {
    Block block = new Block(column, row);
    assertThat(Slots.GRID.unitsOf(block))
        .containsExactlyInAnyOrderElementsOf(
            nearOrigin().filter(unit -> unit.blocks().contains(block)).toList());
  }

  @Test
  void anInteriorNeedsThreeColumnsAndSevenRowsOfUnitsAtMost() {
    assertThat(CellUnit.closure(List.of(new CellUnit(1, 1))))
        .contains(new CellUnit(0, -2), new CellUnit(2, 4))
        .hasSize(17)
        .allMatch(unit -> Math.abs(unit.column() - 1) <= 1 && Math.abs(unit.row() - 1) <= 3);
  }

  private static Stream<CellUnit> nearOrigin() {
    return IntStream.range(0, 81).mapToObj(i -> new CellUnit(i % 9 - 4, i / 9 - 4));
  }
}
