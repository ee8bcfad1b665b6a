package org.labelpack.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.sweep.Progress;

/** What a command tells the user: results on one stream, and notes and progress on the other. */
final class Console implements AutoCloseable {
  private static final long QUIET_MILLISECONDS = 3000;
  private static final long BAR_MILLISECONDS = 250;
  private static final long LINE_MILLISECONDS = 10_000;

  final PrintWriter out;
  final Progress progress = new Progress();

  private final PrintWriter err;
  private final boolean isTerminal;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Timer timer = new Timer("progress", true);
  private @Nullable ProgressBar bar;
  private boolean isClosed;

  Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
    this.out = out;
    this.err = err;
    this.isTerminal = isTerminal;
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            showProgress();
          }
        };
    long period = isTerminal ? BAR_MILLISECONDS : LINE_MILLISECONDS;
    timer.schedule(tick, isTerminal ? QUIET_MILLISECONDS : period, period);
  }

  synchronized void note(String note) {
    if (notes.add(note)) {
      err.println((bar == null ? "" : "\n") + "note: " + note);
      err.flush();
    }
  }

  synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  /** Ends the display of progress. */
  @Override
  public synchronized void close() {
    isClosed = true;
    timer.cancel();
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private synchronized void showProgress() {
    Progress.State state = progress.state();
    if (isClosed) {
      return;
    }
    boolean hasTotal = state.total() > 1;
    if (!isTerminal) {
      String count = state.done() > 0 ? String.format(Locale.ROOT, ": %,d", state.done()) : "";
      err.println(
          state.task() + (hasTotal ? ": " + 100 * state.done() / state.total() + "%" : count));
      err.flush();
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(-1)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis((int) BAR_MILLISECONDS)
              .continuousUpdate()
              .hideEta()
              .clearDisplayOnFinish()
              .build();
    }
    bar.stepTo(0).maxHint(hasTotal ? state.total() : -1);
    bar.stepTo(state.done()).setExtraMessage(state.task());
  }
}
