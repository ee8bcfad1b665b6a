package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

class LinesAsTheyComeTest {
  private static final LabelRules NAME = LabelRules.text("name");

  private static Labelling place(LabelRules rules, String... rows) {
    return Labelpack.place(Maps.layer(null, rows), rules, Maps.PIXELS);
  }

  private static List<Point> middles(Labelling result) {
    return Maps.shapes(result.boxes()).stream().map(Geometry::getCentroid).sorted().toList();
  }

  /** A level street in pieces of one length, which start a step apart. */
  private static String[] pieces(String name, int count, double step, double length) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> Stream.of("LINESTRING (" + i * step + " 0, " + (i * step + length) + " 0)", name))
        .flatMap(row -> row)
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({"30, 10", "44, 16", "24, 7"})
  void aMeanderingRiverIsNamedAlongItsCourse(double wave, double swing) {
    String river =
        IntStream.range(0, 230)
            .mapToObj(i -> 2 * i + " " + swing * Math.sin(4 * Math.PI * i / wave))
            .collect(Collectors.joining(", ", "LINESTRING (", ")"));
    Labelling result = place(NAME, river, "Little Meander");
    assertThat(Maps.shapes(result.boxes()))
        .hasSizeBetween(1, 2)
        .allSatisfy(box -> assertThat(box.distance(Maps.wkt(river))).isStrictlyBetween(0.0, 8.0));
    assertThat(Maps.column(result.labels(), "rotation"))
        .allSatisfy(
            turn -> assertThat(Math.abs(Math.IEEEremainder((Double) turn, 360))).isLessThan(25));
  }

  @ParameterizedTest
  @CsvSource({"34.2, 1", "30, 0"})
  void piecesMergeOverTinyGapsOnly(double length, int labels) {
    assertThat(place(NAME, pieces("Rope Makers' Walk", 8, 35, length)).boxes().size())
        .isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource({"5, 1", "150, 2"})
  void twoCarriagewaysAreOneRoad(int apart, int labels) {
    Labelling result =
        place(
            NAME,
            "LINESTRING (0 0, 450 0)",
            "Bypass",
            "LINESTRING (450 %d, 0 %1$d)".formatted(apart),
            "Bypass");
    assertThat(result.boxes().size()).isEqualTo(labels);
  }

  @Test
  void aNamesakeInAnotherTownIsWorthAsMuch() {
    Labelling result =
        place(
            NAME,
            "LINESTRING (0 0, 90 0)",
            "Mill Lane",
            "LINESTRING (0 4000, 90 4000)",
            "Mill Lane");
    assertThat(result.weight()).isCloseTo(2, within(0.01));
  }

  @Test
  void eachNamesakeShowsItsOwnShortText() {
    Labelling result =
        place(
            NAME.with(Rule.SHORT_TEXT, "Concatenate('No ', n)"),
            "LINESTRING (0 0, 60 0)",
            "Upper Brickworks Approach",
            "LINESTRING (1500 0, 1560 0)",
            "Upper Brickworks Approach");
    assertThat(Maps.list(result.boxes()))
        .hasSize(2)
        .allSatisfy(
            box ->
                assertThat(box.getAttribute("text"))
                    .isEqualTo(
                        Features.geometry(box).getCentroid().getX() < 100 ? "No 1" : "No 2"));
  }

  @ParameterizedTest
  @ValueSource(ints = {37, 180, 251})
  void labelsStayWhenTheFrameMoves(int shift) {
    List<List<Long>> inner =
        Stream.of(0, shift)
            .map(
                left ->
                    Labelpack.place(
                        Maps.layer(null, "LINESTRING (-3000 0, 6000 0)", "Coast Road"),
                        NAME,
                        Maps.PIXELS.withFrame(
                            new ReferencedEnvelope(left, left + 2500, -80, 80, null))))
            .map(
                result ->
                    middles(result).stream()
                        .map(at -> Math.round(at.getX()))
                        .filter(x -> x > 550 && x < 2200)
                        .toList())
            .toList();
    assertThat(inner.get(0)).hasSizeGreaterThan(2).isEqualTo(inner.get(1));
  }

  @Test
  void levelNumbersKeepApartOnARoadInPieces() {
    List<Point> at = middles(place(NAME.with(Rule.PLACEMENT, "point"), pieces("B12", 30, 40, 40)));
    assertThat(at).hasSizeBetween(1, 3);
    IntStream.range(1, at.size())
        .forEach(i -> assertThat(at.get(i).distance(at.get(i - 1))).isGreaterThan(120));
  }

  @Test
  void aLevelLabelFindsThePartInTheFrame() {
    Labelling result =
        Labelpack.place(
            Maps.layer(null, "LINESTRING (0 0, 0 5000)", "North Road"),
            NAME.with(Rule.PLACEMENT, "point"),
            Maps.PIXELS.withFrame(new ReferencedEnvelope(-150, 150, 4000, 4300, null)));
    assertThat(middles(result))
        .isNotEmpty()
        .allSatisfy(at -> assertThat(at.getY()).isBetween(4000.0, 4300.0));
  }

  @ParameterizedTest
  @CsvSource({"'', -30", "12, 12"})
  void aPinnedLabelFollowsItsLineUnlessGivenAnAngle(String angle, double turn) {
    Labelling result =
        place(
            NAME.with(Rule.PIN_X, "173.2").with(Rule.PIN_Y, "100").with(Rule.PIN_ANGLE, angle),
            "LINESTRING (0 0, 346.4 200)",
            "Steep Street");
    assertThat(middles(result).get(0).distance(Maps.wkt("POINT (173.2 100)"))).isLessThan(1.5);
    assertThat(Maps.column(result.labels(), "rotation"))
        .isNotEmpty()
        .allSatisfy(
            value ->
                assertThat(Math.IEEEremainder((Double) value, 360)).isCloseTo(turn, within(0.5)));
  }

  @ParameterizedTest
  @CsvSource({"upright, 0", "line, 180"})
  void aLineMayKeepItsDirection(String direction, double turn) {
    Labelling result =
        place(NAME.with(Rule.DIRECTION, direction), "LINESTRING (300 0, 0 0)", "1200 m");
    assertThat(Maps.column(result.labels(), "rotation"))
        .isNotEmpty()
        .allSatisfy(value -> assertThat(Math.abs((Double) value)).isCloseTo(turn, within(0.01)));
  }
}
