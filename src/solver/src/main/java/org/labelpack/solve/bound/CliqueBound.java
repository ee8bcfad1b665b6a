package org.labelpack.solve.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.labelpack.collection.Indexes;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Deadline;
import org.labelpack.concurrent.Workers;
import org.labelpack.solve.bound.CliqueBlock.PricedClique;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Looks for low {@link Prices}, by solving the dual of the clique relaxation. Not thread-safe.
 *
 * <p>Each vertex has a share, which stands for how much of it is chosen. A stage multiplies it by
 * exp(surplus ÷ smoothing). Then each clique raises or lowers its price until its shares add up to
 * one: coordinate descent within a proximal method on the entropy. Since the shares carry over, the
 * surpluses go to zero long before the smoothing does. Each stage adds cliques whose shares are too
 * large, and drops those that have become free. A clique may mix conflicts of all kinds, which
 * makes this tighter than cliques of boxes over one point. An odd cycle counts as a clique with a
 * capacity above one.
 */
public final class CliqueBound {
  private static final double START_SMOOTHING = 0.5;
  private static final int MIN_STAGES = 5;
  private static final double VIOLATION = 1.02;
  private static final double SIGNIFICANT_SHARE = 3e-3;

  /** Odd cycles are looked for among the vertices with more than this share. */
  private static final double CYCLE_SHARE = 0.01;

  private static final double CYCLE_VIOLATION = 0.04;

  /** A vertex with this share always seeds a clique, and one with less now and then. */
  private static final double SEED_SHARE = 0.2;

  /** Each stage adds this to every share, so that a share of zero can grow again. */
  private static final double REVIVAL = 0.01;

  /** A vertex whose share falls below this is inactive for a stage. */
  private static final double MIN_ACTIVE_SHARE = 2e-5;

  /** A block has about this many vertices, which fit into a core's cache with their cliques. */
  private static final int BLOCK_SIZE = 8192;

  private final ConflictGraph graph;
  private final Workers workers;
  private final CliqueFinder finder;
  private final double[] shares;
  private final double medianWeight;

  /**
   * The first group of each block, and then the group count. Close numbers are close on the map.
   */
  private final int[] firstGroups;

  /** The cliques that lie within each run of groups, and last those that cross between runs. */
  private final List<CliqueBlock> blocks = new ArrayList<>();

  private final CliqueBlock border;
  private final SplittableRandom random = new SplittableRandom(0);
  private Prices current;
  private Prices best;
  private double smoothing;
  private int stagesRun;

  /**
   * How long to look.
   *
   * @param stages the steps from the present smoothing to the smallest
   * @param iterations the passes over all cliques in each stage, a multiple of three
   * @param endSmoothing the smallest smoothing, as a share of the median weight
   * @param oddCycles how many odd cycles to try in each stage, for each label
   */
  public record PricingEffort(int stages, int iterations, double endSmoothing, double oddCycles) {}

  /** Starts without prices. The result does not depend on the number of workers. */
  public CliqueBound(ConflictGraph graph, Workers workers) {
    this.graph = graph;
    this.workers = workers;
    shares = new double[graph.size()];
    finder = new CliqueFinder(graph, shares);
    firstGroups = new int[1 + (graph.size() + BLOCK_SIZE - 1) / BLOCK_SIZE];
    int count = firstGroups.length - 1;
    firstGroups[count] = graph.groupCount();
    for (int block = 0; block < count; block++) {
      firstGroups[block] = graph.group((int) ((long) graph.size() * block / count));
      blocks.add(new CliqueBlock(shares));
    }
    border = new CliqueBlock(shares);
    blocks.add(border);
    double[] weights = graph.risingGroupWeights();
    medianWeight = weights.length == 0 ? 1 : weights[weights.length / 2];
    double heavy = weights.length == 0 ? 1 : weights[(int) (weights.length * 0.99)];
    smoothing = START_SMOOTHING * Math.max(medianWeight, heavy / 3);
    current = prices();
    best = current;
  }

  /** Goes on from where it last stopped, and returns the best prices so far. */
  public Prices tighten(PricingEffort effort, Deadline deadline) {
    double first = smoothing;
    double fall = medianWeight * effort.endSmoothing() / first;
    double seconds = deadline.secondsLeft();
    for (int stage = 1; stage <= effort.stages() && !deadline.hasPassed(); stage++) {
      // Where time runs short, the smoothing falls faster.
      double byClock = Double.isFinite(seconds) ? 1.2 * (1 - deadline.secondsLeft() / seconds) : 0;
      double progress = Math.min(1, Math.max((double) stage / effort.stages(), byClock));
      smoothing = first * StrictMath.pow(fall, progress);
      runStage(effort);
      stagesRun++;
      current = prices();
      best = current.bound() < best.bound() ? current : best;
    }
    return best;
  }

