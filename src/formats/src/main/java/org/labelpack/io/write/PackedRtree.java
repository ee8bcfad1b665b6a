package org.labelpack.io.write;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import org.labelpack.collection.HilbertOrder;
import org.labelpack.collection.Indexes;
import org.labelpack.io.Sql;
import org.locationtech.jts.geom.Envelope;

/**
 * Bulk-loads an empty SQLite R-tree by writing whole nodes, in the format that SQLite's rtree.c
 * documents. SQLite has no bulk loading, and inserting row by row is several times slower.
 *
 * <p>Rows are packed in batches along a Hilbert curve, so memory holds one batch and a box for each
 * leaf.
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
  private final List<NodeEntry> rows = new ArrayList<>();
  private final List<NodeEntry> leaves = new ArrayList<>();
  private long lastNode = ROOT;

  /** An entry of a node, which SQLite calls a cell: the id of a row or a child, and its bounds. */
  private record NodeEntry(long id, Envelope box) {}

  /** Takes the unquoted name of a tree in two dimensions, which nothing else may use meanwhile. */
  PackedRtree(Connection connection, String name) throws SQLException {
    this.connection = connection;
    this.name = name;
    nodeBytes =
        Integer.parseInt(Sql.value(connection, "SELECT length(data) FROM " + table("node")));
    capacity = (nodeBytes - HEADER_BYTES) / CELL_BYTES;
  }

  void add(long id, Envelope box) throws SQLException {
    if (rows.size() == ROWS_PER_RUN) {
      pack(rows, "rowid", leaves);
      rows.clear();
    }
    rows.add(new NodeEntry(id, box));
  }

  void finish() throws SQLException {
    List<NodeEntry> level = rows;
    int depth = 0;
    while (level.size() > capacity || (depth == 0 && leaves.size() > 0)) {
      List<NodeEntry> parents = depth == 0 ? leaves : new ArrayList<>();
      pack(level, depth++ == 0 ? "rowid" : "parent", parents);
      level = parents;
    }
    byte[] root = node(level, Indexes.all(level.size()), depth);
    Sql.run(connection, "UPDATE " + table("node") + " SET data = ? WHERE nodeno = ?", root, ROOT);
    link(level, depth == 0 ? "rowid" : "parent", cell -> ROOT);
  }

  /** Writes the cells to new nodes of even size, and adds those to the parents. */
  private void pack(List<NodeEntry> cells, String links, List<NodeEntry> parents)
      throws SQLException {
    DoubleStream.Builder edges = DoubleStream.builder();
    for (NodeEntry cell : cells) {
      edges.add(cell.box.getMinX()).add(cell.box.getMinY());
      edges.add(cell.box.getMaxX()).add(cell.box.getMaxY());
    }
    int[] order = HilbertOrder.of(edges.build().toArray());
    int count = (cells.size() + capacity - 1) / capacity;
    long[] parentIds = new long[cells.size()];
    try (PreparedStatement insert = inserting("node")) {
      for (long node = 0; node < count; node++) {
        int from = (int) (node * cells.size() / count);
        int[] members = Arrays.copyOfRange(order, from, (int) ((node + 1) * cells.size() / count));
        insert.setLong(1, ++lastNode);
        insert.setBytes(2, node(cells, members, 0));
        insert.executeUpdate();
        Envelope box = new Envelope();
        for (int member : members) {
          parentIds[member] = lastNode;
          box.expandToInclude(cells.get(member).box);
        }
        parents.add(new NodeEntry(lastNode, box));
      }
    }
    link(cells, links, cell -> parentIds[cell]);
  }

  private void link(List<NodeEntry> cells, String links, IntToLongFunction parentId)
      throws SQLException {
    try (PreparedStatement insert = inserting(links)) {
      for (int cell = 0; cell < cells.size(); cell++) {
        insert.setLong(1, cells.get(cell).id);
        insert.setLong(2, parentId.applyAsLong(cell));
        insert.addBatch();
      }
      insert.executeBatch();
    }
  }

  /** Encodes a node. Only the root stores a depth. Bounds are rounded outward to floats. */
  private byte[] node(List<NodeEntry> cells, int[] members, int depth) {
    ByteBuffer node = ByteBuffer.allocate(nodeBytes);
    node.putShort((short) depth).putShort((short) members.length);
    for (int member : members) {
      Envelope box = cells.get(member).box;
      node.putLong(cells.get(member).id);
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
