package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.solve.problem.Problem;

/**
 * A place that wants one label, and its choices in order of preference.
 *
 * @param x the point that decides which block the slot belongs to
 * @param symbol a dot that other labels keep clear of while this slot has a label
 * @param spacingKey slots with the same key keep {@code spacing} pixels apart
 * @param crowdingDistance see {@link Problem.Builder#air}
 * @param reach a box around its point and the reach of all its choices
 * @param <T> what the caller attaches to a choice
 */
public record LabelSlot<T>(
    double x,
    double y,
    double priority,
    @Nullable Box symbol,
    String spacingKey,
    double spacing,
    double crowdingDistance,
    List<Choice<T>> choices,
    Box reach)
    implements Serializable {

  /** Works out the reach. */
  public LabelSlot(
      double x,
      double y,
      double priority,
      @Nullable Box symbol,
      String spacingKey,
      double spacing,
      double crowdingDistance,
      List<Choice<T>> choices) {
    this(
        x,
        y,
        priority,
        symbol,
        spacingKey,
        spacing,
        crowdingDistance,
        choices,
        reach(x, y, symbol, Math.max(spacing / 2, crowdingDistance), choices));
  }

  /** A candidate, as {@link Problem} takes it. */
  public record Choice<T>(
      Box box,
      List<Outline> outlines,
      double clearance,
      @Nullable ProximityRule<T> proximityRule,
      double weight,
      T payload)
      implements Serializable {

    /** A choice without a clearance or a proximity rule. */
    public Choice(Box box, List<Outline> outlines, double weight, T payload) {
      this(box, outlines, 0, null, weight, payload);
    }

    /** The same choice, which also covers the bounds of itself moved sideways. */
    public Choice<T> withCopy(double shift) {
      Box all = outlines.stream().map(Outline::extent).reduce(box, Box::union);
      Box copy = new Box(all.minX() + shift, all.minY(), all.maxX() + shift, all.maxY());
      List<Outline> both = Stream.concat(outlines.stream(), Stream.of(Outline.of(copy))).toList();
      return new Choice<>(box, both, clearance, proximityRule, weight, payload);
    }

    public Choice<T> withPayload(T other) {
      return new Choice<>(box, outlines, clearance, proximityRule, weight, other);
    }

    public Choice<T> withWeight(double value) {
      return new Choice<>(box, outlines, clearance, proximityRule, value, payload);
    }
  }

  /** A rule by which a choice conflicts with some of those that are near it. */
  public interface ProximityRule<T> extends Serializable {
    /** How near, in pixels on both axes. */
    double distance();

    /** Whether it conflicts with a near choice that has this payload. */
    boolean excludes(T other);
  }

  public LabelSlot<T> with(List<Choice<T>> others) {
    return new LabelSlot<>(x, y, priority, symbol, spacingKey, spacing, crowdingDistance, others);
  }

  public LabelSlot<T> withPriority(double value) {
    return new LabelSlot<>(
        x, y, value, symbol, spacingKey, spacing, crowdingDistance, choices, reach);
  }

  /** A box around all that a choice of this slot can conflict with. */
  public Box reach(Choice<T> choice) {
    Box own = choice.box;
    for (Outline outline : choice.outlines) {
      own = own.union(outline.extent());
    }
    double margin = margin(choice, Math.max(spacing / 2, crowdingDistance));
    own = margin > 0 ? own.grown(margin) : own;
    return symbol == null ? own : own.union(symbol);
  }

  private static <T> Box reach(
      double x, double y, @Nullable Box symbol, double least, List<Choice<T>> choices) {
    double[] edges = {x, y, x, y};
    for (Choice<T> choice : choices) {
      double margin = margin(choice, least);
      cover(edges, choice.box, margin);
      for (int i = 0; i < choice.outlines.size(); i++) {
        cover(edges, choice.outlines.get(i).extent(), margin);
      }
    }
    if (symbol != null && !choices.isEmpty()) {
      cover(edges, symbol, 0);
    }
    return new Box(edges[0], edges[1], edges[2], edges[3]);
  }

  private static <T> double margin(Choice<T> choice, double least) {
    double margin = Math.max(least, choice.clearance);
    return choice.proximityRule == null
        ? margin
        : Math.max(margin, choice.proximityRule.distance());
  }

  private static void cover(double[] edges, Box box, double margin) {
    edges[0] = Math.min(edges[0], box.minX() - margin);
    edges[1] = Math.min(edges[1], box.minY() - margin);
    edges[2] = Math.max(edges[2], box.maxX() + margin);
    edges[3] = Math.max(edges[3], box.maxY() + margin);
  }

  /** The problem whose group i is slot i, with the choices numbered through all slots. */
  public static <T> Problem problem(List<LabelSlot<T>> slots) {
    Problem.Builder builder = Problem.builder();
    List<T> payloads = new ArrayList<>();
    for (LabelSlot<T> slot : slots) {
      int group = builder.addGroup();
      builder.priority(group, slot.priority).air(group, slot.crowdingDistance);
      if (slot.symbol != null) {
        builder.symbol(group, slot.symbol);
      }
      if (slot.spacing > 0) {
        builder.keepApart(group, slot.spacingKey, slot.spacing);
      }
      for (Choice<T> choice : slot.choices) {
        int candidate = builder.add(choice.box, choice.outlines, choice.weight, group);
        builder.clearance(candidate, choice.clearance);
        payloads.add(choice.payload);
        ProximityRule<T> rule = choice.proximityRule;
        if (rule != null) {
          builder.exclude(candidate, rule.distance(), other -> rule.excludes(payloads.get(other)));
        }
      }
    }
    return builder.build();
  }
}
