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
import org.labelpack.render.place.Collected.WantedLabel;
import org.labelpack.render.place.SymbolizerCandidate.CandidateSet;
import org.labelpack.render.place.SymbolizerOptions.Grouping;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Makes the candidates of the labels whose home point lies in one block. */
final class BlockLabels {
  private static final Comparator<Collected> BY_KEY =
      Comparator.comparingLong(item -> item.key().high());

  private final MapOptions mapOptions;
  private final Block block;
  private final List<Collected> items;
  private final Envelope bounds;
  private final Envelope view;
  final NearbySymbols symbols;
  private final List<LabelCandidates> labels = new ArrayList<>();
  private @Nullable LineIndex lines;

  /** The candidates of one label, or of the group of features that it represents. */
  record LabelCandidates(WantedLabel wanted, double priority, CandidateSet candidates) {}

  private record GroupKey(int symbolizer, String text) {}

  BlockLabels(MapOptions mapOptions, Block block, List<Collected> items) {
    this.mapOptions = mapOptions;
    this.block = block;
    this.items = items;
    bounds = Shapes.envelope(mapOptions.grid().bounds(block));
    view = new Envelope(bounds);
    view.expandBy(mapOptions.grid().reach());
    symbols = new NearbySymbols(items, view);
  }

  /** The labels that ignore conflicts, or else all the others, in a fixed order. */
  List<LabelCandidates> of(boolean ignoringConflicts) {
    List<WantedLabel> points = new ArrayList<>();
    List<WantedLabel> others = new ArrayList<>();
    for (Collected item : items) {
      if (item instanceof WantedLabel wanted
          && wanted.options().ignoresConflicts() == ignoringConflicts) {
        boolean isLone =
            wanted.geometry() instanceof Point && wanted.options().grouping() == Grouping.NONE;
        (isLone ? points : others).add(wanted);
      }
    }
    Comparator<WantedLabel> bestFirst =
        Comparator.comparingDouble(
                (WantedLabel wanted) -> -mapOptions.rank(wanted.options(), wanted.priority()))
            .thenComparingDouble(wanted -> -mapOptions.weight(wanted.options(), wanted.priority()))
            .thenComparing(BY_KEY);
    for (WantedLabel wanted :
        ignoringConflicts
            ? points.stream().sorted(bestFirst).toList()
            : PointThinning.thin(points, BlockLabels::namedPoint, bestFirst, 0)) {
      addPoint(wanted, wanted.priority());
    }
    Map<GroupKey, List<WantedLabel>> groups = new LinkedHashMap<>();
    others.sort(BY_KEY);
    for (WantedLabel wanted : others) {
      if (wanted.options().grouping() == Grouping.NONE) {
        add(List.of(wanted));
      } else {
        GroupKey key = new GroupKey(wanted.options().symbolizer(), wanted.text());
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(wanted);
      }
    }
    groups.values().forEach(this::add);
    return labels;
  }

  private static PointThinning.NamedPoint namedPoint(WantedLabel wanted) {
    Coordinate point = wanted.geometry().getCoordinate();
    return new PointThinning.NamedPoint(
        point.x, point.y, wanted.options().em(), wanted.text().length());
  }

  private void add(List<WantedLabel> group) {
    WantedLabel wanted = group.get(0);
    SymbolizerOptions options = wanted.options();
    double priority =
        options.grouping() == Grouping.SUMMED
            ? group.stream().mapToDouble(WantedLabel::priority).sum()
            : wanted.priority();
    int dimension = wanted.geometry().getDimension();
    if (group.stream().noneMatch(one -> bounds.intersects(one.geometry().getEnvelopeInternal()))) {
      return;
    } else if (dimension == 0) {
      addPoint(wanted, priority);
    } else if (dimension == 2 && !options.line().turns() && !options.line().follows()) {
      parts(group, Polygon.class)
          .max(Comparator.comparingDouble(Polygon::getArea))
          .filter(area -> area.getArea() > 0 && bounds.intersects(area.getEnvelopeInternal()))
          .ifPresent(area -> addArea(wanted, priority, area));
    } else {
      SymbolizerLineCandidates candidates =
          new SymbolizerLineCandidates(wanted, bounds, mapOptions.grid().reach(), this::lines);
      List<List<LineString>> courses =
          dimension == 1
              ? List.of(parts(group, LineString.class).toList())
              : parts(group, Polygon.class).flatMap(BlockLabels::rings).map(List::of).toList();
      for (List<LineString> course : courses) {
        candidates.of(course, options.grouping() != Grouping.NONE && dimension == 1).stream()
            .filter(set -> isHome(set.home()))
            .forEach(set -> labels.add(new LabelCandidates(wanted, priority, set)));
      }
    }
  }

  private void addPoint(WantedLabel wanted, double priority) {
    Coordinate point = wanted.geometry().getCoordinate();
    if (isHome(point)) {
      CandidateSet set = SymbolizerPointCandidates.of(wanted, point, symbols);
      labels.add(new LabelCandidates(wanted, priority, set));
    }
  }

  private void addArea(WantedLabel wanted, double priority, Polygon area) {
    Coordinate middle = SymbolizerAreaCandidates.middle(area);
    if (isHome(middle)) {
      labels.add(
          new LabelCandidates(wanted, priority, SymbolizerAreaCandidates.of(wanted, area, middle)));
    }
  }

  private boolean isHome(Coordinate point) {
    return mapOptions.grid().blockAt(point.x, point.y).equals(block);
  }

  private LineIndex lines() {
    if (lines == null) {
      lines = new LineIndex();
      for (Collected item : items) {
        if (item instanceof WantedLabel wanted && wanted.geometry().getDimension() == 1) {
          lines.add(wanted.text(), wanted.geometry(), view);
        }
      }
    }
    return lines;
  }

  private static Stream<LineString> rings(Polygon area) {
    return Shapes.parts(area.norm().getBoundary(), LineString.class).stream();
  }

  private static <T extends Geometry> Stream<T> parts(List<WantedLabel> group, Class<T> kind) {
    return group.stream().flatMap(wanted -> Shapes.parts(wanted.geometry(), kind).stream());
  }
}
