package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Level positions on a line, at even steps and off its junctions, where a number names one road.
 */
public final class ShieldCandidates {
  private static final int SLIDES = 6;

  /** A shield at the end of its stretch is worth this share less than one in its place. */
  private static final double LOSS = 0.3;

  private ShieldCandidates() {}

  /**
   * A name prefers the middle of a stretch, so a shield prefers its start, and the two take turns.
   */
  public static List<Candidate> along(
      MeasuredLine line, LineSection stretch, TextVariant variant, LineIndex others) {
    double half = Math.max(variant.block().width(), variant.block().height()) / 2;
    if (line.length() < 2 * half) {
      return List.of();
    }
    double from = Math.max(half, stretch.from());
    double to = Math.min(line.length() - half, stretch.to());
    double home = Math.max(from, Math.min(to, stretch.from() + stretch.length() / 8));
    LineIndex.NearbyLines company =
        others.along(
            line,
            Math.max(0, from - half),
            Math.min(line.length(), to + half),
            variant.block().text(),
            half);
    List<Candidate> clear = new ArrayList<>();
    List<Candidate> crossed = new ArrayList<>();
    double step = Math.max(half, (to - from) / (4 * SLIDES));
    for (int i = 0; i <= 8 * SLIDES && clear.size() < 2 * SLIDES; i++) {
      double at = home + step * (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
      if (at >= from
          && at <= to
          && !company.isRivalled(at - half, at + half, 0, variant.block().height() / 4)) {
        Coordinate point = line.at(at);
        TextVariant worth =
            variant.times(1 - LOSS * Math.abs(at - home) / Math.max(1, stretch.length()));
        (company.junctions(at - half, at + half) == 0 ? clear : crossed)
            .add(StraightCandidate.at(worth, point.x, point.y, 0));
      }
    }
    return clear.isEmpty() ? crossed.subList(0, Math.min(SLIDES, crossed.size())) : clear;
  }
}
