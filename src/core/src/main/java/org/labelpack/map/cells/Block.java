package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A square of half a cell's side. Even columns and rows are centred on the lines between cells, and
 * odd ones on the cells' middles. Sites are made block by block.
 */
public record Block(long column, long row) implements Serializable {

  /** The units that this block's sites can belong to. */
  List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    for (long y = row - 1; y <= row + 1; y++) {
      for (long x = column - 1; x <= column + 1; x++) {
        if (new Unit(x, y).blocks().contains(this)) {
          units.add(new Unit(x, y));
        }
      }
    }
    return units;
  }
}
