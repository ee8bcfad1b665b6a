package org.labelpack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.Staging;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class GeoParquetTest {
  @TempDir Path folder;

  private Dataset written(CoordinateReferenceSystem crs, int count) {
    SimpleFeatureCollection layer =
        Maps.layer(
            crs,
            IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of("POINT (" + i + " 7)", "Post " + i))
                .toArray(String[]::new));
    try (Staging staging = new Staging(false, List.of());
        Output output =
            new Output(
                folder.resolve("a.parquet"), List.of(layer.getSchema()), staging, note -> {})) {
      Features.forEach(layer, output::add);
      staging.commit(List.of(output));
    }
    return new Dataset(folder, new ReadOptions("", "", false, note -> {}));
  }

  @Test
  void rowGroupsOutsideTheAreaAndUnwantedColumnsAreNotRead() {
    try (Dataset file = written(Crs.webMercator(), 66_000)) {
      List<SimpleFeature> rows =
          Maps.list(file.layer("").narrowed(Set.of("n"), new Envelope(65_900, 65_950, 0, 9)));
      assertThat(rows).hasSize(66_000 - 65_536).allMatch(row -> row.getAttribute("name") == null);
      assertThat(rows.get(0).getID()).isEqualTo("65536");
      assertThat(rows.get(0).getAttribute("n")).isEqualTo(65_537L);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:3857",
        "EPSG:2056",
        "EPSG:2263",
        "+proj=laea +lat_0=52 +lon_0=10 +datum=WGS84",
        "+proj=wintri +datum=WGS84"
      })
  void aCrsComesBack(String name) {
    CoordinateReferenceSystem crs = Crs.parse(name);
    Geometry spot = Maps.wkt("POINT (900000 300000)");
    try (Dataset file = written(crs, 1)) {
      assertThat(
              new Reprojection(file.layer("").getSchema().getCoordinateReferenceSystem(), Crs.WGS84)
                  .apply(spot)
                  .distance(new Reprojection(crs, Crs.WGS84).apply(spot)))
          .isLessThan(1e-7);
    }
  }
}