  /** The lowest prices so far. */
  public Prices best() {
    return best;
  }

  /** Whether the prices tell which vertices are worth choosing. */
  public boolean hasConverged() {
    return stagesRun >= MIN_STAGES;
  }

  /** Each step runs on the blocks in parallel, and then on the border between them. */
  private void runStage(PricingEffort effort) {
    int count = blocks.size() - 1;
    int third = effort.iterations() / 3;
    workers.forEach(
        count,
        block -> {
          startStage(block);
          blocks.get(block).descend(third);
        });
    border.startStage(smoothing);
    border.descend(third);
    long[] significant = finder.above(SIGNIFICANT_SHARE);
    long seed = random.nextLong();
    List<IntList> crossing =
        workers.map(
            count, block -> separate(block, significant, new SplittableRandom(seed + block)));
    for (IntList seeds : crossing) {
      for (int i = 0; i < seeds.size(); i++) {
        add(finder.grow(seeds.get(i), significant, VIOLATION), 1);
      }
    }
    if (effort.oddCycles() > 0) {
      addOddCycles(effort.oddCycles());
    }
    for (int half = 0; half < 2; half++) {
      border.descend(third);
      workers.forEach(count, block -> blocks.get(block).descend(third));
    }
    border.descend(1);
    workers.forEach(blocks.size(), block -> blocks.get(block).endStage(smoothing));
  }

  /** Scales down each share of a block by its loss, and starts from the groups' current prices. */
  private void startStage(int block) {
    List<PricedClique> groups = blocks.get(block).groups;
    for (int group = firstGroups[block]; group < firstGroups[block + 1]; group++) {
      if (groups.size() == group - firstGroups[block]) {
        groups.add(
            new PricedClique(Indexes.range(graph.groupStart(group), graph.groupEnd(group)), 1));
      }
      startStage(groups.get(group - firstGroups[block]), current.price(group));
    }
    blocks.get(block).startStage(smoothing);
  }

  private void startStage(PricedClique group, double price) {
    group.price = price;
    for (int vertex : group.members) {
      double share =
          (Math.min(1, shares[vertex]) + REVIVAL)
              * CliqueBlock.decay(current.loss(vertex) / smoothing);
      shares[vertex] = share < MIN_ACTIVE_SHARE ? 0 : share;
    }
  }

  /** Adds cliques to a block, and returns the seeds that have neighbours outside it. */
  private IntList separate(int block, long[] significant, SplittableRandom chance) {
    int start = graph.groupStart(firstGroups[block]);
    int end = graph.groupStart(firstGroups[block + 1]);
    IntList crossing = new IntList();
    for (int seed = start; seed < end; seed++) {
      if (shares[seed] > SIGNIFICANT_SHARE && shares[seed] > SEED_SHARE * chance.nextDouble()) {
        if (finder.staysWithin(seed, start, end)) {
          blocks.get(block).add(finder.grow(seed, significant, VIOLATION), 1);
        } else {
          crossing.add(seed);
        }
      }
    }
    return crossing;
  }

  private void addOddCycles(double perLabel) {
    int[] seeds = Indexes.where(shares.length, vertex -> shares[vertex] > CYCLE_SHARE);
    OddCycleFinder cycles = new OddCycleFinder(graph, shares, seeds, random);
    for (int seed = 0; seed < seeds.length; seed++) {
      for (double left = perLabel * shares[seeds[seed]] - random.nextDouble(); left > 0; left--) {
        add(cycles.grow(seed, CYCLE_VIOLATION), cycles.capacity());
      }
    }
  }

  /** Gives a clique to the block that has all of its members, or else to the border. */
  private void add(int[] members, int capacity) {
    if (members.length > 0) {
      int block = 0;
      while (firstGroups[block + 1] <= graph.group(members[0])) {
        block++;
      }
      boolean isInside = true;
      for (int vertex : members) {
        int group = graph.group(vertex);
        isInside &= group >= firstGroups[block] && group < firstGroups[block + 1];
      }
      (isInside ? blocks.get(block) : border).add(members, capacity);
    }
  }

  private Prices prices() {
    List<PricedClique> cliques = new ArrayList<>();
    for (CliqueBlock block : blocks) {
      cliques.addAll(block.cliques);
    }
    return new Prices(graph, cliques, shares.clone());
  }
}
