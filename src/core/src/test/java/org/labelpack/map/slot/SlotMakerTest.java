package org.labelpack.map.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.Position;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.Styles;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.StyledText;
import org.locationtech.jts.geom.Envelope;

class SlotMakerTest {
  private static final String ORIGIN = "POINT (0 0)";

  /** The slots of some features, whose letters are 5 px wide and 10 px high. */
  private static FeatureBlock block(Envelope frame, LabelStyle rules, String... rows) {
    JobLayers layers =
        Styles.layers(
            Styles.with(rules, "test", rules.text().content(), GridMeasurer.INSTANCE), rows);
    List<LabelFeature> features = Styles.features(layers);
    BlockRegion region = new BlockRegion(CellGrid.WHOLE, CellGrid.WHOLE.blockAt(0, 0), false);
    return new FeatureBlock(
        new LevelContext(layers, Styles.PIXELS, frame), region, features, features);
  }

  private static List<LabelSlot<Label>> slots(LabelStyle style, String... rows) {
    return block(null, style, rows).slots();
  }

  private static LabelStyle style(String... rules) {
    return Styles.of(
        Stream.concat(Stream.of("size", "10", "halo", "0"), Stream.of(rules))
            .toArray(String[]::new));
  }

  private static List<Candidate> candidates(LabelSlot<Label> slot) {
    return slot.choices().stream().map(choice -> choice.payload().candidate()).toList();
  }

  @Test
  void aLabelEastOfAPointStartsAtTheGapAndIsAsWideAsTheMeasurerSays() {
    LabelSlot<Label> slot = slots(style("positions", "e", "gap", "6"), ORIGIN, "Bern").get(0);
    assertThat(candidates(slot)).extracting(Candidate::box).containsExactly(new Box(6, -5, 26, 5));
  }

  @Test
  void aGapNeverPutsALabelOnItsDotUnlessDotsAreIgnored() {
    String[] rules = {"positions", "e", "gap", "0", "symbol-size", "10", "symbols", "labelled"};
    assertThat(candidates(slots(style(rules), ORIGIN, "a").get(0)).get(0).box().minX())
        .isEqualTo(5.5);
    rules[7] = "none";
    assertThat(candidates(slots(style(rules), ORIGIN, "a").get(0)).get(0).box().minX()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"clear, Bern, 2.6", "clear, A be, 4", "bare, A be, 0"})
  void theSolversBoxHoldsHalfOfTheWordGapAtEachEnd(String packing, String name, double half) {
    Box box =
        slots(style("positions", "e", "gap", "6", "packing", packing), ORIGIN, name)
            .get(0)
            .choices()
            .get(0)
            .box();
    assertThat(box.minX()).isCloseTo(6 - half, within(1e-9));
    assertThat(box.maxX()).isCloseTo(26 + half, within(1e-9));
    assertThat(box.height()).isEqualTo(10);
  }

  @Test
  void otherDotsMustBeClearlyFurtherThanTheLabelsOwn() {
    LabelSlot<Label> slot = slots(style("positions", "e", "gap", "6"), ORIGIN, "Bern").get(0);
    assertThat(slot.choices().get(0).clearance()).isCloseTo(6 + 1.6, within(1e-9));
    assertThat(slot.symbol()).isEqualTo(new Box(-2, -2, 2, 2));
  }

  @Test
  void theFrameDropsThePositionsThatLeaveIt() {
    FeatureBlock block =
        block(new Envelope(-5, 99, -99, 99), style("positions", "w,e"), ORIGIN, "Bern");
    assertThat(candidates(block.slots().get(0)))
        .extracting(one -> one.side().orElseThrow())
        .containsExactly(Position.E);
  }

  @ParameterizedTest
  @CsvSource({"POINT (0 0), DOES_NOT_FIT", "POINT (50 0), OFF_MAP"})
  void aPointWithoutAPositionInTheFrameFailsWithItsReason(String wkt, UnplacedReason reason) {
    FeatureBlock block = block(new Envelope(-5, 5, -5, 5), style(), wkt, "Bern");
    assertThat(block.slots()).isEmpty();
    assertThat(block.failures()).extracting(FeatureBlock.Failure::reason).containsExactly(reason);
  }

  @Test
  void aDotThatIsAlwaysDrawnTakesThePositionOverItAway() {
    List<LabelSlot<Label>> slots =
        slots(style("positions", "e,w", "symbols", "all"), ORIGIN, "Bern", "POINT (12 0)", "");
    assertThat(candidates(slots.get(0)))
        .extracting(one -> one.side().orElseThrow())
        .containsExactly(Position.W);
  }

  @Test
  void aMuchMoreImportantNameMayHideARankedDot() {
    LabelStyle ranked =
        style(
            "positions", "e", "symbols", "ranked", "weight", "if_then_else(equalTo(n, 1), 10, 1)");
    Label label =
        slots(ranked, ORIGIN, "Bern", "POINT (12 0)", "x").get(0).choices().get(0).payload();
    assertThat(label.hidden()).containsExactly(1);
    assertThat(label.weight()).isCloseTo(10 * 0.79, within(1e-9));
  }

  @Test
  void aNameMayNotHideTheDotOfItsEqual() {
    FeatureBlock block =
        block(
            null,
            style("positions", "e", "symbols", "ranked"),
            ORIGIN,
            "Bern",
            "POINT (12 0)",
            "x");
    assertThat(block.failures())
        .extracting(one -> one.features().get(0).text(), FeatureBlock.Failure::reason)
        .containsExactly(tuple("Bern", UnplacedReason.OBSTACLE));
  }

