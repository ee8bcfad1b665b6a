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
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * Positions for a line's labels: at its middle and at each repeat, and within maxDisplacement of
 * those. GeoTools takes the middle of what a request shows. No tile knows that, so a long line is
 * cut into fixed stretches, and its label may slide within each.
 */
final class SymbolizerLineCandidates {
  private static final int SLIDES = 5;
  private static final double REPEAT_VALUE = 0.4;
  private static final double JUNCTION_VALUE = 0.97;
  private static final double MAX_SWING = Math.toRadians(75);

  /** A line that strays less than this many ems from its chord takes straight text. */
  private static final double STRAIGHT = 0.1;

  /** A parallel line must be this many ems further from a label than its own. */
  private static final double CLEARLY = 0.2;

  private final Collected.WantedLabel wish;
  private final SymbolizerOptions look;
  private final SymbolizerOptions.LineOptions style;
  private final MeasuredText measure;
  private final double length;
  private final Envelope block;
  private final double reach;
  private final Supplier<LineIndex> others;

  /** A distance along the line that a label is wanted at, and how far it may slide from there. */
  private record RepeatTarget(double at, double range) {}

  /** For the labels whose homes are in a block. */
  SymbolizerLineCandidates(
      Collected.WantedLabel wish, Envelope block, double reach, Supplier<LineIndex> others) {
    this.wish = wish;
    this.block = block;
    this.reach = reach;
    this.others = others;
    look = wish.look();
    style = look.along();
    measure = wish.measure(look.em());
    length = measure.bounds().width();
  }

  /** Joins the lines of a feature, or of a group. */
  List<SymbolizerCandidate.CandidateSet> of(List<LineString> parts, boolean isGroup) {
    List<LineMerging.Chain> chains =
        new ArrayList<>(
            LineMerging.merge(
                parts, !style.isUpright() || (style.follows() && style.offset() != 0)));
    chains.sort(Comparator.comparingDouble(chain -> -chain.track().length()));
    Envelope view = new Envelope(block);
    view.expandBy(reach);
    List<SymbolizerCandidate.CandidateSet> sets = new ArrayList<>();
    double usualSpacing = isGroup ? 4 * look.em() : 0;
    double spacing =
        Math.min(reach / 2, style.minDistance() > 0 ? style.minDistance() : usualSpacing);
    boolean isFirst = true;
    for (LineMerging.Chain chain : style.labelsAll() ? chains : chains.subList(0, 1)) {
      MeasuredLine track = chain.track();
      boolean isEndless =
          isGroup
              && chain.members().size() > 1
              && !view.contains(track.at(0))
              && !view.contains(track.at(track.length()));
      boolean fits = track.length() >= length || (style.overruns() && !style.follows());
      for (RepeatTarget home : fits ? homes(track, isEndless) : List.<RepeatTarget>of()) {
        Coordinate point = track.at(home.at);
        if (block.contains(point) && track.length() > 0) {
          double value = isFirst || isEndless ? 1 : REPEAT_VALUE;
          sets.add(
              new SymbolizerCandidate.CandidateSet(
                  point, null, spacing, offers(track, home, value)));
        }
        isFirst = false;
      }
    }
    return sets;
  }

  /** The most central first. */
  private List<RepeatTarget> homes(MeasuredLine track, boolean isEndless) {
    double step = style.repeat() + (style.follows() ? length : 0);
    boolean repeats = style.repeat() > 0;
    double longest = 3 * reach;
    if (isEndless || (!repeats && track.length() > 1.5 * longest)) {
      List<LineSection> stretches =
          isEndless
              ? LineSection.within(track, repeats ? step : longest, block)
              : LineSection.along(track, longest);
      return stretches.stream()
          .map(one -> new RepeatTarget(one.middle(), (one.to() - one.from()) / 2))
          .toList();
    }
    double middle = track.length() / 2;
    double range = look.terms().isFree() ? (repeats ? step / 2 : middle) : look.range();
    List<RepeatTarget> homes = new ArrayList<>(List.of(new RepeatTarget(middle, range)));
    for (int i = 1;
        repeats && i * step <= middle - (track.at(0).equals(track.at(2 * middle)) ? step / 2 : 0);
        i++) {
      homes.add(new RepeatTarget(middle + i * step, range));
      homes.add(new RepeatTarget(middle - i * step, range));
    }
    return homes;
  }

