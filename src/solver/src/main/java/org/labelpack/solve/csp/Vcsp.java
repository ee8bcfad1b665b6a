package org.labelpack.solve.csp;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A 2-VCSP of the kind that the schemes build: each value of a variable earns a revenue, and each
 * constraint forbids some pairs of values. A forbidden pair is the paper's revenue of minus
 * infinity.
 */
public final class Vcsp {
  private final List<double[]> revenues = new ArrayList<>();
  private final List<SortedMap<Integer, Constraint>> constraints = new ArrayList<>();

  /** Which values two variables may take together. */
  @FunctionalInterface
  public interface Constraint {
    boolean allows(int firstValue, int secondValue);
  }

  /** Adds a variable whose value i earns {@code valueRevenues[i]}, and returns its number. */
  public int addVariable(double... valueRevenues) {
    revenues.add(valueRevenues.clone());
    constraints.add(new TreeMap<>());
    return revenues.size() - 1;
  }

  /** Binds two different variables, on top of any constraint that they already have. */
  public void constrain(int first, int second, Constraint constraint) {
    constraints.get(first).merge(second, constraint, Vcsp::both);
    constraints.get(second).merge(first, (a, b) -> constraint.allows(b, a), Vcsp::both);
  }

  public int size() {
    return revenues.size();
  }

  /** The variable's neighbours in the Gaifman graph, in rising order. */
  public int[] neighbours(int variable) {
    return constraints.get(variable).keySet().stream().mapToInt(other -> other).toArray();
  }

  /** The problem on the given variables alone: its variable i is {@code variables[i]}. */
  public Vcsp induced(int[] variables) {
    Vcsp induced = new Vcsp();
    for (int i = 0; i < variables.length; i++) {
      induced.addVariable(revenues.get(variables[i]));
      for (int j = 0; j < i; j++) {
        Constraint constraint = constraint(variables[i], variables[j]);
        if (constraint != null) {
          induced.constrain(i, j, constraint);
        }
      }
    }
    return induced;
  }

  /** What an assignment earns. */
  public double revenue(int[] values) {
    return IntStream.range(0, size())
        .mapToDouble(variable -> revenues.get(variable)[values[variable]])
        .sum();
  }

  double[] revenues(int variable) {
    return revenues.get(variable);
  }

  @Nullable Constraint constraint(int first, int second) {
    return constraints.get(first).get(second);
  }

  private static Constraint both(Constraint one, Constraint other) {
    return (a, b) -> one.allows(a, b) && other.allows(a, b);
  }
}
