package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Envelope;

/** The part of a line between two distances along it, which gets at most one label. */
public record LineSection(double from, double to) {
  private static final int MAX_COUNT = 10_000;
  private static final double WALK_PIXELS = 4;

  public double middle() {
    return (from + to) / 2;
  }

  /** Cuts a line into equal sections of about the repeat length, the most central first. */
  public static List<LineSection> along(MeasuredLine line, double repeat) {
    return along(line, repeat, List.of(new LineSection(0, line.length())));
  }

  /** The same equal sections, but only those that overlap the given parts of the line. */
  public static List<LineSection> along(MeasuredLine line, double repeat, List<LineSection> parts) {
    long count = Math.max(1, Math.round(line.length() / repeat));
    double length = Math.max(line.length(), 1e-9);
    LineSection whole = new LineSection(0, line.length());
    return parts.stream()
        .flatMapToLong(part -> part.indexes(count, length))
        .distinct()
        .limit(MAX_COUNT * 100L)
        .mapToObj(i -> whole.part(i, count))
        .sorted(Comparator.comparingDouble(one -> Math.abs(2 * one.middle() - whole.to)))
        .toList();
  }

  /** Its longest overlap with one of the parts. Without any, the length is 0 or less. */
  public LineSection within(List<LineSection> parts) {
    return parts.stream()
        .map(part -> new LineSection(Math.max(from, part.from), Math.min(to, part.to)))
        .max(Comparator.comparingDouble(LineSection::length))
        .orElse(new LineSection(from, from));
  }

  public double length() {
    return to - from;
  }

  /** Sections that depend only on what lies in an area, for a line whose ends are not known. */
  public static List<LineSection> within(MeasuredLine line, double repeat, Envelope area) {
    List<LineSection> sections = new ArrayList<>();
    double length = Math.min(repeat, area.getWidth());
    for (double at = 0; at < line.length(); ) {
      double from = at;
      while (at < line.length() && area.contains(line.at(at))) {
        at += WALK_PIXELS;
      }
      long count = Math.min(MAX_COUNT, Math.round((at - from) / length));
      for (long i = 0; i < count; i++) {
        sections.add(new LineSection(from, at).part(i, count));
      }
      at += Math.max(WALK_PIXELS, area.distance(new Envelope(line.at(at))));
    }
    return sections;
  }

  /** The indexes of those of a line's equal sections that this one overlaps. */
  private LongStream indexes(long count, double lineLength) {
    long last = Math.min(count - 1, (long) (to * count / lineLength));
    return LongStream.rangeClosed((long) (from * count / lineLength), last);
  }

  private LineSection part(long i, long count) {
    return new LineSection(from + length() * i / count, from + length() * (i + 1) / count);
  }
}
