package org.labelpack.server;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.geotools.util.logging.Logging;

/** Listens to Labelpack's log. */
public final class Logs {
  private Logs() {}

  /** What is logged while something runs, even if it was logged before. */
  public static List<String> of(Runnable action) {
    List<String> lines = new ArrayList<>();
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord line) {
            lines.add(line.getMessage());
          }
        };
    Logger logger = Logging.getLogger("org.labelpack");
    logger.addHandler(handler);
    ServerLog.forget();
    try {
      action.run();
    } finally {
      logger.removeHandler(handler);
    }
    return lines;
  }
}
