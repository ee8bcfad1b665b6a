package org.labelpack.io.write;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.attribute.Names;
import org.labelpack.io.Sql;

/**
 * A table that an earlier run wrote, and what its users have added since. What they added stays, or
 * else the run is refused.
 *
 * <p>A new table ends with its geometry, so a column after that is a user's. The exception is one
 * that a later run added, which says so in its comment.
 */
final class PostgisOldTable {
  private static final String OWN_COLUMN = "Written by Labelpack";

  /** Selects what depends on a table, except the key and the indexes that Labelpack created. */
  private static final String DEPENDENTS =
      """
      FROM pg_depend d WHERE d.refclassid = 'pg_class'::regclass AND d.refobjid = to_regclass(?) AND d.deptype <> 'i'
      AND NOT (d.classid = 'pg_constraint'::regclass
        AND d.objid IN (SELECT oid FROM pg_constraint WHERE conrelid = d.refobjid AND contype = 'p' AND conkey = '{1}'))
      AND NOT (d.classid = 'pg_class'::regclass AND d.objid IN (
        SELECT indexrelid FROM pg_index JOIN pg_class i ON i.oid = indexrelid
        WHERE indrelid = d.refobjid AND NOT indisunique AND i.relname ~ '_(geom|minzoom)_idx$'
        AND pg_get_indexdef(indexrelid) ~ ' USING (gist [(]geom[)]|btree [(]minzoom[)])$'))
      """;

  private record OldColumn(String type, int number, boolean isOurs, boolean isGenerated) {}

  private final Connection connection;
  private final String qualifiedName;
  private final String shown;
  private final Map<String, OldColumn> columns = new LinkedHashMap<>();

  /** Takes the table's name in quotes, and as messages show it. */
  PostgisOldTable(Connection connection, String qualifiedName, String shown) throws SQLException {
    this.connection = connection;
    this.qualifiedName = qualifiedName;
    this.shown = shown;
    String sql =
        """
        SELECT attname, format_type(atttypid, atttypmod), attnum, col_description(attrelid, attnum),
        to_jsonb(a) ->> 'attgenerated' FROM pg_attribute a
        WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum\
        """;
    boolean isAfterGeometry = false;
    for (List<String> row : Sql.rows(connection, sql, qualifiedName)) {
      boolean isOurs = !isAfterGeometry || row.get(3).equals(OWN_COLUMN);
      columns.put(
          row.get(0),
          new OldColumn(row.get(1), Integer.parseInt(row.get(2)), isOurs, !row.get(4).isEmpty()));
      isAfterGeometry |= row.get(1).matches("(.*\\.)?geo(metry|graphy)\\b.*");
    }
  }

  /** Throws if deleting the rows would take a user's values with them. */
  void requireNoValuesOfUsers() throws SQLException {
    for (Map.Entry<String, OldColumn> column : columns.entrySet()) {
      if (column.getValue().isOurs || column.getValue().isGenerated) {
        continue;
      }
      String filled =
          "SELECT 1 FROM %s WHERE %s IS NOT NULL LIMIT 1"
              .formatted(qualifiedName, Sql.quote(column.getKey()));
      if (Sql.hasRows(connection, filled)) {
        throw new IllegalArgumentException(
            "the column %s was added to %s, and its values would go with the old rows; move them to a table of your own and empty or drop the column, or give another --table"
                .formatted(column.getKey(), shown));
      }
    }
    List<String> referencing =
        query(
            "SELECT conrelid::regclass FROM pg_constraint WHERE confrelid = to_regclass(?) AND"
                + " confdeltype IN ('c', 'n', 'd')");
    if (!referencing.isEmpty()) {
      throw new IllegalArgumentException(
          "deleting the rows of %s would change %s through a foreign key; drop that key, or give another --table"
              .formatted(shown, Names.list(referencing)));
    }
    List<String> children =
        query("SELECT inhrelid::regclass FROM pg_inherits WHERE inhparent = to_regclass(?)");
    if (!children.isEmpty()) {
      throw new IllegalArgumentException(
          "deleting the rows of %s would empty %s, which inherits from it; end that with NO INHERIT, or give another --table"
              .formatted(shown, Names.list(children)));
    }
  }

  /** Whether the table takes the new rows as it is. */
  boolean fits(PostgisTable table) throws SQLException {
    return changes(table).isEmpty();
  }

