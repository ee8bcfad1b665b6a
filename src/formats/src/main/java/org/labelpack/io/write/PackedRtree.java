package org.labelpack.io.write;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.labelpack.collection.HilbertOrder;
import org.labelpack.collection.Indexes;
import org.labelpack.io.Sql;
import org.locationtech.jts.geom.Envelope;

/**
 * Fills an empty R-tree of SQLite by writing its nodes whole, which is several times faster than
 * its own insertion. The format is that at the top of SQLite's rtree.c.
 *
 * <p>Rows are packed a run at a time along a Hilbert curve, so memory holds one run and a box for
 * each leaf.
 */
final class PackedRtree {
  private static final int ROWS_PER_RUN = 1 << 16;
  private static final long ROOT = 1;
  private static final int HEADER_BYTES = 4;
  private static final int CELL_BYTES = 24;

  private final Connection connection;
  private final String name;
  private final int nodeBytes;
  private final int capacity;
  private Cells rows = new Cells();
  private final Cells leaves = new Cells();
  private long lastNode = ROOT;

  /** Boxes as {@link BoxTree} takes them, each with the id of a row or a node. */
  private static final class Cells {
    long[] ids = new long[64];
    double[] boxes = new double[4 * ids.length];
    int size;

    void add(long id, Envelope box) {
      if (size == ids.length) {
        ids = Arrays.copyOf(ids, 2 * size);
        boxes = Arrays.copyOf(boxes, 8 * size);
      }
      boxes[4 * size] = box.getMinX();
      boxes[4 * size + 1] = box.getMinY();
      boxes[4 * size + 2] = box.getMaxX();
      boxes[4 * size + 3] = box.getMaxY();
      ids[size++] = id;
    }

    Envelope box(int cell) {
      return new Envelope(
          boxes[4 * cell], boxes[4 * cell + 2], boxes[4 * cell + 1], boxes[4 * cell + 3]);
    }
  }

  /** Takes the unquoted name of a tree in two dimensions, which nothing else may use meanwhile. */
  PackedRtree(Connection connection, String name) throws SQLException {
    this.connection = connection;
    this.name = name;
    nodeBytes =
        Integer.parseInt(
            Sql.rows(connection, "SELECT length(data) FROM " + table("node")).get(0).get(0));
    capacity = (nodeBytes - HEADER_BYTES) / CELL_BYTES;
  }

  void add(long id, Envelope box) throws SQLException {
    if (rows.size == ROWS_PER_RUN) {
      pack(rows, "rowid", leaves);
      rows = new Cells();
    }
    rows.add(id, box);
  }

  void finish() throws SQLException {
    Cells level = rows;
    int depth = 0;
    while (level.size > capacity || (depth == 0 && leaves.size > 0)) {
      Cells parents = depth == 0 ? leaves : new Cells();
      pack(level, depth++ == 0 ? "rowid" : "parent", parents);
      level = parents;
    }
    Sql.run(
        connection,
        "UPDATE " + table("node") + " SET data = ? WHERE nodeno = ?",
        node(level, Indexes.all(level.size), depth),
        ROOT);
    link(level, depth == 0 ? "rowid" : "parent", cell -> ROOT);
  }

  /** Writes the cells to new nodes of even size, and adds those to the parents. */
  private void pack(Cells cells, String links, Cells parents) throws SQLException {
    int[] order = HilbertOrder.of(Arrays.copyOf(cells.boxes, 4 * cells.size));
    int count = (cells.size + capacity - 1) / capacity;
    long[] homes = new long[cells.size];
    try (PreparedStatement insert = inserting("node")) {
      for (long node = 0; node < count; node++) {
        int[] members =
            Arrays.copyOfRange(
                order, (int) (node * cells.size / count), (int) ((node + 1) * cells.size / count));
        insert.setLong(1, ++lastNode);
        insert.setBytes(2, node(cells, members, 0));
        insert.executeUpdate();
        Envelope box = new Envelope();
        for (int member : members) {
          homes[member] = lastNode;
          box.expandToInclude(cells.box(member));
        }
        parents.add(lastNode, box);
      }
    }
    link(cells, links, cell -> homes[cell]);
  }

  private void link(Cells cells, String links, IntToLongFunction home) throws SQLException {
    try (PreparedStatement insert = inserting(links)) {
      for (int cell = 0; cell < cells.size; cell++) {
        insert.setLong(1, cells.ids[cell]);
        insert.setLong(2, home.applyAsLong(cell));
        insert.addBatch();
      }
      insert.executeBatch();
    }
  }

  /** Only the root tells its depth. Edges are rounded outward. */
  private byte[] node(Cells cells, int[] members, int depth) {
    ByteBuffer node = ByteBuffer.allocate(nodeBytes);
    node.putShort((short) depth).putShort((short) members.length);
    for (int member : members) {
      Envelope box = cells.box(member);
      node.putLong(cells.ids[member]);
      node.putFloat(below(box.getMinX())).putFloat(-below(-box.getMaxX()));
      node.putFloat(below(box.getMinY())).putFloat(-below(-box.getMaxY()));
    }
    return node.array();
  }

  private static float below(double value) {
    float near = (float) value;
    return near > value ? Math.nextDown(near) : near;
  }

  private PreparedStatement inserting(String suffix) throws SQLException {
    return connection.prepareStatement("INSERT INTO " + table(suffix) + " VALUES (?, ?)");
  }

  private String table(String suffix) {
    return Sql.quote(name + "_" + suffix);
  }
}
