package org.labelpack.solve.csp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.labelpack.concurrent.Budget;
import org.labelpack.concurrent.Deadline;

class TreeProgramTest {
  private record Rule(int first, int second, boolean[][] allowed) {}

  @Property(tries = 500, seed = "1")
  void matchesExhaustiveSearch(@ForAll long seed) {
    Random random = new Random(seed);
    Vcsp vcsp = new Vcsp();
    double[][] revenues = new double[2 + random.nextInt(6)][];
    for (int variable = 0; variable < revenues.length; variable++) {
      revenues[variable] = random.ints(1 + random.nextInt(3), -5, 20).asDoubleStream().toArray();
      vcsp.addVariable(revenues[variable]);
    }
    List<Rule> rules = new ArrayList<>();
    for (int count = random.nextInt(18); count > 0; count--) {
      int first = random.nextInt(revenues.length);
      Rule rule =
          new Rule(
              first,
              (first + 1 + random.nextInt(revenues.length - 1)) % revenues.length,
              new boolean[3][3]);
      IntStream.range(0, 9)
          .forEach(pair -> rule.allowed[pair / 3][pair % 3] = random.nextInt(5) > 0);
      rules.add(rule);
      vcsp.constrain(rule.first, rule.second, (a, b) -> rule.allowed[a][b]);
    }
    double best = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < Math.pow(3, revenues.length); code++) {
      int[] values = new int[revenues.length];
      for (int i = 0, rest = code; i < values.length; i++, rest /= 3) {
        values[i] = rest % 3 % revenues[i].length;
      }
      best = Math.max(best, revenue(values, revenues, rules));
    }
    Optional<int[]> solved =
        TreeProgram.solve(
            vcsp, new TreeDecomposition(vcsp), new Budget(Long.MAX_VALUE, Deadline.NONE));
    assertThat(solved.isPresent()).isEqualTo(Double.isFinite(best));
    assertThat(solved.map(values -> revenue(values, revenues, rules)).orElse(best)).isEqualTo(best);
  }

  private static double revenue(int[] values, double[][] revenues, List<Rule> rules) {
    return rules.stream().allMatch(rule -> rule.allowed[values[rule.first]][values[rule.second]])
        ? IntStream.range(0, values.length).mapToDouble(i -> revenues[i][values[i]]).sum()
        : Double.NEGATIVE_INFINITY;
  }
}