  /** Whether nobody has added anything, so that a new table can take its place without loss. */
  boolean isUntouched() throws SQLException {
    String sql =
        """
        SELECT 1 FROM pg_class c WHERE oid = to_regclass(?) AND relacl IS NULL AND reloptions IS NULL
        AND pg_get_userbyid(relowner) = current_user AND NOT relrowsecurity AND relreplident = 'd'
        AND reltablespace = 0 AND relpersistence = 'p' AND obj_description(oid, 'pg_class') ~ '^Labelpack format [0-9]+$'
        AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = c.oid)
        AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped
          AND (attacl IS NOT NULL OR (attnotnull AND attnum > 1) OR col_description(attrelid, attnum) <> ?))\
        """;
    return columns.values().stream().allMatch(OldColumn::isOurs)
        && Sql.hasRows(connection, sql, qualifiedName, OWN_COLUMN)
        && !Sql.hasRows(connection, "SELECT 1 " + DEPENDENTS, qualifiedName);
  }

  /**
   * The statements that give the emptied table the new columns. Throws if that would cost something
   * of a user's.
   */
  List<String> changes(PostgisTable table) throws SQLException {
    List<String> sql = new ArrayList<>();
    Map<String, String> wanted = new LinkedHashMap<>();
    table.columns.forEach(column -> wanted.put(column.name(), column.type()));
    String alter = "ALTER TABLE " + qualifiedName;
    for (Map.Entry<String, OldColumn> old : columns.entrySet()) {
      if (old.getValue().isOurs && !wanted.containsKey(old.getKey())) {
        requireUnused(old.getKey(), old.getValue(), true);
        sql.add(alter + " DROP COLUMN " + Sql.quote(old.getKey()));
      }
    }
    for (Map.Entry<String, String> column : wanted.entrySet()) {
      String name = Sql.quote(column.getKey());
      OldColumn old = columns.get(column.getKey());
      if (old == null) {
        sql.add(alter + " ADD COLUMN " + name + " " + column.getValue());
      } else if (!old.type.equals(column.getValue())) {
        requireUnused(column.getKey(), old, false);
        sql.add(alter + " ALTER COLUMN " + name + " TYPE " + column.getValue() + " USING NULL");
      }
      if (old == null || !old.isOurs) {
        sql.add("COMMENT ON COLUMN " + qualifiedName + "." + name + " IS '" + OWN_COLUMN + "'");
      }
    }
    return sql;
  }

  /** Throws unless the user may replace the rows, and change the columns if that is needed. */
  void requireRights(boolean keepsColumns) throws SQLException {
    String sql =
        """
        SELECT 1 FROM pg_class WHERE oid = to_regclass(?) AND has_table_privilege(oid, 'DELETE')
        AND has_any_column_privilege(oid, 'INSERT') AND (? OR pg_has_role(relowner, 'USAGE'))\
        """;
    if (!Sql.hasRows(connection, sql, qualifiedName, keepsColumns)) {
      throw new IllegalArgumentException(
          "you may not %s of %s; ask its owner, or give another --table"
              .formatted(keepsColumns ? "replace the rows" : "change the columns", shown));
    }
  }

  /** Throws if the new columns would pass the limit, towards which dropped ones count too. */
  void requireRoom(PostgisTable table) throws SQLException {
    String used = query("SELECT relnatts FROM pg_class WHERE oid = to_regclass(?)").get(0);
    long added = table.columns.stream().filter(one -> !columns.containsKey(one.name())).count();
    if (Long.parseLong(used) + added > PostgisTable.MAX_COLUMNS && !isUntouched()) {
      throw new IllegalArgumentException(
          shown
              + " would pass PostgreSQL's limit of 1,600 columns, with those that it once had; drop"
              + " the table, or give another --table");
    }
  }

  /** Indexes, constraints and grants survive a change of type, but not the drop of their column. */
  private void requireUnused(String name, OldColumn column, boolean isDropped) throws SQLException {
    List<String> users =
        Sql.column(
            connection,
            "SELECT DISTINCT regexp_replace(pg_describe_object(classid, objid, 0), '^rule _RETURN"
                + " on ', '') "
                + DEPENDENTS
                + "AND refobjsubid = ? AND (? OR deptype = 'n' AND classid <>"
                + " 'pg_constraint'::regclass) UNION SELECT 'a grant' FROM pg_attribute WHERE"
                + " attrelid = to_regclass(?) AND attnum = ? AND ? AND attacl IS NOT NULL",
            qualifiedName,
            column.number,
            isDropped,
            qualifiedName,
            column.number,
            isDropped);
    if (!users.isEmpty()) {
      throw new IllegalArgumentException(
          "the column %s of %s would %s, but is used by %s; drop that first, or keep the same columns and CRS"
              .formatted(name, shown, isDropped ? "go" : "change its type", Names.list(users)));
    }
  }

  /** Runs a query whose one parameter is the name of this table. */
  private List<String> query(String sql) throws SQLException {
    return Sql.column(connection, sql, qualifiedName);
  }
}
