package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A square of half a cell's side. Even columns and rows are centred on the lines between cells, and
 * odd ones on the cells' middles. Slots are made block by block.
 */
public record Block(long column, long row) implements Serializable {

  /** The units that this block's slots can belong to. */
  List<CellUnit> units() {
    List<CellUnit> units = new ArrayList<>();
    for (long y = row - 1; y <= row + 1; y++) {
      for (long x = column - 1; x <= column + 1; x++) {
        if (new CellUnit(x, y).blocks().contains(this)) {
          units.add(new CellUnit(x, y));
        }
      }
    }
    return units;
  }
}
