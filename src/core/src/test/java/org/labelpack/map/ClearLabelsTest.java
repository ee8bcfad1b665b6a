package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** One case for each rule against misreading. */
class ClearLabelsTest {
  private static final LabelRules NAME = LabelRules.text("name");

  private static Labelling place(LabelRules rules, String... rows) {
    return Labelpack.place(Maps.layer(null, rows), rules, Maps.PIXELS);
  }

  private static Geometry box(Labelling result, String text) {
    return Maps.shapes(result.boxes()).get(Maps.column(result.boxes(), "text").indexOf(text));
  }

  private static double share(Geometry box, String area) {
    return box.intersection(Maps.wkt(area)).getArea() / box.getArea();
  }

  private static String rectangle(int left, int bottom, int right, int top) {
    return Shapes.FACTORY.toGeometry(new Envelope(left, right, bottom, top)).toText();
  }

  /** A city amid a lattice of villages. Its weight is the greatest. */
  private static String[] metropolis(int rings) {
    List<String> rows = new ArrayList<>();
    for (int x = -rings; x <= rings; x++) {
      for (int y = -rings; y <= rings; y++) {
        if (x != 0 || y != 0) {
          rows.addAll(List.of("POINT (%d %d)".formatted(13 * x + y, 11 * y), "Village"));
        }
      }
    }
    rows.addAll(List.of("POINT (0 0)", "City"));
    return rows.toArray(new String[0]);
  }

  @Test
  void ofTwoPointsOnOneSpotOnlyOneIsNamedUnlessThePackingIsBare() {
    String[] rows = {"POINT (0 0)", "One", "POINT (0.5 0)", "Two"};
    assertThat(place(NAME, rows).boxes().size()).isEqualTo(1);
    assertThat(place(NAME.with(Rule.SYMBOLS, "all"), rows).boxes().size()).isEqualTo(1);
    assertThat(place(NAME.with(Rule.PACKING, "bare"), rows).boxes().size()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"labelled", "all"})
  void aPileOnOneSpotGetsOneNameWithATightProof(String symbols) {
    String[] rows =
        IntStream.range(0, 8000)
            .mapToObj(i -> i % 2 == 0 ? "POINT (0 0)" : "n".repeat(1 + i % 23))
            .toArray(String[]::new);
    Labelling result = place(NAME.with(Rule.SYMBOLS, symbols), rows);
    assertThat(result.weight()).isEqualTo(1);
    assertThat(result.upperBound()).isEqualTo(1);
  }

  @Test
  void leadersFanOutFromOneSpot() {
    String[] rows =
        IntStream.range(0, 20)
            .mapToObj(i -> i % 2 == 0 ? "POINT (0 0)" : "Shop")
            .toArray(String[]::new);
    assertThat(place(NAME.with(Rule.CALLOUT, 60), rows).leaders().size()).isEqualTo(8);
  }

  @Test
  void aLabelTakesTheSideWithMoreAirUnlessItsSidesAreGiven() {
    String[] rows = {"POINT (0 0)", "Bern", "POINT (20 26)", "Far"};
    assertThat(box(place(NAME, rows), "Bern").distance(Maps.wkt(rows[2]))).isGreaterThan(11);
    Geometry given = box(place(NAME.with(Rule.POSITIONS, "ne,sw"), rows), "Bern");
    assertThat(given.getEnvelopeInternal().getMinY()).isCloseTo(3, within(1e-9));
  }

  @Test
  void aPinnedLabelsDotStaysClear() {
    LabelRules rules = NAME.with(Rule.PIN_X, "Recode(n, 1, 90)").with(Rule.PIN_Y, "60");
    Labelling result = place(rules, "POINT (30 10)", "Pinned", "POINT (0 0)", "Neighbour");
    assertThat(box(result, "Neighbour").distance(Maps.wkt("POINT (30 10)"))).isGreaterThan(3.6);
  }

