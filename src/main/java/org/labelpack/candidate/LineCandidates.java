package org.labelpack.candidate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.labelpack.text.Pieces;
import org.locationtech.jts.geom.Coordinate;

/**
 * Positions along a stretch of line: upright, and the straightest and most central first.
 *
 * @param curved whether text may bend with the line
 * @param sides where the text stands, in order of preference
 * @param gap pixels from the line to a label beside it
 * @param maxBend the largest angle between neighbouring letters, in radians
 */
public record LineCandidates(boolean curved, List<Side> sides, double gap, double maxBend)
    implements Serializable {
  private static final double MIN_STEP_PIXELS = 3;
  private static final int MAX_TRIES = 48;
  private static final int MAX_KEPT = 16;

  /** A line that strays less than this share of the text's height from a chord is straight. */
  private static final double STRAIGHT = 0.08;

  /** A line may stray this share of the text's height from text that cannot bend with it. */
  private static final double RIGID = 0.35;

  /** No letter turns further than this from the direction of the whole label. */
  private static final double MAX_SWING = Math.toRadians(60);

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

  /** A position that fits. The placement is made only if it is kept. */
  private record Fit(double penalty, Supplier<Placement> placement) {}

  /** Whether the line is long enough for the variant. */
  public static boolean isLongEnough(Track line, Variant variant) {
    return line.length() >= textLength(variant);
  }

  /** Placements whose middles lie between two distances along the line. */
  public List<Placement> along(Track line, double from, double to, List<Variant> variants) {
    List<Placement> placements = new ArrayList<>();
    for (Variant variant : variants) {
      double half = textLength(variant) / 2;
      if (isLongEnough(line, variant) && to >= half && from <= line.length() - half) {
        Track path =
            line.smoothed(
                Math.max(0, from - half),
                Math.min(line.length(), to + half),
                variant.block().style().lineHeight());
        List<Pieces.Piece> pieces =
            curved && variant.block().lines().size() == 1
                ? Pieces.of(variant.block().text(), variant.block().style())
                : List.of();
        int quota = Math.max(4, MAX_KEPT / sides.size() / (placements.isEmpty() ? 1 : 2));
        for (Side side : sides) {
          placements.addAll(pick(fits(path, side, variant, pieces), quota));
        }
      }
    }
    return placements;
  }

  private List<Fit> fits(Track path, Side side, Variant variant, List<Pieces.Piece> pieces) {
    List<Fit> fits = new ArrayList<>();
    double length = textLength(variant);
    // Which way the text reads decides which side of the line is above it.
    for (int direction : side == Side.ON ? new int[] {0} : new int[] {1, -1}) {
      Track track = path.shifted(direction * side.sign * (gap + variant.block().height() / 2));
      double slack = Math.max(0, track.length() - length);
      int steps = 2 * (int) Math.min(MAX_TRIES / 2.0, slack / MIN_STEP_PIXELS / 2);
      for (int step = 0; step <= steps; step++) {
        double share = steps == 0 ? 0 : (double) step / steps - 0.5;
        double middle = track.length() / 2 + share * slack;
        int reading = track.at(middle + length / 2).x >= track.at(middle - length / 2).x ? 1 : -1;
        if (direction == 0 || direction == reading) {
          fit(track, middle, reading, variant, pieces, Math.abs(share)).ifPresent(fits::add);
        }
      }
    }
    return fits;
  }

  private Optional<Fit> fit(
      Track track,
      double middle,
      int reading,
      Variant variant,
      List<Pieces.Piece> pieces,
      double offCentre) {
    double length = textLength(variant);
    double height = variant.block().style().lineHeight();
    Chord chord = Chord.of(track, middle, reading * length / 2);
    boolean canBend = pieces.size() > 1;
    if (chord.stray <= (canBend ? STRAIGHT : RIGID) * height && chord.span >= 0.9 * length) {
      return Optional.of(
          new Fit(
              offCentre + chord.stray / height,
              () -> Straight.at(variant, chord.pose.x(), chord.pose.y(), chord.pose.angle())));
    }
    if (!canBend) {
      return Optional.empty();
    }
    List<Pose> poses = new ArrayList<>(pieces.size());
    double bends = 0;
    for (Pieces.Piece piece : pieces) {
      double advance = piece.extent().advance();
      double at = middle + reading * (piece.start() + advance / 2 - length / 2);
      boolean isWord = advance > 1.5 * height;
      Chord word = isWord ? Chord.of(track, at, reading * advance / 2) : null;
      Pose pose = word == null ? track.pose(at, reading * height / 2) : word.pose;
      double bend =
          poses.isEmpty() ? 0 : Track.turn(poses.get(poses.size() - 1).angle(), pose.angle());
      if (bend > maxBend
          || Track.turn(chord.pose.angle(), pose.angle()) > MAX_SWING
          || (word != null && word.stray > RIGID * height)) {
        return Optional.empty();
      }
      bends += bend;
      poses.add(pose);
    }
    return Optional.of(
        new Fit(offCentre + STRAIGHT + bends, () -> Curved.of(variant, pieces, poses)));
  }

  /** Keeps the best of each run of neighbouring fits, so that the kept ones cover the stretch. */
  private static List<Placement> pick(List<Fit> fits, int quota) {
    int runs = Math.min(quota, fits.size());
    Comparator<Fit> better = Comparator.comparingDouble(Fit::penalty);
    return IntStream.range(0, runs)
        .mapToObj(
            run ->
                Collections.min(
                    fits.subList(run * fits.size() / runs, (run + 1) * fits.size() / runs), better))
        .sorted(better)
        .map(fit -> fit.placement.get())
        .toList();
  }

  private static double textLength(Variant variant) {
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

    static Chord of(Track track, double middle, double reach) {
      Coordinate start = track.at(middle - reach);
      Coordinate end = track.at(middle + reach);
      Pose pose =
          new Pose((start.x + end.x) / 2, (start.y + end.y) / 2, Track.direction(start, end));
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
          Track.distance(start, end));
    }
  }
}