  private List<SymbolizerCandidate> offers(MeasuredLine track, RepeatTarget home, double value) {
    double range = Math.max(0, Math.min(home.range, reach - length / 2 - 3 * look.em()));
    boolean mayOverrun = style.overruns() && !style.follows();
    double margin = mayOverrun && range == 0 ? 0 : Math.min(length, track.length()) / 2;
    double from = Math.max(home.at - range, margin);
    double to = Math.min(home.at + range, track.length() - margin);
    if (from > to) {
      return List.of();
    }
    double start = Math.max(0, from - length / 2);
    double end = Math.min(track.length(), to + length / 2);
    boolean chooses = look.terms().isClear() && to > from && !look.isAlways();
    LineIndex.NearbyLines company =
        (chooses ? others.get() : new LineIndex())
            .along(track, start, end, wish.text(), look.em() + 2 * Math.abs(style.offset()));
    double centre = Math.max(from, Math.min(to, home.at));
    double step = Math.max(look.em() / 2, Math.max(centre - from, to - centre) / SLIDES);
    List<SymbolizerCandidate> offers = new ArrayList<>();
    List<SymbolizerCandidate> rivalled = new ArrayList<>();
    for (int i = 0; i <= 2 * SLIDES; i++) {
      double at = centre + step * (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
      if (at >= from - 1e-9 && at <= to + 1e-9) {
        int junctions = Math.min(3, company.junctions(at - length / 2, at + length / 2));
        double worth = value * Math.pow(JUNCTION_VALUE, junctions);
        Pose pose =
            track.pose(at, Math.max(1, Math.min(length / 2, Math.min(at, track.length() - at))));
        boolean flips = !style.follows() && upright(pose.angle()) == pose.angle();
        double offset = !style.turns() ? 0 : flips ? -style.offset() : style.offset();
        boolean isRivalled =
            company.isRivalled(at - length / 2, at + length / 2, offset, CLEARLY * look.em());
        (style.follows() ? following(track, at, worth) : Optional.of(straight(track, at, worth)))
            .ifPresent((isRivalled ? rivalled : offers)::add);
      }
    }
    return offers.isEmpty() && style.offset() == 0 ? rivalled : offers;
  }

  /** Text that does not bend: along the line at one point, or as a PointPlacement puts it. */
  private SymbolizerCandidate straight(MeasuredLine track, double at, double value) {
    SymbolizerOptions.PointOptions beside = look.beside();
    Pose pose = track.pose(at, Math.max(1, Math.min(look.em(), Math.min(at, track.length() - at))));
    Pose origin =
        style.turns()
            ? centred(pose.x(), pose.y(), pose.angle(), style.offset())
            : MeasuredText.moved(
                new Pose(pose.x(), pose.y(), beside.rotation()),
                beside.dx() - beside.anchorX() * measure.width(),
                beside.anchorY() * measure.height() - beside.dy());
    return SymbolizerCandidate.straight(measure, look.em(), origin, value);
  }

  private Optional<SymbolizerCandidate> following(MeasuredLine track, double at, double value) {
    // The painter centres the first letter on the start of the text, and so begins a little early.
    double half = (measure.width() + look.em()) / 2;
    double spare = half + 2 * Math.abs(style.offset()) + look.em();
    MeasuredLine course = track.smoothed(at - spare, at + spare, look.em()).shifted(style.offset());
    int steps = 2 * (int) Math.ceil(half / Math.max(4, 0.7 * look.em()));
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
    if (stray > STRAIGHT * look.em() && measure.lines() == 1) {
      double worth = value * (1 - 0.02 * Math.min(3, stray / look.em()));
      return Optional.of(new SymbolizerCandidate(measure, look.em(), chord, path, worth, 0));
    }
    Coordinate middle = path.get(steps / 2);
    return stray > look.em() / 2
        ? Optional.empty()
        : Optional.of(
            SymbolizerCandidate.straight(
                measure, look.em(), centred(middle.x, middle.y, chord.angle(), 0), value));
  }

  /** Where text starts that runs through a point, or so far above it. */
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