  @Test
  void pinsNeedNoWordGapBetweenThem() {
    double width = box(place(NAME, "POINT (0 0)", "Pin"), "Pin").getEnvelopeInternal().getWidth();
    LabelRules rules = NAME.with(Rule.PIN_X, "n * " + (width + 0.5)).with(Rule.PIN_Y, "50");
    assertThat(place(rules, "POINT (0 0)", "Pin", "POINT (9 0)", "Pin").boxes().size())
        .isEqualTo(2);
  }

  @Test
  void aCityThatVillagesHemInTakesALeaderOrHidesTheirDots() {
    LabelRules rules = NAME.with(Rule.WEIGHT, "if_then_else(equalTo(name, 'City'), 99, 1)");
    Labelling led = place(rules.with(Rule.SYMBOLS, "all"), metropolis(1));
    assertThat(Maps.column(led.boxes(), "text")).contains("City");
    assertThat(led.leaders().size()).isEqualTo(1);
    assertThat(place(rules.with(Rule.SYMBOLS, "all"), metropolis(9)).warnings())
        .singleElement()
        .asString()
        .contains("--symbols ranked");
    Labelling ranked = place(rules.with(Rule.SYMBOLS, "ranked"), metropolis(9));
    Geometry city = box(ranked, "City");
    assertThat(city.distance(Maps.wkt("POINT (0 0)"))).isCloseTo(2.2, within(1e-9));
    assertThat(Maps.list(ranked.unplaced()))
        .filteredOn(row -> Features.geometry(row).distance(city) < 3.6)
        .isNotEmpty()
        .allMatch(row -> row.getAttribute("reason").equals("dot hidden"))
        .allMatch(row -> row.getAttribute("blocked_by").equals("City"));
  }

  @Test
  void aNameOverhangsItsAreaBeforeItGoesBeside() {
    String land = rectangle(0, 0, 30, 34);
    assertThat(box(place(NAME, land, "Netherlands"), "Netherlands").getCentroid().getCoordinate())
        .isEqualTo(new Coordinate(15, 17));
  }

  @Test
  void aNameStaysByTheBodyOfAnAreaWithALongSpur() {
    String plot = "POLYGON ((0 0, 14 0, 14 6, 300 6, 300 6.4, 14 6.4, 14 14, 0 14, 0 0))";
    Geometry box = box(place(NAME, plot, "Old Pumping Station"), "Old Pumping Station");
    assertThat(box.distance(Maps.wkt(rectangle(0, 0, 14, 14)))).isLessThan(4);
  }

  @Test
  void aNameBesideItsAreaKeepsOffTheAreasOfOtherLayers() {
    String farm = rectangle(-200, -100, 0, 100);
    Labelling result =
        Labelpack.place(
            List.of(
                new MapLayer("farms", Maps.layer(null, farm, "Farm"), NAME),
                new MapLayer("plots", Maps.layer(null, rectangle(0, 0, 9, 9), "Allotment"), NAME)),
            Maps.PIXELS,
            SolveOptions.defaults());
    assertThat(box(result, "Allotment").getEnvelopeInternal().getMinX()).isBetween(10.9, 11.1);
  }

  @Test
  void aNameKeepsOffAnAreaWithinItsOwnUnlessThatFillsIt() {
    String park = rectangle(0, 0, 300, 200);
    String garden = rectangle(90, 70, 210, 130);
    assertThat(share(box(place(NAME, park, "Park", garden, "Garden"), "Park"), garden))
        .isLessThan(0.06);
    assertThat(place(NAME, park, "Park", park, "Ward").boxes().size()).isEqualTo(2);
  }

  @Test
  void aLeaderCrossesNoAreaThatItCouldSeemToMean() {
    String inland = rectangle(0, 0, 14, 14);
    String coast = rectangle(-8, -28, 0, 42);
    String land = Maps.wkt(rectangle(0, -50, 70, 64)).difference(Maps.wkt(inland)).toText();
    assertThat(place(NAME, inland, "Inlandia", land, "", coast, "").boxes().size()).isZero();
    String wide = rectangle(-8, -60, 0, 74);
    assertThat(place(NAME, inland, "Inlandia", land, "", wide, "").leaders().size()).isEqualTo(1);
  }

