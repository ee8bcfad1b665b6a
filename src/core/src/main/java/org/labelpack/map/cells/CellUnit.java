package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The slots that are solved together: those that reach across one corner of the cells, across one
 * side, or across nothing. A unit is named by the block at its middle.
 *
 * <p>Units are solved in four phases: corners, vertical sides, horizontal sides, and interiors. A
 * unit takes the labels of earlier phases as given, and no two units of one phase can conflict.
 */
public record CellUnit(long column, long row) implements Serializable {
  public static final int PHASES = 4;

  public Block middle() {
    return new Block(column, row);
  }

  /** Whether other units depend on this one. */
  public boolean isBorder() {
    return phase() < PHASES - 1;
  }

  public int phase() {
    return 2 * (int) (column & 1) + (int) (row & 1);
  }

  /** The blocks that this unit's slots can stand in. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (long y = row - (row & 1); y <= row + (row & 1); y++) {
      for (long x = column - (column & 1); x <= column + (column & 1); x++) {
        blocks.add(new Block(x, y));
      }
    }
    return blocks;
  }

  /** The units of earlier phases whose labels may reach this unit's. */
  public List<CellUnit> dependencies() {
    List<CellUnit> earlier = new ArrayList<>();
    for (long y = row - 1; y <= row + 1; y++) {
      for (long x = column - (column & 1); x <= column + (column & 1); x++) {
        CellUnit other = new CellUnit(x, y);
        if (other.phase() < phase()) {
          earlier.add(other);
        }
      }
    }
    return earlier;
  }

  /** The units that have this one among their dependencies. */
  public Stream<CellUnit> dependents() {
    Stream<CellUnit> near = middle().withNeighbours().map(Block::unit);
    return near.filter(unit -> unit.dependencies().contains(this));
  }

  /** The units and all that they depend on. */
  public static Set<CellUnit> closure(Collection<CellUnit> units) {
    Set<CellUnit> all = new LinkedHashSet<>(units);
    Deque<CellUnit> pending = new ArrayDeque<>(all);
    while (!pending.isEmpty()) {
      pending.pop().dependencies().stream().filter(all::add).forEach(pending::add);
    }
    return all;
  }
}
