package org.labelpack.map.job;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.geotools.geometry.jts.GeometryClipper;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.collection.IntList;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.SameNameLines;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Files lines under blocks. A block that a line passes through gets the line's whole group of
 * {@link SameNameLines}, so that every block merges them alike. It holds keys, and no geometry.
 */
public final class LineAssignment {
  /** For each block, the places in the order of filing of the lines that pass through it. */
  private final Map<Block, IntList> passing = new HashMap<>();

  /** For each line, the keys of its group. The lines of a group share one array. */
  private final int[][] groups;

  /**
   * Takes lines for which {@link BlockAssignment#isLine} holds, and with each all of its name.
   *
   * @param lines calls back with each line, and the key by which the caller knows it
   */
  public LineAssignment(BlockAssignment assignment, Consumer<ObjIntConsumer<LabelFeature>> lines) {
    SameNameLines names = new SameNameLines(assignment.context());
    IntList keys = new IntList();
    lines.accept(
        (line, key) -> {
          for (Block block : blocksAlong(line, assignment.context().frame(), assignment.grid())) {
            passing.computeIfAbsent(block, first -> new IntList()).add(keys.size());
          }
          keys.add(key);
          names.add(line);
        });
    groups = new int[keys.size()][];
    for (int[] group : names.groups()) {
      int[] groupKeys = Arrays.stream(group).map(keys::get).toArray();
      Arrays.stream(group).forEach(line -> groups[line] = groupKeys);
    }
  }

  /** Visits each block that lines pass through, with their number. */
  public void forEachBlock(ObjIntConsumer<Block> visitor) {
    passing.forEach((block, lines) -> visitor.accept(block, lines.size()));
  }

  /** The keys of the lines that a block gets. */
  public IntStream keys(Block block) {
    return Arrays.stream(passing.getOrDefault(block, new IntList()).toArray())
        .mapToObj(line -> groups[line])
        .distinct()
        .flatMapToInt(Arrays::stream);
  }

  private static Set<Block> blocksAlong(
      LabelFeature line, @Nullable Envelope frame, CellGrid grid) {
    Geometry framed =
        frame == null ? line.geometry() : new GeometryClipper(frame).clip(line.geometry(), false);
    if (framed == null) {
      return Set.of();
    }
    Set<Block> blocks = new HashSet<>();
    for (LineString part : Shapes.parts(framed, LineString.class)) {
      MeasuredLine measured = new MeasuredLine(part.getCoordinates());
      double step = grid.reach() / 4;
      for (double at = 0; at < measured.length() + step; at += step) {
        Coordinate point = measured.at(Math.min(at, measured.length()));
        // A little more than half a step, as merging joins ends that only nearly meet.
        blocks.addAll(
            grid.blocksTouching(Shapes.around(point.x, point.y, step / 2 + 2, step / 2 + 2)));
      }
    }
    return blocks;
  }
}
