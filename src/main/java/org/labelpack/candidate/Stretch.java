package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The part of a line between two distances along it, which wants one label. */
public record Stretch(double from, double to) {
  private static final int MAX_COUNT = 10_000;
  private static final double WALK_PIXELS = 4;

  public double middle() {
    return (from + to) / 2;
  }

  /** Equal stretches of about the repeat over the whole track, the most central first. */
  public static List<Stretch> along(Track track, double repeat) {
    long count = Math.max(1, Math.round(track.length() / repeat));
    List<Stretch> stretches = new Stretch(0, track.length()).split(count);
    stretches.sort(
        Comparator.comparingDouble(stretch -> Math.abs(2 * stretch.middle() - track.length())));
    return stretches;
  }

  /** Stretches that depend only on what lies in an area, for a line whose ends are not known. */
  public static List<Stretch> within(Track track, double repeat, Envelope area) {
    List<Stretch> stretches = new ArrayList<>();
    double length = Math.min(repeat, area.getWidth());
    for (double at = 0; at < track.length(); ) {
      double from = at;
      while (at < track.length() && area.contains(track.at(at))) {
        at += WALK_PIXELS;
      }
      stretches.addAll(new Stretch(from, at).split(Math.round((at - from) / length)));
      at += Math.max(WALK_PIXELS, area.distance(new Envelope(track.at(at))));
    }
    return stretches;
  }

  private List<Stretch> split(long wanted) {
    long count = Math.min(MAX_COUNT, wanted);
    List<Stretch> parts = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      parts.add(new Stretch(from + (to - from) * i / count, from + (to - from) * (i + 1) / count));
    }
    return parts;
  }
}
