package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.concurrent.Workers;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;

class BorderRepairTest {
  private static final CellGrid GRID = new CellGrid(100);

  private static final class Given extends BlockContent<Integer> {
    private final List<LabelSlot<Integer>> slots = new ArrayList<>();

    @Override
    protected List<LabelSlot<Integer>> make() {
      return slots;
    }
  }

  /** A row of boxes through many cells, in which each touches the next and outranks it. */
  private static SlotSource<Integer> dominoes(int count, int direction) {
    Map<Block, Given> contents = new HashMap<>();
    for (int i = 0; i < count; i++) {
      double x = 15.0 * i * direction;
      LabelSlot.Choice<Integer> choice =
          new LabelSlot.Choice<>(Shapes.around(x, 50, 10, 2), List.of(), 1 + i % 2, i);
      contents
          .computeIfAbsent(GRID.blockAt(x, 50), key -> new Given())
          .slots
          .add(new LabelSlot<>(x, 50, -i, null, "", 0, 0, List.of(choice)));
    }
    return new SlotSource<>(
        GRID,
        contents.keySet().stream().collect(Collectors.toMap(block -> block, block -> 4000)),
        contents::get);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aChainOfRanksIsFollowedThroughEveryCellAndBatch(int direction) {
    JobThreads threads = new JobThreads(Workers.SERIAL, new Progress());
    ThreadBlocks<Integer> blocks = new ThreadBlocks<>(dominoes(120, direction), threads, null);
    Sweep.solve(blocks, SolveOptions.defaults().withThreads(1));
    List<Integer> chosen =
        SweepTest.placed(blocks).stream().map(LabelSlot.Choice::payload).toList();
    assertThat(chosen)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 60).mapToObj(i -> 2 * i).toList());
  }
}
