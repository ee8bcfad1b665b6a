package org.labelpack.io.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileNames;
import org.labelpack.io.Sql;
import org.sqlite.SQLiteException;

/**
 * Opens a SQLite file for reading, even after a crash or in a read-only folder.
 *
 * <p>SQLite needs write access to roll back an unfinished change, and to read in WAL mode. Without
 * that access, a file with a journal is copied, and one without is opened as immutable.
 */
final class Database implements AutoCloseable {
  private String uri;
  private @Nullable Path copies;

  Database(Path file, Consumer<String> notes) throws SQLException, IOException {
    uri = file.toUri().toString();
    try {
      probe(uri, true);
    } catch (SQLiteException e) {
      if (!e.getResultCode().name().matches("SQLITE_(READONLY|CANTOPEN|IOERR_DELETE).*")
          || !Files.isReadable(file)) {
        throw e;
      }
      recover(file, notes);
    }
  }

  Connection connect() throws SQLException {
    return Sql.open(uri, true);
  }

  @Override
  public void close() {
    if (copies != null) {
      FileUtils.deleteQuietly(copies.toFile());
    }
  }

  private void recover(Path file, Consumer<String> notes) throws SQLException, IOException {
    Path real = file.toRealPath();
    List<Path> journals = new ArrayList<>(FileNames.journals(real));
    journals.removeIf(one -> one.toFile().length() == 0 || one.toString().endsWith("-shm"));
    if (journals.isEmpty()) {
      uri += "?immutable=1";
    } else if (Files.isWritable(real) && Files.isWritable(real.resolveSibling("."))) {
      probe(uri, false);
      notes.accept(
          file + " had an unfinished change from a program that stopped, which is now undone");
    } else {
      copies = Files.createTempDirectory("labelpack");
      for (Path part : journals) {
        Files.copy(part, copies.resolve(FileNames.name(part))).toFile().setWritable(true);
      }
      Path copy = Files.copy(real, copies.resolve(FileNames.name(real)));
      copy.toFile().setWritable(true);
      uri = copy.toUri().toString();
      probe(uri, false);
    }
  }

  private static void probe(String uri, boolean readOnly) throws SQLException {
    try (Connection connection = Sql.open(uri, readOnly)) {
      Sql.hasTable(connection, "gpkg_contents");
    }
  }
}
