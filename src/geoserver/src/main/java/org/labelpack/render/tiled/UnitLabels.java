package org.labelpack.render.tiled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.labelpack.candidate.LineSection;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.collection.BoxTree;
import org.labelpack.collection.IntList;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.tiled.Collected.Grouping;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.render.tiled.StockPlacer.UnitLabel;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Decides which labels a unit tries, from the features that touch its frame.
 *
 * <p>The name of a point or an area belongs to the unit of its first position. A line that ends on
 * both sides of a border belongs to that border. Each cell names its own part of any other line,
 * and of a large area, so those names repeat on the grid of cells.
 */
final class UnitLabels {
  /** The part of a line in a frame is named if it is this share of the name's estimated length. */
  private static final double MIN_SHARE_OF_NAME = 0.7;

  private static final double REPEAT_PRIORITY = -Double.MAX_VALUE;

  /** The boxes that stand in for an earlier unit's labels are up to this much larger than those. */
  private static final double SPARE_PIXELS = 2;

  /** The order that the style gives two labels, which may be none. */
  private static final Comparator<Entry> BY_STYLE =
      (one, other) ->
          one.label.priority() != other.label.priority()
              ? Double.compare(other.label.priority(), one.label.priority())
              : TileLabel.DRAWN_LAST_FIRST.compare(one.label.first(), other.label.first());

  private final UnitFrame unitFrame;
  private final Box bounds;
  private final Set<Fingerprint> named;
  private final LabelSites sites;
  private final List<Entry> own = new ArrayList<>();
  private final List<Entry> later = new ArrayList<>();

  /**
   * A label to try.
   *
   * @param box where it is expected
   * @param isOwn false for a later unit's label, which is placed only so that it is left room
   */
  record Entry(UnitLabel label, Box box, boolean isOwn) {}

  private record GroupKey(int symbolizer, String text) {}

  /** Takes the {@linkplain #identity identities} of the labels that earlier units have placed. */
  UnitLabels(UnitFrame unitFrame, Set<Fingerprint> named, LabelSites sites) {
    this.unitFrame = unitFrame;
    this.named = named;
    this.sites = sites;
    bounds = unitFrame.bounds();
  }

  /** What the labels of one feature, or of one group, have in common. */
  static Fingerprint identity(TileLabel label) {
    return label.labelClass().grouping() == Grouping.NONE
        ? label.key()
        : Fingerprint.of(new GroupKey(label.labelClass().number(), label.text()).toString());
  }

  /** The labels to try, the best first. */
  List<Entry> of(List<TileLabel> features) {
    Map<GroupKey, List<TileLabel>> groups = new HashMap<>();
    for (TileLabel label : features) {
      if (label.labelClass().grouping() == Grouping.NONE) {
        add(List.of(label));
      } else {
        GroupKey key = new GroupKey(label.labelClass().number(), label.text());
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(label);
      }
    }
    groups.values().forEach(group -> add(group.stream().sorted(TileLabel.BEST_FIRST).toList()));
    List<Entry> all = unitFrame.unit().isBorder() && !own.isEmpty() ? withContext() : own;
    all.sort(BY_STYLE.thenComparing(entry -> entry.label.first(), TileLabel.TIE_BREAK));
    return all;
  }

  private void add(List<TileLabel> group) {
    TileLabel first = group.get(0);
    int dimension = first.geometry().getDimension();
    if (first.options().isAlongLine(dimension)) {
      addLine(group);
    } else if (dimension == 2) {
      addArea(group);
    } else {
      for (Coordinate point : first.geometry().getCoordinates()) {
        if (bounds.distance(point.x, point.y) == 0) {
          boolean isWhole = first.geometry().getNumPoints() == 1;
          addAtSite(
              group, isWhole ? first.geometry() : Shapes.FACTORY.createPoint(point), point, false);
          return;
        }
      }
    }
  }

  private void addAtSite(
      List<TileLabel> group, Geometry geometry, Coordinate site, boolean isUnclipped) {
    TileLabel first = group.get(0);
    Box generous = LabelSites.room(first, sites.atMost(first), site);
    Box box = unitFrame.mayOwnPartOf(generous) ? sites.decisive(first, site) : null;
    UnitLabel label = label(group, List.of(geometry), isUnclipped);
    if (box != null && UnitFrame.around(unitFrame.grid(), box).equals(unitFrame)) {
      own.add(new Entry(label, box, true));
    } else if (unitFrame.unit().isBorder()) {
      later.add(new Entry(label, LabelSites.room(first, LabelExtent.likely(first), site), false));
    }
  }

  private void addLine(List<TileLabel> group) {
    TileLabel first = group.get(0);
    Envelope all = new Envelope();
    group.forEach(one -> all.expandToInclude(one.geometry().getEnvelopeInternal()));
    Box box = lineBox(first, all, sites.atMost(first));
    if (unitFrame.unit().isBorder() && unitFrame.isStraddledBy(box)) {
      box = lineBox(first, all, sites.measured(first));
    }
    if (named.contains(identity(first))) {
      return;
    }
    UnitLabel label = label(group, group.stream().map(TileLabel::geometry).toList(), false);
    if (unitFrame.isCrossedBy(box)) {
      if (!isStub(label)) {
        own.add(new Entry(label, box, true));
      }
    } else {
      // A cell would name a long line too late to keep its rank, so a border names it if it must.
      later.add(new Entry(label, box, !unitFrame.holds(box)));
    }
  }

