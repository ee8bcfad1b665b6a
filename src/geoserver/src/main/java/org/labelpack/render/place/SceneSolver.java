package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.labelpack.collection.IntList;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.render.place.LabelOutcome.Change;
import org.labelpack.render.place.OpenPositions.OpenPosition;
import org.labelpack.render.place.SceneSlots.Shaped;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.WarmStart;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/**
 * Improves on the labels that the stock code has placed: it adds labels, and moves others to make
 * room or to make them clearer. Unless Priority is a weight, it drops none.
 *
 * <p>Only the labels that could gain from it, and those in their way, go to the solver.
 */
public final class SceneSolver {
  /** The bands get the little work that they would get as a piece of a huge map. */
  private static final SolveOptions BANDS =
      SolveOptions.defaults()
          .withAlgorithm(Algorithm.PAS)
          .withEffort(Effort.FAST)
          .withTightBound(false)
          .withThreads(1)
          .withWholeSize(Integer.MAX_VALUE);

  /** Of the labels that were left out, one is tried for each so many square pixels, best first. */
  private static final double PIXELS_PER_TRY = 400;

  /** How many labels may make room one after the other, for one that is added. */
  private static final int MAX_CHAIN = 2;

  private final StockScene scene;
  private final OpenPositions positions;
  private final BooleanSupplier mustStop;

  /** The open positions of the labels that go to the solver, by their indexes in the scene. */
  private final SortedMap<Integer, List<OpenPosition>> open = new TreeMap<>();

  private SceneSolver(StockScene scene, BooleanSupplier mustStop) {
    this.scene = scene;
    this.mustStop = mustStop;
    positions = new OpenPositions(scene);
  }

  /**
   * The labels in the order of the scene. The same scene always gives the same result.
   *
   * @throws CancellationException if the test comes true
   */
  public static List<LabelOutcome> solve(StockScene scene, BooleanSupplier mustStop) {
    SceneSolver solver = new SceneSolver(scene, mustStop);
    solver.findOpenPositions();
    return solver.outcomes(solver.open.isEmpty() ? Map.of() : solver.choose());
  }

  /** How many of the labels that the stock code left out are tried again, in a frame. */
  public static int maxTries(Box frame) {
    return (int) Math.ceil(frame.width() * frame.height() / PIXELS_PER_TRY);
  }

  private void findOpenPositions() {
    List<Integer> seeds = new ArrayList<>();
    int tries = maxTries(scene.frame());
    for (int i = 0; i < scene.labels().size(); i++) {
      WantedLabel label = scene.labels().get(i);
      if (label.stock().isEmpty()) {
        if (label.options().vendor().isOn() && label.options().avoidsConflicts() && tries-- > 0) {
          seeds.add(i);
        }
      } else if (positions.isMisleading(i)) {
        seeds.add(i);
      }
    }
    Map<Integer, List<OpenPosition>> all = new HashMap<>();
    for (int seed : seeds) {
      // To make a label clearer is worth one other move at most.
      int chain = scene.labels().get(seed).stock().isEmpty() ? MAX_CHAIN : 1;
      List<OpenPosition> usable = usable(seed, chain, all);
      if (!usable.isEmpty()) {
        include(seed, usable, chain, all);
      }
    }
  }

  /** The open positions whose blockers can make room, by a chain of moves of at most a length. */
  private List<OpenPosition> usable(int label, int chain, Map<Integer, List<OpenPosition>> all) {
    if (mustStop.getAsBoolean()) {
      throw new CancellationException();
    }
    List<OpenPosition> usable = new ArrayList<>();
    for (OpenPosition position : all.computeIfAbsent(label, positions::of)) {
      if (position.blockers().stream()
          .allMatch(other -> canMakeRoom(other, position, chain, all))) {
        usable.add(position);
      }
    }
    return usable;
  }

  private boolean canMakeRoom(
      int blocker, OpenPosition wanted, int chain, Map<Integer, List<OpenPosition>> all) {
    if (chain == 0 || OpenPositions.mayBeDropped(scene.labels().get(blocker))) {
      return chain > 0;
    }
    for (OpenPosition aside : all.computeIfAbsent(blocker, positions::of)) {
      if (aside.blockers().size() < chain
          && !aside.shape().touches(wanted.room())
          && aside.blockers().stream().allMatch(next -> canMakeRoom(next, aside, chain - 1, all))) {
        return true;
      }
    }
    return false;
  }

  /** Passes a label to the solver, and with it the labels in the way of its positions. */
  private void include(
      int label, List<OpenPosition> usable, int chain, Map<Integer, List<OpenPosition>> all) {
    List<OpenPosition> known = open.get(label);
    if (known != null && known.size() >= usable.size()) {
      return;
    }
    open.put(label, usable);
    int rest = chain - 1;
    for (OpenPosition position : usable) {
      position.blockers().forEach(other -> include(other, usable(other, rest, all), rest, all));
    }
  }

  /** The positions that the solver chooses for the labels that it is given. */
  private Map<Integer, PaintPosition> choose() {
    List<Integer> labels = List.copyOf(open.keySet());
    List<LabelSlot<Shaped>> slots = new ArrayList<>();
    List<Shaped> candidates = new ArrayList<>();
    double margin =
        open.values().stream()
            .flatMap(List::stream)
            .mapToDouble(OpenPosition::margin)
            .max()
            .orElse(0);
    SceneSlots maker = new SceneSlots(scene, positions, Math.max(0, margin));
    IntList start = new IntList();
    open.forEach(
        (label, others) -> {
          if (!scene.labels().get(label).stock().isEmpty()) {
            start.add(candidates.size());
          }
          LabelSlot<Shaped> slot = maker.of(label, others);
          slots.add(slot);
          slot.choices().forEach(choice -> candidates.add(choice.payload()));
        });
    Problem problem = LabelSlot.problem(slots);
    Map<Integer, PaintPosition> chosen = new HashMap<>();
    for (int candidate :
        WarmStart.solve(problem, start.toArray(), options().withCancellation(mustStop)).chosen()) {
      chosen.put(labels.get(problem.group(candidate)), candidates.get(candidate).position());
    }
    return chosen;
  }

  /** Where labels may be given up, the start is far from the best, and annealing gets further. */
  private SolveOptions options() {
    return open.keySet().stream().map(scene.labels()::get).anyMatch(OpenPositions::mayBeDropped)
        ? BANDS.withAlgorithm(Algorithm.AUTO).withWholeSize(0)
        : BANDS;
  }

  private List<LabelOutcome> outcomes(Map<Integer, PaintPosition> chosen) {
    List<LabelOutcome> outcomes = new ArrayList<>();
    for (int i = 0; i < scene.labels().size(); i++) {
      WantedLabel label = scene.labels().get(i);
      PaintPosition position = chosen.get(i);
      if (!open.containsKey(i) || (position != null && label.stock().contains(position))) {
        for (PaintPosition stock : label.stock()) {
          outcomes.add(new LabelOutcome(i, stock, Change.KEPT));
        }
      } else if (position != null) {
        Change change = label.stock().isEmpty() ? Change.GAINED : Change.MOVED;
        outcomes.add(new LabelOutcome(i, position, change));
      } else if (OpenPositions.mayBeDropped(label)) {
        outcomes.add(new LabelOutcome(i, label.stock().get(0), Change.LOST));
      } else if (!label.stock().isEmpty()) {
        throw new IllegalStateException("the solver dropped a label of its start");
      }
    }
    return outcomes;
  }
}
