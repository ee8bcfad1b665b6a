package org.labelpack.candidate;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Positions for an area's name: inside it, or else overhanging, or else beside it or on a leader.
 */
public final class AreaCandidates {
  /** A label's middle is at most this many pixels from the area's, however large that is. */
  public static final double RANGE = 256;

  /** A name that nearly fits when level is curved only along an area that bends by so much. */
  private static final double CLEAR_BEND = Math.toRadians(30);

  private static final double TURNED_VALUE = 0.95;
  private static final double BESIDE_VALUE = 0.55;

  /** A name that hides its area keeps this share of its value, and so comes after one beside it. */
  private static final double COVERING_SHARE = 0.75;

  /** A name that could lie this much more on its area is clearly worse off, as a share of it. */
  private static final double CLEARLY = 0.25;

  /** A name is turned only if that puts this much more of it on the area, and so much in all. */
  private static final double TURNING_GAIN = 0.33;

  private static final double MIN_TURNED_SHARE = 0.6;

  /** A name that can have this share on its area never leaves it. */
  private static final double AT_HOME = 0.6;

  /** A name hides an area if it covers two thirds of it with less than a third of itself. */
  private static final double THIRD = 1.0 / 3;

  /** A leader goes at most this many ems beyond its area. */
  private static final double MAX_LEADER = 3.25;

  /** The share of a name that may lie on areas within its own, as long as it has a choice. */
  private static final double MAX_ON_GUESTS = 0.05;

  private static final int MAX_LEADERS = 12;

  /** A spread name spans this share of its area. */
  private static final double SPANNED = 0.6;

  private final AreaRules rules;
  private final NeighbourAreas neighbours;
  private final NeighbourAreas.Neighbour own;
  private final AreaShape area;
  private final List<TextVariant> variants;
  private final double em;
  private final double range;
  private final AreaOverlap level;
  private final InteriorCandidates seats;
  private final List<Candidate> candidates = new ArrayList<>();
  private @Nullable RivalAreas rivals;
  private boolean isOverlapped;

  /**
   * What a layer allows.
   *
   * @param mayLeave whether a name need not lie wholly inside
   * @param gap pixels from an area to a name beside it
   * @param leads whether a name that finds no other place takes a leader
   * @param bends whether a name may follow the centre line
   * @param runsAlong whether it does so wherever it can
   * @param spread the most ems between the letters of a name that spans its area
   */
  public record AreaRules(
      boolean mayLeave, double gap, boolean leads, boolean bends, boolean runsAlong, double spread)
      implements Serializable {

    /** How far off an area the box of a label may matter, for a font size. */
    public double reach(double em) {
      return 2 * gap + (leads ? MAX_LEADER + 2 : 2) * em;
    }
  }

  private AreaCandidates(
      AreaRules rules,
      NeighbourAreas.Neighbour own,
      List<TextVariant> variants,
      NeighbourAreas neighbours) {
    this.rules = rules;
    this.own = own;
    this.variants = variants;
    this.neighbours = neighbours;
    area = own.area().orElseThrow();
    em = variants.get(0).block().style().size();
    range =
        Math.min(RANGE, area.main.getEnvelopeInternal().getDiameter())
            + rules.reach(em)
            + variants.stream()
                .mapToDouble(variant -> Math.max(variant.block().width(), variant.block().height()))
                .max()
                .orElseThrow();
    level = new AreaOverlap(area, 0, range, em);
    seats = new InteriorCandidates(area, variants.get(0).block());
  }

  /** The candidates of an area that has a shape. */
  public static List<Candidate> of(
      AreaRules rules,
      NeighbourAreas.Neighbour own,
      List<TextVariant> variants,
      NeighbourAreas neighbours) {
    double width = own.area().orElseThrow().main.getEnvelopeInternal().getWidth();
    AreaCandidates candidates =
        new AreaCandidates(rules, own, spread(variants, rules, width), neighbours);
    if (rules.runsAlong
        && candidates.addCurved(variants, rules.mayLeave ? Double.MIN_VALUE : 1, 0) > 0) {
      return candidates.candidates;
    }
    if (candidates.addSeats(variants) < AT_HOME && rules.mayLeave) {
      candidates.addBeside();
      if (rules.leads) {
        candidates.addLeaders();
      }
    }
    return candidates.candidates;
  }

