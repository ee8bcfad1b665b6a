package org.labelpack.map.slot;

import java.io.Serializable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The block that slots are wanted for.
 *
 * @param isCutOff whether features beyond {@link #view} are unknown, as they are to a tile
 * @param thins whether {@link FeatureThinning} leaves out points
 */
public record BlockRegion(CellGrid grid, Block block, boolean isCutOff, boolean thins)
    implements Serializable {

  /** A level of more features than this leaves out the points that have no chance. */
  public static final int THINNED_ABOVE = 100_000;

  public BlockRegion(CellGrid grid, Block block, boolean isCutOff) {
    this(grid, block, isCutOff, false);
  }

  boolean contains(Coordinate point) {
    return grid.blockAt(point.x, point.y).equals(block);
  }

  /** Whether a slot within this extent could be the block's, rounding included. */
  boolean mayHold(Envelope extent) {
    return Shapes.envelope(grid.bounds(block).grown(1)).intersects(extent);
  }

  Envelope bounds() {
    return Shapes.envelope(grid.bounds(block));
  }

  /** Where the block's labels can be. */
  public Envelope view() {
    Envelope view = bounds();
    view.expandBy(grid.isWhole() ? 0 : grid.reach());
    return view;
  }
}
