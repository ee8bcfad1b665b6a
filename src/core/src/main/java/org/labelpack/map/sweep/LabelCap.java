package org.labelpack.map.sweep;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Problem;

/**
 * Keeps a map of many cells to so many labels, which no cell can do alone.
 *
 * <p>It solves without the cap, and keeps the labels of the highest rank. The weight of the last of
 * those is what a label costs. Without priorities it then solves again with that cost taken off
 * each weight, so that one heavy label wins over two that would not both be kept.
 */
final class LabelCap<T> {
  /** A choice that is not worth its cost keeps this share of its weight, to fill spare room. */
  private static final double SPARE_SHARE = 1e-6;

  private final int maxLabels;
  private final Selection<T> selection;

  /** The labels that stay, the lowest first. */
  private final PriorityQueue<Ranked> kept =
      new PriorityQueue<>(
          Comparator.comparingDouble(Ranked::priority).thenComparingDouble(Ranked::weight));

  /** The weights of the heaviest slots, with or without a label. */
  private final PriorityQueue<Double> heaviest = new PriorityQueue<>();

  private final DoubleSummaryStatistics priorities = new DoubleSummaryStatistics();
  private boolean hasCut;

  private record Ranked(Block block, int index, double priority, double weight) {}

  private static final class Charged<T> extends BlockContent<T> {
    private static final long serialVersionUID = 1;

    private final BlockContent<T> content;
    private final double cost;

    Charged(BlockContent<T> content, double cost) {
      this.content = content;
      this.cost = cost;
    }

    @Override
    protected List<LabelSlot<T>> make() {
      return content.slots().stream()
          .map(slot -> slot.with(slot.choices().stream().map(this::charge).toList()))
          .toList();
    }

    private LabelSlot.Choice<T> charge(LabelSlot.Choice<T> choice) {
      double rest = Math.max(choice.weight() - cost, SPARE_SHARE * choice.weight());
      return Problem.isValidWeight(rest) ? choice.withWeight(rest) : choice;
    }
  }

  /** Takes the labels beyond the cap out of a selection. */
  private LabelCap(Selection<T> selection, int maxLabels, JobThreads threads) {
    this.selection = selection;
    this.maxLabels = maxLabels;
    selection.forEachSlot(threads, this::rank);
  }

  static <T> Sweep.SweepResult<T> solve(
      SlotSource<T> source, SolveOptions options, JobThreads threads) {
    int maxLabels = options.maxLabels();
    SolveOptions uncapped =
        options.withMaxLabels(Integer.MAX_VALUE).withTimeLimit(options.timeLimitSeconds() / 2);
    Sweep.SweepResult<T> free = Sweep.solve(source, uncapped, threads);
    LabelCap<T> first = new LabelCap<>(free.selection(), maxLabels, threads);
    double bound = Math.min(free.proof().upperBound(), first.topWeight());
    Proof proof = first.hasCut ? free.proof().withoutCredit() : free.proof();
    if (!first.hasCut
        || first.priorities.getMin() < first.priorities.getMax()
        || options.algorithm() == Algorithm.GREEDY) {
      return new Sweep.SweepResult<>(first.selection, proof.withBound(bound));
    }
    double cost = first.kept.element().weight;
    Sweep.SweepResult<T> charged =
        Sweep.solve(source.changed(content -> new Charged<>(content, cost)), uncapped, threads);
    LabelCap<T> second = new LabelCap<>(charged.selection().on(source), maxLabels, threads);
    bound = Math.min(bound, first.safe(cost * maxLabels + charged.proof().upperBound()));
    return new Sweep.SweepResult<>(
        (second.weight() > first.weight() ? second : first).selection, proof.withBound(bound));
  }

  private void rank(Block block, int index, LabelSlot<T> slot, int option) {
    priorities.accept(slot.priority());
    heaviest.add(slot.choices().stream().mapToDouble(LabelSlot.Choice::weight).max().orElseThrow());
    if (heaviest.size() > maxLabels) {
      heaviest.remove();
    }
    if (option != Selection.NONE) {
      kept.add(new Ranked(block, index, slot.priority(), slot.choices().get(option).weight()));
    }
    if (kept.size() > maxLabels) {
      Ranked lowest = kept.remove();
      selection.set(lowest.block, lowest.index, Selection.NONE);
      hasCut = true;
    }
  }

  private double weight() {
    return kept.stream().mapToDouble(Ranked::weight).sum();
  }

  private double topWeight() {
    return safe(heaviest.stream().mapToDouble(weight -> weight).sum());
  }

  /** A bound with room for the rounding of its terms. */
  private double safe(double bound) {
    return bound + Math.ulp(bound) * (heaviest.size() + 2);
  }
}