  /** Returns the largest share of a name that lies on the area. */
  private double addSeats(List<TextVariant> plain) {
    double best = 0;
    double bestLevel = 0;
    for (TextVariant variant : variants) {
      List<InteriorCandidates.ScoredCandidate> all = seats.all(level, variant);
      double most =
          all.stream().mapToDouble(InteriorCandidates.ScoredCandidate::share).max().orElse(0);
      // A fallback is not worth it if it overhangs much more than a better text need.
      double least = Math.max(most, bestLevel) - CLEARLY;
      bestLevel = Math.max(bestLevel, rules.mayLeave || most == 1 ? most : 0);
      best = Math.max(best, add(all, least));
    }
    boolean mayBend = rules.bends && bestLevel < 1 && !area.axes().isEmpty();
    if (bestLevel + TURNING_GAIN <= 1) {
      double least = rules.mayLeave ? Math.max(MIN_TURNED_SHARE, bestLevel + TURNING_GAIN) : 1;
      double turned = addTurned(least);
      double better = Math.max(least, Math.min(1, turned + CLEARLY / 2));
      best =
          Math.max(Math.max(best, turned), mayBend && turned < 1 ? addCurved(plain, better, 0) : 0);
    } else if (mayBend) {
      best = Math.max(best, addCurved(plain, 1, CLEAR_BEND));
    }
    return best;
  }

  /** The variants, after those of one line with their letters spread over most of a length. */
  private static List<TextVariant> spread(
      List<TextVariant> variants, AreaRules rules, double length) {
    TextVariant first = variants.get(0);
    double em = first.block().style().size();
    int gaps = Math.max(1, first.block().text().length() - 1);
    double most =
        Math.min(
            rules.spread * em,
            (Math.min(SPANNED * length, 2 * RANGE) - first.block().width()) / gaps);
    if (most < em / 20 || first.block().style().shield() > 0) {
      return variants;
    }
    return Stream.concat(
            Stream.of(first.spread(most), first.spread(most / 2).times(0.9)),
            variants.stream().map(one -> one.times(0.8)))
        .toList();
  }

  /** Adds names along the centre line that have some share on the area, and returns the largest. */
  private double addCurved(List<TextVariant> plain, double least, double leastBend) {
    List<TextVariant> lines =
        plain.stream()
            .filter(one -> one.block().lines().size() == 1 && one.block().style().shield() == 0)
            .toList();
    boolean mayFit =
        lines.stream()
            .anyMatch(
                one ->
                    one.block().width() < area.main.getLength() / 2
                        && (rules.runsAlong || least * one.block().height() < 3 * area.depth()));
    CentreLineCandidates line = mayFit ? CentreLineCandidates.of(area).orElse(null) : null;
    double best = 0;
    for (TextVariant variant :
        line == null ? List.<TextVariant>of() : spread(lines, rules, line.length())) {
      TextVariant turned = rules.runsAlong ? variant : variant.with(Fallback.TURNED, TURNED_VALUE);
      for (CentreLineCandidates.CoveredCandidate seat : requireNonNull(line).seats(turned)) {
        List<TextRun> runs = seat.label().runs();
        if (seat.share() >= least
            && Math.abs(runs.get(0).angle() - runs.get(runs.size() - 1).angle()) >= leastBend
            && (seat.share() > 0.5 || rivals().share(seat.label()) < seat.share())) {
          candidates.add(seat.label());
          best = Math.max(best, seat.share());
        }
      }
    }
    return best;
  }

  private double addTurned(double least) {
    List<TextVariant> small =
        variants.stream()
            .filter(variant -> least * size(variant) < area.size)
            .filter(variant -> least * variant.block().height() < 2 * area.depth() + 1)
            .map(variant -> variant.with(Fallback.TURNED, TURNED_VALUE))
            .toList();
    double best = 0;
    for (double angle : small.isEmpty() ? List.<Double>of() : area.axes()) {
      AreaOverlap ground = new AreaOverlap(area, angle, range, em);
      for (TextVariant variant : small) {
        best = Math.max(best, add(seats.all(ground, variant), least));
      }
      if (best > 0) {
        break;
      }
    }
    return best;
  }

