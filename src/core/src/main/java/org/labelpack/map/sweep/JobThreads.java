package org.labelpack.map.sweep;

import java.util.List;
import java.util.function.Supplier;
import org.labelpack.concurrent.Workers;
import org.labelpack.map.cells.CellTask;

/** The threads of a job, and where it reports its progress. */
public record JobThreads(Workers workers, Progress progress) {

  /** Runs tasks on these threads. A single task may use as many threads as its options allow. */
  <T> List<CellTask.UnitResult<T>> run(List<CellTask<T>> tasks) {
    if (tasks.size() == 1) {
      progress.enter(Progress.Stage.CANDIDATES);
      Supplier<CellTask.UnitResult<T>> solving = tasks.get(0).prepare();
      progress.enter(Progress.Stage.SOLVE);
      return List.of(solving.get());
    }
    progress.enter(Progress.Stage.SOLVE);
    return workers.map(tasks.size(), i -> tasks.get(i).onOneThread().run());
  }
}
