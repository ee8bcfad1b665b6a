package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.data.Query;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.style.Style;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.process.Renderer;
import org.labelpack.server.Logs;

/** labelpack:Place as a rendering transformation in the real renderer. */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealProcessTest {
  private static final String PLACES = Samples.sld("src/geoserver/plugin/places.sld");

  private static Stage stage(String sld, boolean hasOurCache) {
    return new Stage()
        .add(Samples.source("places", false), Stage.style(sld))
        .stock(!hasOurCache)
        .with("labelpack", false);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, false", "1, 10, false", "2, 0, false", "2, 10, true"})
  void tilesEqualOneImageAtAnyDpiAndBuffer(int dots, int buffer, boolean hasOurCache) {
    Stage stage =
        stage(PLACES, hasOurCache).with("dpi", Stage.DPI * dots).with("renderingBuffer", buffer);
    assertThat(stage.seamPixels(Samples.GERMANY_CLOSER, 1024 * dots)).isZero();
    assertThat(Stage.overlaps(stage.draw(Samples.GERMANY_CLOSER, 1024 * dots, true))).isZero();
  }

  @Test
  void aStyleWithTheOldDummyRuleHasNoSeamsEither() {
    String old =
        PLACES.replace(
            "</FeatureTypeStyle>",
            "<Rule><ogc:Filter><ogc:PropertyIsLessThan><ogc:PropertyName>label_id</ogc:PropertyName><ogc:Literal>0</ogc:Literal></ogc:PropertyIsLessThan></ogc:Filter><PointSymbolizer><Graphic><Mark/><Size>1024</Size></Graphic></PointSymbolizer></Rule></FeatureTypeStyle>");
    assertThat(
            stage(old, false).with("renderingBuffer", 10).seamPixels(Samples.GERMANY_CLOSER, 1024))
        .isZero();
  }

  @Test
  void tilesEqualOneImageAcrossTheAntimeridianAndInOtherProjections() throws FactoryException {
    Stage stage = new Stage().add(Samples.source("world", false), Stage.style(PLACES)).stock(true);
    assertThat(stage.seamPixels(Renderer.square(5, 4096 - 512, -1280, 1024), 1024)).isZero();
    assertThat(
            stage(PLACES, false)
                .seamPixels(
                    new ReferencedEnvelope(
                        450_000, 550_000, 5_500_000, 5_600_000, CRS.decode("EPSG:32632")),
                    512))
        .as("pixels that the stock painter's floats shade otherwise")
        .isLessThan(10);
  }

  @Test
  void aRuleMayFilterOnAColumnOfTheSource() {
    String sld =
        PLACES.replace(
            "<Rule>",
            "<Rule><ogc:Filter><ogc:PropertyIsGreaterThan><ogc:PropertyName>population</ogc:PropertyName><ogc:Literal>500000</ogc:Literal></ogc:PropertyIsGreaterThan></ogc:Filter>");
    assertThat(stage(sld, false).draw(Samples.GERMANY, 1024).texts())
        .contains("Frankfurt am Main", "Stuttgart")
        .hasSizeLessThan(12);
  }

  @Test
  void onlyTheNeededColumnsAreReadAndALimitIsTold() {
    List<Query> queries = new ArrayList<>();
    Query few = new Query();
    few.setMaxFeatures(50);
    Style style = Stage.style(PLACES.replace("sqrt(population)", "1").replace(">name<", ">NAME<"));
    Stage stage =
        new Stage()
            .add(SmallMaps.watched(Samples.source("places", false), queries::add), style, few)
            .with("labelpack", false);
    assertThat(Logs.of(() -> stage.draw(Samples.GERMANY, 256)))
        .singleElement()
        .asString()
        .contains("maxFeatures cuts");
    assertThat(queries.get(0).getPropertyNames()).containsExactly("geom", "name");
  }

  @Test
  void aDatabaseTellsItsLimitToTheStockRendererToo() {
    Query few = new Query();
    few.setMaxFeatures(50);
    Stage stage =
        new Stage().add(Samples.source("places", true), Stage.style(PLACES), few).stock(true);
    assertThat(Logs.of(() -> assertThat(stage.draw(Samples.GERMANY, 256).errors()).isEmpty()))
        .singleElement()
        .asString()
        .contains("maxFeatures cuts");
    assertThat(
            new Stage()
                .add(Samples.source("places", true), Stage.style(PLACES))
                .stock(true)
                .seamPixels(Samples.GERMANY_CLOSER, 1024))
        .isZero();
  }

  @Test
  void stoppingTheRendererStopsTheProcess() {
    List<Runnable> stop = new ArrayList<>();
    Stage stage =
        new Stage()
            .add(
                SmallMaps.watched(Samples.source("places", false), query -> stop.get(0).run()),
                Stage.style(PLACES))
            .with("labelpack", false);
    stage.onStart = stop::add;
    assertThat(stage.draw(Samples.GERMANY, 256).errors())
        .anyMatch(error -> error.getMessage().contains("labelling was cancelled"));
  }
}
