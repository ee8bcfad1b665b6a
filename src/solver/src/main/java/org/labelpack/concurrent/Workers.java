package org.labelpack.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on a limited number of threads. Calls may nest. Tasks must not depend on
 * the order in which they run, which keeps results the same for any number of threads.
 */
public final class Workers implements AutoCloseable {
  /** Runs every task on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  private final @Nullable ForkJoinPool pool;

  /** The results of two tasks. */
  public record Both<A, B>(A first, B second) {}

  public Workers(int threads) {
    pool = threads > 1 ? new ForkJoinPool(threads) : null;
  }

  /** Runs the task for each index below {@code count}, low ones first, and waits for them all. */
  public void forEach(int count, IntConsumer task) {
    if (pool == null || count < 2) {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            task.accept(index);
          }
        };
    List<ForkJoinTask<?>> drains = new ArrayList<>();
    for (int thread = Math.min(count, pool.getParallelism()); thread > 0; thread--) {
      drains.add(ForkJoinTask.adapt(drain));
    }
    if (pool.equals(ForkJoinTask.getPool())) {
      ForkJoinTask.invokeAll(drains);
    } else {
      pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(drains)));
    }
  }

  /** Runs two tasks, side by side if there are threads for it. */
  public <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
    AtomicReference<A> one = new AtomicReference<>();
    AtomicReference<B> other = new AtomicReference<>();
    List<Runnable> tasks = List.of(() -> one.set(first.get()), () -> other.set(second.get()));
    forEach(2, task -> tasks.get(task).run());
    return new Both<>(Objects.requireNonNull(one.get()), Objects.requireNonNull(other.get()));
  }

  /** As {@link #forEach}, with the tasks' results in the order of their indexes. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, index -> results.set(index, task.apply(index)));
    return results;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
