package org.labelpack.map.job;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.AnchoredSlots;
import org.labelpack.map.slot.BlockRegion;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.LabelReach;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/**
 * The rule by which the features of a level are filed under blocks. A block gets the features that
 * may have a slot in it, and the obstacles and neighbours that its labels can reach.
 *
 * @param thins whether crowded points that have no chance get no candidates
 */
public record BlockAssignment(LevelContext context, CellGrid grid, boolean thins)
    implements Serializable {
  /** Cells are as small as the labels allow, within these reaches in pixels. */
  public static final double MIN_REACH = 512;

  private static final double MAX_REACH = 4096;

  /** Chooses the grid. A level of at most {@code cellsAbove} features is a single block. */
  static BlockAssignment of(
      LevelContext context, long count, int cellsAbove, DoubleSupplier reach) {
    CellGrid grid = count <= cellsAbove ? CellGrid.WHOLE : new CellGrid(4 * reach.getAsDouble());
    return new BlockAssignment(context, grid, count > BlockRegion.THINNED_ABOVE);
  }

  /** Doubles a reach until the feature's labels stay within it. */
  public static double reach(LevelContext context, LabelFeature feature, double least) {
    double reach = least;
    while (context.wantsLabel(feature)
        && reach < MAX_REACH
        && LabelReach.of(context, feature, reach - 1) >= reach - 1) {
      reach *= 2;
    }
    return reach;
  }

  /** Whether the feature is filed with the lines of its name, by {@link LineAssignment}. */
  public boolean isLine(LabelFeature feature) {
    return isInCells(feature) && context.wantsLabel(feature) && context.isLine(feature);
  }

  /**
   * The blocks in which any other feature has a slot. One outside the frame has none, or it would
   * take a share of the search from those inside.
   */
  public List<Block> ownBlocks(LabelFeature feature) {
    if (!isInCells(feature)) {
      return feature.geometry().isEmpty() ? List.of() : List.of(grid.blockAt(0, 0));
    } else if (!context.wantsLabel(feature) || context.isLine(feature)) {
      return List.of();
    }
    List<Coordinate> anchors = new AnchoredSlots(context).anchors(feature);
    return anchors.stream().noneMatch(context::isInFrame)
        ? List.of()
        : anchors.stream().map(anchor -> grid.blockAt(anchor.x, anchor.y)).distinct().toList();
  }

  /** Whether the labels of blocks other than its own may have to take the feature into account. */
  boolean isSurrounding(LabelFeature feature) {
    return isInCells(feature) && (context.isObstacle(feature) || context.isNeighbour(feature));
  }

  /** The blocks whose {@linkplain BlockRegion#view view} an obstacle or a neighbour touches. */
  public List<Block> blocksAround(LabelFeature feature) {
    return isSurrounding(feature)
        ? grid.blocksTouching(Shapes.box(context.extent(feature)).grown(grid.reach()))
        : List.of();
  }

  /** Whether a block with these features needs the neighbours around it, besides the obstacles. */
  public boolean needsNeighbours(Stream<LabelFeature> own) {
    return own.anyMatch(context::isNeighbour);
  }

  /** A single block has every feature as its own, and so nothing else is around it. */
  public FeatureBlock content(Block block, List<LabelFeature> own, List<LabelFeature> around) {
    return new FeatureBlock(context, region(block), own, grid.isWhole() ? own : around);
  }

  BlockRegion region(Block block) {
    return new BlockRegion(grid, block, false, thins);
  }

  private boolean isInCells(LabelFeature feature) {
    return !grid.isWhole() && !feature.geometry().isEmpty();
  }
}
