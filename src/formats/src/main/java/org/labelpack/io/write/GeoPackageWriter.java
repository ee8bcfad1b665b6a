package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.Sql;

/**
 * Writes layers to a new GeoPackage in the staging folder. If the target is already a GeoPackage,
 * they are then copied into it in one transaction, and the rest of it is left alone.
 *
 * <p>It uses SQLite directly. The GeoTools bundle that we use has no GeoPackage module, and the
 * NGA's library brings an ORM and geometry types of its own.
 */
final class GeoPackageWriter {
  private static final int FIRST_OWN_SRS_ID = 100_000;

  /** Whether the target is a database already. */
  final boolean merges;

  Runnable beforeReplacing = () -> {};

  private final Path target;
  private final List<SimpleFeatureType> layers;
  private final Staging staging;
  private final Consumer<String> notes;
  private final Path staged;
  private final @Nullable CoordinateReferenceSystem crs;
  private final int srsId;
  private final Connection connection;
  private final List<GeoPackageTable> tables = new ArrayList<>();
  private final List<List<String>> styles = new ArrayList<>();

  GeoPackageWriter(
      Path target, List<SimpleFeatureType> layers, Staging staging, Consumer<String> notes)
      throws SQLException, IOException {
    this.target = target;
    this.layers = layers;
    this.staging = staging;
    this.notes = notes;
    crs = layers.get(0).getCoordinateReferenceSystem();
    merges = isDatabase(target, staging);
    staged = merges ? staging.scratch(target) : staging.stage(target);
    connection = Sql.open(staged, false);
    Sql.run(connection, "PRAGMA journal_mode = OFF");
    Sql.run(connection, "PRAGMA synchronous = OFF");
    Sql.run(connection, "PRAGMA application_id = 1196444487");
    Sql.run(connection, "PRAGMA user_version = 10200");
    connection.setAutoCommit(false);
    createCatalogue(connection);
    if (merges) {
      try (Connection old = Sql.open(target, false)) {
        checkRoom(old);
        srsId = srsId(old);
      }
    } else {
      srsId = srsId(connection);
    }
  }

  static boolean hasOurs(Path target, String layer, Staging staging) throws SQLException {
    if (!isDatabase(target, staging)) {
      return false;
    }
    try (Connection old = Sql.open(target, false)) {
      return Sql.hasTable(old, "gpkg_contents") && isOurs(old, layer);
    }
  }

  private static boolean isOurs(Connection file, String layer) throws SQLException {
    String sql = "SELECT 1 FROM gpkg_contents WHERE table_name = ? AND description LIKE ?";
    return Sql.hasRows(file, sql, layer, Output.STAMP_START + "%");
  }

  TableWriter table(SimpleFeatureType layer, Losses losses) throws SQLException {
    tables.add(new GeoPackageTable(connection, layer, srsId, losses));
    return tables.get(tables.size() - 1);
  }

  void style(String layer, String qml, String sld) {
    styles.add(List.of(layer, qml, sld));
  }

  void finish() throws SQLException, IOException {
    register(connection);
    connection.commit();
    close();
    clearJournals();
  }

  void close() throws SQLException {
    connection.close();
  }

  /** SQLite would replay the journal of a database that is gone onto a new file of its name. */
  private void clearJournals() throws IOException {
    if (merges != isDatabase(target, staging)) {
      throw new FileFault(
          target
              + (merges ? " was removed" : " appeared")
              + " during the run, so nothing was written; run again");
    }
    for (Path journal : merges ? List.<Path>of() : FileNames.journals(target)) {
      if (Files.exists(journal)) {
        Path aside = journal.resolveSibling(FileNames.name(journal) + ".stale");
        Files.move(journal, aside, StandardCopyOption.REPLACE_EXISTING);
        notes.accept(
            journal + " was left by a database that is gone, and is now " + FileNames.name(aside));
      }
    }
  }

  /** Copies the staged layers into the existing target. */
  void merge() throws SQLException {
    // Closing without a commit rolls back, and so does the next open after a kill.
    try (Connection old = Sql.open(target, false)) {
      Sql.run(old, "ATTACH DATABASE ? AS fresh", staged.toString());
      old.setAutoCommit(false);
      // Another program may have added a layer since the start.
      checkRoom(old);
      // This writes, and so takes the lock that keeps other writers out.
      createCatalogue(old);
      beforeReplacing.run();
      for (GeoPackageTable table : tables) {
        drop(old, table.name);
        table.create(old);
        for (String name : List.of(Sql.quote(table.name), GeoPackageTable.indexOf(table.name))) {
          Sql.run(old, "INSERT INTO main." + name + " SELECT * FROM fresh." + name);
        }
      }
      register(old);
      old.commit();
    }
  }

