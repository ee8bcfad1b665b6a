package org.labelpack.map.job;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.labelpack.attribute.Formula;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.map.box.BoxBlock;
import org.labelpack.map.box.BoxRow;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.SpillList;
import org.locationtech.jts.geom.Envelope;

/**
 * Boxes, filed so that each block can be read alone. Few are one block in memory. Many are on disk,
 * and memory holds the extent of each group and a number for each box.
 */
final class BoxIndex implements AutoCloseable {
  /** A cell is this many typical groups wide, unless the widest group needs more. */
  private static final double GROUPS_PER_SIDE = 16;

  /** A group has to fit into a cell's reach, which is a quarter of its side. */
  private static final double SIDE_PER_WIDEST = 4.1;

  private final SpillList<BoxRow> rows;
  private final int maxInMemory;

  private static final class BoxGroup {
    final IntList indexes = new IntList();
    final Envelope extent = new Envelope();
  }

  BoxIndex(int maxInMemory) {
    this.maxInMemory = maxInMemory;
    rows = new SpillList<>(maxInMemory, BoxRow::encode, BoxRow::decode);
  }

  void add(BoxRow row) {
    rows.add(row);
  }

  int size() {
    return rows.size();
  }

  /** Files the boxes, each known by its row's number. Call it after the last one was added. */
  SlotSource<Integer> file(Consumer<String> notes) {
    if (!rows.isSpilled()) {
      return SlotSource.whole(block -> content(CellGrid.WHOLE, block, Indexes.all(rows.size())));
    }
    Collection<BoxGroup> groups = groups();
    DoubleSummaryStatistics sizes =
        groups.stream().mapToDouble(group -> group.extent.maxExtent()).summaryStatistics();
    double typical = GROUPS_PER_SIDE * sizes.getAverage();
    double side = Math.max(typical, SIDE_PER_WIDEST * sizes.getMax());
    Envelope all = new Envelope();
    groups.forEach(group -> all.expandToInclude(group.extent));
    // Boxes without a size would otherwise get more cells than there are boxes.
    side = Math.max(side, all.maxExtent() / Math.sqrt(groups.size()));
    CellGrid grid = new CellGrid(side > 0 ? side : 1);
    Map<Block, IntList> filed = new HashMap<>();
    Map<Block, Integer> loads = new HashMap<>();
    for (BoxGroup group : groups) {
      for (Block block : grid.blocksTouching(Shapes.box(group.extent))) {
        Arrays.stream(group.indexes.toArray())
            .forEach(filed.computeIfAbsent(block, key -> new IntList())::add);
        loads.merge(block, 1, Integer::sum);
      }
    }
    if (SIDE_PER_WIDEST * sizes.getMax() > typical
        && filed.values().stream().anyMatch(indexes -> indexes.size() > maxInMemory)) {
      notes.accept(
          "some cells hold more boxes than --cells-above, as a cell must be four times as wide as"
              + " the widest group, which spans "
              + Formula.format(sizes.getMax()));
    }
    return new SlotSource<>(
        grid, loads, block -> content(grid, block, requireNonNull(filed.get(block)).toArray()));
  }

  private Collection<BoxGroup> groups() {
    Map<Object, BoxGroup> groups = new LinkedHashMap<>();
    for (int index = 0; index < rows.size(); index++) {
      BoxRow row = rows.get(index);
      Object name = row.group().isEmpty() ? index : row.group();
      BoxGroup group = groups.computeIfAbsent(name, key -> new BoxGroup());
      group.indexes.add(index);
      group.extent.expandToInclude(Shapes.envelope(row.extent()));
    }
    return groups.values();
  }

  private BlockContent<Integer> content(CellGrid grid, Block block, int[] indexes) {
    List<BoxBlock.KeyedBox<Integer>> boxes =
        rows.get(indexes).stream().map(row -> new BoxBlock.KeyedBox<>(row, row.number())).toList();
    return new BoxBlock<>(grid, block, boxes);
  }

  @Override
  public void close() {
    rows.close();
  }
}
