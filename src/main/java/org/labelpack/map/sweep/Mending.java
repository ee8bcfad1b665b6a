package org.labelpack.map.sweep;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.labelpack.map.cells.Block;
import org.labelpack.solve.problem.Box;

/**
 * Makes the solver's promises hold across seams: no free label could be added, and none is left out
 * for labels of lower priority.
 *
 * <p>It settles each block, and again each block near which a label has gone. That ends, as every
 * change makes the selection better by rank.
 */
final class Mending {
  /** Blocks this far apart have no block around them in common, so they can be settled at once. */
  private static final int APART = 3;

  private Mending() {}

  static <T> void mend(Selection<T> selection, Crew crew) {
    SiteSource<T> source = selection.source();
    Batches<T> batches = new Batches<>(source, crew);
    Set<Block> unsettled = new HashSet<>(source.loads().keySet());
    while (!unsettled.isEmpty()) {
      crew.progress().update("mending seams", 0, 0);
      for (List<Block> batch : batches.cut(unsettled)) {
        batches.hold(batch.stream().flatMap(Vicinity::blocks));
        crew.progress().enter(Progress.Stage.SOLVE);
        // Most changes stay within the batch, whose sites are at hand.
        for (int turn = 0; !Collections.disjoint(unsettled, batch); turn++) {
          List<Block> due = due(batch, unsettled, turn % (APART * APART));
          List<List<Box>> vacated =
              crew.workers()
                  .map(due.size(), i -> new Vicinity<>(selection, batches, due.get(i)).settle());
          for (int i = 0; i < due.size(); i++) {
            vacated.get(i).forEach(room -> unsettle(room, source, unsettled));
            unsettled.remove(due.get(i));
          }
        }
      }
    }
  }

  private static List<Block> due(List<Block> batch, Set<Block> unsettled, int turn) {
    return batch.stream()
        .filter(
            block ->
                Math.floorMod(block.column(), APART) == turn % APART
                    && Math.floorMod(block.row(), APART) == turn / APART
                    && unsettled.contains(block))
        .toList();
  }

  private static void unsettle(Box room, SiteSource<?> source, Set<Block> unsettled) {
    source.grid().blocksTouching(room.grown(source.grid().reach())).stream()
        .filter(source.loads()::containsKey)
        .forEach(unsettled::add);
  }
}
