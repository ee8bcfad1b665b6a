package org.labelpack.process;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;

/** Tells the administrator each thing once, however many tiles it is true of. */
final class Log {
  static final String PRIORITY_AT_SEAMS =
      "a tile sees only its neighbourhood, so priority can fail at the seams between cells; label"
          + " with the command line where it must not";

  private static final int MAX_REMEMBERED = 1000;
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private Log() {}

  static void once(String warning) {
    if (TOLD.size() > MAX_REMEMBERED) {
      TOLD.clear();
    }
    if (TOLD.add(warning)) {
      Logger.getLogger("org.labelpack").warning(warning);
    }
  }
}
