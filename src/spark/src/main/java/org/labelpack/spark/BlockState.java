package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.BlockProblem;
import org.labelpack.map.sweep.RepairProposal;
import org.labelpack.solve.problem.Box;
import scala.Tuple2;

/** One block between two rounds of mending. Immutable. */
final class BlockState implements Serializable {
  private static final long serialVersionUID = 1;

  final Block block;
  final SparkLevel.Filed filed;
  final boolean isSettled;

  /** For each block around: the labels that reach its slots. */
  final Map<Block, Packed<Chosen<Label>>> borders;

  /** Per slot: its option plus one, or zero. */
  private final int[] options;

  /** Of the slots of this block and of those around. */
  private final Map<Block, Box> reaches;

  /** A change to a block's slot, a room that has come free near it, or else a call to try again. */
  record News(RepairProposal.@Nullable Change<Label> change, @Nullable Box room)
      implements Serializable {}

  /** Before the first round. */
  BlockState(
      SparkLevel.LevelSettings terms,
      Block block,
      SparkLevel.Filed filed,
      Iterable<List<Units.Pick>> picks,
      Iterable<Tuple2<Block, Box>> around) {
    this.block = block;
    this.filed = filed;
    isSettled = false;
    List<LabelSlot<Label>> slots = terms.steadied(block, filed).slots();
    options = new int[slots.size()];
    picks.forEach(some -> some.forEach(pick -> options[pick.index()] = pick.option() + 1));
    reaches = new HashMap<>();
    around.forEach(pair -> reaches.put(pair._1(), pair._2()));
    borders = borders(labels(slots));
  }

  /** After a round. */
  BlockState(BlockState before, Iterable<News> all) {
    block = before.block;
    filed = before.filed;
    reaches = before.reaches;
    options = before.options.clone();
    Box reach = reaches.get(block);
    boolean isCalm = true;
    List<RepairProposal.Change<Label>> changes = new ArrayList<>();
    for (News news : all) {
      if (news.change != null) {
        changes.add(news.change);
      } else {
        isCalm &= news.room != null && (reach == null || !reach.touches(news.room));
      }
    }
    isSettled = isCalm;
    borders = changes.isEmpty() ? before.borders : borders(apply(changes, before));
  }

  /** Takes the block's slots. */
  List<Chosen<Label>> labels(List<LabelSlot<Label>> slots) {
    return IntStream.range(0, options.length)
        .filter(index -> options[index] > 0)
        .mapToObj(index -> Chosen.of(block, index, options[index] - 1, slots.get(index)))
        .toList();
  }

  BlockProblem<Label> vicinity(
      List<LabelSlot<Label>> slots, Iterable<Packed<Chosen<Label>>> foreign) {
    List<Chosen<Label>> labels = Packed.unpack(foreign);
    labels.addAll(labels(slots));
    return new BlockProblem<>(block, slots, labels);
  }

  /** Returns the labels that may now be at a border. */
  private Collection<Chosen<Label>> apply(
      List<RepairProposal.Change<Label>> changes, BlockState before) {
    Map<Integer, Chosen<Label>> labels = new TreeMap<>();
    Packed.unpack(before.borders.values()).forEach(label -> labels.put(label.index(), label));
    for (RepairProposal.Change<Label> change : changes) {
      Chosen<Label> label = change.label();
      options[change.index()] = label == null ? 0 : label.option() + 1;
      labels.compute(change.index(), (index, old) -> label);
    }
    return labels.values();
  }

  private Map<Block, Packed<Chosen<Label>>> borders(Collection<Chosen<Label>> labels) {
    Map<Block, Packed<Chosen<Label>>> packed = new HashMap<>();
    reaches.forEach(
        (other, reach) -> {
          List<Chosen<Label>> reaching =
              labels.stream().filter(label -> reach.touches(label.slot().reach())).toList();
          if (!other.equals(block) && !reaching.isEmpty()) {
            packed.put(other, new Packed<>(reaching));
          }
        });
    return packed;
  }
}