  /** Adds the best of the seats that have some share on the area, and returns the largest. */
  private double add(List<InteriorCandidates.ScoredCandidate> all, double least) {
    List<InteriorCandidates.ScoredCandidate> fitting =
        all.stream().filter(seat -> seat.share() >= (rules.mayLeave ? least : 1)).toList();
    List<InteriorCandidates.ScoredCandidate> picked =
        seats.pick(fitting, seat -> isOwn(seat, MAX_ON_GUESTS));
    if (picked.isEmpty() && isOverlapped) {
      picked = seats.pick(fitting, seat -> isOwn(seat, Double.POSITIVE_INFINITY));
    }
    double best = 0;
    for (InteriorCandidates.ScoredCandidate seat : picked) {
      StraightCandidate label = seat.label();
      double covered = seat.share() * size(label.variant()) / area.size;
      boolean hides = seat.share() < THIRD && covered > 2 * THIRD;
      // A name that is inside loses nothing for being as central as it can be.
      TextVariant variant =
          seat.share() == 1
              ? label.variant().times(seat.value() / picked.get(0).value())
              : label
                  .variant()
                  .with(Fallback.OVERHANGING, (hides ? COVERING_SHARE : 1) * seat.value());
      candidates.add(StraightCandidate.at(variant, label.x(), label.y(), label.angle()));
      best = Math.max(best, seat.share());
    }
    return best;
  }

  /**
   * Whether a seat lies more on the area than beyond it on others, and spares the larger ones. At
   * most a share of it may lie on areas within the own.
   */
  private boolean isOwn(InteriorCandidates.ScoredCandidate seat, double mostOnGuests) {
    double beyond = 1 - seat.share();
    double theirs = seat.label().isLevel() ? rivals().share(seat.label()) : beyond;
    isOverlapped |= theirs - beyond > mostOnGuests;
    return theirs - beyond <= mostOnGuests
        && Math.min(theirs, beyond) < seat.share()
        && (beyond == 0 || !rivals().loseHeartTo(seat.label()));
  }

  /** Beside the area, where no other is near enough to be meant. */
  private void addBeside() {
    for (TextVariant variant : variants) {
      TextVariant beside = variant.with(Fallback.BESIDE, BESIDE_VALUE);
      for (Position position : Position.SIDES_FIRST) {
        DoubleFunction<StraightCandidate> at =
            away -> PointCandidates.beside(area.middle(), beside, position, away);
        firstOff(at, rules.gap)
            .map(at::apply)
            .filter(label -> !level.isInHole(label))
            .filter(label -> rivals().areClearOf(label, Math.sqrt(2) * rules.gap + em / 3))
            .ifPresent(candidates::add);
      }
    }
  }

  /** On a leader from the middle: to open ground, or else onto an area with room to spare. */
  private void addLeaders() {
    List<Candidate> leaders = new ArrayList<>();
    for (TextVariant variant : variants) {
      for (Position position : Position.SIDES_FIRST) {
        firstOff(to -> PointCandidates.led(area.middle(), variant, position, 0, to), 0)
            .flatMap(edge -> shortestLeader(variant, position, edge))
            .ifPresent(leaders::add);
      }
    }
    leaders.sort(Comparator.comparingDouble(leader -> -leader.value()));
    candidates.addAll(leaders.subList(0, Math.min(MAX_LEADERS, leaders.size())));
  }

  private Optional<Candidate> shortestLeader(TextVariant variant, Position position, double edge) {
    for (double ems = 0.75; ems <= MAX_LEADER; ems += 0.5) {
      StraightCandidate label =
          PointCandidates.led(area.middle(), variant, position, 0, edge + ems * em);
      if (level.isOff(label, 0) && !level.isInHole(label) && rivals().canHost(label)) {
        if (rivals().areCrossedBy(label.leader().orElseThrow())) {
          break;
        }
        double loss = PointCandidates.LOSS_PER_EM * (ems + (rivals().areClearOf(label, 0) ? 0 : 3));
        TextVariant led = variant.with(Fallback.LEADER, PointCandidates.CALLOUT_VALUE * (1 - loss));
        return Optional.of(PointCandidates.led(area.middle(), led, position, 0, edge + ems * em));
      }
    }
    return Optional.empty();
  }

  /** How far a label must go from the middle to keep a gap, unless it leaves the area's body. */
  private Optional<Double> firstOff(DoubleFunction<StraightCandidate> at, double gap) {
    double limit =
        Math.min(area.main.getEnvelopeInternal().getDiameter(), Math.min(RANGE, 3 * area.depth()))
            + gap
            + em / 2;
    double step = limit / 8;
    for (int i = 1; i <= 8; i++) {
      if (level.isOff(at.apply(i * step), gap)) {
        double off = i * step;
        for (double half = step / 2; half > 0.01; half /= 2) {
          off -= level.isOff(at.apply(off - half), gap) ? half : 0;
        }
        return Optional.of(off);
      }
    }
    return Optional.empty();
  }

  private RivalAreas rivals() {
    rivals = rivals == null ? neighbours.around(own, range) : rivals;
    return rivals;
  }

  private static double size(TextVariant variant) {
    return variant.block().width() * variant.block().height();
  }
}
