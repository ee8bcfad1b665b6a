package org.labelpack.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.scheme.SchemeRun;

/**
 * A small problem as plain data, with a checker and a brute force that share no code with the
 * solver.
 */
public final class Instance {
  public record Item(double x0, double y0, double x1, double y1, double weight, int group) {}

  public final List<Item> items = new ArrayList<>();
  public final Map<Integer, Integer> priorities = new HashMap<>();

  /** Adds a box in a group of its own. */
  public Instance add(double x0, double y0, double x1, double y1, double weight) {
    items.add(new Item(x0, y0, x1, y1, weight, items.size()));
    return this;
  }

  /** Boxes on a coarse lattice, so that many touch, nest, coincide or have no area. */
  public static Instance boxes(Random random, int count, int field, boolean grouped) {
    Instance instance = new Instance();
    int spread = random.nextInt(3);
    for (int i = 0; i < count; i++) {
      int x = random.nextInt(field);
      int y = random.nextInt(field);
      double weight =
          spread == 0
              ? 1
              : spread == 1 ? 1 + random.nextInt(9) : Math.pow(10, 6 * random.nextDouble() - 3);
      int group = grouped ? random.nextInt(count * 2 / 3 + 1) : i;
      Item twin = i > 0 && random.nextInt(8) == 0 ? instance.items.get(random.nextInt(i)) : null;
      instance.items.add(
          twin == null
              ? new Item(x, y, x + random.nextInt(5), y + random.nextInt(5), weight, group)
              : new Item(twin.x0, twin.y0, twin.x1, twin.y1, weight, group));
    }
    return instance;
  }

  /** Segments and points on a coarse lattice. With no distinct weights given, any weights. */
  public static Instance segments(Random random, int count, int distinctWeights) {
    Instance instance = new Instance();
    int width = 2 + random.nextInt(9);
    int height = 1 + random.nextInt(6);
    for (int i = 0; i < count; i++) {
      int x = random.nextInt(width);
      int y = random.nextInt(height);
      int length = random.nextInt(5);
      boolean flat = random.nextBoolean();
      double weight =
          distinctWeights > 0
              ? 1 + random.nextInt(distinctWeights)
              : Math.pow(10, 3 * random.nextDouble());
      instance.add(x, y, flat ? x + length : x, flat ? y : y + length, weight);
    }
    return instance;
  }

  public Problem problem() {
    Problem.Builder builder = Problem.builder();
    Map<Integer, Integer> groups = new HashMap<>();
    for (Item item : items) {
      int group = groups.computeIfAbsent(item.group, key -> builder.addGroup());
      builder.priority(group, priorities.getOrDefault(item.group, 0));
      builder.add(new Box(item.x0, item.y0, item.x1, item.y1), item.weight, group);
    }
    return builder.build();
  }

  public boolean clash(int i, int j) {
    Item a = items.get(i);
    Item b = items.get(j);
    return a.group == b.group || !(a.x1 < b.x0 || b.x1 < a.x0 || a.y1 < b.y0 || b.y1 < a.y0);
  }

  /** The weight of a selection. Fails if two of its members clash. */
  public double checkedWeight(int... chosen) {
    double weight = 0;
    for (int i = 0; i < chosen.length; i++) {
      weight += items.get(chosen[i]).weight;
      for (int j = 0; j < i; j++) {
        if (clash(chosen[i], chosen[j])) {
          throw new AssertionError(chosen[i] + " and " + chosen[j] + " clash");
        }
      }
    }
    return weight;
  }

  /** Visits every selection of at most k items. */
  public void forEachSelection(int k, Consumer<int[]> visitor) {
    extend(new int[0], 0, k, visitor);
  }

  public double optimum(int k) {
    double[] best = {0};
    forEachSelection(k, chosen -> best[0] = Math.max(best[0], checkedWeight(chosen)));
    return best[0];
  }

  private void extend(int[] chosen, int from, int k, Consumer<int[]> visitor) {
    visitor.accept(chosen);
    for (int next = from; next < items.size() && chosen.length < k; next++) {
      int item = next;
      if (Arrays.stream(chosen).noneMatch(other -> clash(item, other))) {
        int[] longer = Arrays.copyOf(chosen, chosen.length + 1);
        longer[chosen.length] = item;
        extend(longer, next + 1, k, visitor);
      }
    }
  }

  public ConflictGraph graph() {
    return Towns.graph(problem());
  }

  public SchemeRun run(int k, boolean pruning) {
    return new SchemeRun(graph(), k, pruning, new Budget(Long.MAX_VALUE, Deadline.NONE));
  }
}
