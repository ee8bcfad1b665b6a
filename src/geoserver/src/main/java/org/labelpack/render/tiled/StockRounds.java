package org.labelpack.render.tiled;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Position;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.tiled.StockPlacer.UnitLabel;
import org.labelpack.server.RequestBudget;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * Gives a unit's labels to the stock code in rounds, the best first. On a crowded map that code
 * spends most of its time on points that find no room. So after the first round, a point is left
 * out if it lies under a name, where its dot is hidden. It is left to the solver if it has no free
 * side.
 */
final class StockRounds {
  private static final int MAX_ROUNDS = 16;
  private static final int MIN_ROUND = 40;
  private static final int MAX_RINGS = 8;

  /**
   * The stock code tries more positions than are tested here, so a side is free if it nearly is.
   */
  private static final double SLACK_EMS = 0.05;

  /** The labels that were not left out, in order. */
  final List<UnitLabels.Entry> tried = new ArrayList<>();

  /** What the stock code made of each of them. */
  final List<WantedLabel> results = new ArrayList<>();

  private final StockPlacer stock;
  private final Box frame;
  private final List<Box> taken;

  /** The boxes of those names that are beside their own points. Others may share their points. */
  private final List<Box> names = new ArrayList<>();

  /** The boxes are those of obstacles and of earlier units' labels. */
  StockRounds(StockPlacer stock, Box frame, List<Box> boxes) {
    this.stock = stock;
    this.frame = frame;
    taken = new ArrayList<>(boxes);
  }

  void place(List<UnitLabels.Entry> entries, RequestBudget budget) {
    int size = Math.max(MIN_ROUND, entries.size() / MAX_ROUNDS + 1);
    for (int first = 0; first < entries.size(); first += size) {
      budget.check(0);
      placeRound(entries.subList(first, Math.min(entries.size(), first + size)));
    }
  }

  private void placeRound(List<UnitLabels.Entry> round) {
    BoxTree covered = BoxTree.of(names);
    BoxTree occupied = BoxTree.of(names.isEmpty() ? List.of() : taken);
    List<UnitLabel> forStock = new ArrayList<>();
    IntList places = new IntList();
    for (UnitLabels.Entry entry : round) {
      UnitLabel label = entry.label();
      Coordinate point = names.isEmpty() ? null : crowdablePoint(label);
      // A weighted label may still displace the name that covers it.
      if (point != null
          && !label.options().vendor().isWeighted()
          && covered.search(Shapes.around(point.x, point.y, 0, 0)).size() > 0) {
        continue;
      }
      tried.add(entry);
      boolean hasRings = point != null && label.options().maxDisplacement() > 0;
      MeasuredText text = hasRings ? stock.measure(label.first()) : null;
      if (point != null && text != null && !hasFreeSide(label.options(), point, text, occupied)) {
        results.add(
            new WantedLabel(
                label.first().text(),
                label.priority(),
                label.options(),
                label.geometries(),
                text,
                List.of()));
      } else {
        places.add(tried.size() - 1);
        forStock.add(label);
      }
    }
    List<WantedLabel> placed = forStock.isEmpty() ? List.of() : stock.place(forStock, frame, taken);
    for (int i = 0; i < placed.size(); i++) {
      results.add(places.get(i), placed.get(i));
      if (placed.get(i).options().avoidsConflicts()) {
        placed.get(i).stock().forEach(this::take);
      }
    }
  }

  private void take(PaintPosition position) {
    taken.addAll(position.boxes());
    if (position.isBesidePoint()) {
      names.addAll(position.boxes());
    }
  }

  /** The point of a level label that avoids others. */
  private static @Nullable Coordinate crowdablePoint(UnitLabel label) {
    SymbolizerOptions options = label.options();
    return options.avoidsConflicts()
            && options.spaceAround() >= 0
            && options.point().rotation() == 0
            && label.geometries().get(0) instanceof Point point
        ? point.getCoordinate()
        : null;
  }

  /** Tries each side on rings half an em apart, with a little less room than the label needs. */
  private boolean hasFreeSide(
      SymbolizerOptions options, Coordinate point, MeasuredText text, BoxTree occupied) {
    double step = Math.max(options.em() / 2, options.maxDisplacement() / MAX_RINGS);
    double halfWidth = text.bounds().width() / 2;
    double halfHeight = text.bounds().height() / 2;
    double margin = options.spaceAround() - SLACK_EMS * options.em();
    double furthest =
        Math.max(options.maxDisplacement(), Math.hypot(options.point().dx(), options.point().dy()));
    IntList near =
        occupied.search(
            Shapes.around(point.x, point.y, 2 * halfWidth, 2 * halfHeight)
                .grown(furthest + options.spaceAround()));
    for (double radius = furthest; radius >= 0; radius -= step) {
      for (Position side : Position.values()) {
        double away = side.isCorner() ? radius * Math.sqrt(0.5) : radius;
        double x = point.x + side.east * (halfWidth + away);
        double y = point.y + side.north * (halfHeight + away);
        if (isFree(
            Shapes.around(x, y, Math.max(0, halfWidth + margin), Math.max(0, halfHeight + margin)),
            near)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isFree(Box box, IntList near) {
    for (int i = 0; i < near.size(); i++) {
      if (taken.get(near.get(i)).touches(box)) {
        return false;
      }
    }
    return true;
  }
}
