package org.labelpack.server;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;

/** Logs each warning once, however many tiles it applies to. */
public final class ServerLog {
  private static final int MAX_REMEMBERED = 1000;
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private ServerLog() {}

  /** Forgets the warnings so far, so that they can be logged again. */
  public static void forget() {
    TOLD.clear();
  }

  /** GeoServer's usual logging profiles show only warnings from packages that they do not know. */
  public static void announce(String message) {
    logger().log(logger().isLoggable(Level.INFO) ? Level.INFO : Level.WARNING, message);
  }

  /** Only GeoTools' own loggers reach GeoServer's log file. */
  private static Logger logger() {
    return Logging.getLogger("org.labelpack");
  }

  public static void once(String warning) {
    once(warning, null);
  }

  public static void once(String warning, @Nullable Throwable cause) {
    if (TOLD.size() > MAX_REMEMBERED) {
      forget();
    }
    if (TOLD.add(warning)) {
      logger().log(Level.WARNING, warning, cause);
    }
  }
}
