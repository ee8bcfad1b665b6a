package org.labelpack.render.tiled;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.render.place.LabelOutcome;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.SceneSolver;
import org.labelpack.render.place.StockScene;
import org.labelpack.render.place.SymbolizerOptions.PointOptions;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.render.tiled.Collected.TileObstacle;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.TileFrame;
import org.labelpack.tile.UnitCache;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Chooses a tile's labels from all that was collected around it. Each unit is labelled like one
 * image: the stock code goes first, with the labels of earlier units as obstacles.
 */
public final class TileSolver {
  /** An obstacle whose geometry is further than this from a unit's frame is not known to it. */
  private static final double OBSTACLE_MARGIN = 32;

  /** A unit tries at most one label for each so many square pixels, the best first. */
  private static final double PIXELS_PER_LABEL = 32;

  private static final UnitCache<UnitChoice> CACHE =
      new UnitCache<>(UnitCache.SIZE, choice -> choice.position.path().size() / 8);

  private final TileFrame frame;
  private final CellGrid grid;
  private final StockPlacer stock;
  private final LabelSites sites;
  private final RequestBudget budget;
  private final TileUnits<UnitChoice> units;
  private final CrowdedPoints points = new CrowdedPoints();
  private final Map<Fingerprint, TileLabel> byKey = new HashMap<>();
  private int features;

  /** A label on one copy of the world. */
  public record PlacedTileLabel(TileLabel label, PaintPosition position, long copy) {}

  /** What the cache holds of a label. Its look always comes from the request's own feature. */
  private record UnitChoice(
      Fingerprint key,
      Fingerprint identity,
      String text,
      boolean blocks,
      PaintPosition position,
      Box ink) {}

  /** The context must name everything else that the size of a text depends on. */
  public TileSolver(TileFrame frame, StockPlacer stock, String context, RequestBudget budget) {
    this.frame = frame;
    this.stock = stock;
    this.budget = budget;
    grid = frame.grid;
    sites = new LabelSites(grid, stock);
    units = new TileUnits<>(frame, CACHE, context);
  }

  public static void clearCache() {
    CACHE.clear();
  }

  /** The areas whose labels and obstacles must be added. */
  public List<Envelope> neighbourhoods(boolean hasObstacles) {
    return frame.neighbourhoods(units::neighbourhood, hasObstacles ? OBSTACLE_MARGIN + 1 : 0);
  }

  /** Whether some unit has room for a label, which it has not if the label is very long. */
  public boolean canHold(TileLabel label) {
    PointOptions point = label.options().point();
    double away = Math.abs(point.dx()) + Math.abs(point.dy()) + label.options().em();
    boolean isAlongLine = label.options().isAlongLine(label.geometry().getDimension());
    LabelExtent most = sites.atMost(label);
    boolean isLevel = point.rotation() == 0 && most.height() + away < 0.7 * grid.reach();
    if (most.width() + away < 2 * grid.reach() && (isLevel || isAlongLine)) {
      return true;
    } else if (isAlongLine) {
      return sites.measured(label).width() + away < 2 * grid.reach();
    }
    Geometry geometry = label.geometry();
    Coordinate site =
        geometry.getDimension() == 0
            ? geometry.getCoordinate()
            : geometry.getCentroid().getCoordinate();
    return sites.fits(sites.decisive(label, site));
  }

  /** Whether the label of a point would reach over the edge of a map that repeats. */
  public boolean crossesAntimeridian(TileLabel label) {
    Coordinate point = label.geometry().getCoordinate();
    double half = frame.worldPixels / 2;
    if (label.geometry().getDimension() > 0 || Math.abs(point.x) < half - grid.size()) {
      return false;
    }
    Predicate<LabelExtent> crosses =
        extent -> {
          Box box = LabelSites.first(label, extent, point);
          return box.minX() < -half || box.maxX() > half;
        };
    return crosses.test(sites.atMost(label)) && crosses.test(sites.measured(label));
  }

  /** The layers of which some points were not tried, as too many others crowd them. */
  public Set<Integer> crowdedLayers() {
    return points.crowdedLayers;
  }

  public void add(TileLabel label) {
    Geometry geometry = label.geometry();
    boolean isAlone = label.labelClass().grouping() == Collected.Grouping.NONE;
    if (isAlone && geometry instanceof Point && label.options().avoidsConflicts()) {
      points.add(label);
    } else if (!isAlone || geometry instanceof Point || !isTooSmall(label)) {
      file(label);
    }
  }

  public void add(TileObstacle obstacle) {
    budget.check(++features);
    units.add(obstacle, obstacle.key(), OBSTACLE_MARGIN);
  }