  private void checkRoom(Connection old) throws SQLException {
    if (!Sql.hasTable(old, "gpkg_contents")) {
      throw new IllegalArgumentException(
          target + " is a database but no GeoPackage; write to another file");
    }
    for (SimpleFeatureType layer : layers) {
      String name = layer.getTypeName();
      if (Sql.hasTable(old, name)) {
        if (!isOurs(old, name)) {
          throw new IllegalArgumentException(
              "%s has a layer %s that Labelpack did not write; rename it, or write to another file"
                  .formatted(target, name));
        }
        staging.requireOverwrite(target + " exists and has a layer " + name);
      }
    }
  }

  /** The id of our CRS in a file: that of an equal entry, or else a free one. */
  private int srsId(Connection file) throws SQLException {
    if (crs == null) {
      return -1;
    }
    int code = Crs.epsgCode(crs).orElse(FIRST_OWN_SRS_ID);
    String sql =
        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition = ? OR (upper(organization) ="
            + " 'EPSG' AND organization_coordsys_id = ?)";
    List<String> equal = Sql.column(file, sql, CrsText.of(crs), code);
    if (!equal.isEmpty()) {
      return Integer.parseInt(equal.get(0));
    }
    while (Sql.hasRows(file, "SELECT 1 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", code)) {
      code = Math.max(FIRST_OWN_SRS_ID, code + 1);
    }
    return code;
  }

  private void register(Connection file) throws SQLException {
    if (crs != null) {
      Optional<Integer> code = Crs.epsgCode(crs);
      String authority = code.isPresent() ? "EPSG" : "NONE";
      addSrs(file, crs.getName().getCode(), srsId, authority, code.orElse(srsId), CrsText.of(crs));
    }
    for (GeoPackageTable table : tables) {
      table.register(file);
      for (String column : table.jsonColumns) {
        script(file, "data_columns.sql");
        String sql =
            "INSERT INTO main.gpkg_data_columns (table_name, column_name, mime_type) VALUES (?, ?,"
                + " 'application/json')";
        Sql.run(file, sql, table.name, column);
      }
    }
    if (!styles.isEmpty()) {
      script(file, "layer_styles.sql");
    }
    for (List<String> style : styles) {
      // A style that the user saved for our layer stays, and stays the default if it is.
      String delete =
          "DELETE FROM main.layer_styles WHERE f_table_name = ? AND styleName = 'labelpack'";
      Sql.run(file, delete, style.get(0));
      String insert =
          "INSERT INTO main.layer_styles (f_table_catalog, f_table_schema, f_table_name,"
              + " f_geometry_column, styleName, styleQML, styleSLD, description, useAsDefault)"
              + " SELECT '', '', ?1, 'geom', 'labelpack', ?2, ?3, ?4, NOT EXISTS (SELECT 1 FROM"
              + " main.layer_styles WHERE f_table_name = ?1 AND useAsDefault)";
      Sql.run(file, insert, style.get(0), style.get(1), style.get(2), Output.STAMP);
    }
  }

  private static void drop(Connection file, String name) throws SQLException {
    Sql.run(file, "DROP TABLE IF EXISTS main." + Sql.quote(name));
    Sql.run(file, "DROP TABLE IF EXISTS main." + GeoPackageTable.indexOf(name));
    for (String catalogue :
        List.of(
            "gpkg_extensions",
            "gpkg_geometry_columns",
            "gpkg_ogr_contents",
            "gpkg_data_columns",
            "gpkg_contents")) {
      if (Sql.hasTable(file, catalogue)) {
        Sql.run(file, "DELETE FROM main." + catalogue + " WHERE table_name = ?", name);
      }
    }
  }

  private static void createCatalogue(Connection file) throws SQLException {
    script(file, "catalogue.sql");
    addSrs(file, "Undefined Cartesian SRS", -1, "NONE", -1, "undefined");
    addSrs(file, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
    addSrs(file, "WGS 84", 4326, "EPSG", 4326, CrsText.WGS84);
  }

  private static void addSrs(
      Connection file, String name, int id, String organization, int code, String wkt)
      throws SQLException {
    // A file with the extension for WKT 2 has a further column that must not be null.
    boolean hasWkt2 = Sql.hasColumn(file, "gpkg_spatial_ref_sys", "definition_12_063");
    String sql =
        "INSERT OR IGNORE INTO main.gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition%s) VALUES (?, ?, ?, ?, ?%s)"
            .formatted(hasWkt2 ? ", definition_12_063" : "", hasWkt2 ? ", 'undefined'" : "");
    Sql.run(file, sql, name, id, organization, code, wkt);
  }

  private static void script(Connection file, String resource) throws SQLException {
    try (InputStream in = requireNonNull(GeoPackageWriter.class.getResourceAsStream(resource));
        Statement statement = file.createStatement()) {
      statement.executeUpdate(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isDatabase(Path target, Staging staging) {
    return staging.head(target).filter(head -> head.startsWith("SQLite format 3")).isPresent();
  }
}
