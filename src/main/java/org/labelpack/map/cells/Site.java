package org.labelpack.map.cells;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.solve.problem.Problem;

/**
 * A place that wants one label, and its choices in order of preference.
 *
 * @param x the point that decides which block the site belongs to
 * @param symbol a dot that other labels keep clear of while this site has a label
 * @param kind sites of one kind keep {@code spacing} pixels apart
 * @param <T> what the caller attaches to a choice
 */
public record Site<T>(
    double x,
    double y,
    double priority,
    @Nullable Box symbol,
    String kind,
    double spacing,
    List<Choice<T>> choices)
    implements Serializable {

  /** A candidate, as {@link Problem} takes it. */
  public record Choice<T>(Box box, List<Outline> outlines, double weight, T payload)
      implements Serializable {
    public Choice<T> withWeight(double value) {
      return new Choice<>(box, outlines, value, payload);
    }
  }

  public Site<T> with(List<Choice<T>> others) {
    return new Site<>(x, y, priority, symbol, kind, spacing, others);
  }

  public Site<T> withPriority(double value) {
    return new Site<>(x, y, value, symbol, kind, spacing, choices);
  }

  /** A box around all that a choice of this site can conflict with. */
  public Box reach(Choice<T> choice) {
    Box reach = choice.box;
    for (Outline outline : choice.outlines) {
      reach = reach.union(outline.extent());
    }
    reach = spacing > 0 ? reach.grown(spacing / 2) : reach;
    return symbol == null ? reach : reach.union(symbol);
  }

  /** A box around the site's point and the reach of all its choices. */
  public Box reach() {
    Box reach = new Box(x, y, x, y);
    for (Choice<T> choice : choices) {
      reach = reach.union(reach(choice));
    }
    return reach;
  }

  /** The problem whose group i is site i, with the choices numbered through all sites. */
  public static <T> Problem problem(List<Site<T>> sites) {
    Problem.Builder builder = Problem.builder();
    for (Site<T> site : sites) {
      int group = builder.addGroup();
      builder.priority(group, site.priority);
      if (site.symbol != null) {
        builder.symbol(group, site.symbol);
      }
      if (site.spacing > 0) {
        builder.keepApart(group, site.kind, site.spacing);
      }
      for (Choice<T> choice : site.choices) {
        builder.add(choice.box, choice.outlines, choice.weight, group);
      }
    }
    return builder.build();
  }
}
