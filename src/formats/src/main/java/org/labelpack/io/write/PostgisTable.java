package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Names;
import org.labelpack.io.Sql;
import org.labelpack.spill.SpillFile;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** The rows of one table, which wait in a temporary file in the text format of COPY. */
final class PostgisTable implements AutoCloseable {
  /** PostgreSQL cuts a longer name without an error. */
  static final int MAX_NAME_BYTES = 63;

  static final int MAX_COLUMNS = 1600;

  final String name;

  /** The primary key comes first, and the geometry last. */
  final List<SqlColumn> columns = new ArrayList<>();

  /** A column, with its type spelt as in PostgreSQL's catalogue. */
  record SqlColumn(String name, String type) {}

  private final List<Class<?>> types;
  private final Losses losses;
  private final int srid;
  private final boolean hasGeometry;
  private final SpillFile rows = new SpillFile();

  PostgisTable(String name, SimpleFeatureType layer, int srid, Consumer<String> notes) {
    this.name = name;
    this.srid = srid;
    losses = new Losses(name, layer, notes);
    hasGeometry = layer.getGeometryDescriptor() != null;
    types = Features.attributeTypes(layer);
    List<String> taken =
        new ArrayList<>(List.of("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"));
    for (String column : Features.attributeNames(layer)) {
      String stored = column;
      while (column.getBytes(UTF_8).length > MAX_NAME_BYTES
          && stored.getBytes(UTF_8).length > MAX_NAME_BYTES - 5) {
        stored = stored.substring(0, stored.offsetByCodePoints(stored.length(), -1));
      }
      stored = Names.unique(stored, taken);
      if (!stored.equals(column)) {
        notes.accept(name + ": the column " + column + " is named " + stored);
      }
      columns.add(new SqlColumn(stored, ColumnTypes.of(types.get(columns.size())).postgres()));
    }
    columns.add(0, new SqlColumn(Names.unique("fid", taken), "bigint"));
    if (hasGeometry) {
      Class<?> kind = layer.getGeometryDescriptor().getType().getBinding();
      boolean isSimple = kind == Point.class || kind == LineString.class || kind == Polygon.class;
      String form = (isSimple ? kind.getSimpleName() : "Geometry") + (srid == 0 ? "" : "," + srid);
      String type = form.equals("Geometry") ? "geometry" : "geometry(" + form + ")";
      columns.add(new SqlColumn(Names.unique("geom", taken), type));
    }
  }

  void add(SimpleFeature feature) {
    StringBuilder line = new StringBuilder().append(rows.size() + 1);
    List<@Nullable Object> values = TableWriter.values(feature);
    for (int i = 0; i < values.size(); i++) {
      Object value = losses.typed(i, values.get(i));
      line.append('\t').append(value == null ? "\\N" : cell(i, value));
    }
    if (hasGeometry) {
      Geometry shape = Features.geometry(feature);
      line.append(
          shape.isEmpty()
              ? "\t\\N"
              : "\tSRID=" + srid + ";" + WKBWriter.toHex(new WKBWriter().write(shape)));
    }
    rows.add(line.append('\n').toString().getBytes(UTF_8));
  }

  /** Sends the rows to a table, given by its quoted and qualified name. */
  void copyTo(Connection connection, String table) throws SQLException, IOException {
    String names =
        columns.stream().map(column -> Sql.quote(column.name())).collect(Collectors.joining(", "));
    String sql = "COPY " + table + " (" + names + ") FROM STDIN";
    try (OutputStream out = new PGCopyOutputStream(connection.unwrap(PGConnection.class), sql)) {
      for (int row = 0; row < rows.size(); row++) {
        out.write(rows.get(row).array());
      }
    }
    losses.report();
  }

  /** The statements that index a new table. */
  List<String> indexes(String table) {
    List<String> sql = new ArrayList<>();
    sql.add(
        "ALTER TABLE %s ADD PRIMARY KEY (%s)".formatted(table, Sql.quote(columns.get(0).name())));
    if (hasGeometry) {
      String geometry = Sql.quote(columns.get(columns.size() - 1).name());
      sql.add("CREATE INDEX ON %s USING gist (%s)".formatted(table, geometry));
    }
    if (columns.contains(new SqlColumn("minzoom", "bigint"))) {
      sql.add("CREATE INDEX ON " + table + " (minzoom)");
    }
    return sql;
  }

  @Override
  public void close() {
    rows.close();
  }

  private String cell(int column, Object value) {
    if (value instanceof byte[] bytes) {
      return "\\\\x" + HexFormat.of().formatHex(bytes);
    } else if (types.get(column) == Moment.class) {
      return losses.inUtc(column, value.toString()).map(Instant::toString).orElse("\\N");
    }
    String text =
        types.get(column) == JsonText.class ? losses.asJson(column, value) : value.toString();
    if (text.indexOf(0) >= 0) {
      losses.add(column, "hold a null character, which was left out");
    }
    return text.replace("\0", "")
        .replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