  /** The chosen labels, in the order of painting. */
  public List<PlacedTileLabel> labels() {
    points.kept().forEach(this::file);
    List<PlacedTileLabel> labels = new ArrayList<>();
    for (TileFrame.Window window : frame.windows) {
      for (UnitChoice choice : units.labels(window, this::solve)) {
        if (choice.ink.touches(window.area())) {
          labels.add(
              new PlacedTileLabel(
                  requireNonNull(byKey.get(choice.key)), choice.position, window.copy()));
        }
      }
    }
    labels.sort(Comparator.comparing(PlacedTileLabel::label, TileLabel.BEST_FIRST));
    return labels;
  }

  private void file(TileLabel label) {
    budget.check(++features);
    Fingerprint key = label.key();
    byKey.put(key, label);
    units.add(label, key, 0);
  }

  private static boolean isTooSmall(TileLabel label) {
    Geometry geometry = label.geometry();
    boolean isAlongLine = label.options().isAlongLine(geometry.getDimension());
    return geometry.getDimension() > 0
        && LabelExtent.isTooLongFor(
            label,
            isAlongLine ? geometry.getLength() : geometry.getEnvelopeInternal().getDiameter());
  }

  private List<UnitChoice> solve(
      UnitFrame unitFrame, List<Collected> found, List<UnitChoice> earlier) {
    budget.check(features);
    List<UnitLabels.Entry> entries = entries(unitFrame, found, earlier);
    Envelope inside = Shapes.envelope(unitFrame.bounds().grown(-UnitFrame.EDGE_PIXELS));
    Envelope world = frame.world();
    inside = world == null ? inside : inside.intersection(world);
    if (entries.isEmpty() || inside.getArea() == 0) {
      return List.of();
    }
    Box room = Shapes.box(inside);
    List<Box> obstacles = obstacles(found, room);
    List<Box> taken = new ArrayList<>(obstacles);
    List<StockScene.EarlierLabel> near = new ArrayList<>();
    for (UnitChoice choice : earlier) {
      if (choice.position.shape().extent().touches(room.grown(grid.reach() / 2))) {
        near.add(new StockScene.EarlierLabel(choice.text, choice.position));
        taken.addAll(choice.blocks ? choice.position.boxes() : List.of());
      }
    }
    StockRounds rounds = new StockRounds(stock, room, taken);
    rounds.place(entries, budget);
    StockScene scene = new StockScene(room, obstacles, near, rounds.results);
    List<UnitChoice> labels = new ArrayList<>();
    for (LabelOutcome outcome : improve(scene)) {
      UnitLabels.Entry entry = rounds.tried.get(outcome.label());
      if (entry.isOwn()
          && outcome.change() != LabelOutcome.Change.LOST
          && outcome.position().shape().isInside(unitFrame.bounds().grown(UnitFrame.EDGE_PIXELS))) {
        labels.add(choice(entry.label().first(), outcome.position()));
      }
    }
    return labels;
  }

  /** A failure would recur in every request, so the unit keeps the stock code's labels. */
  private List<LabelOutcome> improve(StockScene scene) {
    try {
      return SceneSolver.solve(scene, budget::mustStop);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      ServerLog.once(
          "some cells get no more than the stock labels, after a " + e.getClass().getName(), e);
      return LabelOutcome.ofStock(scene);
    }
  }

  private List<UnitLabels.Entry> entries(
      UnitFrame unitFrame, List<Collected> found, List<UnitChoice> earlier) {
    Set<Fingerprint> named = new HashSet<>();
    Box near = unitFrame.bounds().grown(grid.reach() / 2);
    earlier.stream()
        .filter(choice -> choice.ink.touches(near))
        .forEach(choice -> named.add(choice.identity));
    List<TileLabel> labels = new ArrayList<>();
    for (Collected item : found) {
      if (item instanceof TileLabel label) {
        labels.add(label);
      }
    }
    List<UnitLabels.Entry> entries = new UnitLabels(unitFrame, named, sites).of(labels);
    int most = (int) (grid.size() * grid.size() / PIXELS_PER_LABEL);
    if (entries.size() > most) {
      ServerLog.once(
          "some tiles try only the labels of the highest Priority, as they have one for every few"
              + " pixels; give the style a scale limit");
      return entries.subList(0, most);
    }
    return entries;
  }

  private List<Box> obstacles(List<Collected> found, Box inside) {
    List<Box> obstacles = new ArrayList<>();
    for (Collected item : found) {
      if (item instanceof TileObstacle obstacle) {
        budget.check(features);
        obstacles.addAll(ObstacleBoxes.of(obstacle, inside));
      }
    }
    return obstacles;
  }

  private static UnitChoice choice(TileLabel label, PaintPosition position) {
    return new UnitChoice(
        label.key(),
        UnitLabels.identity(label),
        label.text(),
        label.options().avoidsConflicts(),
        position,
        position.inkBounds(label.options().text().graphic()));
  }
}
