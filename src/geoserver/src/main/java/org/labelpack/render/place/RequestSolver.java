package org.labelpack.render.place;

import static java.util.Objects.requireNonNullElse;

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

/** One request's labels: takes what was found in its neighbourhood, and says what to paint. */
public final class RequestSolver<W extends Collected.WantedLabel> {
  private static final UnitCache<PaintPosition> CACHE =
      new UnitCache<>(UnitCache.SIZE, spot -> spot.path().size() / 8);
  private static final SolveOptions FOR_WEIGHTS = SolveOptions.defaults().withEffort(Effort.FAST);

  /** Under strict ranks annealing adds 3% of labels, for three times the time. */
  private static final SolveOptions FOR_RANKS = FOR_WEIGHTS.withAlgorithm(Algorithm.QUICK);

  private final TileFrame frame;
  private final MapOptions terms;
  private final RequestBudget allowance;
  private final Neighbourhood<Collected, PaintPosition> neighbourhood;
  private final List<W> wishes = new ArrayList<>();

  /** A label on one copy of the world. */
  public record PaintedLabel<W>(W wish, PaintPosition spot, long copy) {}

  /** The context is all else that the size of a text depends on. */
  public RequestSolver(TileFrame frame, MapOptions terms, String context, RequestBudget allowance) {
    this.frame = frame;
    this.terms = terms;
    this.allowance = allowance;
    neighbourhood =
        new Neighbourhood<>(
            frame,
            CACHE,
            terms + context,
            (block, items) -> new CollectedBlock(terms, block, items, allowance));
  }

  public static void clearCache() {
    CACHE.clear();
  }

  /** Whether a label at its first position stays within the reach of its home. */
  public boolean canHold(Collected.WantedLabel wish) {
    SymbolizerOptions look = wish.look();
    double room =
        frame.grid.reach()
            - look.space()
            - 2 * look.em()
            - Math.hypot(look.beside().dx(), look.beside().dy())
            - Math.abs(look.along().offset());
    if (look.em() * mostEms(wish.text()) < room && !look.type().contains("Spacing")) {
      return true;
    }
    Box bounds = wish.measure(look.em()).bounds();
    boolean isCentred =
        look.along().turns()
            || look.along().follows()
            || (wish.geometry().getDimension() == 2 && look.mayMove());
    double share =
        isCentred && wish.geometry().getDimension() > 0
            ? 0.5
            : 0.5 + Math.abs(look.beside().anchorX() - 0.5);
    return Math.max(share * bounds.width(), bounds.height()) < room;
  }

  public void add(W wish) {
    allowance.check(wishes.size() + 1);
    wishes.add(wish);
    boolean isLone =
        wish.geometry().getDimension() != 1
            && wish.look().grouping() == SymbolizerOptions.Grouping.NONE;
    file(wish, isLone ? 0 : terms.margin(false));
  }

  public void add(Collected.DrawnSymbol mark) {
    file(mark, terms.margin(!mark.isObstacle()));
  }

  /** In the order of painting. */
  public List<PaintedLabel<W>> labels() {
    Map<Fingerprint, List<PaintedLabel<Fingerprint>>> chosen = new HashMap<>();
    BiConsumer<PaintPosition, TileFrame.Window> take =
        (spot, window) ->
            chosen
                .computeIfAbsent(spot.wish(), key -> new ArrayList<>(1))
                .add(new PaintedLabel<>(spot.wish(), spot, window.copy()));
    neighbourhood.solve(
        (terms.weighs() ? FOR_WEIGHTS : FOR_RANKS).withCancellation(allowance::mustStop), take);
    if (wishes.stream().anyMatch(wish -> wish.look().isAlways())) {
      frame.windows.forEach(window -> takeAlways(window, take));
    }
    List<PaintedLabel<W>> labels = new ArrayList<>();
    for (W wish : wishes) {
      for (PaintedLabel<Fingerprint> label :
          requireNonNullElse(chosen.remove(wish.key()), List.<PaintedLabel<Fingerprint>>of())) {
        labels.add(new PaintedLabel<>(wish, label.spot, label.copy));
      }
    }
    labels.sort(
        Comparator.comparingDouble((PaintedLabel<W> label) -> -label.spot.rank())
            .thenComparingLong(label -> label.spot.wish().high())
            .thenComparing(label -> label.spot.point()));
    return labels;
  }

  private void takeAlways(
      TileFrame.Window window, BiConsumer<PaintPosition, TileFrame.Window> take) {
    for (Block block : frame.grid.blocksTouching(window.area().grown(frame.grid.reach()))) {
      for (LabelSlot<PaintPosition> slot :
          new CollectedBlock(terms, block, neighbourhood.features(block), allowance).slots(true)) {
        if (slot.reach(slot.choices().get(0)).touches(window.area())) {
          take.accept(slot.choices().get(0).payload(), window);
        }
      }
    }
  }

  /** A generous guess, which spares most texts from being measured for every request. */
  private static double mostEms(String text) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += Character.isLowerCase(text.charAt(i)) || text.charAt(i) == ' ' ? 0.72 : 1.1;
    }
    return ems;
  }

  private void file(Collected item, double margin) {
    Envelope area = item.geometry().getEnvelopeInternal();
    area.expandBy(margin);
    neighbourhood.add(item, area, item::key);
  }
}
