package org.labelpack.map.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geotools.geometry.jts.GeometryClipper;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.LineMerging;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Shapes;
import org.labelpack.candidate.Track;
import org.labelpack.candidate.Variant;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Merges lines that share a text, and cuts them into stretches that want one label each. */
final class LineDrafts {
  /** A name's first label is worth the whole weight, and each further one this share. */
  private static final double REPEAT_VALUE = 0.4;

  private static final double WALK_PIXELS = 4;
  private static final int MAX_STRETCHES = 10_000;

  private final Layers layers;
  private final @Nullable Envelope clip;
  private final @Nullable Envelope block;

  /** What lines must share to be merged. */
  private record Name(
      int layer, String text, String font, double size, String color, int feature) {}

  /** Uses only what lies in {@code clip}, and with a block, only stretches inside it. */
  LineDrafts(Layers layers, @Nullable Envelope clip, @Nullable Envelope block) {
    this.layers = layers;
    this.clip = clip;
    this.block = block;
  }

  void forEach(
      List<Subject> lines, Function<Subject, List<Variant>> variants, Consumer<Draft> action) {
    Map<Name, List<Subject>> named = new LinkedHashMap<>();
    for (Subject line : lines) {
      Subject.Look look = line.look();
      Name name =
          new Name(
              line.layer(),
              line.text(),
              look.font(),
              look.size(),
              look.color(),
              layers.settings(line.layer()).merge ? 0 : line.number());
      named.computeIfAbsent(name, key -> new ArrayList<>()).add(line);
    }
    named.values().forEach(subjects -> draft(subjects, variants.apply(subjects.get(0)), action));
  }

  private void draft(List<Subject> subjects, List<Variant> variants, Consumer<Draft> action) {
    LayerSettings layer = layers.settings(subjects.get(0).layer());
    List<LineString> parts = new ArrayList<>();
    List<Subject> owners = new ArrayList<>();
    for (Subject subject : subjects) {
      for (LineString part : Shapes.parts(subject.geometry(), LineString.class)) {
        parts.addAll(clipped(part));
        owners.addAll(Collections.nCopies(parts.size() - owners.size(), subject));
      }
    }
    List<LineMerging.Chain> chains = new ArrayList<>(LineMerging.merge(parts));
    chains.sort(Comparator.comparingDouble(chain -> -chain.track().length()));
    boolean isFirst = true;
    for (LineMerging.Chain chain : chains) {
      List<Subject> members =
          chain.members().stream().sorted().distinct().map(owners::get).distinct().toList();
      double weight = members.stream().mapToDouble(Subject::weight).max().orElseThrow();
      Track track = chain.track();
      Reason ifEmpty =
          variants.stream().anyMatch(variant -> LineCandidates.isLongEnough(track, variant))
              ? Reason.DOES_NOT_FIT
              : Reason.TOO_SHORT;
      for (double[] stretch : stretches(track, layer.repeat)) {
        Coordinate middle = track.at((stretch[0] + stretch[1]) / 2);
        List<Placement> placements =
            new ArrayList<>(layer.lines.along(track, stretch[0], stretch[1], variants));
        if (layer.callout > 0 && isFirst && track.length() > 0) {
          placements.addAll(PointCandidates.callouts(middle, variants.get(0), 0, layer.callout));
        }
        action.accept(
            new Draft(
                members,
                middle,
                placements,
                weight * (isFirst ? 1 : REPEAT_VALUE),
                false,
                true,
                ifEmpty));
        isFirst &= placements.isEmpty();
      }
    }
  }

  private List<LineString> clipped(LineString line) {
    if (clip == null || clip.covers(line.getEnvelopeInternal())) {
      return List.of(line);
    }
    Geometry inside = new GeometryClipper(clip).clip(line, false);
    return inside == null ? List.of() : Shapes.parts(inside, LineString.class);
  }

  /** Pairs of distances along the track, the most central first. */
  private List<double[]> stretches(Track track, double repeat) {
    List<double[]> stretches = new ArrayList<>();
    for (double[] span :
        block == null ? List.of(new double[] {0, track.length()}) : spansInside(track, block)) {
      double length = span[1] - span[0];
      int count = (int) Math.max(1, Math.min(MAX_STRETCHES, Math.round(length / repeat)));
      for (int i = 0; i < count; i++) {
        stretches.add(
            new double[] {span[0] + length * i / count, span[0] + length * (i + 1) / count});
      }
    }
    stretches.sort(
        Comparator.comparingDouble(stretch -> Math.abs(stretch[0] + stretch[1] - track.length())));
    return stretches;
  }

  private static List<double[]> spansInside(Track track, Envelope area) {
    List<double[]> spans = new ArrayList<>();
    int steps = 1 + (int) (track.length() / WALK_PIXELS);
    boolean wasInside = false;
    for (int step = 0; step <= steps; step++) {
      double distance = track.length() * step / steps;
      boolean isInside = area.contains(track.at(distance));
      if (isInside && !wasInside) {
        spans.add(new double[] {distance, distance});
      } else if (isInside) {
        spans.get(spans.size() - 1)[1] = distance;
      }
      wasInside = isInside;
    }
    return spans;
  }
}
