package org.labelpack.map.job;

import java.io.Serializable;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Position;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Site;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LabelPatch;

/**
 * What the labels of one zoom level ask of the next. A feature that has a label gets the top
 * priority there, and a bonus for staying on its side.
 */
public final class Steadying {
  /** Above every priority that a rule can give, and below a pin's. */
  private static final double MUST_STAY = Double.MAX_VALUE;

  private final BitSet labelled = new BitSet();

  /** Per side: the numbers of the subjects whose label is on it. */
  private final Map<Position, BitSet> sides = new EnumMap<>(Position.class);

  /** A patch with the stays of its own subjects, so that it travels without the whole level. */
  private static final class Steadied extends Patch<Label> {
    private static final long serialVersionUID = 1;

    private final Patch<Label> patch;
    private final Map<Integer, Stay> stays;
    private final double bonus;

    Steadied(Patch<Label> patch, Map<Integer, Stay> stays, double bonus) {
      this.patch = patch;
      this.stays = stays;
      this.bonus = bonus;
    }

    @Override
    protected List<Site<Label>> make() {
      return patch.sites().stream().map(this::steady).toList();
    }

    @Override
    public Patch<Label> unsteered() {
      return patch;
    }

    private Site<Label> steady(Site<Label> site) {
      Label label = site.choices().get(0).payload();
      for (Subject subject : label.isLead() ? label.subjects() : List.<Subject>of()) {
        Stay stay = stays.get(subject.number());
        if (stay != null) {
          return site.with(site.choices().stream().map(choice -> favour(choice, stay)).toList())
              .withPriority(Math.max(MUST_STAY, site.priority()));
        }
      }
      return site;
    }

    private Site.Choice<Label> favour(Site.Choice<Label> choice, Stay stay) {
      boolean isSame =
          choice.payload().placement().side().filter(side -> side == stay.side).isPresent();
      return isSame ? choice.withWeight(choice.weight() + bonus) : choice;
    }
  }

  /** The side that a label was on, if it was placed by one. */
  public record Stay(@Nullable Position side) implements Serializable {
    public static Stay of(Label label) {
      return new Stay(label.placement().side().orElse(null));
    }

    /** Which counts, of two labels of one subject. */
    public Stay or(Stay other) {
      return side == null || (other.side != null && other.side.compareTo(side) < 0) ? other : this;
    }
  }

  /** A patch of the closer level, given the stays of its subjects by their numbers. */
  public static Patch<Label> of(Patch<Label> patch, Map<Integer, Stay> stays, double bonus) {
    return new Steadied(patch, stays, bonus);
  }

  /** Notes a label of the wider level. */
  void add(Label label) {
    for (Subject subject : label.subjects()) {
      labelled.set(subject.number());
      label
          .placement()
          .side()
          .ifPresent(
              side -> sides.computeIfAbsent(side, key -> new BitSet()).set(subject.number()));
    }
  }

  /** A patch of the closer level, in which staying on one's side is worth the bonus. */
  Patch<Label> steady(Patch<Label> patch, double bonus) {
    Map<Integer, Stay> stays = new HashMap<>();
    for (Subject subject : ((LabelPatch) patch).subjects()) {
      if (labelled.get(subject.number())) {
        stays.put(subject.number(), new Stay(sideOf(subject.number())));
      }
    }
    return new Steadied(patch, stays, bonus);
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
