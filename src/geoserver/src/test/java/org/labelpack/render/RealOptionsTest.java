package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.server.Logs;

/** Each placement option means what it means to the stock code. */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class RealOptionsTest {
  private static final String SHIELD =
      "<Graphic><Mark><WellKnownName>square</WellKnownName><Fill><CssParameter"
          + " name='fill'>#ffcc00</CssParameter></Fill></Mark><Size>20</Size></Graphic>";
  private static final String BEND =
      "LINESTRING (200 200, 220 224, 239 238, 260 243, 281 238, 300 224, 320 200)";
  private static final String BACK = "LINESTRING (400 300, 100 200)";
  private static final String STRIP = "POLYGON ((200 100, 215 100, 315 400, 300 400, 200 100))";

  private static Stream<String[]> lonely() {
    return Stream.of(
        new String[] {"POINT (250 250)", "", ""},
        new String[] {"POINT (250 250)", SmallMaps.point(1, 1, -7, -9, 0), "charSpacing=2"},
        new String[] {"POINT (250 250)", SmallMaps.point(0.3, 0, 20, 5, 40), "maxDisplacement=40"},
        new String[] {"POINT (250 250)", SmallMaps.point(0.5, 0, 0, 5, 0), "autoWrap=30"},
        new String[] {
          "POINT (250 250)",
          SmallMaps.point(0.5, 0.5, 0, 0, 0) + SHIELD,
          "graphic-resize=stretch graphic-margin=3"
        },
        new String[] {
          "POINT (250 250)",
          SmallMaps.point(0, 0, 15, 0, 0) + SHIELD,
          "graphicPlacement=independent"
        },
        new String[] {BACK, SmallMaps.point(0.5, 0.5, 0, 0, 0) + SHIELD, ""},
        new String[] {BACK, SmallMaps.line(0), ""},
        new String[] {BACK, SmallMaps.line(12), ""},
        new String[] {BACK, SmallMaps.line(12), "forceLeftToRight=false"},
        new String[] {BACK, SmallMaps.line(12), "followLine=true"},
        new String[] {BACK, SmallMaps.line(0), "repeat=110"},
        new String[] {BEND, SmallMaps.line(0), "followLine=true maxAngleDelta=45"},
        new String[] {BEND, SmallMaps.line(-10), "followLine=true maxAngleDelta=45"},
        new String[] {"LINESTRING (250 250, 260 250)", SmallMaps.line(0), ""},
        new String[] {
          STRIP, SmallMaps.point(0.5, 0.5, 0, 0, 0), "goodnessOfFit=0.9 polygonAlign=mbr"
        },
        new String[] {STRIP, SmallMaps.point(0, 0, 3, 3, 0), "goodnessOfFit=0"},
        new String[] {
          "POLYGON ((200 200, 250 200, 250 240, 200 240, 200 200))",
          SmallMaps.point(0.5, 0.5, 0, 0, 0),
          "goodnessOfFit=1 fontShrinkSizeMin=6"
        },
        new String[] {
          "MULTIPOLYGON (((0 0, 90 0, 90 90, 0 0)), ((200 200, 400 200, 400 400, 200 200)))",
          SmallMaps.point(0.5, 0.5, 0, 0, 0),
          ""
        });
  }

  @TestFactory
  Stream<DynamicTest> aLonelyLabelStandsWhereTheStockCodePutsIt() {
    return lonely()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    String.join(" ", row),
                    () -> {
                      Stage stage =
                          SmallMaps.stage(SmallMaps.text(row[1], row[2]), row[0], "Long Name");
                      List<Stage.Picture> ours = new ArrayList<>();
                      assertThat(Logs.of(() -> ours.add(stage.draw(SmallMaps.AREA, 512, true))))
                          .isEmpty();
                      Stage.Picture stock = stage.stock(true).draw(SmallMaps.AREA, 512, true);
                      assertThat(ours.get(0).labels()).hasSameSizeAs(stock.labels());
                      assertThat(SmallMaps.middle(ours.get(0)).distance(SmallMaps.middle(stock)))
                          .isLessThan(row[2].contains("followLine") ? 2 : 1);
                    }));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "maxDisplacement=20, 2",
    "labelpackPositions=auto, 2",
    "conflictResolution=false, 2",
    "maxDisplacement=20 displacementMode=E, 1"
  })
  void aLabelMovesOnlyAsItsStyleAllows(String options, int count) {
    Stage stage =
        SmallMaps.stage(
            SmallMaps.text(SmallMaps.point(0, 0.5, 4, 0, 0), options),
            "POINT (240 250)",
            "Long Name",
            "POINT (256 252)",
            "Other Name");
    assertThat(stage.draw(SmallMaps.AREA, 512).labels()).hasSize(count);
  }

  @Test
  void priorityIsStrictUnlessItIsAWeight() {
    String[] rows = {
      "POINT (-90 0)",
      "",
      "POINT (200 250)",
      "Left",
      "POINT (290 250)",
      "Right",
      "POINT (200 251)",
      "A very long name indeed"
    };
    String priority = "<Priority><ogc:PropertyName>n</ogc:PropertyName></Priority>";
    assertThat(
            SmallMaps.stage(SmallMaps.text(priority, ""), rows).draw(SmallMaps.AREA, 512).texts())
        .containsExactly(rows[7]);
    assertThat(
            SmallMaps.stage(SmallMaps.text(priority, "labelpackPriority=weight"), rows)
                .draw(SmallMaps.AREA, 512)
                .texts())
        .containsExactlyInAnyOrder("Left", "Right");
  }

  @ParameterizedTest
  @CsvSource({"30, 0, 1", "0, 30, 2"})
  void theUpperLayerGoesFirstAndTheLowerKeepsItsOwnSpace(int lower, int upper, int count) {
    Stage stage =
        SmallMaps.stage(SmallMaps.text("", "spaceAround=" + lower), "POINT (250 250)", "Lower")
            .add(
                SmallMaps.source("POINT (250 275)", "Upper"),
                SmallMaps.style("<Rule>" + SmallMaps.text("", "spaceAround=" + upper) + "</Rule>"));
    assertThat(stage.draw(SmallMaps.AREA, 512).texts())
        .contains("Upper")
        .hasSize(count)
        .isEqualTo(stage.stock(true).draw(SmallMaps.AREA, 512).texts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (270 250)|<PointSymbolizer>" + SHIELD + "%s</PointSymbolizer>",
        "LINESTRING (270 0, 270 900)|<LineSymbolizer><Stroke/>%s</LineSymbolizer>",
        "POLYGON ((270 0, 270 900, 900 0, 270 0))|<PolygonSymbolizer><Fill/>%s</PolygonSymbolizer>"
      })
  void anObstacleOfAnotherLayerKeepsLabelsOff(String shape, String symbolizer) {
    Stage stage =
        SmallMaps.stage(
                SmallMaps.text("", ""), "POINT (250 250)", "Blocked", "POINT (100 120)", "Free")
            .add(
                SmallMaps.source(shape, ""),
                SmallMaps.style(
                    "<Rule>"
                        + symbolizer.formatted(
                            "<VendorOption name='labelObstacle'>true</VendorOption>")
                        + "</Rule>"));
    assertThat(stage.draw(SmallMaps.AREA, 512).texts()).containsExactly("Free");
    assertThat(stage.seamPixels(SmallMaps.AREA, 512)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "group=yes, 1", "group=yes labelAllGroup=true, 2"})
  void groupedLinesAreJoined(String options, int count) {
    Stage stage =
        SmallMaps.stage(
            SmallMaps.text(SmallMaps.line(0), "followLine=true " + options),
            "LINESTRING (50 50, 100 50)",
            "Long Name",
            "LINESTRING (150 50, 100 50)",
            "Long Name",
            "LINESTRING (50 200, 90 200)",
            "Long Name",
            "LINESTRING (90 200, 140 200)",
            "Long Name");
    assertThat(stage.draw(SmallMaps.AREA, 512).labels()).hasSize(count);
  }

  @Test
  void elseRulesAndScaleRangesHold() {
    String rules =
        "<Rule><ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>n</ogc:PropertyName><ogc:Literal>1</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter><PolygonSymbolizer/></Rule>"
            + "<Rule><ElseFilter/>"
            + SmallMaps.text("", "")
            + "</Rule>"
            + "<Rule><MinScaleDenominator>1e6</MinScaleDenominator>"
            + SmallMaps.text("", "")
            + "</Rule>";
    Stage stage =
        new Stage()
            .add(
                SmallMaps.source("POINT (50 50)", "First", "POINT (90 300)", "Second"),
                SmallMaps.style(rules));
    assertThat(stage.draw(SmallMaps.AREA, 512).texts()).containsExactly("Second");
  }
}