  @Test
  void aVeryLongNameWrapsUnlessThatIsRuledOut() {
    String[] rows = {"POINT (0 0)", "Church of the Exaltation of the Holy Cross at the Old Market"};
    assertThat(place(NAME, rows).labels().size()).isEqualTo(2);
    assertThat(place(NAME.with(Rule.WRAP, 1), rows).labels().size()).isEqualTo(1);
  }

  @Test
  void noNameLiesInAHole() {
    Geometry hole = Maps.wkt("POINT (0 0)").buffer(26);
    Geometry ring = Maps.wkt("POINT (0 0)").buffer(42).difference(hole);
    assertThat(
            share(
                box(place(NAME, ring.toText(), "Greenbelt-on-Sea"), "Greenbelt-on-Sea"),
                hole.toText()))
        .isLessThanOrEqualTo(0.015);
  }

  @Test
  void aNameIsTurnedOnlyIfThatIsClearlyBetter() {
    assertThat(Maps.column(place(NAME, rectangle(0, 0, 46, 200), "Portugal").labels(), "rotation"))
        .containsExactly(0.0);
    assertThat(Maps.column(place(NAME, rectangle(0, 0, 18, 200), "Portugal").labels(), "rotation"))
        .singleElement()
        .matches(angle -> Math.abs((Double) angle) == 90);
  }

  @Test
  void aNameStaysNearTheMiddleOfAnAreaThatIsWidestAtOneEnd() {
    String spoon = "POLYGON ((0 0, 400 0, 400 -15, 500 -15, 500 85, 400 85, 400 70, 0 70, 0 0))";
    assertThat(box(place(NAME, spoon, "Spoon"), "Spoon").getCentroid().getX())
        .isBetween(240.0, 290.0);
  }

  @Test
  void aLargeAreaKeepsItsNameAmongHeavierSmallOnes() {
    Labelling result =
        place(
            NAME.with(Rule.WEIGHT, "n * n").with(Rule.CALLOUT, 0),
            rectangle(0, 0, 62, 28),
            "Largeland",
            rectangle(-26, 4, 0, 24),
            "Westmarch",
            rectangle(62, 4, 88, 24),
            "Eastmarch");
    assertThat(share(box(result, "Largeland"), rectangle(0, 0, 62, 28))).isCloseTo(1, within(1e-9));
  }

  @Test
  void aNameBesideItsLineTakesTheSideWithoutAParallelOne() {
    LabelRules rules = NAME.with(Rule.LINE_SIDE, "above,below");
    String[] rows = {"LINESTRING (0 0, 200 0)", "Quay", "LINESTRING (0 19, 200 21)", ""};
    assertThat(box(place(rules, rows), "Quay").getCentroid().getY()).isNegative();
    assertThat(box(place(rules.with(Rule.PACKING, "bare"), rows), "Quay").getCentroid().getY())
        .isPositive();
  }

  @Test
  void aNameKeepsOffAJunctionWhereItCan() {
    String crossing = "LINESTRING (100 -50, 100 50)";
    assertThat(
            box(place(NAME, "LINESTRING (0 0, 200 0)", "Mill Lane", crossing, ""), "Mill Lane")
                .intersects(Maps.wkt(crossing)))
        .isFalse();
    assertThat(place(NAME, "LINESTRING (70 0, 130 0)", "Mill Lane", crossing, "").boxes().size())
        .isEqualTo(1);
  }

  @Test
  void aNameMayRunALittlePastTheEndsOfItsLine() {
    double length =
        box(place(NAME, "POINT (0 0)", "Chapel Street"), "Chapel Street")
                .getEnvelopeInternal()
                .getWidth()
            - 2;
    Labelling result = place(NAME, "LINESTRING (0 0, " + (length - 8) + " 0)", "Chapel Street");
    assertThat(result.weight()).isEqualTo(0.7);
    assertThat(box(result, "Chapel Street").getEnvelopeInternal().getMinX())
        .isCloseTo(-5, within(1e-6));
    assertThat(place(NAME, "LINESTRING (0 0, " + (length - 12) + " 0)", "Chapel Street").weight())
        .isZero();
  }
}
