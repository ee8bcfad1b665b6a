package org.labelpack.map.job;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.SpillList;
import org.locationtech.jts.geom.Envelope;

/**
 * Files the features of a level on disk, so that each block can be read alone. Memory holds a few
 * numbers for each feature.
 */
final class FeatureIndex {
  /** About what a point takes with its sixteen positions. */
  private static final double BYTES_PER_SLOT = 4000;

  /** Blocks keep their slots between passes if all of them need at most this share of the heap. */
  private static final double KEPT_HEAP_SHARE = 0.35;

  private final SpillList<LabelFeature> features;
  private final BlockAssignment assignment;

  /** For each block, the features other than lines that have a slot in it. */
  private final Map<Block, IntList> anchored = new HashMap<>();

  private final Extents obstacles = new Extents();
  private final Extents neighbours = new Extents();
  private final LineAssignment lines;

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

  private FeatureIndex(SpillList<LabelFeature> features, BlockAssignment assignment) {
    this.features = features;
    this.assignment = assignment;
    lines = new LineAssignment(assignment, this::fileAll);
  }

  static SlotSource<Label> file(SpillList<LabelFeature> features, BlockAssignment assignment) {
    if (assignment.grid().isWhole()) {
      List<LabelFeature> all =
          features.stream().filter(feature -> !assignment.ownBlocks(feature).isEmpty()).toList();
      return SlotSource.whole(block -> assignment.content(block, all, List.of()));
    }
    FeatureIndex index = new FeatureIndex(features, assignment);
    Map<Block, Integer> loads = new HashMap<>();
    index.anchored.forEach((block, filed) -> loads.put(block, filed.size()));
    index.lines.forEachBlock((block, count) -> loads.merge(block, count, Integer::sum));
    Map<Block, BlockContent<Label>> kept = new ConcurrentHashMap<>();
    boolean keeps =
        features.size() * BYTES_PER_SLOT <= KEPT_HEAP_SHARE * Runtime.getRuntime().maxMemory();
    return new SlotSource<>(
        assignment.grid(),
        loads,
        keeps ? block -> kept.computeIfAbsent(block, index::content) : index::content);
  }

  /** Reads the features once, and passes on the lines with their indexes. */
  private void fileAll(ObjIntConsumer<LabelFeature> lineFile) {
    LevelContext context = assignment.context();
    Iterator<LabelFeature> all = features.stream().iterator();
    for (int index = 0; all.hasNext(); index++) {
      LabelFeature feature = all.next();
      if (assignment.isSurrounding(feature)) {
        (context.isObstacle(feature) ? obstacles : neighbours).add(index, context.extent(feature));
      }
      if (assignment.isLine(feature)) {
        lineFile.accept(feature, index);
      }
      for (Block block : assignment.ownBlocks(feature)) {
        anchored.computeIfAbsent(block, key -> new IntList()).add(index);
      }
    }
  }

  private FeatureBlock content(Block block) {
    IntStream filed = Arrays.stream(anchored.getOrDefault(block, new IntList()).toArray());
    List<LabelFeature> own = features.get(IntStream.concat(filed, lines.keys(block)).toArray());
    Envelope view = assignment.region(block).view();
    IntStream around = obstacles.touching(view);
    if (assignment.needsNeighbours(own.stream())) {
      around = IntStream.concat(around, neighbours.touching(view));
    }
    return assignment.content(block, own, features.get(around.toArray()));
  }
}
