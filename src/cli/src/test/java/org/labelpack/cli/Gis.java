package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Features;
import org.labelpack.io.Sql;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Coordinate;

/** Changes and reads a GeoPackage as a user's GIS would. */
final class Gis {
  private Gis() {}

  /** Runs a statement, which must change a row unless it changes a table's columns. */
  static void edit(Path file, String sql) {
    try (Connection connection = Sql.open(file, false);
        Statement statement = connection.createStatement()) {
      // The triggers of the spatial index call functions that only a GIS has.
      for (List<String> trigger :
          Sql.rows(connection, "SELECT name FROM sqlite_master WHERE type = 'trigger'")) {
        statement.execute("DROP TRIGGER " + Sql.quote(trigger.get(0)));
      }
      int changed = statement.executeUpdate(sql);
      assertThat(sql.startsWith("ALTER") || changed > 0).as(sql).isTrue();
    } catch (SQLException e) {
      throw new AssertionError(sql, e);
    }
  }

  /** A point in Web Mercator as an SQL value. */
  static String point(double x, double y) {
    ByteBuffer blob = ByteBuffer.allocate(29).put(new byte[] {'G', 'P', 0, 0}).putInt(3857);
    blob.put((byte) 0).putInt(1).putDouble(x).putDouble(y);
    return "X'" + HexFormat.of().formatHex(blob.array()) + "'";
  }

  static List<SimpleFeature> rows(Path file, String layer) {
    return Maps.list(Cli.read(file, layer));
  }

  /** The rows of the layer labels that have this text. */
  static List<SimpleFeature> labels(Path file, String text) {
    return rows(file, "labels").stream()
        .filter(row -> text.equals(row.getAttribute("text")))
        .toList();
  }

  static SimpleFeature label(Path file, String text) {
    assertThat(labels(file, text)).as(text).hasSize(1);
    return labels(file, text).get(0);
  }

  static Coordinate place(SimpleFeature row) {
    return Features.geometry(row).getCoordinate();
  }
}
