package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.style.Style;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.labelpack.server.Logs;

/** The label cache is safe to try. */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealSafetyTest {
  private static final String PLAIN = "<Rule>" + SmallMaps.text("", "") + "</Rule>";

  /** The stock code drops this label, as it runs off the image. */
  private static final String[] AT_EDGE = {"POINT (500 250)", "Edge", "POINT (100 100)", "Inside"};

  @ParameterizedTest
  @CsvSource({",,1", "true,,2", ",true,2", "true,false,1", ",maybe,1"})
  void geoServerIsOffUntilSwitchedOn(String server, String request, int count) {
    GeoServerHookTest.Producer producer = new GeoServerHookTest.Producer();
    new GeoServerHook().postProcessAfterInitialization(producer, "png");
    Stage stage = new Stage().add(SmallMaps.source(AT_EDGE), SmallMaps.style(PLAIN));
    ServerContent content = new ServerContent();
    if (request != null) {
      content.options.put("LABELPACK", request);
    }
    Optional.ofNullable(server).ifPresent(value -> System.setProperty("labelpack", value));
    try {
      assertThat(content.labelCount(stage, producer.labelCache)).isEqualTo(count);
    } finally {
      System.clearProperty("labelpack");
    }
  }

  @Test
  void aFailingStoreOrALimitLeavesATileWithTheLabelsOfASingleImage() {
    int[] queries = {0};
    SimpleFeatureSource flaky =
        SmallMaps.watched(
            SmallMaps.source(AT_EDGE),
            query -> {
              if (++queries[0] % 2 == 0) {
                throw new IllegalStateException("the store is gone");
              }
            });
    assertStock(new Stage().add(flaky, SmallMaps.style(PLAIN)), "not found around the tile");
    Query few = new Query();
    few.setMaxFeatures(5);
    assertStock(
        new Stage().add(SmallMaps.source(AT_EDGE), SmallMaps.style(PLAIN), few), "maxFeatures");
    SimpleFeatureCollection one = Maps.layer(null, "LINESTRING (600 600, 700 700)", "Far");
    ListFeatureCollection many =
        new ListFeatureCollection(
            one.getSchema(), new ArrayList<>(Collections.nCopies(200_001, Maps.list(one).get(0))));
    assertStock(
        new Stage()
            .add(SmallMaps.source(AT_EDGE), SmallMaps.style(PLAIN))
            .add(DataUtilities.source(many), SmallMaps.style(PLAIN)),
        "more than 200000");
  }

  @Test
  void aLabelExpressionThatFailsCostsOnlyItsOwnFeature() {
    String name = "<ogc:PropertyName>name</ogc:PropertyName>";
    String rounded =
        SmallMaps.text("", "")
            .replace(name, "<ogc:Function name='round'>" + name + "</ogc:Function>");
    Stage stage = SmallMaps.stage(rounded, "POINT (100 100)", "n/a", "POINT (200 200)", "4.2");
    assertThat(stage.draw(SmallMaps.AREA, 512).texts()).containsExactly("4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POLYGON ((99 99, 99.04 99, 99 99.04, 99 99))|goodnessOfFit=0",
        "POLYGON ((99 99, 99.4 99, 99 99.4, 99 99))|goodnessOfFit=0",
        "LINESTRING (99 99, 99.01 99)|",
        "LINESTRING (50 99, 400 99)|followLine=true spaceAround=100000000"
      })
  void aTileNamesWhatStockNamesAtExtremeSizes(String wkt, String options) {
    Stage stage =
        SmallMaps.stage(
            SmallMaps.text("", options == null ? "" : options), wkt, "Name", wkt, "Name");
    assertThat(stage.draw(SmallMaps.AREA, 512).texts()).containsExactly("Name");
  }

  @Test
  void twoLayersOfOneTypeInASortByGroupAreNotNamedTwice() {
    Stage stage = new Stage();
    for (String[] row :
        new String[][] {{"POINT (100 100)", "Ulm"}, {"POINT (300 300)", "Berlin"}}) {
      Style style =
          SmallMaps.style("<Rule>" + SmallMaps.text("", "maxDisplacement=30") + "</Rule>");
      style
          .featureTypeStyles()
          .get(0)
          .getOptions()
          .putAll(Map.of("sortBy", "n", "sortByGroup", "all"));
      stage.add(SmallMaps.source(row), style);
    }
    assertThat(stage.draw(SmallMaps.AREA, 512).texts()).containsExactlyInAnyOrder("Ulm", "Berlin");
  }

  @Test
  void aRotatedMapIsASingleImage() {
    Stage turned = new Stage().add(SmallMaps.source(AT_EDGE), SmallMaps.style(PLAIN));
    turned.transform = new AffineTransform(1, 0, 0, -1, 0, 512);
    turned.transform.rotate(0.02, 256, 256);
    assertThat(turned.draw(SmallMaps.AREA, 512).texts()).containsExactly("Inside");
  }

  @Test
  void aBadSymbolCostsOnlyItsOwnFeature() {
    String mark = "<Graphic><Mark><WellKnownName>${name}</WellKnownName><Fill/></Mark></Graphic>";
    Stage stage =
        SmallMaps.stage(
            SmallMaps.text(mark, ""), "POINT (500 250)", "circle", "POINT (100 100)", "unknown");
    assertThat(stage.draw(SmallMaps.AREA, 512).texts()).contains("circle");
  }

  @Test
  void aLabelThatIsTooLongGoesToTheStockCodeWhichKeepsClearOfOurs() {
    String name = "A name that is far longer than any cell allows for";
    Stage stage =
        SmallMaps.stage(
            SmallMaps.text("", ""),
            "POINT (20 100)",
            name,
            "POINT (20 300)",
            name + "!",
            "POINT (90 300)",
            "Short");
    assertThat(stage.with("labelpackReach", 64).draw(SmallMaps.AREA, 512).texts())
        .containsExactly("Short", name);
  }

  @Test
  void stoppingTheRendererStopsTheLabels() {
    List<Runnable> stop = new ArrayList<>();
    int[] queries = {0};
    Stage stage =
        new Stage()
            .add(
                SmallMaps.watched(
                    SmallMaps.source(AT_EDGE),
                    query -> {
                      if (++queries[0] == 2) {
                        stop.get(0).run();
                      }
                    }),
                SmallMaps.style(PLAIN));
    stage.onStart = stop::add;
    assertThat(Logs.of(() -> assertThat(stage.draw(SmallMaps.AREA, 512).labels()).isEmpty()))
        .isEmpty();
  }

  @Test
  void editsFiltersAndStylesShow() throws CQLException {
    SimpleFeatureCollection data =
        Maps.layer(null, "POINT (100 100)", "Open", "POINT (101 100)", "Secret");
    Style style =
        SmallMaps.style(
            "<Rule>"
                + SmallMaps.text("<Priority><ogc:PropertyName>n</ogc:PropertyName></Priority>", "")
                + "</Rule>");
    Function<Query, List<String>> texts =
        query ->
            new Stage()
                .add(DataUtilities.source(data), style, query)
                .draw(SmallMaps.AREA, 512)
                .texts();
    assertThat(texts.apply(Query.ALL)).containsExactly("Secret");
    assertThat(texts.apply(new Query(null, ECQL.toFilter("n = 1")))).containsExactly("Open");
    Maps.list(data).get(1).setAttribute("name", "Changed");
    assertThat(texts.apply(Query.ALL)).containsExactly("Changed");
    Maps.list(data).get(0).setAttribute("n", 9L);
    assertThat(texts.apply(Query.ALL)).containsExactly("Open");
  }

  private static void assertStock(Stage stage, String why) {
    List<String> log =
        Logs.of(
            () -> {
              for (int i = 0; i < 2; i++) {
                Stage.Picture picture = stage.draw(SmallMaps.AREA, 512);
                assertThat(picture.texts()).containsExactly("Inside");
                assertThat(picture.errors()).isEmpty();
              }
            });
    assertThat(log).singleElement().asString().contains(why);
  }
}
