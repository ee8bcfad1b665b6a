package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.labelpack.candidate.LineIndex;
import org.labelpack.candidate.LineMerging;
import org.labelpack.candidate.LineSection;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.Pose;
import org.labelpack.render.place.SymbolizerCandidate.CandidateSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * Positions for a line's labels: at its middle and at each repeat, and within maxDisplacement of
 * those. GeoTools takes the middle of what a request shows. No tile knows that, so a long line is
 * cut into fixed sections, and its label may slide within each.
 */
final class SymbolizerLineCandidates {
  private static final int SLIDES = 5;
  private static final double REPEAT_VALUE = 0.4;
  private static final double JUNCTION_VALUE = 0.97;
  private static final double MAX_SWING = Math.toRadians(75);

  /** A line that strays less than this many ems from its chord takes straight text. */
  private static final double STRAIGHT_EMS = 0.1;

  /** A parallel line must be this many ems further from a label than its own. */
  private static final double PARALLEL_MARGIN_EMS = 0.2;

  private final Collected.WantedLabel wanted;
  private final SymbolizerOptions options;
  private final SymbolizerOptions.LineOptions style;
  private final MeasuredText measure;
  private final double length;
  private final Envelope block;
  private final double reach;
  private final Supplier<LineIndex> others;

  /** A distance along the line that a label is wanted at, and how far it may slide from there. */
  private record RepeatTarget(double at, double range) {}

  /** Makes candidates only for the labels whose home point lies in the block. */
  SymbolizerLineCandidates(
      Collected.WantedLabel wanted, Envelope block, double reach, Supplier<LineIndex> others) {
    this.wanted = wanted;
    this.block = block;
    this.reach = reach;
    this.others = others;
    options = wanted.options();
    style = options.line();
    measure = wanted.measure(options.em());
    length = measure.bounds().width();
  }

  /** Joins the lines of a feature, or of a group. */
  List<CandidateSet> of(List<LineString> parts, boolean isGroup) {
    boolean isDirected = !style.isUpright() || (style.follows() && style.offset() != 0);
    List<LineMerging.Chain> chains = new ArrayList<>(LineMerging.merge(parts, isDirected));
    chains.sort(Comparator.comparingDouble(chain -> -chain.line().length()));
    Envelope view = new Envelope(block);
    view.expandBy(reach);
    List<CandidateSet> sets = new ArrayList<>();
    double usualSpacing = isGroup ? 4 * options.em() : 0;
    double spacing =
        Math.min(reach / 2, style.minDistance() > 0 ? style.minDistance() : usualSpacing);
    boolean isFirst = true;
    for (LineMerging.Chain chain : style.labelsAll() ? chains : chains.subList(0, 1)) {
      MeasuredLine line = chain.line();
      boolean isEndless =
          isGroup
              && chain.members().size() > 1
              && !view.contains(line.at(0))
              && !view.contains(line.at(line.length()));
      boolean fits = line.length() >= length || (style.overruns() && !style.follows());
      for (RepeatTarget home : fits ? homes(line, isEndless) : List.<RepeatTarget>of()) {
        Coordinate point = line.at(home.at);
        if (block.contains(point) && line.length() > 0) {
          double value = isFirst || isEndless ? 1 : REPEAT_VALUE;
          sets.add(new CandidateSet(point, null, spacing, candidates(line, home, value)));
        }
        isFirst = false;
      }
    }
    return sets;
  }

  /** The places along a line where a label is wanted, the most central first. */
  private List<RepeatTarget> homes(MeasuredLine line, boolean isEndless) {
    double step = style.repeat() + (style.follows() ? length : 0);
    boolean repeats = style.repeat() > 0;
    double longest = 3 * reach;
    if (isEndless || (!repeats && line.length() > 1.5 * longest)) {
      List<LineSection> sections =
          isEndless
              ? LineSection.within(line, repeats ? step : longest, block)
              : LineSection.along(line, longest);
      return sections.stream()
          .map(one -> new RepeatTarget(one.middle(), (one.to() - one.from()) / 2))
          .toList();
    }
    double middle = line.length() / 2;
    double range =
        options.vendor().isFree() ? (repeats ? step / 2 : middle) : options.maxDisplacement();
    List<RepeatTarget> homes = new ArrayList<>(List.of(new RepeatTarget(middle, range)));
    for (int i = 1;
        repeats && i * step <= middle - (line.at(0).equals(line.at(2 * middle)) ? step / 2 : 0);
        i++) {
      homes.add(new RepeatTarget(middle + i * step, range));
      homes.add(new RepeatTarget(middle - i * step, range));
    }
    return homes;
  }

