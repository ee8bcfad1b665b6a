package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.server.RequestBudget;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.Neighbourhood;
import org.labelpack.tile.TileFrame;
import org.labelpack.tile.UnitCache;
import org.locationtech.jts.geom.Envelope;

/** Chooses one request's labels from all that was collected in its neighbourhood. */
public final class RequestSolver<W extends Collected.WantedLabel> {
  private static final UnitCache<PaintPosition> CACHE =
      new UnitCache<>(UnitCache.SIZE, position -> position.path().size() / 8);
  private static final SolveOptions FOR_WEIGHTS = SolveOptions.defaults().withEffort(Effort.FAST);

  /** Under strict priorities, annealing adds too few labels to be worth its time. */
  private static final SolveOptions FOR_PRIORITIES = FOR_WEIGHTS.withAlgorithm(Algorithm.QUICK);

  private final TileFrame frame;
  private final MapOptions mapOptions;
  private final RequestBudget budget;
  private final Neighbourhood<Collected, PaintPosition> neighbourhood;
  private final List<W> wantedLabels = new ArrayList<>();

  /** A label on one copy of the world. */
  public record PaintedLabel<W>(W wanted, PaintPosition position, long copy) {}

  /** The context must name everything else that the size of a text depends on. */
  public RequestSolver(
      TileFrame frame, MapOptions mapOptions, String context, RequestBudget budget) {
    this.frame = frame;
    this.mapOptions = mapOptions;
    this.budget = budget;
    neighbourhood =
        new Neighbourhood<>(
            frame,
            CACHE,
            mapOptions + context,
            (block, items) -> new CollectedBlock(mapOptions, block, items, budget));
  }

  public static void clearCache() {
    CACHE.clear();
  }

  /** Whether a label at its first position stays within the reach of its home. */
  public boolean canHold(Collected.WantedLabel wanted) {
    SymbolizerOptions options = wanted.options();
    double room =
        frame.grid.reach()
            - options.spaceAround()
            - 2 * options.em()
            - Math.hypot(options.point().dx(), options.point().dy())
            - Math.abs(options.line().offset());
    if (options.em() * mostEms(wanted.text()) < room && !options.typography().contains("Spacing")) {
      return true;
    }
    Box bounds = wanted.measure(options.em()).bounds();
    boolean isCentred =
        options.line().turns()
            || options.line().follows()
            || (wanted.geometry().getDimension() == 2 && options.mayMove());
    double share =
        isCentred && wanted.geometry().getDimension() > 0
            ? 0.5
            : 0.5 + Math.abs(options.point().anchorX() - 0.5);
    return Math.max(share * bounds.width(), bounds.height()) < room;
  }

  public void add(W wanted) {
    budget.check(wantedLabels.size() + 1);
    wantedLabels.add(wanted);
    boolean isLone =
        wanted.geometry().getDimension() != 1
            && wanted.options().grouping() == SymbolizerOptions.Grouping.NONE;
    addToBlocks(wanted, isLone ? 0 : mapOptions.margin(false));
  }

  public void add(Collected.DrawnSymbol symbol) {
    addToBlocks(symbol, mapOptions.margin(!symbol.isObstacle()));
  }

  /** The chosen labels, in the order of painting. */
  public List<PaintedLabel<W>> labels() {
    Map<Fingerprint, W> byKey = new HashMap<>();
    wantedLabels.forEach(wanted -> byKey.putIfAbsent(wanted.key(), wanted));
    List<PaintedLabel<W>> labels = new ArrayList<>();
    BiConsumer<PaintPosition, TileFrame.Window> take =
        (position, window) -> {
          W wanted = byKey.get(position.labelKey());
          if (wanted != null) {
            labels.add(new PaintedLabel<>(wanted, position, window.copy()));
          }
        };
    neighbourhood.solve(
        (mapOptions.weighs() ? FOR_WEIGHTS : FOR_PRIORITIES).withCancellation(budget::mustStop),
        take);
    if (wantedLabels.stream().anyMatch(wanted -> wanted.options().ignoresConflicts())) {
      frame.windows.forEach(window -> takeThoseIgnoringConflicts(window, take));
    }
    labels.sort(
        Comparator.comparingDouble((PaintedLabel<W> label) -> -label.position.rank())
            .thenComparingLong(label -> label.position.labelKey().high())
            .thenComparing(label -> label.position.point()));
    return labels;
  }

  private void takeThoseIgnoringConflicts(
      TileFrame.Window window, BiConsumer<PaintPosition, TileFrame.Window> take) {
    for (Block block : frame.grid.blocksTouching(window.area().grown(frame.grid.reach()))) {
      for (LabelSlot<PaintPosition> slot :
          new CollectedBlock(mapOptions, block, neighbourhood.features(block), budget)
              .slots(true)) {
        if (slot.reach(slot.choices().get(0)).touches(window.area())) {
          take.accept(slot.choices().get(0).payload(), window);
        }
      }
    }
  }

  /** A high estimate of the width in ems, which saves measuring most texts in every request. */
  private static double mostEms(String text) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += Character.isLowerCase(text.charAt(i)) || text.charAt(i) == ' ' ? 0.72 : 1.1;
    }
    return ems;
  }

  private void addToBlocks(Collected item, double margin) {
    Envelope area = item.geometry().getEnvelopeInternal();
    area.expandBy(margin);
    neighbourhood.add(item, area, item::key);
  }
}
