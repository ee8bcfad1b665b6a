package org.labelpack.io.read;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a table. */
interface Rows extends AutoCloseable {
  /** The values in the order of the columns, after the geometry if the table has one. */
  record Row(String id, List<@Nullable Object> values) {}

  /** Null at the end. */
  @Nullable Row next() throws IOException, SQLException;

  @Override
  void close() throws IOException, SQLException;
}
