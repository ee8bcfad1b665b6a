package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Problem;

/**
 * Limits the number of labels on a map of many cells, which no single cell can do.
 *
 * <p>It solves without the cap, and keeps the labels of the highest priority and weight. The weight
 * of the last of those is what a label costs. Without priorities it then solves again with that
 * cost taken off each weight, so that one heavy label wins over two that would not both be kept.
 */
final class LabelCap<T> {
  /** A choice that is not worth its cost keeps this share of its weight, to fill spare room. */
  private static final double SPARE_SHARE = 1e-6;

  private final int maxLabels;
  private final ThreadBlocks<T> blocks;

  /** The labels that stay, the lowest first. */
  private final PriorityQueue<Ranked> kept =
      new PriorityQueue<>(
          Comparator.comparingDouble(Ranked::priority).thenComparingDouble(Ranked::weight));

  /** The weights of the heaviest slots, with or without a label. */
  private final PriorityQueue<Double> heaviest = new PriorityQueue<>();

  private final DoubleSummaryStatistics priorities = new DoubleSummaryStatistics();
  private boolean hasCut;

  private record Ranked(SlotOption label, double priority, double weight) {}

  /** Takes the labels beyond the cap out of the selection. */
  private LabelCap(ThreadBlocks<T> blocks, int maxLabels) {
    this.blocks = blocks;
    this.maxLabels = maxLabels;
    blocks.forEachSlot(this::rank);
  }

  static <T> Proof solve(ThreadBlocks<T> blocks, SolveOptions options) {
    int maxLabels = options.maxLabels();
    SolveOptions uncapped =
        options.withMaxLabels(Integer.MAX_VALUE).withTimeLimit(options.timeLimitSeconds() / 2);
    Proof free = Sweep.solve(blocks, uncapped);
    LabelCap<T> first = new LabelCap<>(blocks, maxLabels);
    double bound = Math.min(free.upperBound(), first.topWeight());
    if (first.hasCut
        && first.priorities.getMin() == first.priorities.getMax()
        && options.algorithm() != Algorithm.GREEDY) {
      double cost = first.kept.element().weight;
      SlotSource<T> source = blocks.searched.reweighted(slot -> charge(slot, cost));
      ThreadBlocks<T> again = new ThreadBlocks<>(source, blocks.threads, null);
      Proof charged = Sweep.solve(again, uncapped);
      Map<Block, BlockSelection> before = blocks.selections;
      blocks.selections = again.selections;
      if (new LabelCap<>(blocks, maxLabels).weight() <= first.weight()) {
        blocks.selections = before;
      }
      bound = Math.min(bound, first.roundedUp(cost * maxLabels + charged.upperBound()));
    }
    return (first.hasCut ? free.withoutCredit() : free).withBound(bound);
  }

  private static <T> LabelSlot<T> charge(LabelSlot<T> slot, double cost) {
    List<LabelSlot.Choice<T>> choices = new ArrayList<>();
    for (LabelSlot.Choice<T> choice : slot.choices()) {
      double rest = Math.max(choice.weight() - cost, SPARE_SHARE * choice.weight());
      choices.add(Problem.isValidWeight(rest) ? choice.withWeight(rest) : choice);
    }
    return slot.with(choices);
  }

  private void rank(LabelSlot<T> slot, SlotOption taken) {
    priorities.accept(slot.priority());
    heaviest.add(slot.choices().stream().mapToDouble(LabelSlot.Choice::weight).max().orElseThrow());
    if (heaviest.size() > maxLabels) {
      heaviest.remove();
    }
    if (taken.option() != BlockSelection.NONE) {
      kept.add(new Ranked(taken, slot.priority(), slot.choices().get(taken.option()).weight()));
    }
    if (kept.size() > maxLabels) {
      SlotOption lowest = kept.remove().label;
      blocks.select(lowest.block(), lowest.index(), BlockSelection.NONE);
      hasCut = true;
    }
  }

  private double weight() {
    return kept.stream().mapToDouble(Ranked::weight).sum();
  }

  private double topWeight() {
    return roundedUp(heaviest.stream().mapToDouble(weight -> weight).sum());
  }

  /** A bound with room for the rounding of its terms. */
  private double roundedUp(double bound) {
    return bound + Math.ulp(bound) * (heaviest.size() + 2);
  }
}