  private List<SymbolizerCandidate> candidates(MeasuredLine line, RepeatTarget home, double value) {
    double range = Math.max(0, Math.min(home.range, reach - length / 2 - 3 * options.em()));
    boolean mayOverrun = style.overruns() && !style.follows();
    double margin = mayOverrun && range == 0 ? 0 : Math.min(length, line.length()) / 2;
    double from = Math.max(home.at - range, margin);
    double to = Math.min(home.at + range, line.length() - margin);
    if (from > to) {
      return List.of();
    }
    double start = Math.max(0, from - length / 2);
    double end = Math.min(line.length(), to + length / 2);
    boolean chooses = options.vendor().isClear() && to > from && !options.ignoresConflicts();
    LineIndex.NearbyLines nearby =
        (chooses ? others.get() : new LineIndex())
            .along(line, start, end, wanted.text(), options.em() + 2 * Math.abs(style.offset()));
    double centre = Math.max(from, Math.min(to, home.at));
    double step = Math.max(options.em() / 2, Math.max(centre - from, to - centre) / SLIDES);
    List<SymbolizerCandidate> candidates = new ArrayList<>();
    List<SymbolizerCandidate> ambiguous = new ArrayList<>();
    for (int i = 0; i <= 2 * SLIDES; i++) {
      double at = centre + step * (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
      if (at >= from - 1e-9 && at <= to + 1e-9) {
        int junctions = Math.min(3, nearby.junctions(at - length / 2, at + length / 2));
        double worth = value * Math.pow(JUNCTION_VALUE, junctions);
        Pose pose =
            line.pose(at, Math.max(1, Math.min(length / 2, Math.min(at, line.length() - at))));
        boolean flips = !style.follows() && upright(pose.angle()) == pose.angle();
        double offset = !style.turns() ? 0 : flips ? -style.offset() : style.offset();
        boolean isAmbiguous =
            nearby.isRivalled(
                at - length / 2, at + length / 2, offset, PARALLEL_MARGIN_EMS * options.em());
        (style.follows() ? following(line, at, worth) : Optional.of(straight(line, at, worth)))
            .ifPresent((isAmbiguous ? ambiguous : candidates)::add);
      }
    }
    return candidates.isEmpty() && style.offset() == 0 ? ambiguous : candidates;
  }

  /** Text that does not bend: along the line at one point, or as a PointPlacement puts it. */
  private SymbolizerCandidate straight(MeasuredLine line, double at, double value) {
    SymbolizerOptions.PointOptions beside = options.point();
    Pose pose =
        line.pose(at, Math.max(1, Math.min(options.em(), Math.min(at, line.length() - at))));
    Pose origin =
        style.turns()
            ? centred(pose.x(), pose.y(), pose.angle(), style.offset())
            : MeasuredText.moved(
                new Pose(pose.x(), pose.y(), beside.rotation()),
                beside.dx() - beside.anchorX() * measure.width(),
                beside.anchorY() * measure.height() - beside.dy());
    return SymbolizerCandidate.straight(measure, options.em(), origin, value);
  }

  private Optional<SymbolizerCandidate> following(MeasuredLine line, double at, double value) {
    // The painter centres the first letter on the start of the text, and so begins a little early.
    double half = (measure.width() + options.em()) / 2;
    double spare = half + 2 * Math.abs(style.offset()) + options.em();
    MeasuredLine course =
        line.smoothed(at - spare, at + spare, options.em()).shifted(style.offset());
    int steps = 2 * (int) Math.ceil(half / Math.max(4, 0.7 * options.em()));
    List<Coordinate> path =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> course.at(course.length() / 2 + half * (2.0 * i / steps - 1)))
            .toList();
    Pose chord =
        new Pose(
            path.get(0).x, path.get(0).y, MeasuredLine.direction(path.get(0), path.get(steps)));
    double stray = 0;
    double before = MeasuredLine.direction(path.get(0), path.get(1));
    for (int i = 1; i <= steps; i++) {
      double heading = MeasuredLine.direction(path.get(i - 1), path.get(i));
      if (MeasuredLine.turn(before, heading) > style.maxBend() + 1e-9
          || MeasuredLine.turn(chord.angle(), heading) > MAX_SWING) {
        return Optional.empty();
      }
      before = heading;
      stray = Math.max(stray, Math.abs(chord.across(path.get(i))));
    }
    if (stray > STRAIGHT_EMS * options.em() && measure.lines() == 1) {
      double worth = value * (1 - 0.02 * Math.min(3, stray / options.em()));
      return Optional.of(new SymbolizerCandidate(measure, options.em(), chord, path, worth, 0));
    }
    Coordinate middle = path.get(steps / 2);
    return stray > options.em() / 2
        ? Optional.empty()
        : Optional.of(
            SymbolizerCandidate.straight(
                measure, options.em(), centred(middle.x, middle.y, chord.angle(), 0), value));
  }

  /** Where text starts that is centred on a point, or on one at a distance above it. */
  private Pose centred(double x, double y, double angle, double above) {
    double height = measure.height();
    return MeasuredText.moved(
        new Pose(x, y, upright(angle)),
        -measure.width() / 2,
        measure.lineAnchor() * height - above - (measure.lines() - 1) * height / measure.lines());
  }

  private double upright(double angle) {
    return style.isUpright() ? Math.IEEEremainder(angle, Math.PI) : angle;
  }
}
