package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Level positions for a shield on a line, clear of junctions and of parallel lines. */
public final class ShieldCandidates {
  private static final int STEPS_EACH_WAY = 6;

  /** A shield loses this share of its value if it moves by the length of its section. */
  private static final double LOSS = 0.3;

  private ShieldCandidates() {}

  /** A shield prefers the start of a section and a name its middle, so the two alternate. */
  public static List<Candidate> along(
      MeasuredLine line, LineSection section, TextVariant variant, LineIndex others) {
    double half = Math.max(variant.block().width(), variant.block().height()) / 2;
    if (line.length() < 2 * half) {
      return List.of();
    }
    double from = Math.max(half, section.from());
    double to = Math.min(line.length() - half, section.to());
    double preferred = Math.max(from, Math.min(to, section.from() + section.length() / 8));
    double end = Math.min(line.length(), to + half);
    LineIndex.NearbyLines nearby =
        others.along(line, Math.max(0, from - half), end, variant.block().text(), half);
    List<Candidate> clear = new ArrayList<>();
    List<Candidate> crossed = new ArrayList<>();
    double step = Math.max(half, (to - from) / (4 * STEPS_EACH_WAY));
    for (int i = 0; i <= 8 * STEPS_EACH_WAY && clear.size() < 2 * STEPS_EACH_WAY; i++) {
      double at = preferred + step * (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
      if (at >= from
          && at <= to
          && !nearby.isRivalled(at - half, at + half, 0, variant.block().height() / 4)) {
        Coordinate point = line.at(at);
        TextVariant valued =
            variant.times(1 - LOSS * Math.abs(at - preferred) / Math.max(1, section.length()));
        (nearby.junctions(at - half, at + half) == 0 ? clear : crossed)
            .add(StraightCandidate.at(valued, point.x, point.y, 0));
      }
    }
    return clear.isEmpty() ? crossed.subList(0, Math.min(STEPS_EACH_WAY, crossed.size())) : clear;
  }
}
