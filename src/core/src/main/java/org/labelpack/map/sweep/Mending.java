package org.labelpack.map.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.labelpack.map.cells.Block;
import org.labelpack.solve.problem.Box;

/**
 * Makes the solver's promises hold across seams: no free label could be added, and none is left out
 * for labels of lower priority.
 *
 * <p>In a round, each unsettled block makes a {@link Proposal}, and those are taken that clash with
 * no senior's. So the order of the work cannot matter. The others go again, with the blocks near
 * which a label has gone. That ends, as every change makes the selection better by rank.
 */
final class Mending {
  private Mending() {}

  static <T> void mend(Selection<T> selection, Crew crew) {
    SiteSource<T> source = selection.source();
    Batches<T> batches = new Batches<>(source, crew);
    Map<Block, Box> reaches = new ConcurrentHashMap<>();
    Set<Block> unsettled = new HashSet<>(source.loads().keySet());
    while (!unsettled.isEmpty()) {
      crew.progress().update("mending seams", 0, 0);
      Map<Block, Proposal<T>> proposals = new ConcurrentHashMap<>();
      for (List<Block> batch : batches.cut(unsettled)) {
        batches.hold(batch.stream().flatMap(Vicinity::blocks));
        crew.progress().enter(Progress.Stage.SOLVE);
        crew.workers()
            .forEach(
                batch.size(),
                i -> {
                  Vicinity<T> vicinity = selection.vicinity(batches, batch.get(i));
                  Vicinity.reach(batches.sites(batch.get(i)))
                      .ifPresent(reach -> reaches.put(batch.get(i), reach));
                  vicinity.settle().ifPresent(proposal -> proposals.put(batch.get(i), proposal));
                });
      }
      unsettled.clear();
      for (Proposal<T> proposal : proposals.values()) {
        if (proposal.seniors().stream()
            .map(proposals::get)
            .anyMatch(senior -> senior != null && proposal.clashes(senior.boxes()))) {
          unsettled.add(proposal.block());
          continue;
        }
        proposal
            .changes()
            .forEach(
                change ->
                    selection.set(
                        change.block(),
                        change.index(),
                        change.label() == null ? Selection.NONE : change.label().option()));
        proposal.forEachRoom(
            source.grid(),
            (block, room) -> {
              if (reaches.containsKey(block) && reaches.get(block).touches(room)) {
                unsettled.add(block);
              }
            });
      }
    }
  }
}
