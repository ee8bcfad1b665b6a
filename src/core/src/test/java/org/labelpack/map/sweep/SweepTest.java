package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.GRID;
import static org.labelpack.map.cells.Slots.OPTIONS;
import static org.labelpack.map.cells.Slots.choice;
import static org.labelpack.map.cells.Slots.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.concurrent.Workers;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.Slots;

class SweepTest {
  static ThreadBlocks<String> blocks(
      CellGrid grid, List<LabelSlot<String>> slots, UnaryOperator<LabelSlot<String>> steering) {
    Map<Block, BlockContent<String>> contents = Slots.filed(grid, slots);
    Map<Block, Integer> loads = new HashMap<>();
    contents.forEach((block, content) -> loads.put(block, content.slots().size()));
    JobThreads threads = new JobThreads(Workers.SERIAL, new Progress());
    return new ThreadBlocks<>(new SlotSource<>(grid, loads, contents::get), threads, steering);
  }

  static <T> List<LabelSlot.Choice<T>> placed(ThreadBlocks<T> blocks) {
    List<SlotOutcome<T>> outcomes = new ArrayList<>();
    blocks.forEachBlock((content, some) -> outcomes.addAll(some));
    return outcomes.stream().filter(SlotOutcome::isPlaced).map(SlotOutcome::choice).toList();
  }

  private static List<LabelSlot<String>> crowd(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 150)
        .mapToObj(
            i ->
                slot("s" + i, random.nextDouble(-110, 110), random.nextDouble(-12, 12), 1 + i % 7)
                    .withPriority(i))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void distinctPrioritiesLeaveOnlyOneAnswerAcrossAllBorders(long seed) {
    List<LabelSlot<String>> slots = crowd(seed);
    List<LabelSlot.Choice<String>> expected = new ArrayList<>();
    for (int i = slots.size() - 1; i >= 0; i--) {
      LabelSlot.Choice<String> choice = slots.get(i).choices().get(0);
      if (expected.stream().noneMatch(other -> other.box().touches(choice.box()))) {
        expected.add(choice);
      }
    }
    ThreadBlocks<String> blocks = blocks(GRID, slots, null);
    Sweep.solve(blocks, OPTIONS);
    assertThat(placed(blocks)).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void theBoundInCellsIsTheSumOverTheBlocks() {
    // The first two conflict, but are in different blocks.
    List<LabelSlot<String>> slots =
        List.of(slot("a", 70, 50, 2), slot("b", 80, 50, 3), slot("c", 85, 50, 1));
    Proof proof = Sweep.solve(blocks(GRID, slots, null), OPTIONS);
    assertThat(proof.upperBound()).isBetween(5.0, 5.1);
    assertThat(proof.guaranteeReached()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, Double.POSITIVE_INFINITY})
  void steeringChangesTheChoiceButNeitherItsWeightNorTheBound(double cellSize) {
    List<LabelSlot<String>> slots = List.of(slot("heavy", 50, 50, 5), slot("light", 55, 50, 1));
    ThreadBlocks<String> blocks =
        blocks(
            new CellGrid(cellSize),
            slots,
            slot -> slot.with(List.of(slot.choices().get(0).withWeight(slot.x()))));
    assertThat(Sweep.solve(blocks, OPTIONS).upperBound()).isBetween(5.0, 5.1);
    assertThat(placed(blocks)).containsExactly(choice("light", 55, 50, 1));
  }

  @Test
  void aMapWithoutSlotsHasNoWeight() {
    assertThat(Sweep.solve(blocks(GRID, List.of(), null), OPTIONS).upperBound()).isZero();
  }
}
