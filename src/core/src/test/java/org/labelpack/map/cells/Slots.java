package org.labelpack.map.cells;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;

/** Slots made by hand on a grid whose cells are 100 wide. Each choice carries its name. */
public final class Slots {
  public static final CellGrid GRID = new CellGrid(100);
  public static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  private Slots() {}

  /** A box of 20 by 4 around a point. */
  public static LabelSlot.Choice<String> choice(String name, double x, double y, double weight) {
    return new LabelSlot.Choice<>(Shapes.around(x, y, 10, 2), List.of(), weight, name);
  }

  /** A slot with one choice, and the priority 0. */
  public static LabelSlot<String> slot(String name, double x, double y, double weight) {
    return new LabelSlot<>(x, y, 0, null, "", 0, 0, List.of(choice(name, x, y, weight)));
  }

  public static BlockContent<String> content(List<LabelSlot<String>> slots) {
    return new BlockContent<>() {
      @Override
      protected List<LabelSlot<String>> make() {
        return slots;
      }
    };
  }

  public static Map<Block, BlockContent<String>> filed(
      CellGrid grid, List<LabelSlot<String>> slots) {
    return slots.stream()
        .collect(
            Collectors.groupingBy(
                slot -> grid.blockAt(slot.x(), slot.y()),
                Collectors.collectingAndThen(Collectors.toList(), Slots::content)));
  }

  public static List<String> names(List<Chosen<String>> labels) {
    return labels.stream().map(label -> label.choice().payload()).toList();
  }
}
