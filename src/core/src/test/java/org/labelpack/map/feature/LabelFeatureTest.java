package org.labelpack.map.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.spill.Codec;
import org.labelpack.text.Fonts;
import org.labelpack.text.StyledText;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Coordinate;

class LabelFeatureTest {
  private static final String POINT = "POINT (0 0)";

  private static LabelFeature point(String name, String... rules) {
    return Styles.feature(Styles.of(rules), POINT, name);
  }

  @ParameterizedTest
  @CsvSource({
    "size, 0.9, NO_SIZE",
    "size, 501, NO_SIZE",
    "size, tall, NO_SIZE",
    "size, 1,",
    "size, 500,",
    "weight, 0, NO_WEIGHT",
    "weight, -2, NO_WEIGHT",
    "weight, 0.1,"
  })
  void aValueOutOfRangeIsADefectOfItsFeatureAlone(String key, String value, UnplacedReason defect) {
    assertThat(point(value, key, "name").defect()).isEqualTo(defect);
  }

  @Test
  void aTextMayHaveAThousandCharacters() {
    assertThat(point("x".repeat(1000)).defect()).isNull();
    assertThat(point("x".repeat(1001)).defect()).isEqualTo(UnplacedReason.TEXT_TOO_LONG);
    assertThat(point("x".repeat(600), "short-text", "Concatenate(name, name)").defect())
        .isEqualTo(UnplacedReason.TEXT_TOO_LONG);
  }

  @Test
  void aFeatureWithoutATextCanHaveOnlyAnIconThatMayStandAlone() {
    assertThat(point("", "optional", "text").defect()).isEqualTo(UnplacedReason.NO_TEXT);
    assertThat(point("", "icon", "a.svg").defect()).isEqualTo(UnplacedReason.NO_TEXT);
    assertThat(point("", "icon", "a.svg", "optional", "text").defect()).isNull();
  }

  @Test
  void aMissingGeometryGoesBeforeOtherDefects() {
    assertThat(Styles.feature(Styles.of(), null, "").defect())
        .isEqualTo(UnplacedReason.NO_GEOMETRY);
  }

