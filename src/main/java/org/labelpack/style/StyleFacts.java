package org.labelpack.style;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.labelpack.geo.Scale;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.Miss;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.Subject;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.Typeface;

/** What a style has to know about a result. It learns that as a sink. */
public final class StyleFacts implements LabelSink {
  /** A level starts this much before its zoom, so that a rounded scale still shows it. */
  private static final double ZOOM_SLACK = 0.01;

  private final List<Scale> scales;
  private final String stamp;
  private final Set<Typeface> faces = new LinkedHashSet<>();
  private double longestRun;
  private boolean hasLeaders;

  /** The stamp says who wrote the style. */
  public StyleFacts(List<Scale> scales, String stamp) {
    this.scales = scales;
    this.stamp = stamp;
  }

  @Override
  public void label(Scale scale, Label label) {
    Box extent = label.placement().extent();
    longestRun = Math.max(longestRun, extent.width() + extent.height());
    faces.add(label.placement().style().face());
    hasLeaders |= label.placement().leader().isPresent();
  }

  @Override
  public void unplaced(Scale scale, Subject subject, Miss miss) {}

  /** The levels of a range. Empty for a single level, which is shown at every scale. */
  List<Integer> zooms() {
    return scales.size() == 1
        ? List.of()
        : scales.stream().map(scale -> requireNonNull(scale.zoom())).toList();
  }

  /** The zoom from which a level is shown. It stays until the next one starts. */
  static double start(int level) {
    return level - ZOOM_SLACK;
  }

  boolean isLast(int level) {
    return level == zooms().get(zooms().size() - 1);
  }

  String stamp() {
    return stamp;
  }

  Set<Typeface> faces() {
    return faces;
  }

  /** No text reaches further than this from its anchor, in pixels. */
  int reach() {
    return (int) Math.ceil(longestRun);
  }

  boolean hasLeaders() {
    return hasLeaders;
  }
}
