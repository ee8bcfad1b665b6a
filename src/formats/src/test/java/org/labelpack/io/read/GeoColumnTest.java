package org.labelpack.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.labelpack.geo.Crs;

class GeoColumnTest {
  private static GeoColumn of(String members) throws IOException {
    String geo = "{'primary_column': 'g', 'columns': {'g': {'encoding': 'WKB'%s}}}";
    return GeoColumn.of(geo.formatted(members).replace('\'', '"'));
  }

  @Test
  void anAbsentCrsMeansDegreesAndANullOneIsUnknown() throws IOException {
    assertThat(of("").parsedCrs()).contains(Crs.WGS84);
    assertThat(of(", 'crs': null").parsedCrs()).isEmpty();
  }

  @Test
  void theCoveringIsListedWithItsMinimaFirst() throws IOException {
    String box = "'ymax': ['n'], 'xmax': ['e'], 'ymin': ['s'], 'xmin': ['box', 'w']";
    assertThat(of(", 'covering': {'bbox': {" + box + "}}").covering())
        .containsExactly(List.of("box", "w"), List.of("s"), List.of("e"), List.of("n"));
  }

  @Test
  void parquetsOwnTypeMayGiveAnSrid() throws IOException {
    assertThat(GeoColumn.ofType("g", "srid:3857", Map.of()).crs()).isEqualTo("EPSG:3857");
  }

  @Test
  void metadataWithoutAPrimaryColumnIsRefused() {
    assertThatThrownBy(() -> GeoColumn.of("{}")).hasMessageContaining("names no geometry column");
  }
}
