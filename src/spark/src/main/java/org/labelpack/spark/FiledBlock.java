package org.labelpack.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.job.ZoomStability;
import org.labelpack.map.job.ZoomStability.WiderLabel;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.spill.Codec;

/**
 * What a task needs to make the slots of one block. Features stay encoded until then.
 *
 * @param around the obstacles and neighbours
 * @param wider the labels that its own features had at the level before, by their numbers
 * @param load about how many slots it holds
 */
record FiledBlock(
    Block block,
    List<byte[]> own,
    List<byte[]> around,
    Map<Integer, WiderLabel> wider,
    double bonus,
    int load)
    implements Serializable {

  /** A feature on its way to a block, with what it adds to the block's load. */
  @SuppressWarnings("ArrayRecordComponent") // It is only carried, and never compared.
  record Item(int number, byte[] bytes, @Nullable WiderLabel wider, int load)
      implements Serializable {
    LabelFeature feature() {
      return decode(bytes);
    }

    Item withLoad(int value) {
      return new Item(number, bytes, wider, value);
    }
  }

  /** Takes the items in any order. */
  static FiledBlock of(
      BlockAssignment assignment,
      Block block,
      Iterable<Item> own,
      Iterable<Item> around,
      double bonus) {
    List<Item> items = sorted(own).toList();
    boolean needsNeighbours = assignment.needsNeighbours(items.stream().map(Item::feature));
    Map<Integer, WiderLabel> wider = new HashMap<>();
    for (Item item : items) {
      if (item.wider != null) {
        wider.put(item.number, item.wider);
      }
    }
    List<byte[]> near =
        sorted(around)
            .filter(item -> needsNeighbours || assignment.context().isObstacle(item.feature()))
            .map(Item::bytes)
            .toList();
    int load = items.stream().mapToInt(Item::load).sum();
    return new FiledBlock(
        block, items.stream().map(Item::bytes).toList(), near, wider, bonus, load);
  }

  static LabelFeature decode(byte[] bytes) {
    return LabelFeatureCodec.decode(Codec.decode(ByteBuffer.wrap(bytes)));
  }

  /** With the map's own weights. */
  FeatureBlock content(BlockAssignment assignment) {
    return assignment.content(
        block,
        own.stream().map(FiledBlock::decode).toList(),
        around.stream().map(FiledBlock::decode).toList());
  }

  /** With the weights that the search runs on. */
  BlockContent<Label> steered(BlockAssignment assignment) {
    return content(assignment).reweighted(new ZoomStability(wider::get, bonus));
  }

  private static Stream<Item> sorted(Iterable<Item> items) {
    return Cluster.stream(items.iterator()).sorted(Comparator.comparingInt(Item::number));
  }
}
