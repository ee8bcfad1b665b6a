package org.labelpack.map.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.labelpack.map.cells.Block;
import org.labelpack.solve.problem.Box;

/**
 * Makes the solver's promises hold across borders: no free label could be added, and none is left
 * out for labels of lower priority.
 *
 * <p>In a round, each unsettled block makes a {@link RepairProposal}, and those are taken that
 * clash with no senior's. So the order of the work cannot matter. The others go again, with the
 * blocks near which a label has gone. That ends, as every change makes the selection better by
 * rank.
 */
final class BorderRepair {
  private BorderRepair() {}

  static <T> void repair(Selection<T> selection, JobThreads threads) {
    SlotSource<T> source = selection.source();
    Batches<T> batches = new Batches<>(source, threads);
    Map<Block, Box> reaches = new ConcurrentHashMap<>();
    Set<Block> unsettled = new HashSet<>(source.loads().keySet());
    while (!unsettled.isEmpty()) {
      threads.progress().update("mending seams", 0, 0);
      Map<Block, RepairProposal<T>> proposals = new ConcurrentHashMap<>();
      for (List<Block> batch : batches.cut(unsettled)) {
        batches.hold(batch.stream().flatMap(BlockProblem::blocks));
        threads.progress().enter(Progress.Stage.SOLVE);
        threads
            .workers()
            .forEach(
                batch.size(),
                i -> {
                  BlockProblem<T> vicinity = selection.vicinity(batches, batch.get(i));
                  BlockProblem.reach(batches.slots(batch.get(i)))
                      .ifPresent(reach -> reaches.put(batch.get(i), reach));
                  vicinity.settle().ifPresent(proposal -> proposals.put(batch.get(i), proposal));
                });
      }
      unsettled.clear();
      for (RepairProposal<T> proposal : proposals.values()) {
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
