package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.map.cells.Slots.OPTIONS;
import static org.labelpack.map.cells.Slots.choice;
import static org.labelpack.map.cells.Slots.slot;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Box;

class LabelSlotTest {
  private static final LabelSlot.Choice<String> CHOICE = choice("a", 0, 0, 1);

  private record Avoids(String name, double distance) implements LabelSlot.ProximityRule<String> {
    @Override
    public boolean excludes(String other) {
      return other.equals(name);
    }
  }

  private static int labelCount(LabelSlot<String> one, LabelSlot<String> other) {
    return Solver.solve(LabelSlot.problem(List.of(one, other)), OPTIONS).chosen().length;
  }

  private static LabelSlot<String> spaced(String key, double x) {
    return new LabelSlot<>(x, 0, 0, null, key, 30, 0, List.of(choice(key, x, 0, 1)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0, 0, 0", "8, 0, 0, 0, 4", "8, 5, 0, 0, 5", "8, 5, 6, 0, 6", "8, 5, 6, 7, 7"})
  void theReachHasTheWidestOfItsMargins(
      double spacing, double air, double clearance, double distance, double margin) {
    LabelSlot.Choice<String> choice =
        new LabelSlot.Choice<>(
            CHOICE.box(), List.of(), clearance, new Avoids("", distance), 1, "a");
    LabelSlot<String> slot = new LabelSlot<>(0, 0, 0, null, "", spacing, air, List.of(choice));
    assertThat(slot.reach())
        .isEqualTo(slot.reach(choice))
        .isEqualTo(new Box(-10 - margin, -2 - margin, 10 + margin, 2 + margin));
  }

  @Test
  void theSlotsReachHoldsItsPointAndThatOfAChoiceDoesNot() {
    LabelSlot<String> slot =
        new LabelSlot<>(30, 0, 0, new Box(-1, 5, 1, 7), "", 0, 0, List.of(CHOICE));
    assertThat(slot.reach()).isEqualTo(new Box(-10, -2, 30, 7));
    assertThat(slot.reach(CHOICE)).isEqualTo(new Box(-10, -2, 10, 7));
  }

  @Test
  void aCopyOfAChoiceTakesRoomToo() {
    LabelSlot<String> copied = slot("", 0, 0, 1).with(List.of(CHOICE.withCopy(500)));
    assertThat(labelCount(copied, slot("b", 500, 0, 1))).isOne();
    assertThat(labelCount(copied, slot("b", 250, 0, 1))).isEqualTo(2);
  }

  @Test
  void onlySlotsWithTheSameKeyKeepTheirSpacing() {
    assertThat(labelCount(spaced("Main St", 0), spaced("Main St", 40))).isOne();
    assertThat(labelCount(spaced("Main St", 0), spaced("High St", 40))).isEqualTo(2);
  }

  @Test
  void aProximityRuleIsAskedAboutTheOtherChoice() {
    LabelSlot.Choice<String> choice =
        new LabelSlot.Choice<>(CHOICE.box(), List.of(), 0, new Avoids("b", 30), 1, "a");
    LabelSlot<String> slot = slot("", 0, 0, 1).with(List.of(choice));
    assertThat(labelCount(slot, slot("b", 40, 0, 1))).isOne();
    assertThat(labelCount(slot, slot("c", 40, 0, 1))).isEqualTo(2);
  }
}
