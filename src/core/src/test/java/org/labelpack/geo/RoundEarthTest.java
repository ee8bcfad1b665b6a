package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Labelling;
import org.labelpack.map.Labelpack;
import org.labelpack.map.Maps;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;

/** The expected coordinates are PROJ 9.8's. .ci/check_projections.py compares many more. */
class RoundEarthTest {
  private static Geometry project(String wkt, String crs, double metresPerPixel) {
    return new Reprojection(Crs.WGS84, new Scale(Crs.parse(crs), null, metresPerPixel))
        .apply(Maps.wkt(wkt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "EPSG:8857; -77; -12; -7300122.0; -1536193.5",
        "ESRI:54030; 100; 62; 7400378.8; 6530486.4",
        "ESRI:54042; -150; 61; -9664598.6; 7457741.8",
        "ESRI:54008; 140; -35; 12780343.8; -3874592.9",
        "EPSG:25833; -21.9; 64.1; -1216754.9; 7630201.7",
        "EPSG:32633; 60; 30; 5048881.8; 4348774.8",
        "EPSG:27700; 20; 50; 1968910.6; 247214.8",
        "EPSG:2236; -110; 45; -6832522.4; 8921806.3",
        "EPSG:2056; 9; 47; 2718744.6; 1206619.1",
        "EPSG:5513; 16; 49.5; 1122134.2; 638279.8",
        "EPSG:3031; 60; -75; 1419227.9; 819391.6",
        "EPSG:23030; -4; 40; 414748.9; 4428443.2",
        "+proj=ortho +lat_0=50 +lon_0=10; -20; 30; -2764128.3; -1608579.7",
        "+proj=utm +zone=33 +south +datum=WGS84 +units=km; 15.5; -20; 552.3; 7788.4",
        "+proj=lcc +lat_1=33 +lat_2=45 +lat_0=39 +lon_0=-96 +ellps=GRS80; -80; 30; 1545982.4;"
            + " -860568.6"
      })
  void aPointStandsWhereProjPutsItAndComesBack(
      String crs, double lon, double lat, double x, double y) {
    Geometry point = project("POINT (%s %s)".formatted(lon, lat), crs, 1);
    assertThat(point.getCoordinate().distance(new Coordinate(x, y))).isLessThan(2);
    CoordinateReferenceSystem written = Crs.parse(Crs.gdalWkt(Crs.parse(crs)));
    assertThat(
            new Reprojection(written, Crs.WGS84)
                .apply(point)
                .getCoordinate()
                .distance(new Coordinate(lon, lat)))
        .isLessThan(1e-4);
  }

  @Test
  void aProjStringIsRefusedRatherThanHalfRead() {
    assertThatThrownBy(() -> Crs.parse("+proj=tmerc +lon_0=9 +axis=wsu"))
        .hasMessageContaining("+axis is not supported");
    assertThatThrownBy(() -> Crs.parse("+proj=peirce_q"))
        .hasMessageContaining("'peirce_q' is not supported");
  }

  @Test
  void aDatumThatIsNamedInEsrisWayIsShiftedAndItsErrorTold() {
    CoordinateReferenceSystem old =
        Crs.parse(
            "GEOGCS[\"GCS_North_American_1927\",DATUM[\"D_North_American_1927\",SPHEROID[\"Clarke_1866\",6378206.4,294.9786982]],"
                + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]");
    Reprojection close = new Reprojection(old, new Scale(Crs.WGS84, null, 1e-5));
    assertThat(close.apply(Maps.wkt("POINT (-120 40)")).getCoordinate().x)
        .isCloseTo(-120.001, within(1e-4));
    assertThat(close.accuracyNotes()).singleElement().asString().contains("good to about 7 m");
  }

  @Test
  void aLongEdgeBendsWithItsParallel() {
    Geometry line = project("LINESTRING (-130 60, -60 60)", "EPSG:3978", 1000);
    assertThat(line.distance(project("POINT (-101.3 60)", "EPSG:3978", 1000))).isLessThan(250);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:3832", "+proj=robin +lon_0=150"})
  void aShapeAcrossTheAntimeridianKeepsBothParts(String crs) {
    for (String shape :
        List.of("LINESTRING (-50 10, -20 10)", "POLYGON ((-50 0, -20 0, -20 9, -50 9, -50 0))")) {
      Geometry cut = project(shape, crs, 1000);
      assertThat(cut.getNumGeometries()).isEqualTo(2);
      assertThat(
              IntStream.range(0, 2)
                  .mapToDouble(i -> cut.getGeometryN(i).getEnvelopeInternal().getWidth())
                  .sum())
          .isBetween(2.7e6, 3.5e6);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:2154",
        "EPSG:3035",
        "EPSG:3413",
        "EPSG:3031",
        "EPSG:32632",
        "ESRI:54030",
        "EPSG:3857"
      })
  void aRingRoundThePoleIsNotTurnedInsideOut(String crs) {
    for (String cap :
        List.of(
            "POLYGON ((-180 -70, -60 -70, 60 -70, 180 -70, 180 -90, -180 -90, -180 -70))",
            "POLYGON ((-170 -70, -60 -70, 60 -70, 170 -70, -170 -70))")) {
      Geometry projected = GeometryFixer.fix(project(cap, crs, 10_000));
      assertThat(projected.intersects(project("POINT (3 46)", crs, 1))).isFalse();
      assertThat(projected.intersects(project("POINT (3 -75)", crs, 1))).isTrue();
    }
  }

  @Test
  void labelsOnBothSidesOfTheAntimeridianDoNotMeet() {
    SimpleFeatureCollection pair =
        Maps.layer(Crs.WGS84, "POINT (179.9 0)", "Westville", "POINT (-179.9 0)", "Eastville");
    List<Geometry> boxes =
        Maps.shapes(Labelpack.place(pair, LabelRules.text("name"), MapView.zoom(6)).boxes());
    assertThat(boxes)
        .hasSize(2)
        .allMatch(
            box ->
                Math.abs(box.getCentroid().getX()) + box.getEnvelopeInternal().getWidth() / 2
                    < Crs.WORLD_METRES / 2);
    assertThat(
            Labelpack.place(
                    pair, LabelRules.text("name").with(Rule.POSITIONS, "c"), MapView.zoom(6))
                .boxes()
                .size())
        .isEqualTo(1);
  }

  @Test
  void aFrameMayCrossTheAntimeridian() {
    SimpleFeatureCollection places =
        Maps.layer(
            Crs.WGS84,
            "POINT (175 0)",
            "West",
            "POINT (-175 0)",
            "East",
            "LINESTRING (179.2 3, -179.2 3)",
            "Cable route",
            "POINT (0 0)",
            "Far");
    MapView view = MapView.zoom(6).withFrame(new ReferencedEnvelope(170, 190, -9, 9, Crs.WGS84));
    Labelling result = Labelpack.place(places, LabelRules.text("name"), view);
    assertThat(Maps.column(result.boxes(), "text"))
        .containsExactlyInAnyOrder("West", "East", "Cable route");
    assertThat(Maps.shapes(result.boxes()))
        .allMatch(box -> Math.abs(box.getCentroid().getX() * 360 / Crs.WORLD_METRES - 180) < 7);
  }
}
