package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.GRID;
import static org.labelpack.map.cells.Slots.OPTIONS;
import static org.labelpack.map.cells.Slots.names;
import static org.labelpack.map.cells.Slots.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellSolverTest implements CellSolver.Store<String> {
  private static final CellUnit INTERIOR = new CellUnit(1, 1);

  private final Map<CellUnit, List<Chosen<String>>> stored = new HashMap<>();
  private final List<CellUnit> solved = new ArrayList<>();

  @Override
  public Optional<List<Chosen<String>>> get(CellUnit unit) {
    return Optional.ofNullable(stored.get(unit));
  }

  @Override
  public void put(CellUnit unit, CellTask.UnitResult<String> result) {
    stored.put(unit, result.labels());
    solved.add(unit);
  }

  private Map<CellUnit, List<Chosen<String>>> solve(
      List<LabelSlot<String>> slots, List<CellUnit> units) {
    Map<Block, BlockContent<String>> blocks = Slots.filed(GRID, slots);
    return new CellSolver<String>(
            GRID,
            block -> Optional.ofNullable(blocks.get(block)),
            tasks -> tasks.stream().map(CellTask::run).toList(),
            this)
        .solve(units, OPTIONS, Double.POSITIVE_INFINITY);
  }

  @Test
  void solvesEachDependencyOnceAndFirst() {
    solve(List.of(), List.of(INTERIOR, new CellUnit(3, 1)));
    assertThat(solved).doesNotHaveDuplicates();
    for (CellUnit unit : solved) {
      assertThat(solved.subList(0, solved.indexOf(unit))).containsAll(unit.dependencies());
    }
  }

  @Test
  void aStoredUnitIsNotSolvedAgainAndItsLabelsAreFixed() {
    CellUnit side = new CellUnit(2, 1);
    stored.put(side, List.of(Chosen.of(side.middle(), 0, 0, slot("stored", 100, 50, 1))));
    List<LabelSlot<String>> slots = List.of(slot("blocked", 85, 50, 9), slot("free", 50, 50, 1));
    assertThat(names(solve(slots, List.of(INTERIOR)).get(INTERIOR))).containsExactly("free");
    assertThat(solved).doesNotContain(side);
  }

  @Test
  void aUnitIsTheSameAloneAsAmongOthers() {
    Random random = new Random(1);
    List<LabelSlot<String>> slots =
        IntStream.range(0, 300)
            .mapToObj(i -> slot("s" + i, random.nextInt(300), random.nextInt(100), 1 + i % 5))
            .toList();
    CellUnit middle = new CellUnit(3, 1);
    List<Chosen<String>> alone = solve(slots, List.of(middle)).get(middle);
    stored.clear();
    assertThat(solve(slots, List.of(new CellUnit(5, 1), INTERIOR, middle)).get(middle))
        .isNotEmpty()
        .isEqualTo(alone);
  }
}
