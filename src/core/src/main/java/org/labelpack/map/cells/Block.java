package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square of half a cell's side. Even columns and rows are centred on the lines between cells, and
 * odd ones on the cells' middles. Slots are made block by block.
 */
public record Block(long column, long row) implements Serializable {

  /** This block and the eight around it, which hold all slots that can conflict with its own. */
  public Stream<Block> withNeighbours() {
    return IntStream.range(0, 9).mapToObj(i -> new Block(column + i % 3 - 1, row + i / 3 - 1));
  }

  /** The unit that has this block at its middle. */
  public CellUnit unit() {
    return new CellUnit(column, row);
  }
}
