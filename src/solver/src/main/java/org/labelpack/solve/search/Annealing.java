package org.labelpack.solve.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.labelpack.collection.Indexes;
import org.labelpack.solve.graph.ConflictGraph;

/**
 * Simulated annealing with one move: put a vertex in, and throw its chosen neighbours out.
 *
 * <p>Each vertex has a temperature of its own. It falls with the schedule, in units of the typical
 * weight nearby, and is capped at a share of the vertex's weight. So heavy labels can push light
 * ones aside while the light ones stay nearly settled, whatever the scale of the weights.
 */
final class Annealing {
  private static final double START_TEMPERATURE = 1.6;
  private static final double MAX_BANNED_SHARE = 0.3;

  private static final double END_TEMPERATURE = 0.1;
  private static final float MAX_TEMPERATURE_PER_WEIGHT = 0.25f;
  private static final int SWEEPS_PER_TEMPERATURE = 2;
  private static final int QUENCH_SWEEPS = 2;

  /** Neighbours this much heavier than the lightest say nothing about the local scale. */
  private static final float OUTLIER_RATIO = 32;

  /** The share of the noise that lets a move lose weight. */
  private static final double DOWNHILL_SHARE = 0.3;

  private static final int NOISE_SPAN = 1 << 13;
  private static final float[] NOISE = noise();

  private final ConflictGraph graph;
  private final SplittableRandom random;
  private final float[] weights;
  private final float[] scales;
  private final float[] temperatures;

  /** Per vertex: its weight less that of its chosen neighbours, or minus infinity if chosen. */
  private final float[] gains;

  private final boolean[] chosen;
  private final boolean[] banned;
  private long work;

  /** The guide holds the weights to anneal on, in place of the graph's own. */
  Annealing(ConflictGraph graph, double[] guide, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    weights = normalisedWeights(guide);
    scales = new float[graph.size()];
    for (int group = 0; group < graph.groupCount(); group++) {
      float typical = typicalWeightNear(graph.groupStart(group));
      Arrays.fill(scales, graph.groupStart(group), graph.groupEnd(group), typical);
    }
    temperatures = new float[graph.size()];
    gains = weights.clone();
    chosen = new boolean[graph.size()];
    banned = new boolean[graph.size()];
  }

  /**
   * Heats the current selection, cools it over some sweeps, and returns where it ends. Where moves
   * are so costly that they would take more than {@code maxWork}, it cools faster.
   */
  int[] cycle(int sweeps, double maxWork) {
    banSome();
    long before = work;
    for (int sweep = 0; sweep < sweeps && work - before < maxWork; sweep++) {
      if (sweep % SWEEPS_PER_TEMPERATURE == 0) {
        double progress = Math.max((double) sweep / sweeps, (work - before) / maxWork);
        double cooling = StrictMath.pow(END_TEMPERATURE / START_TEMPERATURE, progress);
        heat((float) (START_TEMPERATURE * cooling));
      }
      for (int start = 0; start < gains.length; start += NOISE_SPAN) {
        sweep(start, random.nextInt(NOISE_SPAN) - start);
      }
    }
    heat(0);
    for (int sweep = 0; sweep < QUENCH_SWEEPS; sweep++) {
      for (int start = 0; start < gains.length; start += NOISE_SPAN) {
        sweep(start, -start);
      }
    }
    work += (long) sweeps * gains.length;
    return Indexes.where(chosen);
  }

  /** Inserts every vertex of a selection. Chosen vertices that do not conflict with it stay. */
  void moveTo(int[] selection) {
    for (int vertex : selection) {
      if (!chosen[vertex]) {
        insert(vertex);
      }
    }
  }

  /** The array entries visited so far. */
  long work() {
    return work;
  }

