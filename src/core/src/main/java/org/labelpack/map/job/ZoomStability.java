package org.labelpack.map.job;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Position;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.SlotOutcome;

/**
 * Ties a zoom level to the one before it. A feature that had a label there gets the top priority,
 * and a bonus for each position on the same side of its point.
 *
 * @param wider gives a feature's label at the level before, by the feature's number
 */
public record ZoomStability(IntFunction<@Nullable WiderLabel> wider, double bonus)
    implements UnaryOperator<LabelSlot<Label>> {
  /** Above every priority that a rule can give, and below that of a pinned label. */
  private static final double MUST_STAY = Double.MAX_VALUE;

  /** A label of the level before, with the side of its point that it was on, if it had one. */
  public record WiderLabel(@Nullable Position side) implements Serializable {
    /** Of two labels of one feature, the first side in the order of the positions counts. */
    public WiderLabel or(WiderLabel other) {
      return side == null || (other.side != null && other.side.compareTo(side) < 0) ? other : this;
    }
  }

  /** Passes on what the next level must know of a slot's label, by the numbers of its features. */
  public static void note(SlotOutcome<Label> outcome, BiConsumer<Integer, WiderLabel> notes) {
    if (outcome.isPlaced()) {
      Label label = outcome.choice().payload();
      WiderLabel noted = new WiderLabel(label.candidate().side().orElse(null));
      label.features().forEach(feature -> notes.accept(feature.number(), noted));
    }
  }

  /** Only a feature's main slot must keep a label. The repeats along a line need not. */
  @Override
  public LabelSlot<Label> apply(LabelSlot<Label> slot) {
    Label label = slot.choices().get(0).payload();
    for (LabelFeature feature : label.isLead() ? label.features() : List.<LabelFeature>of()) {
      WiderLabel before = wider.apply(feature.number());
      if (before != null) {
        return slot.with(slot.choices().stream().map(choice -> favour(choice, before)).toList())
            .withPriority(Math.max(MUST_STAY, slot.priority()));
      }
    }
    return slot;
  }

  private LabelSlot.Choice<Label> favour(LabelSlot.Choice<Label> choice, WiderLabel before) {
    boolean isSame =
        choice.payload().candidate().side().filter(side -> side == before.side).isPresent();
    return isSame ? choice.withWeight(choice.weight() + bonus) : choice;
  }
}
