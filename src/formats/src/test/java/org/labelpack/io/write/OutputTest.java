package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.JsonText;
import org.labelpack.geo.Crs;
import org.labelpack.io.Sql;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Point;

class OutputTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static SimpleFeature feature(String layer, String column, Object value) {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    columns.put("geom", Point.class);
    columns.put(column, value.getClass());
    return Features.feature(
        Features.type(layer, Crs.WGS84, columns),
        "1",
        new Object[] {Maps.wkt("POINT (7.1234567894 47)"), value});
  }

  private Path write(String name, SimpleFeature... features) {
    Path target = folder.resolve(name);
    List<SimpleFeatureType> layers = Stream.of(features).map(SimpleFeature::getType).toList();
    try (Staging staging = new Staging(true, List.of());
        Output output = new Output(target, layers, staging, notes::add)) {
      Stream.of(features).forEach(output::add);
      staging.commit(List.of(output));
    }
    return target;
  }

  @Test
  void aCsvHasItsTypesInASideFile() throws IOException {
    assertThat(Files.readAllLines(write("a.csv", feature("labels", "open", true))))
        .containsExactly("open,wkt", "true,POINT (7.1234567894 47)");
    assertThat(folder.resolve("a.csvt")).hasContent("Integer(Boolean),String");
  }

  @Test
  void aSpreadsheetRunsNoFormulaFromACsv() {
    assertThat(write("a.csv", feature("labels", "v", "=1+1"))).content().contains("\n'=1+1,");
    assertThat(notes).singleElement().asString().contains("would be formulas");
  }

  @Test
  void aNegativeNumberIsNoFormula() {
    assertThat(write("a.csv", feature("labels", "v", "-1.5"))).content().contains("\n-1.5,");
  }

  @Test
  void geoJsonHasNineDecimalsAndNestedJson() {
    assertThat(write("a.geojson", feature("labels", "v", new JsonText("[1]"))))
        .content()
        .contains("\"v\":[1]", "[7.123456789,47.0]");
  }

  @Test
  void aLossIsReportedForTheFileOfItsLayer() {
    write("a.geojson", feature("labels", "v", 1.0), feature("unplaced", "v", Double.NaN));
    assertThat(notes)
        .singleElement()
        .asString()
        .startsWith("a_unplaced.geojson: 1 values of v are not finite");
  }

  @Test
  void aShapefileShortensNamesToTenAsciiLetters() {
    write("a.shp", feature("labels", "höhe über meer", 1L));
    assertThat(notes).containsExactly("a.shp: shortened the column höhe über meer to hohe_uber_");
  }

  @Test
  void aShapefileCutsALongTextBetweenCharacters() throws IOException {
    write("a.shp", feature("labels", "v", "語".repeat(100)));
    String table = new String(Files.readAllBytes(folder.resolve("a.dbf")), UTF_8);
    assertThat(table).contains("語".repeat(254 / 3)).doesNotContain("語".repeat(254 / 3 + 1));
    assertThat(notes).singleElement().asString().contains("were shortened");
  }

  @Test
  void aGeoPackageKeepsItsOwnColumnNamesFree() throws SQLException {
    try (Connection file = Sql.open(write("a.gpkg", feature("labels", "fid", 7L)), true)) {
      assertThat(Sql.rows(file, "SELECT fid, src_fid FROM labels"))
          .containsExactly(List.of("1", "7"));
    }
  }

  @Test
  void aSecondRunAddsItsLayerToAGeoPackage() throws SQLException {
    write("a.gpkg", feature("labels", "v", 1L));
    try (Connection file = Sql.open(write("a.gpkg", feature("unplaced", "v", 2L)), true)) {
      assertThat(Sql.column(file, "SELECT v FROM labels UNION ALL SELECT v FROM unplaced"))
          .containsExactly("1", "2");
    }
  }

  @Test
  void aUsersFileIsNotReplacedByAFurtherLayer() throws IOException {
    Path own = Files.writeString(folder.resolve("a_unplaced.geojson"), "mine");
    assertThatThrownBy(
            () -> write("a.geojson", feature("labels", "v", 1L), feature("unplaced", "v", 1L)))
        .hasMessageContaining("is not Labelpack's");
    assertThat(own).hasContent("mine");
  }
}
