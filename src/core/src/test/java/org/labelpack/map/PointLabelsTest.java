package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Envelope;

class PointLabelsTest {
  private static final LabelRules NAME = LabelRules.text("NAME");

  private static Labelling place(LabelRules rules, String... rows) {
    Labelling result = Labelpack.place(Maps.layer(null, rows), rules, Maps.PIXELS);
    Maps.assertDisjoint(Maps.shapes(result.boxes()));
    return result;
  }

  private static Envelope box(Labelling result, int index) {
    return Maps.shapes(result.boxes()).get(index).getEnvelopeInternal();
  }

  @Test
  void theCheckerRejectsAnOverlap() {
    assertThatThrownBy(
            () ->
                Maps.assertDisjoint(
                    List.of(Maps.wkt("POINT (0 0)").buffer(2), Maps.wkt("POINT (1 1)").buffer(2))))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aLonePointTakesTheFirstPosition() {
    Envelope near = box(place(NAME, "POINT (10 20)", "Bern"), 0);
    assertThat(near.getMinX() - 10).isCloseTo(near.getMinY() - 20, within(1e-9));
    assertThat(Math.hypot(near.getMinX() - 10, near.getMinY() - 20)).isCloseTo(2.2, within(1e-9));
    Envelope box = box(place(NAME.with(Rule.GAP, 3), "POINT (10 20)", "Bern"), 0);
    assertThat(box.getMinX()).isCloseTo(13, within(1e-9));
    assertThat(box.getMinY()).isCloseTo(23, within(1e-9));
    assertThat(box(place(NAME.with(Rule.POSITIONS, "S, n"), "POINT (10 20)", "Bern"), 0).getMaxY())
        .isCloseTo(17, within(1e-9));
  }

  @Test
  void badFeaturesGoToUnplacedWithTheirReason() {
    Labelling result =
        place(
            NAME.with(Rule.WEIGHT, "4 - n"),
            null,
            "a",
            "POINT (0 0)",
            " ",
            "POINT (0 0)",
            "x".repeat(1001),
            "POINT (0 0)",
            "d");
    assertThat(Maps.column(result.unplaced(), "reason"))
        .containsExactly("no geometry", "no text", "text too long", "no positive weight");
  }

  @Test
  void unplacedNamesTheLabelThatTookTheRoom() {
    Labelling result =
        place(
            NAME.with(Rule.POSITIONS, "ne").with(Rule.WEIGHT, "n").with(Rule.KEEP, "all"),
            "POINT (0 0)",
            "Village",
            "POINT (1 0)",
            "City");
    assertThat(Maps.list(result.unplaced()).get(0).getAttributes())
        .containsSubsequence("Village", "room taken", "City", "f1", 1L, "Village");
  }

  @ParameterizedTest
  @CsvSource({"none, 2, 1", "labelled, 1, 1", "all, 1, 0"})
  void symbolsSayWhichDotsCount(String symbols, int besideLabelled, int besideUnlabelled) {
    LabelRules rules = NAME.with(Rule.POSITIONS, "ne").with(Rule.SYMBOLS, symbols);
    assertThat(place(rules, "POINT (0 0)", "Long name", "POINT (20 16)", "B").boxes().size())
        .isEqualTo(besideLabelled);
    assertThat(place(rules, "POINT (0 0)", "Long name", "POINT (20 16)", "").boxes().size())
        .isEqualTo(besideUnlabelled);
  }

  @Test
  void aPinnedLabelStaysAndOthersGiveWay() {
    Labelling result =
        place(
            NAME.with(Rule.WEIGHT, "n").with(Rule.PIN_X, "Recode(n, 1, 20)").with(Rule.PIN_Y, "10"),
            "POINT (500 500)",
            "Pinned",
            "POINT (-5 -5)",
            "Other");
    assertThat(Maps.shapes(result.boxes()))
        .hasSize(2)
        .anyMatch(box -> box.getCentroid().distance(Maps.wkt("POINT (20 10)")) < 1e-6);
  }

  @Test
  void obstaclesForbidOrCostByTheirTrueShape() {
    MapLayer town =
        new MapLayer(Maps.layer(null, "POINT (0 0)", "Town"), NAME.with(Rule.POSITIONS, "ne,sw"));
    BiFunction<String, Object, Labelling> beside =
        (shape, cost) ->
            Labelpack.place(
                List.of(
                    town,
                    new MapLayer(
                        Maps.layer(null, shape, ""), LabelRules.none().with(Rule.OBSTACLE, cost))),
                Maps.PIXELS,
                SolveOptions.defaults());
    assertThat(box(beside.apply("LINESTRING (-90 90, 90 90, 90 -90)", "forbid"), 0).getMinX())
        .isPositive();
    assertThat(box(beside.apply("LINESTRING (10 -90, 10 90)", "forbid"), 0).getMaxX()).isNegative();
    String lake = "POLYGON ((-99 -99, 99 -99, 99 99, -99 99, -99 -99))";
    assertThat(beside.apply(lake, 0.25).weight()).isEqualTo(0.75);
    assertThat(Maps.column(beside.apply(lake, "forbid").unplaced(), "reason"))
        .containsExactly("obstacle");
  }

  @Test
  void calloutsAddLabelsAndTheirLeadersCrossNothing() {
    String[] crowd =
        new Random(5)
            .ints(60, 0, 3600)
            .boxed()
            .flatMap(i -> Stream.of("POINT (" + i % 60 + " " + i / 60 + ")", "Place"))
            .toArray(String[]::new);
    Labelling result = place(NAME.with(Rule.CALLOUT, 40), crowd);
    assertThat(result.boxes().size()).isGreaterThan(place(NAME, crowd).boxes().size());
    List<SimpleFeature> all =
        Stream.concat(Maps.list(result.boxes()).stream(), Maps.list(result.leaders()).stream())
            .toList();
    assertThat(Maps.list(result.leaders()))
        .isNotEmpty()
        .allMatch(
            leader ->
                all.stream()
                    .noneMatch(
                        other ->
                            !other.getAttribute("label_id").equals(leader.getAttribute("label_id"))
                                && Features.geometry(other).intersects(Features.geometry(leader))));
  }

  @Test
  void fallbacksAreUsedOnlyWhereTheFrameLeavesNoRoom() {
    LabelRules rules =
        NAME.with(Rule.MIN_SIZE, 8).with(Rule.SHORT_TEXT, "strSubstring(name, 0, 2)");
    IntFunction<List<Object>> within =
        width ->
            Maps.list(
                    Labelpack.place(
                            Maps.layer(null, "POINT (1 1)", "Winterthur"),
                            rules,
                            Maps.PIXELS.withFrame(new ReferencedEnvelope(0, width, 0, 50, null)))
                        .labels())
                .get(0)
                .getAttributes();
    assertThat(within.apply(90)).contains("Winterthur", 11.0);
    assertThat(within.apply(55)).contains("Winterthur", 8.0);
    assertThat(within.apply(30)).contains("Wi", 11.0);
  }

  @Test
  void fontSizeAndColourComeFromExpressions() {
    LabelRules rules =
        NAME.with(Rule.FONT, "Recode(n, 1, 'DejaVu Sans Bold')")
            .with(Rule.SIZE, "zoom + n")
            .with(Rule.COLOR, "Recode(n, 1, '#ff0000')");
    SimpleFeatureCollection labels =
        Labelpack.place(Maps.layer(Crs.WGS84, "POINT (8 47)", "A"), rules, MapView.zoom(12))
            .labels();
    assertThat(Maps.list(labels).get(0).getAttributes())
        .contains("DejaVu Sans", "bold", 13.0, "#ff0000", 12L);
  }

  @Test
  void glyphsThatNoFontHasAreNamedByTheirScript() {
    JobLayers layers =
        new JobLayers(
            JobLayers.styled(List.of(new MapLayer(Maps.layer(null, "POINT (0 0)", "北京"), NAME))),
            new Fonts(name -> Optional.empty()),
            function -> true);
    Scale scale = new Scale(null, null, 1);
    LabelFeature feature =
        new LabelFeatureReader(layers, 0, scale).read(Maps.list(layers.source(0)).get(0), 0);
    layers.typesetter().style(feature, layers.style(0));
    assertThat(layers.warnings().list())
        .singleElement()
        .asString()
        .contains("Han script", "--fallback-font");
  }

  @Test
  void aPointAtThePoleIsOffTheMapAndNorthFirstIsHonoured() throws FactoryException {
    Labelling result =
        Labelpack.place(
            Maps.layer(CRS.decode("EPSG:4326"), "POINT (90 0)", "Pole", "POINT (0 10)", "Gabon"),
            NAME,
            MapView.zoom(18));
    assertThat(Maps.column(result.unplaced(), "reason")).containsExactly("outside the map");
    assertThat(box(result, 0).getMinX()).isCloseTo(1_113_195, within(5.0));
  }

  @Test
  void numbersInTextAreWrittenPlainlyAndNotANumberIsNoText() {
    assertThat(
            Maps.column(
                place(
                        LabelRules.text("Concatenate(name, ' ', n * 142257519)"),
                        "POINT (0 0)",
                        "Russia")
                    .labels(),
                "text"))
        .containsExactly("Russia 142257519");
    assertThat(
            Maps.column(
                place(LabelRules.text("name + n"), "POINT (0 0)", "Russia").unplaced(), "reason"))
        .containsExactly("no text");
  }

  @Test
  void aPinNeedsBothCoordinatesAndAPlaceOnTheMap() {
    assertThatThrownBy(() -> place(NAME.with(Rule.PIN_X, 1)))
        .hasMessageContaining("both pin-x and pin-y");
    LabelRules inMetres = NAME.with(Rule.PIN_X, 2_600_000).with(Rule.PIN_Y, 1_200_000);
    assertThat(
            Labelpack.place(Maps.layer(Crs.WGS84, "POINT (8 47)", "A"), inMetres, MapView.zoom(9))
                .warnings())
        .singleElement()
        .asString()
        .contains("pins lie outside");
  }

  @Test
  void aMissingColumnIsNamedWithThoseThatExist() {
    assertThatThrownBy(() -> place(NAME.with(Rule.WEIGHT, "sqrt(people)")))
        .hasMessage("weight: layer test has no column 'people'; its columns are n, name");
  }

  @Test
  void selectTakesRotatedBoxesByTheirShape() {
    SimpleFeatureCollection boxes =
        Maps.layer(
            null,
            "POLYGON ((0 0, 1 0, 10 9, 9 9, 0 0))",
            "a",
            "POLYGON ((3 0, 4 0, 13 9, 12 9, 3 0))",
            "b",
            "LINESTRING (0 4, 20 4)",
            "c");
    assertThat(Maps.column(Labelpack.select(boxes, SolveOptions.defaults()), "name"))
        .containsExactly("a", "b");
  }
}
