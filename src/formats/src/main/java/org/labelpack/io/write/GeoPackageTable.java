package org.labelpack.io.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Numeral;
import org.labelpack.io.Sql;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** One feature table of a GeoPackage, with its spatial index. */
final class GeoPackageTable implements TableWriter {
  private static final int BATCH_ROWS = 2000;

  /** SQLite's limit, less the key and the geometry. */
  private static final int MAX_COLUMNS = 1998;

  private final Losses losses;
  final String name;
  private final String geometryType;
  private final int srsId;
  private final List<String> columns = new ArrayList<>();
  final List<String> jsonColumns = new ArrayList<>();
  private final PreparedStatement insert;
  private final PackedRtree index;
  private final WKBWriter wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN);
  private final Envelope bounds = new Envelope();
  private long count;

  GeoPackageTable(Connection connection, SimpleFeatureType layer, int srsId, Losses losses)
      throws SQLException {
    this.losses = losses;
    this.srsId = srsId;
    name = layer.getTypeName();
    Class<?> kind = layer.getGeometryDescriptor().getType().getBinding();
    geometryType = kind.getSimpleName().toUpperCase(Locale.ROOT);
    if (Features.attributes(layer).size() > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "the layer %s would have %d columns, but a GeoPackage holds %d; keep fewer, or write a .geojson or a .csv"
              .formatted(name, Features.attributes(layer).size(), MAX_COLUMNS));
    }
    List<String> taken = new ArrayList<>(List.of("fid", "geom"));
    for (AttributeDescriptor column : Features.attributes(layer)) {
      String type = ColumnTypes.of(column.getType().getBinding()).geoPackage();
      String wanted = column.getLocalName();
      String unique =
          Names.unique(wanted.matches("(?i)fid|geom") ? "src_" + wanted : wanted, taken);
      columns.add(", " + Sql.quote(unique) + " " + type);
      if (column.getType().getBinding().equals(JsonText.class)) {
        jsonColumns.add(unique);
      }
    }
    create(connection);
    String values = " VALUES (?, ?" + ", ?".repeat(columns.size()) + ")";
    insert = connection.prepareStatement("INSERT INTO " + Sql.quote(name) + values);
    index = new PackedRtree(connection, "rtree_" + name + "_geom");
  }

  static String indexOf(String table) {
    return Sql.quote("rtree_" + table + "_geom");
  }

  @Override
  public void add(SimpleFeature feature) throws SQLException {
    Geometry geometry = Features.geometry(feature);
    insert.setLong(1, ++count);
    insert.setBytes(2, geometry.isEmpty() ? null : blob(geometry));
    int parameter = 3;
    for (Object value : TableWriter.values(feature)) {
      Object bare = Numeral.bare(value);
      if (bare instanceof Double number && number.isNaN()) {
        losses.add(parameter - 3, "are not a number, and were left out");
      }
      insert.setObject(
          parameter++,
          bare instanceof LocalDate || bare instanceof Record ? bare.toString() : bare);
    }
    insert.addBatch();
    if (!geometry.isEmpty()) {
      Envelope box = geometry.getEnvelopeInternal();
      bounds.expandToInclude(box);
      index.add(count, box);
    }
    if (count % BATCH_ROWS == 0) {
      insert.executeBatch();
    }
  }

  @Override
  public void finish() throws SQLException {
    insert.executeBatch();
    index.finish();
  }

  void create(Connection connection) throws SQLException {
    String sql = "CREATE TABLE main.%s (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom %s%s)";
    Sql.run(connection, sql.formatted(Sql.quote(name), geometryType, String.join("", columns)));
    Sql.run(
        connection,
        "CREATE VIRTUAL TABLE main." + indexOf(name) + " USING rtree(id, minx, maxx, miny, maxy)");
  }

  /**
   * Enters the filled table in the catalogue, and adds the triggers that keep its index current.
   */
  void register(Connection connection) throws SQLException {
    Envelope box = bounds.isNull() ? null : bounds;
    Sql.run(
        connection,
        "INSERT INTO main.gpkg_contents (table_name, data_type, identifier, description, min_x,"
            + " min_y, max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?, ?)",
        name,
        name,
        Output.STAMP,
        box == null ? null : box.getMinX(),
        box == null ? null : box.getMinY(),
        box == null ? null : box.getMaxX(),
        box == null ? null : box.getMaxY(),
        srsId);
    String column = "INSERT INTO main.gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)";
    Sql.run(connection, column, name, geometryType, srsId);
    Sql.run(
        connection,
        "INSERT INTO main.gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index',"
            + " 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
        name);
    String present = "(NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom))";
    String absent = "(NEW.geom IS NULL OR ST_IsEmpty(NEW.geom))";
    String put =
        "INSERT OR REPLACE INTO "
            + indexOf(name)
            + " VALUES (NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom),"
            + " ST_MaxY(NEW.geom));";
    String drop = "DELETE FROM " + indexOf(name) + " WHERE id = OLD.fid;";
    trigger(connection, "insert", "INSERT", present, put);
    trigger(connection, "update1", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + present, put);
    trigger(connection, "update2", "UPDATE OF geom", "OLD.fid = NEW.fid AND " + absent, drop);
    trigger(connection, "update3", "UPDATE", "OLD.fid != NEW.fid AND " + present, drop + put);
    String dropBoth = drop + drop.replace("OLD", "NEW");
    trigger(connection, "update4", "UPDATE", "OLD.fid != NEW.fid AND " + absent, dropBoth);
    trigger(connection, "delete", "DELETE", "OLD.geom NOT NULL", drop);
  }

  private void trigger(
      Connection connection, String suffix, String event, String condition, String body)
      throws SQLException {
    String trigger = Sql.quote("rtree_" + name + "_geom_" + suffix);
    String sql = "CREATE TRIGGER main.%s AFTER %s ON %s WHEN %s BEGIN %s END";
    Sql.run(connection, sql.formatted(trigger, event, Sql.quote(name), condition, body));
  }

  /** The header says: version 1, little-endian, no envelope. */
  private byte[] blob(Geometry geometry) {
    byte[] body = wkb.write(geometry);
    return ByteBuffer.allocate(8 + body.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {'G', 'P', 0, 1})
        .putInt(srsId)
        .put(body)
        .array();
  }
}