  @Test
  void aPriorityThatIsNoNumberIsTheLowestAndGetsAWarning() {
    JobLayers layers =
        Styles.layers(
            Styles.of("priority", "name"), POINT, "high", POINT, "-1e300", POINT, "1.7e308");
    assertThat(Styles.features(layers))
        .extracting(LabelFeature::priority)
        .isSorted()
        .allMatch(rank -> rank < 1e308);
    assertThat(layers.warnings().list()).singleElement().asString().contains("priority");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "200, 200, 0", "2.5, 2.5, 0", "-1, 0, 1", "900, 200, 1", "big, 4, 1"})
  void aDotsSizeIsKeptInItsRangeWithAWarning(String given, double size, int warnings) {
    JobLayers layers = Styles.layers(Styles.of("symbol-size", "name"), POINT, given);
    assertThat(Styles.features(layers).get(0).symbology().symbolSize()).isEqualTo(size);
    assertThat(layers.warnings().list()).hasSize(warnings);
  }

  @Test
  void anIconHasWholePixelsAndIsLargerThanADotByDefault() {
    assertThat(point("a", "icon", "a.svg").symbology().symbolSize()).isEqualTo(15);
    assertThat(point("a", "icon", "a.svg", "symbol-size", "8.7").symbology().symbolSize())
        .isEqualTo(9);
    assertThat(point("a", "icon", "a.svg", "symbol-size", "0").symbology().symbolSize())
        .isEqualTo(1);
    assertThat(point("", "icon", "name").symbology().symbolSize()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2.5, 2.5", "9000, 500", "-1, 1", "thin, 1"})
  void aStrokeWidthIsKeptInItsRange(String given, double width) {
    assertThat(point(given, "stroke-width", "name").appearance().strokeWidth()).isEqualTo(width);
  }

  @Test
  void aHalosColourAndAPinsAngleNeedNoSymbol() {
    assertThat(point("a", "halo-color", "#000000").symbology().haloColor()).isEqualTo("#000000");
    assertThat(point("a", "pin-angle", "n * 30").symbology().pinAngle()).isEqualTo(30);
    assertThat(point("a").symbology()).isSameAs(LabelFeature.Symbology.DEFAULT);
  }

  @Test
  void aPinWithAnEmptyCoordinateIsNoPin() {
    assertThat(point("none", "pin-x", "name", "pin-y", "3").pin()).isNull();
    assertThat(point("5", "pin-x", "name", "pin-y", "3").pin()).isEqualTo(new Coordinate(5, 3));
    assertThat(point("5", "pin-x", "name", "pin-y", "3").unpinned().pin()).isNull();
  }

  @Test
  void priorityOutranksWeightAndATieOutranksNothing() {
    LabelFeature town = point("a", "priority", "2", "weight", "5");
    assertThat(town.outranks(1, 99)).isTrue();
    assertThat(town.outranks(2, 4)).isTrue();
    assertThat(town.outranks(2, 5)).isFalse();
    assertThat(town.outranks(3, 1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (0 0)|labelled|true",
        "POINT (0 0)|none|true",
        "POINT (0 0)|all|false",
        "POINT (0 0)|ranked|false",
        "MULTIPOINT (0 0, 5 5)|labelled|false",
        "LINESTRING (0 0, 5 5)|all|true"
      })
  void anIconComesWithItsLabelUnlessItIsDrawnInAnyCase(String wkt, String symbols, boolean comes) {
    LabelStyle style = Styles.of("icon", "a.svg", "symbols", symbols);
    assertThat(Styles.feature(style, wkt, "a").placesIcon(style)).isEqualTo(comes);
  }

  @ParameterizedTest
  @CsvSource({
    "labelled,, true",
    "labelled, ROOM_TAKEN, false",
    "all, ROOM_TAKEN, true",
    "ranked, ROOM_TAKEN, true",
    "ranked, DOT_HIDDEN, false",
    "none,, false"
  })
  void whetherADotShowsWithoutItsLabelDependsOnTheRuleSymbols(
      String symbols, UnplacedReason reason, boolean shows) {
    LabelStyle style = Styles.of("symbols", symbols);
    assertThat(Styles.feature(style, POINT, "a").showsDots(style, reason)).isEqualTo(shows);
  }

  @Test
  void aDotThatLabelsIgnoreStillShowsIfItHasASize() {
    LabelStyle style = Styles.of("symbols", "none", "symbol-size", "6");
    assertThat(Styles.feature(style, POINT, "a").showsDots(style, null)).isTrue();
    assertThat(Styles.feature(style, "LINESTRING (0 0, 9 9)", "a").showsDots(style, null))
        .isFalse();
  }

  @Test
  void aFeatureWithAShieldAndSpansComesBackFromDiskWhole() {
    Typeface bold = Fonts.LOCAL.find("DejaVu Sans Bold").orElseThrow();
    LabelFeature feature =
        Styles.feature(
                Styles.of("shield", "box", "keep", "all", "pin-angle", "7"),
                "LINESTRING (0 0, 9 9)",
                null)
            .with(new StyledText("A 1", List.of(new StyledText.Span(2, 3, bold, 0.5, "#ff0000"))));
    byte[] bytes = Codec.encode(LabelFeatureCodec.encode(feature));
    assertThat(LabelFeatureCodec.decode(Codec.decode(ByteBuffer.wrap(bytes)))).isEqualTo(feature);
  }

  @Test
  void aFingerprintIgnoresTheRowsPlaceButNotItsText() {
    JobLayers layers = Styles.layers(Styles.of(), POINT, "a");
    LabelFeatureReader reader = new LabelFeatureReader(layers, 0, Styles.PIXELS);
    SimpleFeature row = Maps.list(layers.source(0)).get(0);
    assertThat(LabelFeatureCodec.valuesWithoutNumber(reader.read(row, 1)))
        .isEqualTo(LabelFeatureCodec.valuesWithoutNumber(reader.read(row, 2)))
        .isNotEqualTo(LabelFeatureCodec.valuesWithoutNumber(point("b")));
  }

  @Test
  void theReaderNamesOnlyTheColumnsThatTheStyleUses() {
    JobLayers layers = Styles.layers(Styles.of("size", "n + 9"), POINT, "a");
    assertThat(new LabelFeatureReader(layers, 0, Styles.PIXELS).columns())
        .containsExactlyInAnyOrder("name", "n");
  }

  @Test
  void warningsStopAtTwentyButAnImportantOneIsNeverLost() {
    Warnings warnings = new Warnings();
    IntStream.range(0, 30).forEach(i -> warnings.add("note " + i));
    warnings.addAlways("an edit waits");
    assertThat(warnings.list()).hasSize(21).isSorted().contains("an edit waits");
  }
}
