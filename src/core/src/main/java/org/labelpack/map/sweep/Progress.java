package org.labelpack.map.sweep;

import java.util.EnumMap;
import java.util.Map;

/** Where a job is, and how long each stage has taken. Another thread may read it at any time. */
public final class Progress {
  /** The stages that a report gives times for. */
  public enum Stage {
    READ,
    CANDIDATES,
    SOLVE,
    WRITE
  }

  /** So many steps of a task are done. The total is 0 if it is not known. */
  public record State(String task, long done, long total) {}

  private final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
  private Stage stage = Stage.READ;
  private long since = System.nanoTime();
  private volatile State state = new State("reading", 0, 0);

  /** Charges the time from now on to a stage. */
  public synchronized void enter(Stage next) {
    long now = System.nanoTime();
    seconds.merge(stage, (now - since) / 1e9, Double::sum);
    since = now;
    stage = next;
  }

  public synchronized double seconds(Stage wanted) {
    enter(stage);
    return seconds.getOrDefault(wanted, 0.0);
  }

  public void update(String task, long done, long total) {
    state = new State(task, done, total);
  }

  public State state() {
    return state;
  }
}
