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
final class BlockLabels {
  private static final Comparator<Collected> BY_KEY =
      Comparator.comparingLong(item -> item.key().high());

  private final MapOptions terms;
  private final Block block;
  private final List<Collected> items;
  private final Envelope bounds;
  private final Envelope view;
  private final NearbySymbols marks;
  private final List<LabelCandidates> drafts = new ArrayList<>();
  private @Nullable LineIndex lines;

  /** The offers for a wish, or for the group that it stands for. */
  record LabelCandidates(
      Collected.WantedLabel wish, double priority, SymbolizerCandidate.CandidateSet offers) {}

  private record GroupKey(int symbolizer, String text) {}

  BlockLabels(MapOptions terms, Block block, List<Collected> items) {
    this.terms = terms;
    this.block = block;
    this.items = items;
    bounds = Shapes.envelope(terms.grid().bounds(block));
    view = new Envelope(bounds);
    view.expandBy(terms.grid().reach());
    marks = new NearbySymbols(items, view);
  }

  NearbySymbols marks() {
    return marks;
  }

  /** Those that are always painted, or else those that compete, in a fixed order. */
  List<LabelCandidates> of(boolean always) {
    List<Collected.WantedLabel> points = new ArrayList<>();
    List<Collected.WantedLabel> others = new ArrayList<>();
    for (Collected item : items) {
      if (item instanceof Collected.WantedLabel wish && wish.look().isAlways() == always) {
        boolean isLone =
            wish.geometry() instanceof Point
                && wish.look().grouping() == SymbolizerOptions.Grouping.NONE;
        (isLone ? points : others).add(wish);
      }
    }
    Comparator<Collected.WantedLabel> bestFirst =
        Comparator.comparingDouble(
                (Collected.WantedLabel wish) -> -terms.rank(wish.look(), wish.priority()))
            .thenComparingDouble(wish -> -terms.weight(wish.look(), wish.priority()))
            .thenComparing(BY_KEY);
    for (Collected.WantedLabel wish :
        always
            ? points.stream().sorted(bestFirst).toList()
            : PointThinning.thin(points, BlockLabels::member, bestFirst, 0)) {
      addPoint(wish, wish.priority());
    }
    Map<GroupKey, List<Collected.WantedLabel>> groups = new LinkedHashMap<>();
    others.sort(BY_KEY);
    for (Collected.WantedLabel wish : others) {
      if (wish.look().grouping() == SymbolizerOptions.Grouping.NONE) {
        add(List.of(wish));
      } else {
        GroupKey key = new GroupKey(wish.look().symbolizer(), wish.text());
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(wish);
      }
    }
    groups.values().forEach(this::add);
    return drafts;
  }

  private static PointThinning.NamedPoint member(Collected.WantedLabel wish) {
    Coordinate point = wish.geometry().getCoordinate();
    return new PointThinning.NamedPoint(point.x, point.y, wish.look().em(), wish.text().length());
  }

  private void add(List<Collected.WantedLabel> group) {
    Collected.WantedLabel wish = group.get(0);
    SymbolizerOptions look = wish.look();
    double priority =
        look.grouping() == SymbolizerOptions.Grouping.SUMMED
            ? group.stream().mapToDouble(Collected.WantedLabel::priority).sum()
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
      SymbolizerLineCandidates offers =
          new SymbolizerLineCandidates(wish, bounds, terms.grid().reach(), this::lines);
      List<List<LineString>> courses =
          dimension == 1
              ? List.of(parts(group, LineString.class).toList())
              : parts(group, Polygon.class)
                  .flatMap(
                      area -> Shapes.parts(area.norm().getBoundary(), LineString.class).stream())
                  .map(List::of)
                  .toList();
      for (List<LineString> course : courses) {
        offers
            .of(course, look.grouping() != SymbolizerOptions.Grouping.NONE && dimension == 1)
            .stream()
            .filter(set -> isHome(set.home()))
            .forEach(set -> drafts.add(new LabelCandidates(wish, priority, set)));
      }
    }
  }

  private void addPoint(Collected.WantedLabel wish, double priority) {
    Coordinate point = wish.geometry().getCoordinate();
    if (isHome(point)) {
      drafts.add(
          new LabelCandidates(wish, priority, SymbolizerPointCandidates.of(wish, point, marks)));
    }
  }

  private void addArea(Collected.WantedLabel wish, double priority, Polygon area) {
    Coordinate middle = SymbolizerAreaCandidates.middle(area);
    if (isHome(middle)) {
      drafts.add(
          new LabelCandidates(wish, priority, SymbolizerAreaCandidates.of(wish, area, middle)));
    }
  }

  private boolean isHome(Coordinate point) {
    return terms.grid().blockAt(point.x, point.y).equals(block);
  }

  private LineIndex lines() {
    if (lines == null) {
      lines = new LineIndex();
      for (Collected item : items) {
        if (item instanceof Collected.WantedLabel wish && wish.geometry().getDimension() == 1) {
          lines.add(wish.text(), wish.geometry(), view);
        }
      }
    }
    return lines;
  }

  private static <T extends Geometry> Stream<T> parts(
      List<Collected.WantedLabel> group, Class<T> kind) {
    return group.stream().flatMap(wish -> Shapes.parts(wish.geometry(), kind).stream());
  }
}
