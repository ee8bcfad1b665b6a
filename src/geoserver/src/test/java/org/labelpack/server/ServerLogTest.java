package org.labelpack.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ServerLogTest {
  private final Logger logger = Logger.getLogger("org.labelpack");

  private final List<LogRecord> records = new ArrayList<>();

  @BeforeEach
  void capture() {
    ServerLog.forget();
    logger.setFilter(record -> !records.add(record));
  }

  @AfterEach
  void restore() {
    logger.setFilter(null);
    ServerLog.forget();
  }

  @Test
  void logsEachWarningOnce() {
    Stream.of("a", "b", "a").forEach(ServerLog::once);
    assertThat(records).extracting(LogRecord::getMessage).containsExactly("a", "b");
  }

  @Test
  void logsTheCauseWithTheWarning() {
    Exception cause = new IllegalStateException();
    ServerLog.once("failed", cause);
    assertThat(records.get(0).getThrown()).isSameAs(cause);
    assertThat(records.get(0).getLevel()).isEqualTo(Level.WARNING);
  }

  @Test
  void doesNotRememberWarningsWithoutLimit() {
    IntStream.range(0, 1500).forEach(i -> ServerLog.once("warning " + i));
    ServerLog.once("warning 0");
    assertThat(records).hasSize(1501);
  }
}
