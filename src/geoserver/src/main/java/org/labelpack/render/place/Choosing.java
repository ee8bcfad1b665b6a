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
import org.labelpack.server.Allowance;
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
public final class Choosing<W extends Item.Wish> {
  private static final UnitCache<Spot> CACHE =
      new UnitCache<>(UnitCache.SIZE, spot -> spot.path().size() / 8);
  private static final SolveOptions FOR_WEIGHTS = SolveOptions.defaults().withEffort(Effort.FAST);

  /** Under strict ranks annealing adds 3% of labels, for three times the time. */
  private static final SolveOptions FOR_RANKS = FOR_WEIGHTS.withAlgorithm(Algorithm.QUICK);

  private final TileFrame frame;
  private final MapTerms terms;
  private final Allowance allowance;
  private final Neighbourhood<Item, Spot> neighbourhood;
  private final List<W> wishes = new ArrayList<>();

  /** A label on one copy of the world. */
  public record Label<W>(W wish, Spot spot, long copy) {}

  /** The context is all else that the size of a text depends on. */
  public Choosing(TileFrame frame, MapTerms terms, String context, Allowance allowance) {
    this.frame = frame;
    this.terms = terms;
    this.allowance = allowance;
    neighbourhood =
        new Neighbourhood<>(
            frame,
            CACHE,
            terms + context,
            (block, items) -> new WishPatch(terms, block, items, allowance));
  }

  public static void clearCache() {
    CACHE.clear();
  }

  /** Whether a label at its first position stays within the reach of its home. */
  public boolean canHold(Item.Wish wish) {
    Look look = wish.look();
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
        wish.geometry().getDimension() != 1 && wish.look().grouping() == Look.Grouping.NONE;
    file(wish, isLone ? 0 : terms.margin(false));
  }

  public void add(Item.Mark mark) {
    file(mark, terms.margin(!mark.isObstacle()));
  }

  /** In the order of painting. */
  public List<Label<W>> labels() {
    Map<Fingerprint, List<Label<Fingerprint>>> chosen = new HashMap<>();
    BiConsumer<Spot, TileFrame.Window> take =
        (spot, window) ->
            chosen
                .computeIfAbsent(spot.wish(), key -> new ArrayList<>(1))
                .add(new Label<>(spot.wish(), spot, window.copy()));
    neighbourhood.solve(
        (terms.weighs() ? FOR_WEIGHTS : FOR_RANKS).withCancellation(allowance::mustStop), take);
    if (wishes.stream().anyMatch(wish -> wish.look().isAlways())) {
      frame.windows.forEach(window -> takeAlways(window, take));
    }
    List<Label<W>> labels = new ArrayList<>();
    for (W wish : wishes) {
      for (Label<Fingerprint> label :
          requireNonNullElse(chosen.remove(wish.key()), List.<Label<Fingerprint>>of())) {
        labels.add(new Label<>(wish, label.spot, label.copy));
      }
    }
    labels.sort(
        Comparator.comparingDouble((Label<W> label) -> -label.spot.rank())
            .thenComparingLong(label -> label.spot.wish().high())
            .thenComparing(label -> label.spot.point()));
    return labels;
  }

  private void takeAlways(TileFrame.Window window, BiConsumer<Spot, TileFrame.Window> take) {
    for (Block block : frame.grid.blocksTouching(window.area().grown(frame.grid.reach()))) {
      for (LabelSlot<Spot> slot :
          new WishPatch(terms, block, neighbourhood.features(block), allowance).slots(true)) {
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

  private void file(Item item, double margin) {
    Envelope area = item.geometry().getEnvelopeInternal();
    area.expandBy(margin);
    neighbourhood.add(item, area, item::key);
  }
}
