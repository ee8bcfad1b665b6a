package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.candidate.Position;
import org.labelpack.geo.Crs;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.job.ZoomStability.WiderLabel;
import org.labelpack.map.slot.Label;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.sweep.SlotOutcome;

class ZoomStabilityTest {
  private static List<LabelSlot<Label>> slots(LabelRules rules, String wkt) {
    MapLayer layer = new MapLayer(Maps.layer(Crs.webMercator(), wkt, "Name"), rules);
    return Runs.contents(List.of(layer), 17, Runs.IN_MEMORY).get(new Block(0, 0)).slots();
  }

  private static LabelSlot<Label> point() {
    return slots(LabelRules.text("name").with(Rule.POSITIONS, "e,w"), "POINT (0 0)").get(0);
  }

  @Test
  void aFeatureWithoutAWiderLabelIsUnchanged() {
    LabelSlot<Label> slot = point();
    assertThat(new ZoomStability(number -> null, 5).apply(slot)).isSameAs(slot);
  }

  @Test
  void aFeatureWithOneGoesFirstAndEarnsTheBonusOnItsSide() {
    LabelSlot<Label> slot = point();
    LabelSlot<Label> tied = new ZoomStability(number -> new WiderLabel(Position.W), 5).apply(slot);
    assertThat(tied.priority()).isEqualTo(Double.MAX_VALUE);
    assertThat(tied.choices())
        .map(LabelSlot.Choice::weight)
        .containsExactly(slot.choices().get(0).weight(), slot.choices().get(1).weight() + 5);
  }

  @Test
  void aPinKeepsItsHigherPriority() {
    LabelSlot<Label> pinned = point().withPriority(Double.POSITIVE_INFINITY);
    assertThat(new ZoomStability(number -> new WiderLabel(null), 5).apply(pinned).priority())
        .isInfinite();
  }

  @Test
  void onlyOneOfTheRepeatsAlongALineMustStay() {
    assertThat(slots(LabelRules.text("name").with(Rule.REPEAT, 200), "LINESTRING (0 0, 1200 0)"))
        .map(new ZoomStability(number -> new WiderLabel(null), 5)::apply)
        .hasSizeGreaterThan(2)
        .filteredOn(slot -> slot.priority() == Double.MAX_VALUE)
        .hasSize(1);
  }

  @Test
  void onlyAPlacedLabelIsNoted() {
    LabelSlot<Label> slot = point();
    Map<Integer, WiderLabel> noted = new HashMap<>();
    ZoomStability.note(new SlotOutcome<>(slot, slot.choices().get(1), true, null), noted::put);
    ZoomStability.note(new SlotOutcome<>(slot, slot.choices().get(0), false, null), noted::put);
    assertThat(noted).isEqualTo(Map.of(0, new WiderLabel(Position.W)));
  }

  @ParameterizedTest
  @CsvSource({"NE, S, NE", ", S, S", ", , "})
  void twoLabelsOfAFeatureGiveTheSameSideInEitherOrder(
      Position one, Position other, Position side) {
    assertThat(new WiderLabel(one).or(new WiderLabel(other)))
        .isEqualTo(new WiderLabel(other).or(new WiderLabel(one)))
        .isEqualTo(new WiderLabel(side));
  }
}
