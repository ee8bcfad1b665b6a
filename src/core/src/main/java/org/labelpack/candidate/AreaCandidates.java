package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.CentreLineCandidates.CoveredCandidate;
import org.labelpack.candidate.InteriorCandidates.ScoredCandidate;
import org.labelpack.candidate.NeighbourAreas.Neighbour;
import org.labelpack.text.TextBlock;

/** Positions for an area's name: inside it, or else overhanging, beside it, or on a leader. */
public final class AreaCandidates {
  /** A label's middle is at most this many pixels from the area's, however large that is. */
  public static final double RANGE = 256;

  /** A name that nearly fits when level is curved only along an area that bends by so much. */
  private static final double CLEAR_BEND = Math.toRadians(30);

  private static final double TURNED_VALUE = 0.95;
  private static final double BESIDE_VALUE = 0.55;

  /** A name that hides its area keeps this share of its value, and so comes after one beside it. */
  private static final double COVERING_SHARE = 0.75;

  /** A position is dropped if its share on the area is this much below that of the best. */
  private static final double MAX_SHORTFALL = 0.25;

  /** A name is turned only if that adds this much to its share on the area. */
  private static final double TURNING_GAIN = 0.33;

  private static final double MIN_TURNED_SHARE = 0.6;

  /** A name that can have this share on its area is never put beside it or on a leader. */
  private static final double ENOUGH_INSIDE = 0.6;

  /** A name hides an area if it covers two thirds of it with less than a third of itself. */
  private static final double THIRD = 1.0 / 3;

  /** A leader goes at most this many ems beyond its area. */
  private static final double MAX_LEADER = 3.25;

  /** The share of a name that may lie on areas within its own, unless nothing else fits. */
  private static final double MAX_ON_ENCLOSED = 0.05;

  private static final int MAX_LEADERS = 12;

  /** A spread name spans this share of its area. */
  private static final double SPANNED = 0.6;