  /**
   * Bans a few labels, or their whole groups, for one cycle. No single move would ever trade a
   * heavy label for the several light ones that together outweigh it.
   */
  private void banSome() {
    Arrays.fill(banned, false);
    double share = MAX_BANNED_SHARE * StrictMath.pow(random.nextDouble(), 4);
    for (int vertex : Indexes.where(chosen)) {
      if (random.nextDouble() < share) {
        remove(vertex);
        gains[vertex] = weights[vertex];
        banned[vertex] = true;
        if (random.nextInt(4) == 0) {
          int group = graph.group(vertex);
          Arrays.fill(banned, graph.groupStart(group), graph.groupEnd(group), true);
        }
      }
    }
  }

  private void heat(float temperature) {
    for (int vertex = 0; vertex < temperatures.length; vertex++) {
      temperatures[vertex] =
          Math.min(MAX_TEMPERATURE_PER_WEIGHT * weights[vertex], temperature * scales[vertex]);
    }
  }

  /** Tries one move for each of the next {@link #NOISE_SPAN} vertices. */
  private void sweep(int start, int noiseOffset) {
    int end = Math.min(gains.length, start + NOISE_SPAN);
    for (int vertex = next(start, end, noiseOffset);
        vertex < end;
        vertex = next(vertex + 1, end, noiseOffset)) {
      if (!banned[vertex]) {
        insert(vertex);
      }
    }
  }

  /** The next vertex whose move is accepted. A loop without calls or stores compiles tightly. */
  private int next(int start, int end, int noiseOffset) {
    for (int vertex = start; vertex < end; vertex++) {
      if (gains[vertex] > NOISE[vertex + noiseOffset] * temperatures[vertex]) {
        return vertex;
      }
    }
    return end;
  }

  private void insert(int vertex) {
    int[] neighbours = graph.neighbours(vertex);
    float weight = weights[vertex];
    for (int neighbour : neighbours) {
      float gain = gains[neighbour];
      if (gain == Float.NEGATIVE_INFINITY) {
        gain = weights[neighbour];
        remove(neighbour);
      }
      gains[neighbour] = gain - weight;
    }
    chosen[vertex] = true;
    gains[vertex] = Float.NEGATIVE_INFINITY;
    work += 2L * neighbours.length + 50;
  }

  private void remove(int vertex) {
    chosen[vertex] = false;
    float weight = weights[vertex];
    for (int neighbour : graph.neighbours(vertex)) {
      gains[neighbour] += weight;
    }
  }

  /** The harmonic mean of the weights around a vertex, but no more than its own weight. */
  private float typicalWeightNear(int vertex) {
    int[] neighbours = graph.neighbours(vertex);
    float lightest = weights[vertex];
    for (int neighbour : neighbours) {
      lightest = weights[neighbour] < lightest ? weights[neighbour] : lightest;
    }
    float inverses = 0;
    int count = 0;
    for (int neighbour : neighbours) {
      if (weights[neighbour] <= OUTLIER_RATIO * lightest) {
        inverses += lightest / weights[neighbour];
        count++;
      }
    }
    return count == 0 ? lightest : Math.min(weights[vertex], lightest * count / inverses);
  }

  /** Scales into a float's range by a power of two, which keeps integers exact. */
  private static float[] normalisedWeights(double[] guide) {
    double heaviest = 0;
    for (double weight : guide) {
      heaviest = Math.max(heaviest, weight);
    }
    double factor = Math.scalb(1.0, -Math.getExponent(heaviest));
    float[] weights = new float[guide.length];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      weights[vertex] = (float) Math.max(1e-30, guide[vertex] * factor);
    }
    return weights;
  }

  /**
   * The least gain, in temperatures, at which a move is accepted. Most entries are positive. If
   * every move of zero gain were accepted, each sweep would leave labels at their last position.
   */
  private static float[] noise() {
    SplittableRandom random = new SplittableRandom(0);
    float[] noise = new float[2 * NOISE_SPAN];
    for (int i = 0; i < noise.length; i++) {
      float size = (float) -StrictMath.log(1 - random.nextDouble());
      noise[i] = random.nextDouble() < DOWNHILL_SHARE ? -size : size;
    }
    return noise;
  }
}
