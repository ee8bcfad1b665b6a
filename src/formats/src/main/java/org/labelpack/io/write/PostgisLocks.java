package org.labelpack.io.write;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.List;
import org.labelpack.io.Sql;

/**
 * Takes the table locks for a write. A waiting lock request blocks all later users of the table, so
 * each attempt is short, and a pause lets them through before the next.
 */
final class PostgisLocks {
  private static final long DEFAULT_TIMEOUT_MILLISECONDS = 60_000;
  private static final long TRY_MILLISECONDS = 1200;
  private static final long OTHER_RUN_MILLISECONDS = 600_000;

  private final Connection connection;
  private final long timeoutMilliseconds;

  private PostgisLocks(Connection connection, long timeoutMilliseconds) {
    this.connection = connection;
    this.timeoutMilliseconds = timeoutMilliseconds;
  }

  /** From here on, no statement of the transaction waits for a lock without limit. */
  static PostgisLocks limitWaits(Connection connection) throws SQLException {
    String sql = "SELECT setting FROM pg_settings WHERE name = 'lock_timeout'";
    long own = Long.parseLong(Sql.value(connection, sql));
    PostgisLocks locks = new PostgisLocks(connection, own > 0 ? own : DEFAULT_TIMEOUT_MILLISECONDS);
    locks.limitWait(locks.timeoutMilliseconds);
    return locks;
  }

  /** Waits for another run that writes these tables. That holds up no reader. */
  void awaitTurn(String tables) throws SQLException {
    limitWait(Math.max(timeoutMilliseconds, OTHER_RUN_MILLISECONDS));
    Sql.run(connection, "SELECT pg_advisory_xact_lock(hashtext(?))", "labelpack " + tables);
    limitWait(timeoutMilliseconds);
  }

  /** Runs LOCK statements, and holds either all their locks or none. */
  void takeAll(List<String> statements) throws SQLException {
    long end = System.nanoTime() + timeoutMilliseconds * 1_000_000;
    // A try outlasts the second after which the server makes autovacuum give way.
    long wait = Math.min(timeoutMilliseconds, TRY_MILLISECONDS);
    limitWait(wait);
    while (true) {
      Savepoint before = connection.setSavepoint();
      try {
        for (String statement : statements) {
          Sql.run(connection, statement);
        }
        connection.releaseSavepoint(before);
        limitWait(timeoutMilliseconds);
        return;
      } catch (SQLException e) {
        boolean isBusy = "55P03".equals(e.getSQLState()) || "40P01".equals(e.getSQLState());
        if (!isBusy || System.nanoTime() - end >= 0) {
          throw e;
        }
        connection.rollback(before);
        Sql.run(connection, "SELECT pg_sleep(?)", wait / 1000.0);
      }
    }
  }

  private void limitWait(long milliseconds) throws SQLException {
    Sql.run(connection, "SET LOCAL lock_timeout = " + milliseconds);
  }
}
