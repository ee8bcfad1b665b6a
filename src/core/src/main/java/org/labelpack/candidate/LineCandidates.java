package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelpack.text.TextPiece;
import org.locationtech.jts.geom.Coordinate;

/**
 * Positions along a stretch of line: upright, and nearer to it than to a parallel line. Those come
 * first that cross the fewest junctions, and are the straightest and most central.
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

  /** A stretch with fewer positions than this is also tried as a winding one. */
  private static final int FEW = 3;

  /** A line that strays less than this share of the text's height from a chord is straight. */
  private static final double STRAIGHT = 0.08;

  /** A line may stray this share of the text's height from text that cannot bend with it. */
  private static final double RIGID = 0.35;

  /** No letter turns further than this from the direction of the whole label. */
  private static final double MAX_SWING = Math.toRadians(60);

  /** A parallel line must be this share of the text's height further from it than its own. */
  private static final double CLEARLY = 0.15;

  /** A junction under the text counts for more than standing at the end of the stretch. */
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

  /** The smoothed line between two distances along the true one, and the lines around that. */
  private record SmoothedSection(
      MeasuredLine path, double from, double to, LineIndex.NearbyLines company) {}

  /** Whether the line is long enough for the variant, which may run a little past its ends. */
  public static boolean isLongEnough(MeasuredLine line, TextVariant variant) {
    double length = textLength(variant);
    return length - line.length()
        <= Math.min(OVERRUN_EMS * variant.block().style().size(), OVERRUN_SHARE * length);
  }

  /** Placements whose middles lie between two distances along the line. */
  public List<Candidate> along(
      MeasuredLine line, double from, double to, List<TextVariant> variants, LineIndex others) {
    List<Candidate> candidates = following(line, from, to, variants, others);
    return candidates.size() >= FEW
        ? candidates
        : Stream.concat(
                candidates.stream(),
                MeanderCandidates.beside(this, line, new LineSection(from, to), variants, others)
                    .stream())
            .toList();
  }

  /** The text with its middle on a pin, along the line where that is nearest. */
  public Candidate pinned(MeasuredLine line, Coordinate pin, TextVariant variant) {
    double at = line.nearest(pin);
    double half = textLength(variant) / 2;
    double height = variant.block().style().lineHeight();
    double offset = line.pose(at, height).across(pin);
    Pose pose = line.pose(at, Math.max(1, half));
    int reading = directed || pose.cos() >= 0 ? 1 : -1;
    StraightCandidate straight =
        StraightCandidate.at(
            variant,
            pin.x,
            pin.y,
            directed ? pose.angle() : StraightCandidate.upright(pose.angle()));
    if (pin.distance(line.at(at)) > 2 * height) {
      return straight;
    }
    MeasuredLine track =
        line.smoothed(at - half - 2 * height, at + half + 2 * height, height).shifted(offset);
    return fit(track, track.nearest(pin), reading, variant, pieces(variant), 0)
        .map(fit -> fit.candidate.get())
        .filter(CurvedCandidate.class::isInstance)
        .orElse(straight);
  }

  private List<TextPiece> pieces(TextVariant variant) {
    return curved && variant.block().lines().size() == 1
        ? variant.block().style().letters(variant.block().content())
        : List.of();
  }

  /** Those that keep to the line's own bends. */
  List<Candidate> following(
      MeasuredLine line, double from, double to, List<TextVariant> variants, LineIndex others) {
    List<TextVariant> fitting =
        variants.stream()
            .filter(variant -> isLongEnough(line, variant))
            .filter(
                one ->
                    Math.min(to, line.length() - from)
                        >= Math.min(line.length(), textLength(one)) / 2)
            .map(
                one ->
                    textLength(one) > line.length()
                        ? one.with(Fallback.OVERHANGING, OVERRUN_VALUE)
                        : one)
            .toList();
    if (fitting.isEmpty()) {
      return List.of();
    }
    double longest = fitting.stream().mapToDouble(LineCandidates::textLength).max().orElseThrow();
    double highest = fitting.stream().mapToDouble(one -> one.block().height()).max().orElseThrow();
    LineIndex.NearbyLines company =
        others.along(
            line,
            Math.max(0, from - longest / 2),
            Math.min(line.length(), to + longest / 2),
            variants.get(0).block().text(),
            CLEARLY * highest + (sides.equals(List.of(Side.ON)) ? 0 : 2 * gap + highest));
    List<Candidate> candidates = new ArrayList<>();
    for (TextVariant variant : fitting) {
      double half = textLength(variant) / 2;
      double overrun = Math.max(0, half - line.length() / 2);
      double start = Math.max(0, from - half) - overrun;
      double end = Math.min(line.length(), to + half) + overrun;
      MeasuredLine path = line.smoothed(start, end, variant.block().style().lineHeight());
      SmoothedSection course = new SmoothedSection(path, start, end, company);
      List<TextPiece> pieces = pieces(variant);
      int quota = Math.max(4, MAX_KEPT / sides.size() / (candidates.isEmpty() ? 1 : 2));
      for (Side side : sides) {
        candidates.addAll(pick(fits(course, side, variant, pieces), quota));
      }
    }
    return candidates;
  }

  private List<Fit> fits(
      SmoothedSection course, Side side, TextVariant variant, List<TextPiece> pieces) {
    List<Fit> fits = new ArrayList<>();
    double length = textLength(variant);
    // Which way the text reads decides which side of the line is above it.
    for (int direction : side == Side.ON ? new int[] {0} : new int[] {1, -1}) {
      double offset = direction * side.sign * (gap + variant.block().height() / 2);
      MeasuredLine track = course.path.shifted(offset);
      double stretch = (course.to - course.from) / Math.max(length, track.length());
      double slack = Math.max(0, track.length() - length);
      int steps = 2 * (int) Math.min(MAX_TRIES / 2.0, slack / MIN_STEP_PIXELS / 2);
      for (int step = 0; step <= steps; step++) {
        double share = steps == 0 ? 0 : (double) step / steps - 0.5;
        double middle = track.length() / 2 + share * slack;
        int reading =
            directed || track.at(middle + length / 2).x >= track.at(middle - length / 2).x ? 1 : -1;
        double start = course.from + stretch * (middle - length / 2);
        double end = start + stretch * length;
        double margin = CLEARLY * variant.block().style().lineHeight();
        if ((direction == 0 || direction == reading)
            && !course.company.isRivalled(start, end, offset, margin)) {
          double penalty =
              Math.abs(share) + JUNCTION_PENALTY * course.company.junctions(start, end);
          fit(track, middle, reading, variant, pieces, penalty).ifPresent(fits::add);
        }
      }
    }
    return fits;
  }

  private Optional<Fit> fit(
      MeasuredLine track,
      double middle,
      int reading,
      TextVariant variant,
      List<TextPiece> pieces,
      double penalty) {
    double length = textLength(variant);
    double height = variant.block().style().lineHeight();
    Chord chord = Chord.of(track, middle, reading * length / 2);
    boolean canBend = pieces.size() > 1;
    if (chord.stray <= (canBend ? STRAIGHT : RIGID) * height && chord.span >= 0.9 * length) {
      return Optional.of(
          new Fit(
              penalty + chord.stray / height,
              () ->
                  StraightCandidate.at(
                      variant, chord.pose.x(), chord.pose.y(), chord.pose.angle())));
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
      Chord word = isWord ? Chord.of(track, at, reading * advance / 2) : null;
      Pose pose = word == null ? track.pose(at, reading * height / 2) : word.pose;
      double bend =
          poses.isEmpty()
              ? 0
              : MeasuredLine.turn(poses.get(poses.size() - 1).angle(), pose.angle());
      if (bend > maxBend
          || MeasuredLine.turn(chord.pose.angle(), pose.angle()) > MAX_SWING
          || (word != null && word.stray > RIGID * height)) {
        return Optional.empty();
      }
      bends += bend;
      poses.add(pose);
    }
    return Optional.of(
        new Fit(penalty + STRAIGHT + bends, () -> CurvedCandidate.of(variant, pieces, poses)));
  }

  /** Keeps the best of each run of neighbouring fits, so that the kept ones cover the stretch. */
  private static List<Candidate> pick(List<Fit> fits, int quota) {
    int runs = Math.min(quota, fits.size());
    Comparator<Fit> better = Comparator.comparingDouble(Fit::penalty);
    return IntStream.range(0, runs)
        .mapToObj(
            run ->
                Collections.min(
                    fits.subList(run * fits.size() / runs, (run + 1) * fits.size() / runs), better))
        .sorted(better)
        .map(fit -> fit.candidate.get())
        .toList();
  }

  static double textLength(TextVariant variant) {
    return variant.block().width() - 2 * variant.block().style().margin();
  }

  /**
   * The straight line that best stands for a stretch.
   *
   * @param stray how far the stretch gets from it
   * @param span the distance between the stretch's ends
   */
  private record Chord(Pose pose, double stray, double span) {
    private static final int SAMPLES = 8;

    static Chord of(MeasuredLine track, double middle, double reach) {
      Coordinate start = track.at(middle - reach);
      Coordinate end = track.at(middle + reach);
      Pose pose =
          new Pose(
              (start.x + end.x) / 2, (start.y + end.y) / 2, MeasuredLine.direction(start, end));
      double low = 0;
      double high = 0;
      for (int i = 1 - SAMPLES; i < SAMPLES; i++) {
        double across = pose.across(track.at(middle + reach * i / SAMPLES));
        low = Math.min(low, across);
        high = Math.max(high, across);
      }
      double shift = (low + high) / 2;
      return new Chord(
          new Pose(
              pose.worldX(0, shift), pose.worldY(0, shift), pose.angle(), pose.cos(), pose.sin()),
          (high - low) / 2,
          MeasuredLine.distance(start, end));
    }
  }
}
