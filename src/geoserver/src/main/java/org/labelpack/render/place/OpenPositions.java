package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.labelpack.map.slot.Legibility;
import org.labelpack.render.place.AllowedPositions.ValuedPosition;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the positions that a label could take: those that are free, or would be if a few of the
 * stock code's labels made room. The rules against misreading apply to all of them.
 */
final class OpenPositions {
  /** A position is seldom won if more labels than this would have to make room. */
  private static final int MAX_BLOCKERS = 2;

  /** A heavy label can displace more, as those need no other place to go. */
  private static final int MAX_WEIGHTED_BLOCKERS = 6;

  private static final int MAX_KEPT = 8;
  private static final int MAX_WEIGHTED_KEPT = 16;

  /** The label cache is not told how large a dot is drawn, so it keeps this much of it visible. */
  private static final double DOT_RADIUS = 1;

  /** An added name of a line keeps at least this many ems from the same name. */
  private static final double NAMESAKE_EMS = 10;

  private final StockScene scene;
  private final AllowedPositions allowed;
  private final StandingLabels standing;
  private final RivalDots dots;

  /**
   * A position with what it needs.
   *
   * @param room its shape with the space that it keeps from other labels
   * @param clearance how far the dots of other labels must be
   * @param blockers the stock code's labels that would have to make room
   */
  record OpenPosition(
      PaintPosition position,
      LabelShape shape,
      LabelShape room,
      double clearance,
      double value,
      List<Integer> blockers) {
    /** How far its room or its own dot may lie beyond its text, on either axis. */
    double margin() {
      Box ink = shape.extent();
      return clearance
          + Math.max(room.extent().width() - ink.width(), room.extent().height() - ink.height());
    }
  }

  OpenPositions(StockScene scene) {
    this.scene = scene;
    allowed = new AllowedPositions(scene);
    dots = new RivalDots(scene, allowed::point);
    standing = new StandingLabels(scene, label -> allowed.mayMove(label) || mayBeDropped(label));
  }

  /** Whether a label that the stock code placed may be given up for heavier ones. */
  static boolean mayBeDropped(WantedLabel label) {
    SymbolizerOptions options = label.options();
    return options.vendor().isOn()
        && options.vendor().isWeighted()
        && options.avoidsConflicts()
        && label.stock().size() == 1;
  }

  /** How far a label keeps from those with the same text, or 0. */
  static double namesakeDistance(WantedLabel label) {
    SymbolizerOptions options = label.options();
    return label.isAlongLine() && label.stock().isEmpty()
        ? Math.max(options.line().spacing(), NAMESAKE_EMS * options.em())
        : 0;
  }

  /** The dot of a label that the stock code left out, unless its text is to cover the point. */
  Optional<Box> dot(WantedLabel label) {
    return !label.stock().isEmpty() || !label.options().vendor().isClear()
        ? Optional.empty()
        : allowed
            .point(label)
            .filter(point -> label.isBeside(point))
            .map(point -> Shapes.around(point.x, point.y, DOT_RADIUS, DOT_RADIUS));
  }

  /** Whether a label that the stock code placed touches another that it placed. */
  boolean touchesOther(int index) {
    return standing.touchesOtherLabel(index, scene.labels().get(index).stock().get(0).shape());
  }

  /**
   * Whether the stock code put a name over its own dot, where it reads as another dot's, or where
   * it runs into another name.
   */
  boolean isMisleading(int index) {
    WantedLabel label = scene.labels().get(index);
    PaintPosition stock = label.stock().get(0);
    Coordinate point = stock.point();
    if (!standing.mayYield(index) || point == null || !label.options().vendor().isClear()) {
      return false;
    }
    double gap = Legibility.wordGap(label.text(), label.options().em());
    return (!stock.isBesidePoint() && label.isBeside(point))
        || !dots.near(label, stock, clearance(label, stock)).isEmpty()
        || standing.touchesOtherLabel(index, stock.shape(gap / 2, 0));
  }

  /** The best open positions of a label of the scene, other than its stock position. */
  List<OpenPosition> of(int index) {
    WantedLabel label = scene.labels().get(index);
    List<Integer> overDot = dot(label).map(standing::labelsOver).orElse(List.of());
    if (overDot.stream().anyMatch(other -> other < 0)
        || (!label.stock().isEmpty() && !allowed.mayMove(label))) {
      return List.of();
    }
    List<OpenPosition> open = new ArrayList<>();
    for (ValuedPosition position : allowed.of(label)) {
      open(index, position, overDot).ifPresent(open::add);
    }
    open.sort(Comparator.comparingInt(one -> one.blockers.size()));
    return open.subList(
        0,
        Math.min(
            label.options().vendor().isWeighted() ? MAX_WEIGHTED_KEPT : MAX_KEPT, open.size()));
  }

  private Optional<OpenPosition> open(int index, ValuedPosition valued, List<Integer> overDot) {
    WantedLabel label = scene.labels().get(index);
    SymbolizerOptions options = label.options();
    PaintPosition position = valued.position();
    boolean isClear = options.vendor().isClear() && !label.isIcon();
    double space = Math.max(0, options.spaceAround());
    double gap = isClear ? Legibility.wordGap(label.text(), options.em()) : 0;
    LabelShape room = position.shape(Math.max(space, gap), space);
    List<Integer> blockers = new ArrayList<>(overDot);
    if (!standing.addBlockers(index, position, room, blockers)
        || blockers.size()
            > (options.vendor().isWeighted() ? MAX_WEIGHTED_BLOCKERS : MAX_BLOCKERS)) {
      return Optional.empty();
    }
    LabelShape shape = position.shape();
    double clearance = isClear ? clearance(label, position) : 0;
    for (int rival : isClear ? dots.near(label, position, clearance) : List.<Integer>of()) {
      if (rival < 0 || !standing.mayYield(rival)) {
        return Optional.empty();
      } else if (!blockers.contains(rival)) {
        blockers.add(rival);
      }
    }
    double apart = namesakeDistance(label);
    if (!shape.isInside(scene.frame())
        || (apart > 0 && standing.hasNamesakeNear(index, label.text(), shape, apart))) {
      return Optional.empty();
    }
    return Optional.of(
        new OpenPosition(position, shape, room, clearance, valued.value(), blockers));
  }

  /** Other dots must be further from a name than its own dot is. */
  private static double clearance(WantedLabel label, PaintPosition position) {
    Coordinate own = position.point();
    double distance = own == null ? 0 : position.shape().extent().distance(own.x, own.y);
    return distance + Legibility.margin(label.options().em());
  }
}
