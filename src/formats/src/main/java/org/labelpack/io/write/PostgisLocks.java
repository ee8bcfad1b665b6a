package org.labelpack.io.write;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.List;
import org.labelpack.io.Sql;

/**
 * Takes the locks of a write. While a request for a lock waits, later users of the table queue
 * behind it. So each try is short, and the queue can drain before the next.
 */
final class PostgisLocks {
  private static final long USUAL_PATIENCE_MILLISECONDS = 60_000;
  private static final long TRY_MILLISECONDS = 1200;
  private static final long OTHER_RUN_MILLISECONDS = 600_000;

  private final Connection connection;
  private final long patience;

  private PostgisLocks(Connection connection, long patience) {
    this.connection = connection;
    this.patience = patience;
  }

  /** From here on, no statement of the transaction waits for a lock without limit. */
  static PostgisLocks limitWaits(Connection connection) throws SQLException {
    String sql = "SELECT setting FROM pg_settings WHERE name = 'lock_timeout'";
    long own = Long.parseLong(Sql.value(connection, sql));
    PostgisLocks locks = new PostgisLocks(connection, own > 0 ? own : USUAL_PATIENCE_MILLISECONDS);
    locks.limitWait(locks.patience);
    return locks;
  }

  /** Waits for another run that writes these tables. That holds up no reader. */
  void awaitTurn(String tables) throws SQLException {
    limitWait(Math.max(patience, OTHER_RUN_MILLISECONDS));
    Sql.run(connection, "SELECT pg_advisory_xact_lock(hashtext(?))", "labelpack " + tables);
    limitWait(patience);
  }

  /** Runs LOCK statements, and holds either all their locks or none. */
  void takeAll(List<String> statements) throws SQLException {
    long end = System.nanoTime() + patience * 1_000_000;
    // A try outlasts the second after which the server makes autovacuum give way.
    long wait = Math.min(patience, TRY_MILLISECONDS);
    limitWait(wait);
    while (true) {
      Savepoint before = connection.setSavepoint();
      try {
        for (String statement : statements) {
          Sql.run(connection, statement);
        }
        connection.releaseSavepoint(before);
        limitWait(patience);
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
