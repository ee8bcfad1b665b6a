package org.labelpack.solve.rectangles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.solve.csp.TreeDecomposition;
import org.labelpack.solve.csp.TreeProgram;
import org.labelpack.solve.csp.Vcsp;
import org.labelpack.solve.scheme.SchemeRun;
import org.labelpack.solve.scheme.SchemeRun.SchemeStep;

/**
 * Baker's technique: layers the Gaifman graph by distance, deletes every ℓ-th layer for ℓ = ⌈1/ε⌉,
 * and solves the rest exactly. The best of the ℓ shifts loses at most a share ε of the revenue.
 *
 * <p>Each connected component takes its own best shift. One with fewer than ℓ layers has a shift
 * that deletes nothing, and needs no other.
 */
final class BakerLayers {
  private static final int UNSEEN = -1;

  private final SchemeRun run;
  private final Vcsp vcsp;
  private final int period;
  private final int[] layers;

  BakerLayers(SchemeRun run, Vcsp vcsp, double epsilon) {
    this.run = run;
    this.vcsp = vcsp;
    period = (int) Math.ceil(1 / epsilon);
    layers = new int[vcsp.size()];
    Arrays.fill(layers, UNSEEN);
  }

  /** Each variable's value. Deleted variables get ⊥. */
  int[] solve() {
    int[] values = new int[vcsp.size()];
    for (int root = 0; root < vcsp.size(); root++) {
      if (layers[root] == UNSEEN) {
        solveComponent(layer(root), values);
      }
    }
    return values;
  }

  private void solveComponent(int[] component, int[] values) {
    int depth = layers[component[component.length - 1]] + 1;
    double bestRevenue = -1;
    for (int shift : depth < period ? new int[] {depth} : Indexes.all(period)) {
      int[] kept =
          Arrays.stream(component).filter(variable -> layers[variable] % period != shift).toArray();
      if (kept.length < component.length) {
        run.recordStep(SchemeStep.BAKER_LAYER_DELETED);
      }
      Vcsp bands = vcsp.induced(kept);
      int[] solved = solveExactly(bands);
      if (bands.revenue(solved) > bestRevenue) {
        bestRevenue = bands.revenue(solved);
        Arrays.stream(component).forEach(variable -> values[variable] = VcspReduction.NOTHING);
        IntStream.range(0, kept.length).forEach(i -> values[kept[i]] = solved[i]);
      }
    }
  }

  private int[] solveExactly(Vcsp bands) {
    TreeDecomposition tree = new TreeDecomposition(bands);
    run.recordStep(SchemeStep.VCSP_SOLVED);
    if (tree.width() > 2) {
      run.recordStep(SchemeStep.WIDTH_ABOVE_TWO);
    }
    return TreeProgram.solve(bands, tree, run.budget()).orElseThrow();
  }

  /** Numbers the layers of the root's component, and returns its variables from near to far. */
  private int[] layer(int root) {
    IntList queue = new IntList();
    layers[root] = 0;
    queue.add(root);
    for (int head = 0; head < queue.size(); head++) {
      for (int neighbour : vcsp.neighbours(queue.get(head))) {
        if (layers[neighbour] == UNSEEN) {
          layers[neighbour] = layers[queue.get(head)] + 1;
          queue.add(neighbour);
        }
      }
    }
    return queue.toArray();
  }
}
