package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.DataUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.geo.Crs;
import org.labelpack.map.Maps;
import org.labelpack.server.Logs;

/** Whole maps with unchanged styles, in GeoTools' real renderer. */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealRendererTest {
  @ParameterizedTest
  @CsvSource({
    "germany, 1, false",
    "germany, 2, false",
    "astana, 1, false",
    "astana, 2, false",
    "germany, 1, true",
    "germany, 2, true",
    "astana, 1, true",
    "astana, 2, true"
  })
  void tilesEqualOneImageAndNothingOverlaps(String map, int dots, boolean fromDatabase) {
    Stage stage = Samples.stage(map, fromDatabase).with("dpi", 90 * dots);
    ReferencedEnvelope area = map.equals("germany") ? Samples.GERMANY : Samples.ASTANA;
    assertThat(Logs.of(() -> assertThat(stage.seamPixels(area, 1024 * dots)).isZero()))
        .noneMatch(line -> line.contains("single images"));
    Stage.Picture picture = stage.draw(area, 1024 * dots, true);
    assertThat(picture.labels()).hasSizeGreaterThan(150);
    assertThat(Stage.overlaps(picture)).isZero();
  }

  @Test
  void theStockLabelsDoHaveSeams() {
    assertThat(Samples.stage("germany", false).stock(true).seamPixels(Samples.GERMANY, 1024))
        .isGreaterThan(10_000);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326, true, 8, 50, 1",
    "EPSG:4326, false, 50, 8, 1",
    "EPSG:32632, true, 450000, 5500000, 100000",
    "EPSG:2056, true, 2600000, 1300000, 100000"
  })
  void tilesEqualOneImageInOtherProjections(
      String code, boolean eastFirst, double x, double y, double side) throws FactoryException {
    ReferencedEnvelope area =
        new ReferencedEnvelope(x, x + side, y, y + side, CRS.decode(code, eastFirst));
    assertThat(
            Logs.of(
                () -> assertThat(Samples.stage("germany", false).seamPixels(area, 512)).isZero()))
        .allMatch(line -> line.contains("more points in places"));
  }

  @Test
  void aRepeatedWorldIsLabelledOnBothSidesOfTheAntimeridian() {
    SimpleFeatureSource source =
        DataUtilities.source(
            Maps.layer(Crs.WGS84, "POINT (177 -16)", "West", "POINT (-179.9 -16)", "East"));
    Stage stage =
        new Stage().add(source, SmallMaps.style("<Rule>" + SmallMaps.text("", "") + "</Rule>"));
    ReferencedEnvelope pacific = new ReferencedEnvelope(175, 185, -20, -10, Crs.WGS84);
    assertThat(stage.draw(pacific, 512).texts()).containsExactlyInAnyOrder("West", "East");
    assertThat(stage.seamPixels(pacific, 512)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"astana, 15", "germany, 9", "germany, 8"})
  void aCrowdedImageGainsLabelsAndLosesNone(String map, int zoom) {
    ReferencedEnvelope area =
        zoom == 15 ? Samples.ASTANA : zoom == 9 ? Samples.GERMANY_CLOSER : Samples.GERMANY;
    Stage stage = Samples.stage(map, false).with("labelpackView", "image");
    List<String> ours = stage.draw(area, 1024).texts();
    List<String> stock = stage.stock(true).draw(area, 1024).texts();
    assertThat(ours).containsAll(stock).hasSizeGreaterThan(stock.size());
  }

  @Test
  void priorityAsAWeightGivesATenthMore() {
    Stage stage = Samples.stage("germany", false).with("labelpackPriority", "weight");
    assertThat(inked(stage, Samples.GERMANY).sum())
        .isGreaterThan(1.1 * inked(stage.stock(true), Samples.GERMANY).sum());
  }

  @Test
  void oneLineIsEnough() {
    Stage stage = Samples.stage("astana", false);
    BufferedImage ours = stage.plain(false, Samples.ASTANA, 1024);
    BufferedImage stock = stage.plain(true, Samples.ASTANA, 1024);
    assertThat(Stage.differing(ours, stock)).isGreaterThan(10_000);
    assertThat(
            Stage.differing(
                stage.with("labelpack", false).plain(false, Samples.ASTANA, 1024), stock))
        .isZero();
  }

  private static DoubleStream inked(Stage stage, ReferencedEnvelope area) {
    return stage.draw(area, 1024, true).labels().stream()
        .filter(label -> !label.pixels().isEmpty())
        .mapToDouble(Stage.Label::priority);
  }
}