  private final AreaRules rules;
  private final NeighbourAreas neighbours;
  private final Neighbour own;
  private final AreaShape area;
  private final List<TextVariant> variants;
  private final double em;
  private final double range;
  private final AreaOverlap level;
  private final InteriorCandidates interior;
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
      AreaRules rules, Neighbour own, List<TextVariant> variants, NeighbourAreas neighbours) {
    this.rules = rules;
    this.own = own;
    this.variants = variants;
    this.neighbours = neighbours;
    area = own.area().orElseThrow();
    em = variants.get(0).block().style().size();
    double longest = 0;
    for (TextVariant variant : variants) {
      longest = Math.max(longest, Math.max(variant.block().width(), variant.block().height()));
    }
    range =
        Math.min(RANGE, area.main.getEnvelopeInternal().getDiameter()) + rules.reach(em) + longest;
    level = new AreaOverlap(area, 0, range, em);
    interior = new InteriorCandidates(area, variants.get(0).block());
  }

  /** The candidates of an area that has a shape. */
  public static List<Candidate> of(
      AreaRules rules, Neighbour own, List<TextVariant> variants, NeighbourAreas neighbours) {
    double width = own.area().orElseThrow().main.getEnvelopeInternal().getWidth();
    AreaCandidates candidates =
        new AreaCandidates(rules, own, spread(variants, rules, width), neighbours);
    if (rules.runsAlong
        && candidates.addCurved(variants, rules.mayLeave ? Double.MIN_VALUE : 1, 0) > 0) {
      return candidates.candidates;
    }
    if (candidates.addOnArea(variants) < ENOUGH_INSIDE && rules.mayLeave) {
      candidates.addBeside();
      if (rules.leads) {
        candidates.addLeaders();
      }
    }
    return candidates.candidates;
  }

  /**
   * Only the positions of one direction that have their middles on an area, the best first.
   *
   * @param minShare the least share of the name that must lie on the area
   */
  public static List<Candidate> inside(
      AreaShape area,
      TextVariant variant,
      double angle,
      double minShare,
      Predicate<StraightCandidate> isAllowed) {
    TextBlock block = variant.block();
    double range =
        Math.min(RANGE, area.main.getEnvelopeInternal().getDiameter())
            + Math.max(block.width(), block.height());
    AreaOverlap overlap = new AreaOverlap(area, angle, range, block.style().size());
    InteriorCandidates interior = new InteriorCandidates(area, block);
    return interior
        .pick(
            interior.all(overlap, variant),
            one -> one.share() >= minShare && isAllowed.test(one.label()))
        .stream()
        .<Candidate>map(
            one ->
                StraightCandidate.at(
                    variant.times(one.value()), one.label().x(), one.label().y(), angle))
        .toList();
  }

  /** Adds level, turned and curved names on the area. Returns the largest share on it. */
  private double addOnArea(List<TextVariant> plain) {
    double best = 0;
    double bestLevel = 0;
    for (TextVariant variant : variants) {
      List<ScoredCandidate> all = interior.all(level, variant);
      double most = all.stream().mapToDouble(ScoredCandidate::share).max().orElse(0);
      // A fallback is dropped if it overhangs much more than a more valuable text does.
      double least = Math.max(most, bestLevel) - MAX_SHORTFALL;
      bestLevel = Math.max(bestLevel, rules.mayLeave || most == 1 ? most : 0);
      best = Math.max(best, add(all, least));
    }
    boolean mayBend = rules.bends && bestLevel < 1 && !area.axes().isEmpty();
    if (bestLevel + TURNING_GAIN <= 1) {
      double least = rules.mayLeave ? Math.max(MIN_TURNED_SHARE, bestLevel + TURNING_GAIN) : 1;
      double turned = addTurned(least);
      double better = Math.max(least, Math.min(1, turned + MAX_SHORTFALL / 2));
      double curved = mayBend && turned < 1 ? addCurved(plain, better, 0) : 0;
      best = Math.max(best, Math.max(turned, curved));
    } else if (mayBend) {
      best = Math.max(best, addCurved(plain, 1, CLEAR_BEND));
    }
    return best;
  }

  /** Puts letter-spaced variants that span most of a length before the given ones. */
  private static List<TextVariant> spread(
      List<TextVariant> variants, AreaRules rules, double length) {
    TextVariant first = variants.get(0);
    double em = first.block().style().size();
    int gaps = Math.max(1, first.block().text().length() - 1);
    double room = Math.min(SPANNED * length, 2 * RANGE) - first.block().width();
    double most = Math.min(rules.spread * em, room / gaps);
    if (most < em / 20 || first.block().style().shield() > 0) {
      return variants;
    }
    return Stream.concat(
            Stream.of(first.spread(most), first.spread(most / 2).times(0.9)),
            variants.stream().map(one -> one.times(0.8)))
        .toList();
  }

  /** Adds curved names that have at least a share on the area. Returns the largest share. */
  private double addCurved(List<TextVariant> plain, double least, double leastBend) {
    List<TextVariant> lines =
        plain.stream()
            .filter(one -> one.block().lines().size() == 1 && one.block().style().shield() == 0)
            .toList();
    double halfOutline = area.main.getLength() / 2;
    boolean mayFit =
        lines.stream()
            .map(TextVariant::block)
            .filter(block -> block.width() < halfOutline)
            .anyMatch(block -> rules.runsAlong || least * block.height() < 3 * area.depth());
    CentreLineCandidates line = mayFit ? CentreLineCandidates.of(area).orElse(null) : null;
    if (line == null) {
      return 0;
    }
    double best = 0;
    for (TextVariant variant : spread(lines, rules, line.length())) {
      TextVariant turned = rules.runsAlong ? variant : variant.with(Fallback.TURNED, TURNED_VALUE);
      for (CoveredCandidate scored : line.along(turned)) {
        List<TextRun> runs = scored.label().runs();
        if (scored.share() >= least
            && Math.abs(runs.get(0).angle() - runs.get(runs.size() - 1).angle()) >= leastBend
            && (scored.share() > 0.5 || rivals().shareOfLetters(scored.label()) < scored.share())) {
          candidates.add(scored.label());
          best = Math.max(best, scored.share());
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
      AreaOverlap overlap = new AreaOverlap(area, angle, range, em);
      for (TextVariant variant : small) {
        best = Math.max(best, add(interior.all(overlap, variant), least));
      }
      if (best > 0) {
        break;
      }
    }
    return best;
  }

  /** Adds the best positions that have at least a share on the area. Returns the largest share. */
  private double add(List<ScoredCandidate> all, double least) {
    List<ScoredCandidate> fitting =
        all.stream().filter(scored -> scored.share() >= (rules.mayLeave ? least : 1)).toList();
    List<ScoredCandidate> picked = interior.pick(fitting, scored -> isOwn(scored, MAX_ON_ENCLOSED));
    if (picked.isEmpty() && isOverlapped) {
      picked = interior.pick(fitting, scored -> isOwn(scored, Double.POSITIVE_INFINITY));
    }
    double best = 0;
    for (ScoredCandidate scored : picked) {
      StraightCandidate label = scored.label();
      double covered = scored.share() * size(label.variant()) / area.size;
      boolean hides = scored.share() < THIRD && covered > 2 * THIRD;
      double overhangValue = (hides ? COVERING_SHARE : 1) * scored.value();
      // Of the positions inside, the most central keeps the full value.
      TextVariant variant =
          scored.share() == 1
              ? label.variant().times(scored.value() / picked.get(0).value())
              : label.variant().with(Fallback.OVERHANGING, overhangValue);
      candidates.add(StraightCandidate.at(variant, label.x(), label.y(), label.angle()));
      best = Math.max(best, scored.share());
    }
    return best;
  }

  /**
   * Whether a position lies more on its own area than on others, and leaves larger ones the best
   * position for their names. At most the given share may lie on areas that overlap its own.
   */
  private boolean isOwn(ScoredCandidate scored, double maxOnEnclosed) {
    double outside = 1 - scored.share();
    double onOthers = scored.label().isLevel() ? rivals().share(scored.label()) : outside;
    isOverlapped |= onOthers - outside > maxOnEnclosed;
    return onOthers - outside <= maxOnEnclosed
        && Math.min(onOthers, outside) < scored.share()
        && (outside == 0 || !rivals().loseBestPositionTo(scored.label()));
  }

  /** Adds names beside the area, where no other area is near enough to seem the one named. */
  private void addBeside() {
    for (TextVariant variant : variants) {
      TextVariant beside = variant.with(Fallback.BESIDE, BESIDE_VALUE);
      for (Position position : Position.SIDES_FIRST) {
        DoubleFunction<StraightCandidate> at =
            away -> PointCandidates.beside(area.middle(), beside, position, away);
        distanceToClear(at, rules.gap)
            .map(at::apply)
            .filter(label -> !level.isInHole(label))
            .filter(label -> rivals().areClearOf(label, Math.sqrt(2) * rules.gap + em / 3))
            .ifPresent(candidates::add);
      }
    }
  }

  /** Adds names on leaders from the middle, in open space or on an area with room to spare. */
  private void addLeaders() {
    List<Candidate> leaders = new ArrayList<>();
    for (TextVariant variant : variants) {
      for (Position position : Position.SIDES_FIRST) {
        distanceToClear(to -> PointCandidates.onLeader(area.middle(), variant, position, 0, to), 0)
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
          PointCandidates.onLeader(area.middle(), variant, position, 0, edge + ems * em);
      if (level.isOff(label, 0) && !level.isInHole(label) && rivals().haveRoomFor(label)) {
        if (rivals().areCrossedBy(label.leader().orElseThrow())) {
          break;
        }
        double loss = PointCandidates.LOSS_PER_EM * (ems + (rivals().areClearOf(label, 0) ? 0 : 3));
        TextVariant callout =
            variant.with(Fallback.LEADER, PointCandidates.CALLOUT_VALUE * (1 - loss));
        return Optional.of(
            PointCandidates.onLeader(area.middle(), callout, position, 0, edge + ems * em));
      }
    }
    return Optional.empty();
  }

  /** How far from the middle a label first keeps a gap from the area, if that is near enough. */
  private Optional<Double> distanceToClear(DoubleFunction<StraightCandidate> at, double gap) {
    double diameter = area.main.getEnvelopeInternal().getDiameter();
    double limit = Math.min(diameter, Math.min(RANGE, 3 * area.depth())) + gap + em / 2;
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
