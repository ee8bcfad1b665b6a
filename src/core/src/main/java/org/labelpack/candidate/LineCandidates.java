package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.labelpack.text.TextPiece;
import org.locationtech.jts.geom.Coordinate;

/**
 * Upright positions along a section of a line, nearer to it than to any parallel line. The best
 * cross the fewest junctions, and are the straightest and the most central.
 *
 * @param curved whether text may bend with the line
 * @param sides where the text stands, in order of preference
 * @param gap pixels from the line to a label beside it
 * @param maxBend the largest angle between neighbouring letters, in radians
 * @param directed whether text runs the way that the line does, and is not kept upright
 */
public record LineCandidates(
    boolean curved, List<Side> sides, double gap, double maxBend, boolean directed)
    implements Serializable {
  private static final double MIN_STEP_PIXELS = 3;
  private static final int MAX_TRIES = 48;
  private static final int MAX_KEPT = 16;

  /** A section with fewer positions than this is also tried as a winding one. */
  private static final int FEW = 3;

  /** A line that deviates less than this share of the text's height from a chord is straight. */
  private static final double STRAIGHT = 0.08;

  /** A line may deviate this share of the text's height from text that cannot bend with it. */
  private static final double RIGID = 0.35;

  /** No letter turns further than this from the direction of the whole label. */
  private static final double MAX_TURN = Math.toRadians(60);

  /** Text is nearer to its own line than to a parallel one by this share of its height. */
  private static final double PARALLEL_MARGIN = 0.15;

  /** Standing on a junction is worse than standing at the end of the section, which costs 0.5. */
  private static final double JUNCTION_PENALTY = 0.6;

  /** A name may be longer than its line by this many ems, and by this share of itself. */
  private static final double OVERRUN_EMS = 1;

  private static final double OVERRUN_SHARE = 0.15;
  private static final double OVERRUN_VALUE = 0.7;

  /** Where text stands, seen in its reading direction. */
  public enum Side {
    ON(0),
    ABOVE(1),
    BELOW(-1);

    private final int sign;

    Side(int sign) {
      this.sign = sign;
    }
  }

  /** A position that fits. The candidate is made only if it is kept. */
  private record Fit(double penalty, Supplier<Candidate> candidate) {}

  /** A smoothed copy of the line between two distances, and the other lines near it. */
  private record SmoothedSection(
      MeasuredLine path, double from, double to, LineIndex.NearbyLines nearby) {}

  /** Whether the line is long enough for the variant, which may run a little past its ends. */
  public static boolean isLongEnough(MeasuredLine line, TextVariant variant) {
    double length = textLength(variant);
    return length - line.length()
        <= Math.min(OVERRUN_EMS * variant.block().style().size(), OVERRUN_SHARE * length);
  }

  /** Candidates whose middles lie between two distances along the line. */
  public List<Candidate> along(
      MeasuredLine line, double from, double to, List<TextVariant> variants, LineIndex others) {
    List<Candidate> candidates = following(line, from, to, variants, others);
    if (candidates.size() < FEW) {
      LineSection section = new LineSection(from, to);
      candidates.addAll(MeanderCandidates.beside(this, line, section, variants, others));
    }
    return candidates;
  }

  /** The text centred on a pin, and parallel to the nearest part of the line. */
  public Candidate pinned(MeasuredLine line, Coordinate pin, TextVariant variant) {
    double at = line.nearest(pin);
    double half = textLength(variant) / 2;
    double height = variant.block().style().lineHeight();
    double offset = line.pose(at, height).across(pin);
    Pose pose = line.pose(at, Math.max(1, half));
    int reading = directed || pose.cos() >= 0 ? 1 : -1;
    double angle = directed ? pose.angle() : StraightCandidate.upright(pose.angle());
    StraightCandidate straight = StraightCandidate.at(variant, pin.x, pin.y, angle);
    if (pin.distance(line.at(at)) > 2 * height) {
      return straight;
    }
    MeasuredLine path =
        line.smoothed(at - half - 2 * height, at + half + 2 * height, height).shifted(offset);
    return fit(path, path.nearest(pin), reading, variant, pieces(variant), 0)
        .map(fit -> fit.candidate.get())
        .filter(CurvedCandidate.class::isInstance)
        .orElse(straight);
  }

  private List<TextPiece> pieces(TextVariant variant) {
    return curved && variant.block().lines().size() == 1
        ? variant.block().style().letters(variant.block().content())
        : List.of();
  }

  /** The candidates that follow the bends of the line itself. */
  public List<Candidate> following(
      MeasuredLine line, double from, double to, List<TextVariant> variants, LineIndex others) {
    List<TextVariant> fitting = new ArrayList<>();
    double room = Math.min(to, line.length() - from);
    for (TextVariant variant : variants) {
      double length = textLength(variant);
      if (isLongEnough(line, variant) && room >= Math.min(line.length(), length) / 2) {
        fitting.add(
            length > line.length() ? variant.with(Fallback.OVERHANGING, OVERRUN_VALUE) : variant);
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    if (fitting.isEmpty()) {
      return candidates;
    }
    double longest = fitting.stream().mapToDouble(LineCandidates::textLength).max().orElseThrow();
    double highest = fitting.stream().mapToDouble(one -> one.block().height()).max().orElseThrow();
    double beside = sides.equals(List.of(Side.ON)) ? 0 : 2 * gap + highest;
    double first = Math.max(0, from - longest / 2);
    double last = Math.min(line.length(), to + longest / 2);
    LineIndex.NearbyLines nearby =
        others.along(
            line, first, last, variants.get(0).block().text(), PARALLEL_MARGIN * highest + beside);
    for (TextVariant variant : fitting) {
      double half = textLength(variant) / 2;
      double overrun = Math.max(0, half - line.length() / 2);
      double start = Math.max(0, from - half) - overrun;
      double end = Math.min(line.length(), to + half) + overrun;
      MeasuredLine path = line.smoothed(start, end, variant.block().style().lineHeight());
      SmoothedSection smoothed = new SmoothedSection(path, start, end, nearby);
      List<TextPiece> pieces = pieces(variant);
      int quota = Math.max(4, MAX_KEPT / sides.size() / (candidates.isEmpty() ? 1 : 2));
      for (Side side : sides) {
        candidates.addAll(pick(fits(smoothed, side, variant, pieces), quota));
      }
    }
    return candidates;
  }

  private List<Fit> fits(
      SmoothedSection smoothed, Side side, TextVariant variant, List<TextPiece> pieces) {
    List<Fit> fits = new ArrayList<>();
    double length = textLength(variant);
    // Which way the text reads decides which side of the line is above it.
    for (int direction : side == Side.ON ? new int[] {0} : new int[] {1, -1}) {
      double offset = direction * side.sign * (gap + variant.block().height() / 2);
      MeasuredLine path = smoothed.path.shifted(offset);
      double scale = (smoothed.to - smoothed.from) / Math.max(length, path.length());
      double slack = Math.max(0, path.length() - length);
      int steps = 2 * (int) Math.min(MAX_TRIES / 2.0, slack / MIN_STEP_PIXELS / 2);
      for (int step = 0; step <= steps; step++) {
        double share = steps == 0 ? 0 : (double) step / steps - 0.5;
        double middle = path.length() / 2 + share * slack;
        int reading =
            directed || path.at(middle + length / 2).x >= path.at(middle - length / 2).x ? 1 : -1;
        double start = smoothed.from + scale * (middle - length / 2);
        double end = start + scale * length;
        double margin = PARALLEL_MARGIN * variant.block().style().lineHeight();
        if ((direction == 0 || direction == reading)
            && !smoothed.nearby.isRivalled(start, end, offset, margin)) {
          double penalty =
              Math.abs(share) + JUNCTION_PENALTY * smoothed.nearby.junctions(start, end);
          fit(path, middle, reading, variant, pieces, penalty).ifPresent(fits::add);
        }
      }
    }
    return fits;
  }

  private Optional<Fit> fit(
      MeasuredLine path,
      double middle,
      int reading,
      TextVariant variant,
      List<TextPiece> pieces,
      double penalty) {
    double length = textLength(variant);
    double height = variant.block().style().lineHeight();
    Chord chord = Chord.of(path, middle, reading * length / 2);
    boolean canBend = pieces.size() > 1;
    if (chord.deviation <= (canBend ? STRAIGHT : RIGID) * height && chord.span >= 0.9 * length) {
      Pose at = chord.pose;
      Supplier<Candidate> straight =
          () -> StraightCandidate.at(variant, at.x(), at.y(), at.angle());
      return Optional.of(new Fit(penalty + chord.deviation / height, straight));
    }
    if (!canBend) {
      return Optional.empty();
    }
    List<Pose> poses = new ArrayList<>(pieces.size());
    double bends = 0;
    for (TextPiece piece : pieces) {
      double advance = piece.extent().advance();
      double at = middle + reading * (piece.start() + advance / 2 - length / 2);
      boolean isWord = advance > 1.5 * height;
      Chord word = isWord ? Chord.of(path, at, reading * advance / 2) : null;
      Pose pose = word == null ? path.pose(at, reading * height / 2) : word.pose;
      Pose before = poses.isEmpty() ? pose : poses.get(poses.size() - 1);
      double bend = MeasuredLine.turn(before.angle(), pose.angle());
      if (bend > maxBend
          || MeasuredLine.turn(chord.pose.angle(), pose.angle()) > MAX_TURN
          || (word != null && word.deviation > RIGID * height)) {
        return Optional.empty();
      }
      bends += bend;
      poses.add(pose);
    }
    return Optional.of(
        new Fit(penalty + STRAIGHT + bends, () -> CurvedCandidate.of(variant, pieces, poses)));
  }

  /** Keeps the best of each group of neighbouring fits, so that those kept cover the section. */
  private static List<Candidate> pick(List<Fit> fits, int quota) {
    int groups = Math.min(quota, fits.size());
    Comparator<Fit> better = Comparator.comparingDouble(Fit::penalty);
    List<Fit> best = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      List<Fit> group = fits.subList(i * fits.size() / groups, (i + 1) * fits.size() / groups);
      best.add(Collections.min(group, better));
    }
    return best.stream().sorted(better).map(fit -> fit.candidate.get()).toList();
  }

  static double textLength(TextVariant variant) {
    return variant.block().width() - 2 * variant.block().style().margin();
  }

  /**
   * The straight line that best approximates a section.
   *
   * @param deviation how far the section gets from it
   * @param span the distance between the section's ends
   */
  private record Chord(Pose pose, double deviation, double span) {
    private static final int SAMPLES = 8;

    static Chord of(MeasuredLine path, double middle, double reach) {
      Coordinate start = path.at(middle - reach);
      Coordinate end = path.at(middle + reach);
      double angle = MeasuredLine.direction(start, end);
      Pose pose = new Pose((start.x + end.x) / 2, (start.y + end.y) / 2, angle);
      double low = 0;
      double high = 0;
      for (int i = 1 - SAMPLES; i < SAMPLES; i++) {
        double across = pose.across(path.at(middle + reach * i / SAMPLES));
        low = Math.min(low, across);
        high = Math.max(high, across);
      }
      Pose centred = pose.moved(0, (low + high) / 2);
      return new Chord(centred, (high - low) / 2, MeasuredLine.distance(start, end));
    }
  }
}
