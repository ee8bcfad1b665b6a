package org.labelpack.map.job;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.slot.BlockRegion;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.slot.SameNameLines;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.SpillList;
import org.locationtech.jts.geom.Envelope;

/**
 * The features of one level, filed so that each block can be read alone. A small level is one block
 * in memory. A large one is on disk, and memory holds a few numbers for each feature.
 */
final class FeatureIndex implements AutoCloseable {
  /** About what a point takes with its sixteen positions. */
  private static final double BYTES_PER_SLOT = 4000;

  private static final double KEPT_HEAP_SHARE = 0.35;

  private final LevelContext context;
  private final SpillList<LabelFeature> features;
  private double reach = BlockAssignment.MIN_REACH;

  /** Per block: the features that have a slot in it, and the lines that pass through it. */
  private final Map<Block, IntList> spots = new HashMap<>();

  private final Map<Block, IntList> lines = new HashMap<>();

  /** Per line, in the order of filing: the features that are its namesakes. */
  private int[][] namesakes = new int[0][];

  private final Extents obstacles = new Extents();
  private final Extents neighbours = new Extents();

  /** If the heap has room, patches last from pass to pass, and with them their slots. */
  private final Map<Block, BlockContent<Label>> kept = new ConcurrentHashMap<>();

  private boolean keeps;

  /** Features that are found by where they lie. Add all, then search. */
  private static final class Extents {
    private final IntList indexes = new IntList();
    private double[] boxes = new double[4];
    private @Nullable BoxTree tree;

    void add(int index, Envelope extent) {
      if (4 * indexes.size() == boxes.length) {
        boxes = Arrays.copyOf(boxes, 2 * boxes.length);
      }
      BoxTree.store(Shapes.box(extent), boxes, indexes.size());
      indexes.add(index);
    }

    synchronized IntStream touching(Envelope area) {
      if (tree == null) {
        tree = new BoxTree(Arrays.copyOf(boxes, 4 * indexes.size()));
        boxes = new double[4];
      }
      BoxTree.store(Shapes.box(area), boxes, 0);
      return Arrays.stream(tree.search(boxes, 0).toArray()).map(indexes::get);
    }
  }

  FeatureIndex(LevelContext context, int maxInMemory) {
    this.context = context;
    features = new SpillList<>(maxInMemory, LabelFeatureCodec::encode, LabelFeatureCodec::decode);
  }

  void add(LabelFeature feature) {
    features.add(feature);
    reach = BlockAssignment.reach(context, feature, reach);
  }

  Stream<LabelFeature> stream() {
    return features.stream();
  }

  /** Files the features. Call it once, after the last one was added. */
  SlotSource<Label> file() {
    boolean thins = features.size() > BlockRegion.THINNED_ABOVE;
    if (!features.isSpilled()) {
      List<LabelFeature> all = stream().filter(feature -> !feature.geometry().isEmpty()).toList();
      return SlotSource.whole(
          block ->
              new FeatureBlock(
                  context, new BlockRegion(CellGrid.WHOLE, block, false, thins), all, all));
    }
    CellGrid grid = BlockAssignment.grid(reach);
    fileAll(grid);
    Map<Block, Integer> loads = new HashMap<>();
    spots.forEach((block, filed) -> loads.merge(block, filed.size(), Integer::sum));
    lines.forEach((block, filed) -> loads.merge(block, filed.size(), Integer::sum));
    keeps = features.size() * BYTES_PER_SLOT <= KEPT_HEAP_SHARE * Runtime.getRuntime().maxMemory();
    Function<Block, BlockContent<Label>> reader =
        block -> content(new BlockRegion(grid, block, false, thins));
    return new SlotSource<>(
        grid, loads, block -> keeps ? kept.computeIfAbsent(block, reader) : reader.apply(block));
  }

  /** Gives up the memory that only saves time. */
  void forget() {
    keeps = false;
    kept.clear();
  }

  private void fileAll(CellGrid grid) {
    SameNameLines names = new SameNameLines(context);
    IntList lineIndexes = new IntList();
    Iterator<LabelFeature> all = stream().iterator();
    for (int index = 0; all.hasNext(); index++) {
      LabelFeature feature = all.next();
      if (feature.geometry().isEmpty()) {
        continue;
      } else if (context.isObstacle(feature)) {
        obstacles.add(index, context.extent(feature));
      } else if (context.isNeighbour(feature)) {
        neighbours.add(index, context.extent(feature));
      }
      if (context.wantsLabel(feature) && context.isLine(feature)) {
        for (Block block : BlockAssignment.blocksAlong(context, feature, grid)) {
          lines.computeIfAbsent(block, key -> new IntList()).add(lineIndexes.size());
        }
        lineIndexes.add(index);
        names.add(feature);
      } else if (context.wantsLabel(feature)) {
        for (Block block : BlockAssignment.blocksOfSpots(context, feature, grid)) {
          spots.computeIfAbsent(block, key -> new IntList()).add(index);
        }
      }
    }
    namesakes = new int[lineIndexes.size()][];
    for (int[] group : names.groups()) {
      int[] indexes = Arrays.stream(group).map(lineIndexes::get).toArray();
      Arrays.stream(group).forEach(line -> namesakes[line] = indexes);
    }
  }

  private FeatureBlock content(BlockRegion region) {
    IntStream lineIndexes =
        filed(lines, region)
            .mapToObj(line -> namesakes[line])
            .distinct()
            .flatMapToInt(Arrays::stream);
    List<LabelFeature> own =
        features.get(IntStream.concat(filed(spots, region), lineIndexes).toArray());
    IntStream around =
        IntStream.concat(
            obstacles.touching(region.view()),
            own.stream().anyMatch(context::isNeighbour)
                ? neighbours.touching(region.view())
                : IntStream.empty());
    return new FeatureBlock(context, region, own, features.get(around.toArray()));
  }

  private static IntStream filed(Map<Block, IntList> file, BlockRegion region) {
    return Arrays.stream(file.getOrDefault(region.block(), new IntList()).toArray());
  }

  @Override
  public void close() {
    features.close();
  }
}
