package org.labelpack.map.slot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.Fallback;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** The rules against misreading, as conflicts between the choices of different slots. */
public final class Legibility {
  /** Labels on one line are this many ems apart, which is nearly twice a space between words. */
  private static final double WORD_GAP = 0.52;

  /** A name of several words needs more, for its end to differ from its own spaces. */
  private static final double PHRASE_GAP = 0.8;

  /** Any other dot must be this many ems further from a label than its own dot is. */
  private static final double DOT_MARGIN = 0.16;

  private static final double MIN_DOT_MARGIN_PIXELS = 1.25;

  /** Of equally heavy choices, the solver prefers one this many ems from other labels and dots. */
  private static final double CROWDING_DISTANCE = 0.8;

  /** A reader compares the sizes of labels that are within this many ems of each other. */
  private static final double COMPARED_WITHIN = 5;

  private Legibility() {}

  /** A label that was made smaller must not stand near a less important one that is now larger. */
  private record ShrunkRule(LabelFeature feature, double size)
      implements LabelSlot.ProximityRule<Label> {
    @Override
    public double distance() {
      return COMPARED_WITHIN * feature.appearance().size();
    }

    @Override
    public boolean excludes(Label other) {
      double theirs = other.candidate().style().size();
      LabelFeature lesser = other.mostImportant();
      return theirs > size
          && theirs <= feature.appearance().size()
          && !other.isPinned()
          && feature.outranks(lesser.priority(), lesser.weight());
    }
  }

  /**
   * A pinned label keeps the word gap only from labels that are not pinned, so that two close pins
   * both stay. The gap to a stored label is kept by {@link StoredRule}.
   */
  private record PinnedRule(Candidate candidate, double distance)
      implements LabelSlot.ProximityRule<Label> {
    @Override
    public boolean excludes(Label other) {
      if (other.isPinned() || other.isStored()) {
        return false;
      }
      // The solver has compared the bounds, which for a slanted label are far larger than its text.
      Candidate theirs = other.candidate();
      double halfGap = wordGap(theirs.text(), theirs.style().size()) / 2;
      return candidate.isLevel()
          || areWithin(candidate.footprint(), theirs.lengthened(halfGap), distance);
    }
  }

  /**
   * A label of the previous result keeps its distances from new labels only. Those that stood
   * beside it may have been placed by other rules.
   *
   * @param ends its bounds, with its half of the word gap
   * @param clearance how far it keeps from the points of other labels
   */
  private record StoredRule(Box ends, Box bounds, double clearance, double distance)
      implements LabelSlot.ProximityRule<Label> {
    @Override
    public boolean excludes(Label other) {
      if (other.isStored()
          || (other.edit() != null && other.edit().kind() == Edit.EditKind.RESTYLED)) {
        return false;
      }
      Candidate theirs = other.candidate();
      double gap = wordGap(theirs.text(), theirs.style().size()) / 2;
      return new Box(ends.minX() - gap, ends.minY(), ends.maxX() + gap, ends.maxY())
              .touches(levelBounds(theirs).orElseGet(theirs::box))
          || (other.features().get(0).geometry() instanceof Point dot
              && bounds.distance(dot.getX(), dot.getY()) < clearance);
    }
  }

  /** The same choice, marked as one at which a label of the previous result stood. */
  static LabelSlot.Choice<Label> stored(LevelContext context, LabelSlot.Choice<Label> choice) {
    Label label = choice.payload().asStored();
    Candidate candidate = label.candidate();
    if (label.isPinned() || !context.style(label.features().get(0)).placement().isClear()) {
      return choice.withPayload(label);
    }
    List<Outline> outlines =
        with(candidate.isLevel() ? List.of() : candidate.footprint(), candidate.leader());
    outlines = with(outlines, Optional.ofNullable(label.icon()).map(Outline::of));
    Optional<Box> level = levelBounds(candidate);
    Box bounds = level.orElseGet(candidate::box);
    double em = candidate.style().size();
    double gap = level.isPresent() ? wordGap(candidate.text(), em) / 2 : 0;
    Box ends = new Box(bounds.minX() - gap, bounds.minY(), bounds.maxX() + gap, bounds.maxY());
    StoredRule rule = new StoredRule(ends, bounds, choice.clearance(), choice.clearance() + em);
    return new LabelSlot.Choice<>(candidate.box(), outlines, 0, rule, choice.weight(), label);
  }

  /** The bounds of a label's text, if all of that is level. */
  private static Optional<Box> levelBounds(Candidate candidate) {
    if (candidate.isLevel()) {
      return Optional.of(candidate.box());
    }
    return candidate.runs().stream().allMatch(run -> run.angle() == 0)
        ? candidate.footprint().stream().map(Outline::extent).reduce(Box::union)
        : Optional.empty();
  }

