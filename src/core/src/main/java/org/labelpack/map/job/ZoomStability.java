package org.labelpack.map.job;

import java.io.Serializable;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Position;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;

/**
 * What the labels of one zoom level ask of the next. A feature that has a label gets the top
 * priority there, and a bonus for staying on its side.
 */
public final class ZoomStability {
  /** Above every priority that a rule can give, and below a pin's. */
  private static final double MUST_STAY = Double.MAX_VALUE;

  private final BitSet labelled = new BitSet();

  /** Per side: the numbers of the features whose label is on it. */
  private final Map<Position, BitSet> sides = new EnumMap<>(Position.class);

  /** A patch with the stays of its own features, so that it travels without the whole level. */
  private static final class StableContent extends BlockContent<Label> {
    private static final long serialVersionUID = 1;

    private final BlockContent<Label> content;
    private final Map<Integer, WiderLabel> stays;
    private final double bonus;

    StableContent(BlockContent<Label> content, Map<Integer, WiderLabel> stays, double bonus) {
      this.content = content;
      this.stays = stays;
      this.bonus = bonus;
    }

    @Override
    protected List<LabelSlot<Label>> make() {
      return content.slots().stream().map(this::steady).toList();
    }

    @Override
    public BlockContent<Label> withOriginalWeights() {
      return content;
    }

    private LabelSlot<Label> steady(LabelSlot<Label> slot) {
      Label label = slot.choices().get(0).payload();
      for (LabelFeature feature : label.isLead() ? label.features() : List.<LabelFeature>of()) {
        WiderLabel stay = stays.get(feature.number());
        if (stay != null) {
          return slot.with(slot.choices().stream().map(choice -> favour(choice, stay)).toList())
              .withPriority(Math.max(MUST_STAY, slot.priority()));
        }
      }
      return slot;
    }

    private LabelSlot.Choice<Label> favour(LabelSlot.Choice<Label> choice, WiderLabel stay) {
      boolean isSame =
          choice.payload().candidate().side().filter(side -> side == stay.side).isPresent();
      return isSame ? choice.withWeight(choice.weight() + bonus) : choice;
    }
  }

  /** The side that a label was on, if it was placed by one. */
  public record WiderLabel(@Nullable Position side) implements Serializable {
    public static WiderLabel of(Label label) {
      return new WiderLabel(label.candidate().side().orElse(null));
    }

    /** Which counts, of two labels of one feature. */
    public WiderLabel or(WiderLabel other) {
      return side == null || (other.side != null && other.side.compareTo(side) < 0) ? other : this;
    }
  }

  /** A patch of the closer level, given the stays of its features by their numbers. */
  public static BlockContent<Label> of(
      BlockContent<Label> content, Map<Integer, WiderLabel> stays, double bonus) {
    return new StableContent(content, stays, bonus);
  }

  /** Notes a label of the wider level. */
  void add(Label label) {
    for (LabelFeature feature : label.features()) {
      labelled.set(feature.number());
      label
          .candidate()
          .side()
          .ifPresent(
              side -> sides.computeIfAbsent(side, key -> new BitSet()).set(feature.number()));
    }
  }

  /** A patch of the closer level, in which staying on one's side is worth the bonus. */
  BlockContent<Label> steady(BlockContent<Label> content, double bonus) {
    Map<Integer, WiderLabel> stays = new HashMap<>();
    for (LabelFeature feature : ((FeatureBlock) content).features()) {
      if (labelled.get(feature.number())) {
        stays.put(feature.number(), new WiderLabel(sideOf(feature.number())));
      }
    }
    return new StableContent(content, stays, bonus);
  }

  private @Nullable Position sideOf(int number) {
    for (Map.Entry<Position, BitSet> side : sides.entrySet()) {
      if (side.getValue().get(number)) {
        return side.getKey();
      }
    }
    return null;
  }
}
