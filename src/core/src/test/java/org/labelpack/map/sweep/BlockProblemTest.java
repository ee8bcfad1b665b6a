package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.labelpack.map.cells.Slots.choice;
import static org.labelpack.map.cells.Slots.slot;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.solve.problem.Box;

class BlockProblemTest {
  private static final Block OWN = new Block(1, 1);
  private static final Block EAST = new Block(2, 1);

  private static BlockProblem<String> problem(
      LabelSlot<String> unlabelled, List<LabelSlot<String>> foreign) {
    return new BlockProblem<>(
        OWN,
        List.of(unlabelled),
        new BlockSelection(),
        IntStream.range(0, foreign.size())
            .mapToObj(i -> Chosen.of(EAST, i, 0, foreign.get(i)))
            .toList());
  }

  @Test
  void aSlotTakesFreeRoom() {
    assertThat(problem(slot("a", 70, 50, 1), List.of(slot("far", 95, 50, 1))).propose())
        .contains(
            new RepairProposal(
                OWN,
                List.of(new SlotOption(OWN, 0, 0)),
                List.of(new Box(60, 48, 80, 52)),
                List.of()));
  }

  @Test
  void aHigherPriorityPushesOutALabelOfAnotherBlock() {
    RepairProposal proposal =
        problem(
                slot("a", 70, 50, 1).withPriority(1),
                List.of(slot("far", 99, 50, 1), slot("b", 80, 50, 9)))
            .propose()
            .orElseThrow();
    assertThat(proposal.changes())
        .containsExactly(new SlotOption(OWN, 0, 0), new SlotOption(EAST, 1, BlockSelection.NONE));
    assertThat(proposal.freed()).containsExactly(new Box(70, 48, 90, 52));
  }

  @Test
  void aGreaterWeightPushesOutNothing() {
    assertThat(problem(slot("a", 70, 50, 9), List.of(slot("b", 80, 50, 1))).propose()).isEmpty();
  }

  @Test
  void aBlockWithAllItsLabelsProposesNothing() {
    LabelSlot<String> slot = slot("a", 50, 50, 1);
    BlockSelection selection = new BlockSelection();
    selection.set(0, 0);
    BlockProblem<String> problem = new BlockProblem<>(OWN, List.of(slot), selection, List.of());
    assertThat(problem.propose()).isEmpty();
    assertThat(problem.outcomes())
        .containsExactly(new SlotOutcome<>(slot, slot.choices().get(0), true, null));
  }

  @Test
  void theHeaviestLabelInTheWayIsBlamed() {
    List<LabelSlot<String>> foreign = List.of(slot("light", 80, 47, 1), slot("heavy", 80, 53, 2));
    assertThat(problem(slot("a", 70, 50, 1), foreign).outcomes())
        .extracting(SlotOutcome::isPlaced, SlotOutcome::rival)
        .containsExactly(tuple(false, "heavy"));
  }

  @Test
  void aRepeatOfTheTextIsBlamedBeforeAHeavierLabel() {
    LabelSlot<String> own =
        new LabelSlot<>(70, 50, 0, null, "Main St", 20, 0, List.of(choice("own", 70, 50, 1)));
    LabelSlot<String> repeat =
        new LabelSlot<>(80, 60, 0, null, "Main St", 20, 0, List.of(choice("repeat", 80, 60, 1)));
    assertThat(problem(own, List.of(slot("heavy", 80, 50, 9), repeat)).outcomes())
        .extracting(SlotOutcome::rival)
        .containsExactly("repeat");
  }
}