  @Test
  void aPinnedLabelHasOneChoiceAndTheTopPriority() {
    LabelSlot<Label> slot = slots(style("pin-x", "40", "pin-y", "30"), ORIGIN, "Bern").get(0);
    assertThat(candidates(slot))
        .extracting(Candidate::box)
        .containsExactly(new Box(30, 25, 50, 35));
    assertThat(slot.priority()).isInfinite();
    assertThat(slot.symbol()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"30, 30", "330, -30", "-400, -40"})
  void aPinsAngleIsClockwise(String given, double degrees) {
    LabelSlot<Label> slot =
        slots(style("pin-x", "40", "pin-y", "30", "pin-angle", given), ORIGIN, "Bern").get(0);
    assertThat(candidates(slot).get(0).runs().get(0).clockwiseDegrees())
        .isCloseTo(degrees, within(1e-9));
  }

  @Test
  void anIconAndItsTextMayEachStandAloneForLessWeight() {
    LabelSlot<Label> slot =
        slots(style("positions", "e", "icon", "a.svg", "optional", "both"), ORIGIN, "Hut").get(0);
    assertThat(slot.choices())
        .extracting(
            one -> one.payload().candidate().text(),
            one -> one.payload().icon() != null,
            LabelSlot.Choice::weight)
        .containsExactly(tuple("Hut", true, 1.0), tuple("Hut", false, 0.6), tuple("", true, 0.4));
  }

  @Test
  void theLargestPartHasTheLeadAndTheOthersAreWorthLess() {
    String islands =
        "MULTIPOLYGON (((0 0, 50 0, 50 50, 0 50, 0 0)), ((100 0, 200 0, 200 90, 100 90, 100 0)))";
    List<LabelSlot<Label>> slots = slots(style("parts", "all"), islands, "Isle");
    assertThat(slots)
        .extracting(slot -> slot.x() > 100, slot -> slot.choices().get(0).payload().isLead())
        .containsExactly(tuple(true, true), tuple(false, false));
    assertThat(slots.get(1).choices().get(0).weight()).isCloseTo(0.4, within(0.01));
    assertThat(slots(style(), islands, "Isle")).hasSize(1);
  }

  @Test
  void aLongLineHasASlotForEachRepeatAndOnlyOneLead() {
    List<LabelSlot<Label>> slots = slots(style("repeat", "200"), "LINESTRING (0 0, 600 0)", "Road");
    assertThat(slots).extracting(LabelSlot::x).containsExactlyInAnyOrder(100.0, 300.0, 500.0);
    assertThat(slots).filteredOn(slot -> slot.choices().get(0).payload().isLead()).hasSize(1);
    assertThat(slots)
        .extracting(LabelSlot::spacing, LabelSlot::spacingKey)
        .containsOnly(tuple(120.0, "Road"));
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 2"})
  void touchingLinesOfOneNameShareASlotIfTheyMayMerge(String merge, int count) {
    assertThat(
            slots(
                style("merge", merge),
                "LINESTRING (0 0, 90 0)",
                "Road",
                "LINESTRING (90 0, 180 0)",
                "Road"))
        .hasSize(count);
  }

  @Test
  void aSecondCarriagewayIsNamedByTheFirstOnesLabel() {
    List<LabelSlot<Label>> slots =
        slots(style(), "LINESTRING (0 0, 200 0)", "Road", "LINESTRING (10 6, 190 6)", "Road");
    assertThat(slots)
        .singleElement()
        .satisfies(slot -> assertThat(slot.choices().get(0).payload().features()).hasSize(2));
  }

  @Test
  void aLineShorterThanItsNameSaysSo() {
    assertThat(block(null, style(), "LINESTRING (0 0, 9 0)", "Long Lane").failures())
        .extracting(FeatureBlock.Failure::reason)
        .containsExactly(UnplacedReason.TOO_SHORT);
  }

  @Test
  void routesOnOneRoadShareARowOfShieldsWhicheverWayTheyWereDrawn() {
    List<LabelSlot<Label>> slots =
        slots(
            style("shield", "box"),
            "LINESTRING (0 0, 200 0)",
            "E4",
            "LINESTRING (200 0, 0 0)",
            "A1");
    assertThat(slots).hasSize(1);
    assertThat(candidates(slots.get(0)).get(0).runs())
        .extracting(TextRun::text)
        .containsExactly("A1", "E4");
  }

  @Test
  void aPointsNameWrapsByDefaultOnlyIfItIsLongerThanTwentyEms() {
    String forty = "aaaaaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbbbbbb";
    assertThat(candidates(slots(style(), ORIGIN, forty).get(0)))
        .allMatch(one -> one.runs().size() == 1);
    assertThat(candidates(slots(style(), ORIGIN, forty + "b").get(0)))
        .allMatch(one -> one.runs().size() == 2);
  }

  @Test
  void theOrderOfTheRowsDoesNotChangeTheSlots() {
    assertThat(slots(style(), "POINT (90 0)", "b", ORIGIN, "a"))
        .extracting(LabelSlot::spacingKey)
        .containsExactly("a", "b");
  }

  @Test
  void aSpansSizeAndColourReachTheRunsOfTheLabel() {
    StyledText peak =
        new StyledText("Peak\n2962", List.of(new StyledText.Span(5, 9, null, 0.5, "#ff0000")));
    LabelStyle style =
        Styles.with(
            style("positions", "n"),
            "test",
            new Property.Constant<>(peak, true),
            GridMeasurer.INSTANCE);
    Candidate label = candidates(slots(style, ORIGIN, "").get(0)).get(0);
    assertThat(label.runs())
        .extracting(TextRun::text, TextRun::size, TextRun::color, TextRun::x)
        .containsExactly(tuple("Peak", 10.0, "", -10.0), tuple("2962", 5.0, "#ff0000", -5.0));
    assertThat(label.box().height()).isEqualTo(14);
  }
}
