package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.LineIndex;
import org.labelpack.candidate.PointThinning;
import org.labelpack.map.cells.Block;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Finds the labels that have their home in one block, with the positions that each may take. */
final class Drafts {
  private static final Comparator<Item> BY_KEY =
      Comparator.comparingLong(item -> item.key().high());

  private final MapTerms terms;
  private final Block block;
  private final List<Item> items;
  private final Envelope bounds;
  private final Envelope view;
  private final Marks marks;
  private final List<Draft> drafts = new ArrayList<>();
  private @Nullable LineIndex lines;

  /** The offers for a wish, or for the group that it stands for. */
  record Draft(Item.Wish wish, double priority, Offer.Set offers) {}

  private record Name(int symbolizer, String text) {}

  Drafts(MapTerms terms, Block block, List<Item> items) {
    this.terms = terms;
    this.block = block;
    this.items = items;
    bounds = Shapes.envelope(terms.grid().bounds(block));
    view = new Envelope(bounds);
    view.expandBy(terms.grid().reach());
    marks = new Marks(items, view);
  }

  Marks marks() {
    return marks;
  }

  /** Those that are always painted, or else those that compete, in a fixed order. */
  List<Draft> of(boolean always) {
    List<Item.Wish> points = new ArrayList<>();
    List<Item.Wish> others = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Wish wish && wish.look().isAlways() == always) {
        boolean isLone =
            wish.geometry() instanceof Point && wish.look().grouping() == Look.Grouping.NONE;
        (isLone ? points : others).add(wish);
      }
    }
    Comparator<Item.Wish> bestFirst =
        Comparator.comparingDouble((Item.Wish wish) -> -terms.rank(wish.look(), wish.priority()))
            .thenComparingDouble(wish -> -terms.weight(wish.look(), wish.priority()))
            .thenComparing(BY_KEY);
    for (Item.Wish wish :
        always
            ? points.stream().sorted(bestFirst).toList()
            : PointThinning.thin(points, Drafts::member, bestFirst, 0)) {
      addPoint(wish, wish.priority());
    }
    Map<Name, List<Item.Wish>> groups = new LinkedHashMap<>();
    others.sort(BY_KEY);
    for (Item.Wish wish : others) {
      if (wish.look().grouping() == Look.Grouping.NONE) {
        add(List.of(wish));
      } else {
        groups
            .computeIfAbsent(
                new Name(wish.look().symbolizer(), wish.text()), key -> new ArrayList<>())
            .add(wish);
      }
    }
    groups.values().forEach(this::add);
    return drafts;
  }

  private static PointThinning.NamedPoint member(Item.Wish wish) {
    Coordinate point = wish.geometry().getCoordinate();
    return new PointThinning.NamedPoint(point.x, point.y, wish.look().em(), wish.text().length());
  }

  private void add(List<Item.Wish> group) {
    Item.Wish wish = group.get(0);
    Look look = wish.look();
    double priority =
        look.grouping() == Look.Grouping.SUMMED
            ? group.stream().mapToDouble(Item.Wish::priority).sum()
            : wish.priority();
    int dimension = wish.geometry().getDimension();
    if (group.stream().noneMatch(one -> bounds.intersects(one.geometry().getEnvelopeInternal()))) {
      return;
    } else if (dimension == 0) {
      addPoint(wish, priority);
    } else if (dimension == 2 && !look.along().turns() && !look.along().follows()) {
      parts(group, Polygon.class)
          .max(Comparator.comparingDouble(Polygon::getArea))
          .filter(area -> area.getArea() > 0 && bounds.intersects(area.getEnvelopeInternal()))
          .ifPresent(area -> addArea(wish, priority, area));
    } else {
      LineOffers offers = new LineOffers(wish, bounds, terms.grid().reach(), this::lines);
      List<List<LineString>> courses =
          dimension == 1
              ? List.of(parts(group, LineString.class).toList())
              : parts(group, Polygon.class)
                  .flatMap(
                      area -> Shapes.parts(area.norm().getBoundary(), LineString.class).stream())
                  .map(List::of)
                  .toList();
      for (List<LineString> course : courses) {
        offers.of(course, look.grouping() != Look.Grouping.NONE && dimension == 1).stream()
            .filter(set -> isHome(set.home()))
            .forEach(set -> drafts.add(new Draft(wish, priority, set)));
      }
    }
  }

  private void addPoint(Item.Wish wish, double priority) {
    Coordinate point = wish.geometry().getCoordinate();
    if (isHome(point)) {
      drafts.add(new Draft(wish, priority, PointOffers.of(wish, point, marks)));
    }
  }

  private void addArea(Item.Wish wish, double priority, Polygon area) {
    Coordinate middle = AreaOffers.middle(area);
    if (isHome(middle)) {
      drafts.add(new Draft(wish, priority, AreaOffers.of(wish, area, middle)));
    }
  }

  private boolean isHome(Coordinate point) {
    return terms.grid().blockAt(point.x, point.y).equals(block);
  }

  private LineIndex lines() {
    if (lines == null) {
      lines = new LineIndex();
      for (Item item : items) {
        if (item instanceof Item.Wish wish && wish.geometry().getDimension() == 1) {
          lines.add(wish.text(), wish.geometry(), view);
        }
      }
    }
    return lines;
  }

  private static <T extends Geometry> Stream<T> parts(List<Item.Wish> group, Class<T> kind) {
    return group.stream().flatMap(wish -> Shapes.parts(wish.geometry(), kind).stream());
  }
}
