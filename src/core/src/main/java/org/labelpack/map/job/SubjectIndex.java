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
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.feature.SubjectCodec;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LabelPatch;
import org.labelpack.map.slot.Namesakes;
import org.labelpack.map.slot.Region;
import org.labelpack.map.slot.Sheet;
import org.labelpack.map.sweep.SiteSource;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.SpillList;
import org.locationtech.jts.geom.Envelope;

/**
 * The subjects of one level, filed so that each block can be read alone. A small level is one block
 * in memory. A large one is on disk, and memory holds a few numbers for each subject.
 */
final class SubjectIndex implements AutoCloseable {
  /** About what a point takes with its sixteen positions. */
  private static final double BYTES_PER_SITE = 4000;

  private static final double KEPT_HEAP_SHARE = 0.35;

  private final Sheet sheet;
  private final SpillList<Subject> subjects;
  private double reach = Filing.MIN_REACH;

  /** Per block: the subjects that have a site in it, and the lines that pass through it. */
  private final Map<Block, IntList> spots = new HashMap<>();

  private final Map<Block, IntList> lines = new HashMap<>();

  /** Per line, in the order of filing: the subjects that are its namesakes. */
  private int[][] namesakes = new int[0][];

  private final Extents obstacles = new Extents();
  private final Extents neighbours = new Extents();

  /** If the heap has room, patches last from pass to pass, and with them their sites. */
  private final Map<Block, Patch<Label>> kept = new ConcurrentHashMap<>();

  private boolean keeps;

  /** Subjects that are found by where they lie. Add all, then search. */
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

  SubjectIndex(Sheet sheet, int maxInMemory) {
    this.sheet = sheet;
    subjects = new SpillList<>(maxInMemory, SubjectCodec::encode, SubjectCodec::decode);
  }

  void add(Subject subject) {
    subjects.add(subject);
    reach = Filing.reach(sheet, subject, reach);
  }

  Stream<Subject> stream() {
    return subjects.stream();
  }

  /** Files the subjects. Call it once, after the last one was added. */
  SiteSource<Label> file() {
    boolean thins = subjects.size() > Region.THINNED_ABOVE;
    if (!subjects.isSpilled()) {
      List<Subject> all = stream().filter(subject -> !subject.geometry().isEmpty()).toList();
      return SiteSource.whole(
          block ->
              new LabelPatch(sheet, new Region(CellGrid.WHOLE, block, false, thins), all, all));
    }
    CellGrid grid = Filing.grid(reach);
    fileAll(grid);
    Map<Block, Integer> loads = new HashMap<>();
    spots.forEach((block, filed) -> loads.merge(block, filed.size(), Integer::sum));
    lines.forEach((block, filed) -> loads.merge(block, filed.size(), Integer::sum));
    keeps = subjects.size() * BYTES_PER_SITE <= KEPT_HEAP_SHARE * Runtime.getRuntime().maxMemory();
    Function<Block, Patch<Label>> reader = block -> patch(new Region(grid, block, false, thins));
    return new SiteSource<>(
        grid, loads, block -> keeps ? kept.computeIfAbsent(block, reader) : reader.apply(block));
  }

  /** Gives up the memory that only saves time. */
  void forget() {
    keeps = false;
    kept.clear();
  }

  private void fileAll(CellGrid grid) {
    Namesakes names = new Namesakes(sheet);
    IntList lineIndexes = new IntList();
    Iterator<Subject> all = stream().iterator();
    for (int index = 0; all.hasNext(); index++) {
      Subject subject = all.next();
      if (subject.geometry().isEmpty()) {
        continue;
      } else if (sheet.isObstacle(subject)) {
        obstacles.add(index, sheet.extent(subject));
      } else if (sheet.isNeighbour(subject)) {
        neighbours.add(index, sheet.extent(subject));
      }
      if (sheet.wantsLabel(subject) && sheet.isLine(subject)) {
        for (Block block : Filing.blocksAlong(sheet, subject, grid)) {
          lines.computeIfAbsent(block, key -> new IntList()).add(lineIndexes.size());
        }
        lineIndexes.add(index);
        names.add(subject);
      } else if (sheet.wantsLabel(subject)) {
        for (Block block : Filing.blocksOfSpots(sheet, subject, grid)) {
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

  private LabelPatch patch(Region region) {
    IntStream lineIndexes =
        filed(lines, region)
            .mapToObj(line -> namesakes[line])
            .distinct()
            .flatMapToInt(Arrays::stream);
    List<Subject> own = subjects.get(IntStream.concat(filed(spots, region), lineIndexes).toArray());
    IntStream around =
        IntStream.concat(
            obstacles.touching(region.view()),
            own.stream().anyMatch(sheet::isNeighbour)
                ? neighbours.touching(region.view())
                : IntStream.empty());
    return new LabelPatch(sheet, region, own, subjects.get(around.toArray()));
  }

  private static IntStream filed(Map<Block, IntList> file, Region region) {
    return Arrays.stream(file.getOrDefault(region.block(), new IntList()).toArray());
  }

  @Override
  public void close() {
    subjects.close();
  }
}