  /** A label as the solver sees it. The anchor is the point of its slot. */
  static LabelSlot.Choice<Label> choice(LevelContext context, Label label, Coordinate anchor) {
    LabelFeature feature = label.features().get(0);
    Candidate candidate = label.candidate();
    boolean isClear = context.style(feature).placement().isClear();
    double halfGap = isClear ? wordGap(candidate.text(), candidate.style().size()) / 2 : 0;
    double ends = label.isPinned() || candidate.text().isEmpty() ? 0 : halfGap;
    Box box = candidate.box();
    List<Outline> outlines = List.of();
    if (candidate.isLevel()) {
      box = new Box(box.minX() - ends, box.minY(), box.maxX() + ends, box.maxY());
      outlines = candidate.leader().map(List::of).orElse(outlines);
    } else {
      outlines = ends == 0 ? candidate.footprint() : candidate.lengthened(ends);
      outlines = with(outlines, candidate.leader());
    }
    outlines = with(outlines, Optional.ofNullable(label.icon()).map(Outline::of));
    LabelSlot.ProximityRule<Label> rule = null;
    if (isClear && label.isPinned()) {
      rule = new PinnedRule(candidate, halfGap);
    } else if (isClear && candidate.variant().fallbacks().contains(Fallback.SMALLER)) {
      rule = new ShrunkRule(label.mostImportant(), candidate.style().size());
    }
    double clearance = isClear ? clearance(context, feature, candidate, anchor) : 0;
    return new LabelSlot.Choice<>(box, outlines, clearance, rule, label.weight(), label);
  }

  /** The radius of the dot that the solver knows as the slot's own. */
  static double radius(LevelContext context, LabelFeature feature) {
    return hasSymbol(context, feature) ? feature.symbology().symbolSize() / 2 : 0;
  }

  static boolean hasSymbol(LevelContext context, LabelFeature feature) {
    return context.hasDots(feature) && feature.pin() == null;
  }

  static double crowdingDistance(LevelContext context, LabelFeature feature) {
    LabelStyle style = context.style(feature);
    return style.placement().isClear()
            && style.points().slides()
            && feature.geometry().getDimension() == 0
        ? CROWDING_DISTANCE * feature.appearance().size()
        : 0;
  }

  /** How far beyond a label's box these rules may reach. */
  static double reach(LabelStyle style, LabelFeature.Symbology symbology, double em) {
    double pointGap = AnchoredSlots.pointCandidates(style, symbology).gap();
    double gap = Math.max(pointGap, style.areas().gap());
    double clearance = Math.sqrt(2) * gap + symbology.symbolSize() + margin(em);
    double ems = Double.isNaN(style.font().minSize()) ? CROWDING_DISTANCE : COMPARED_WITHIN;
    return style.placement().isClear() ? PHRASE_GAP * em + Math.max(clearance, ems * em) : 0;
  }

  /** The outlines, and one more if it is there. */
  public static List<Outline> with(List<Outline> outlines, Optional<Outline> more) {
    return more.isEmpty() ? outlines : Stream.concat(outlines.stream(), more.stream()).toList();
  }

  private static double clearance(
      LevelContext context, LabelFeature feature, Candidate candidate, Coordinate anchor) {
    boolean isByPoint =
        candidate.side().isPresent() && candidate.leader().isEmpty() && !context.isArea(feature);
    double own = isByPoint ? candidate.box().distance(anchor.x, anchor.y) : 0;
    if (candidate.variant().fallbacks().contains(Fallback.BESIDE)) {
      own = Math.sqrt(2) * context.style(feature).areas().gap();
    }
    // An icon that stands alone is the feature, and can be taken for no other.
    return candidate.text().isEmpty()
        ? 0
        : Math.max(own, radius(context, feature)) + margin(candidate.style().size());
  }

  /** Whether any of some shapes is within a distance of any of the others. */
  public static boolean areWithin(List<Outline> some, List<Outline> others, double distance) {
    return some.stream()
        .anyMatch(one -> others.stream().anyMatch(other -> one.isWithin(other, distance)));
  }

  /** How far a label keeps from the next on its line, for a font size. */
  public static double wordGap(String text, double em) {
    return em * (text.indexOf(' ') < 0 ? WORD_GAP : PHRASE_GAP);
  }

  /** How much further from a label than its own dot any other must be. */
  public static double margin(double em) {
    return Math.max(MIN_DOT_MARGIN_PIXELS, DOT_MARGIN * em);
  }
}