  /** A box around lines, and around a label of this size wherever it is on them. */
  private static Box lineBox(TileLabel label, Envelope lines, LabelExtent extent) {
    SymbolizerOptions.LineOptions line = label.options().line();
    Box box = Shapes.box(lines);
    if (line.overruns() && !line.follows()) {
      double half = extent.width() / 2;
      box =
          box.union(
              line.turns()
                  ? Shapes.around(lines.centre().x, lines.centre().y, half, half)
                  : LabelSites.first(label, extent, lines.centre()));
    }
    return box.grown(extent.height() / 2 + Math.abs(line.offset()) + UnitFrame.EDGE_PIXELS);
  }

  /** Whether lines go on beyond the frame, and too little of them is in it to carry their name. */
  private boolean isStub(UnitLabel label) {
    Envelope inside = Shapes.envelope(bounds);
    if (label.first().geometry().getDimension() != 1
        || label.geometries().stream()
            .allMatch(line -> inside.covers(line.getEnvelopeInternal()))) {
      return false;
    }
    double length =
        label.geometries().stream()
            .flatMap(one -> Shapes.parts(one, LineString.class).stream())
            .flatMap(line -> new MeasuredLine(line.getCoordinates()).inside(inside).stream())
            .mapToDouble(LineSection::length)
            .sum();
    return length < MIN_SHARE_OF_NAME * LabelExtent.likely(label.first()).width();
  }

  private void addArea(List<TileLabel> group) {
    List<Polygon> parts =
        group.stream()
            .flatMap(one -> Shapes.parts(one.geometry(), Polygon.class).stream())
            .toList();
    Polygon main = parts.stream().max(Comparator.comparingDouble(Polygon::getArea)).orElse(null);
    if (main == null || main.getArea() == 0) {
      return;
    }
    Coordinate site = main.getCentroid().getCoordinate();
    boolean isCentred = SimplePointInAreaLocator.isContained(site, main);
    site = isCentred ? site : main.getInteriorPoint().getCoordinate();
    TileLabel first = group.get(0);
    if (bounds.distance(site.x, site.y) == 0) {
      addAtSite(group, main, site, isCentred);
    } else if (!unitFrame.unit().isBorder() && !first.options().area().isUnclipped()) {
      // A repeat takes no room from any other label. It has no middle that it should stay near.
      SymbolizerOptions sliding = first.options().withoutMaxDisplacement();
      AreaRepeat.part(parts, site, LabelExtent.likely(first), unitFrame)
          .map(part -> new UnitLabel(first, REPEAT_PRIORITY, sliding, List.of(part), false))
          .ifPresent(repeat -> own.add(new Entry(repeat, bounds, true)));
    }
  }

  /**
   * A border's labels, with the later ones that they might block and that the style ranks higher.
   * The stock code keeps only the spaceAround of the label that it places second, which is now the
   * more important one. So a border's label takes over that space.
   */
  private List<Entry> withContext() {
    BoxTree tree =
        BoxTree.of(
            later.stream()
                .map(one -> one.box.grown(Math.max(0, one.label.options().spaceAround())))
                .toList());
    boolean[] isContext = new boolean[later.size()];
    List<Entry> all = new ArrayList<>();
    for (Entry entry : own) {
      SymbolizerOptions options = entry.label.options();
      double space = options.spaceAround();
      IntList near = tree.search(entry.box.grown(Math.max(0, space)));
      for (int i = 0; options.avoidsConflicts() && i < near.size(); i++) {
        Entry other = later.get(near.get(i));
        if (BY_STYLE.compare(other, entry) < 0 && other.label.options().avoidsConflicts()) {
          isContext[near.get(i)] = true;
          double spare = entry.label.first().geometry().getDimension() == 1 ? SPARE_PIXELS : 0;
          space = space < 0 ? space : Math.max(space, other.label.options().spaceAround() + spare);
        }
      }
      all.add(with(entry, options.withSpaceAround(space)));
    }
    for (int i = 0; i < later.size(); i++) {
      Entry entry = later.get(i);
      boolean isTried = isContext[i] && !named.contains(identity(entry.label.first()));
      if (isTried && !entry.isOwn) {
        all.add(with(entry, entry.label.options().switchedOff()));
      } else if (isTried && !isStub(entry.label)) {
        all.add(entry);
      }
    }
    return all;
  }

  private static Entry with(Entry entry, SymbolizerOptions options) {
    UnitLabel old = entry.label;
    UnitLabel label =
        new UnitLabel(old.first(), old.priority(), options, old.geometries(), old.isUnclipped());
    return new Entry(label, entry.box, entry.isOwn);
  }

  private static UnitLabel label(
      List<TileLabel> group, List<Geometry> geometries, boolean isUnclipped) {
    TileLabel first = group.get(0);
    double priority =
        first.labelClass().grouping() == Grouping.SUMMED
            ? group.stream().mapToDouble(TileLabel::priority).sum()
            : first.priority();
    return new UnitLabel(first, priority, first.options(), geometries, isUnclipped);
  }
}
