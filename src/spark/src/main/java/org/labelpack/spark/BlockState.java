package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.BlockProblem;
import org.labelpack.map.sweep.BlockSelection;
import org.labelpack.map.sweep.BorderRepair;
import org.labelpack.map.sweep.RepairProposal;
import org.labelpack.map.sweep.SlotOption;
import org.labelpack.solve.problem.Box;
import scala.Tuple2;

/**
 * One block with its selection, which is never changed in place.
 *
 * @param reaches the reach of the slots of this block, and of each block around it
 * @param borders for each block around it, the labels that reach that block's slots
 */
record BlockState(
    FiledBlock filed,
    BlockSelection selection,
    Map<Block, Box> reaches,
    Map<Block, Packed<BorderLabel>> borders)
    implements Serializable {

  /** A label with the map's own weight, and with the weight that the search runs on. */
  record BorderLabel(Chosen<Label> original, Chosen<Label> steered) implements Serializable {}

  /** A block that has no label yet. */
  BlockState(FiledBlock filed, Iterable<Tuple2<Block, Box>> reaches) {
    this(filed, new BlockSelection(), new HashMap<>(), Map.of());
    reaches.forEach(pair -> this.reaches.put(pair._1(), pair._2()));
  }

  /** The state after some changes to the block's slots. */
  BlockState with(BlockAssignment assignment, Iterable<List<SlotOption>> changes) {
    if (!changes.iterator().hasNext()) {
      return this;
    }
    BlockSelection next = selection.copy();
    changes.forEach(some -> some.forEach(change -> next.set(change.index(), change.option())));
    BlockContent<Label> content = filed.steered(assignment);
    List<Chosen<Label>> original = next.labels(filed.block(), content.original().slots());
    List<Chosen<Label>> steered = next.labels(filed.block(), content.slots());
    Map<Block, Packed<BorderLabel>> packed = new HashMap<>();
    for (Map.Entry<Block, Box> other : reaches.entrySet()) {
      List<BorderLabel> reaching =
          IntStream.range(0, original.size())
              .filter(i -> other.getValue().touches(original.get(i).slot().reach()))
              .mapToObj(i -> new BorderLabel(original.get(i), steered.get(i)))
              .toList();
      if (!other.getKey().equals(filed.block()) && !reaching.isEmpty()) {
        packed.put(other.getKey(), new Packed<>(reaching));
      }
    }
    return new BlockState(filed, next, reaches, packed);
  }

  boolean takesPartIn(BorderRepair.Round round) {
    Box reach = reaches.get(filed.block());
    return reach != null && round.includes(filed.block(), reach);
  }

  Optional<RepairProposal> propose(
      BlockAssignment assignment, Iterable<Packed<BorderLabel>> foreign) {
    return problem(filed.steered(assignment), foreign, BorderLabel::steered).propose();
  }

  /** Takes the block's content, the labels around it, and which of their weights to use. */
  BlockProblem<Label> problem(
      BlockContent<Label> content,
      Iterable<Packed<BorderLabel>> foreign,
      Function<BorderLabel, Chosen<Label>> weights) {
    List<Chosen<Label>> labels = new ArrayList<>();
    foreign.forEach(packed -> packed.unpack().stream().map(weights).forEach(labels::add));
    return new BlockProblem<>(filed.block(), content.slots(), selection, labels);
  }
}
