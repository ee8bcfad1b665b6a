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
import org.labelpack.map.cells.Placed;
import org.labelpack.map.cells.Site;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.Proposal;
import org.labelpack.map.sweep.Vicinity;
import org.labelpack.solve.problem.Box;
import scala.Tuple2;

/** One block between two rounds of mending. Immutable. */
final class BlockState implements Serializable {
  private static final long serialVersionUID = 1;

  final Block block;
  final Level.Filed filed;
  final boolean isSettled;

  /** For each block around: the labels that reach its sites. */
  final Map<Block, Packed<Placed<Label>>> borders;

  /** Per site: its option plus one, or zero. */
  private final int[] options;

  /** Of the sites of this block and of those around. */
  private final Map<Block, Box> reaches;

  /** A change to a block's site, a room that has come free near it, or else a call to try again. */
  record News(Proposal.@Nullable Change<Label> change, @Nullable Box room)
      implements Serializable {}

  /** Before the first round. */
  BlockState(
      Level.Terms terms,
      Block block,
      Level.Filed filed,
      Iterable<List<Units.Pick>> picks,
      Iterable<Tuple2<Block, Box>> around) {
    this.block = block;
    this.filed = filed;
    isSettled = false;
    List<Site<Label>> sites = terms.steadied(block, filed).sites();
    options = new int[sites.size()];
    picks.forEach(some -> some.forEach(pick -> options[pick.index()] = pick.option() + 1));
    reaches = new HashMap<>();
    around.forEach(pair -> reaches.put(pair._1(), pair._2()));
    borders = borders(labels(sites));
  }

  /** After a round. */
  BlockState(BlockState before, Iterable<News> all) {
    block = before.block;
    filed = before.filed;
    reaches = before.reaches;
    options = before.options.clone();
    Box reach = reaches.get(block);
    boolean isCalm = true;
    List<Proposal.Change<Label>> changes = new ArrayList<>();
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

  /** Takes the block's sites. */
  List<Placed<Label>> labels(List<Site<Label>> sites) {
    return IntStream.range(0, options.length)
        .filter(index -> options[index] > 0)
        .mapToObj(index -> Placed.of(block, index, options[index] - 1, sites.get(index)))
        .toList();
  }

  Vicinity<Label> vicinity(List<Site<Label>> sites, Iterable<Packed<Placed<Label>>> foreign) {
    List<Placed<Label>> labels = Packed.unpack(foreign);
    labels.addAll(labels(sites));
    return new Vicinity<>(block, sites, labels);
  }

  /** Returns the labels that may now be at a border. */
  private Collection<Placed<Label>> apply(List<Proposal.Change<Label>> changes, BlockState before) {
    Map<Integer, Placed<Label>> labels = new TreeMap<>();
    Packed.unpack(before.borders.values()).forEach(label -> labels.put(label.index(), label));
    for (Proposal.Change<Label> change : changes) {
      Placed<Label> label = change.label();
      options[change.index()] = label == null ? 0 : label.option() + 1;
      labels.compute(change.index(), (index, old) -> label);
    }
    return labels.values();
  }

  private Map<Block, Packed<Placed<Label>>> borders(Collection<Placed<Label>> labels) {
    Map<Block, Packed<Placed<Label>>> packed = new HashMap<>();
    reaches.forEach(
        (other, reach) -> {
          List<Placed<Label>> reaching =
              labels.stream().filter(label -> reach.touches(label.site().reach())).toList();
          if (!other.equals(block) && !reaching.isEmpty()) {
            packed.put(other, new Packed<>(reaching));
          }
        });
    return packed;
  }
}
