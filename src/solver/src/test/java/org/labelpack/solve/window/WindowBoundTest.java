package org.labelpack.solve.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.Towns;
import org.labelpack.solve.bound.CliqueBound;
import org.labelpack.solve.bound.Prices;
import org.labelpack.solve.graph.ConflictGraph;
import org.labelpack.solve.graph.Packing;
import org.labelpack.solve.problem.Problem;
import org.labelpack.solve.window.WindowBound.WindowEffort;

class WindowBoundTest {
  /**
   * Windows grow round a selection, so this one is fixed, and no change to the search moves them.
   */
  private static final int[] GOOD_SELECTION = {
    2, 12, 21, 24, 38, 45, 49, 59, 66, 75, 84, 94, 102, 119, 120, 133, 138, 151, 154, 161, 171, 181,
    190, 196, 201, 212, 222, 228, 232, 242, 248, 256, 271, 286, 291, 297, 307, 327, 329, 339, 351,
    352, 364, 370, 392, 405, 415, 416, 431, 433, 440, 450, 457, 467, 483, 493, 509, 519, 521, 533,
    537, 547, 556, 564, 574, 577, 588, 597, 614, 623, 628, 634, 641, 652, 663, 667, 675, 685, 694,
    697, 707, 719, 725, 732, 741, 746, 766, 775, 782, 793, 800, 808, 817, 826, 839, 841, 852, 862,
    871, 879, 886, 895, 899, 904, 920, 931, 942, 947, 959, 965, 969, 976, 990, 999, 1005, 1030,
    1037, 1050, 1059, 1065, 1073, 1092, 1101, 1107, 1115, 1127, 1141, 1154, 1160, 1173, 1181, 1189,
    1195, 1200, 1222, 1226, 1235, 1247, 1254, 1263, 1268, 1283, 1288, 1296, 1313, 1324, 1328, 1336,
    1349, 1354, 1364, 1371, 1377, 1387, 1395, 1402, 1415, 1416, 1424, 1436, 1457, 1470, 1477, 1481,
    1503, 1504, 1513, 1520, 1532, 1536, 1544, 1555, 1562, 1574, 1580, 1584, 1593
  };

  private static int[] greedy(ConflictGraph graph) {
    return new Packing(graph).fillHeaviestFirst().vertices();
  }

  private static Prices prices(ConflictGraph graph) {
    return new CliqueBound(graph, Workers.SERIAL)
        .tighten(new CliqueBound.PricingEffort(20, 15, 0.01, 0), Deadline.NONE);
  }

  @Property(tries = 300, seed = "2")
  void windowsOfAnySizeBoundTheOptimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int cliques,
      @ForAll boolean isRushed) {
    Problem problem = Towns.withEveryRule(new Random(seed), 8, 4, 50);
    ConflictGraph graph = Towns.graph(problem);
    Prices prices = prices(graph);
    WindowEffort plan = new WindowEffort(cliques, isRushed ? 5_000 : 10_000_000, 1e9);
    assertThat(
            new WindowBound(prices, greedy(graph), new WindowCount())
                .bound(plan, Workers.SERIAL, Deadline.NONE))
        .isBetween(Towns.optimum(problem), prices.bound());
  }

  @Test
  void windowsBoundBetterThanCliques() {
    Problem problem = Towns.plain(new Random(5), 200, 8, 330);
    ConflictGraph graph = Towns.graph(problem);
    Prices prices = prices(graph);
    int[] found = graph.vertices(GOOD_SELECTION);
    WindowCount count = new WindowCount();
    double bound =
        new WindowBound(prices, found, count)
            .bound(new WindowEffort(120, 50_000_000, 1e9), Workers.SERIAL, Deadline.NONE);
    assertThat(bound).isBetween(graph.weight(found), 0.998 * prices.bound());
    assertThat(count.guessed.sum()).isBetween(1L, count.all.sum());
  }
}
