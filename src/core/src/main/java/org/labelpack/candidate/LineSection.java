package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Envelope;

/** The part of a line between two distances along it, which wants one label. */
public record LineSection(double from, double to) {
  private static final int MAX_COUNT = 10_000;
  private static final double WALK_PIXELS = 4;

  public double middle() {
    return (from + to) / 2;
  }

  /** Equal stretches of about the repeat over the whole track, the most central first. */
  public static List<LineSection> along(MeasuredLine track, double repeat) {
    return along(track, repeat, List.of(new LineSection(0, track.length())));
  }

  /** Those of the same stretches that overlap some parts of the track, however long that is. */
  public static List<LineSection> along(
      MeasuredLine track, double repeat, List<LineSection> parts) {
    long count = Math.max(1, Math.round(track.length() / repeat));
    double length = track.length();
    return parts.stream()
        .flatMapToLong(
            part ->
                LongStream.range(
                    (long) (part.from * count / Math.max(length, 1e-9)),
                    Math.min(count, 1 + (long) (part.to * count / Math.max(length, 1e-9)))))
        .distinct()
        .limit(MAX_COUNT * 100L)
        .mapToObj(i -> new LineSection(length * i / count, length * (i + 1) / count))
        .sorted(Comparator.comparingDouble(stretch -> Math.abs(2 * stretch.middle() - length)))
        .toList();
  }

  /** What it shares with the part that has most of it, which may be nothing. */
  public LineSection within(List<LineSection> parts) {
    return parts.stream()
        .map(part -> new LineSection(Math.max(from, part.from), Math.min(to, part.to)))
        .max(Comparator.comparingDouble(LineSection::length))
        .orElse(new LineSection(from, from));
  }

  public double length() {
    return to - from;
  }

  /** Stretches that depend only on what lies in an area, for a line whose ends are not known. */
  public static List<LineSection> within(MeasuredLine track, double repeat, Envelope area) {
    List<LineSection> stretches = new ArrayList<>();
    double length = Math.min(repeat, area.getWidth());
    for (double at = 0; at < track.length(); ) {
      double from = at;
      while (at < track.length() && area.contains(track.at(at))) {
        at += WALK_PIXELS;
      }
      stretches.addAll(new LineSection(from, at).split(Math.round((at - from) / length)));
      at += Math.max(WALK_PIXELS, area.distance(new Envelope(track.at(at))));
    }
    return stretches;
  }

  private List<LineSection> split(long wanted) {
    long count = Math.min(MAX_COUNT, wanted);
    List<LineSection> parts = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      parts.add(
          new LineSection(from + (to - from) * i / count, from + (to - from) * (i + 1) / count));
    }
    return parts;
  }
}
