package org.labelpack.map.result;

import java.util.List;
import java.util.Optional;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.TextRun;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.Label;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A label of the result, as every table, tile and picture gets it. Geometry is in the level's
 * pixels, with y up.
 *
 * @param labelId unique in the job, over all its levels
 */
public record PlacedLabel(
    Long labelId, Scale scale, LabelStyle style, LabelFeature source, Label label)
    implements OutputRow {
  /** Text of a label on one straight baseline, in one font, size and colour. */
  public record PlacedRun(
      Long labelId, Scale scale, LabelStyle style, LabelFeature source, Label label, TextRun run)
      implements OutputRow {

    public String color() {
      return run.color().isEmpty() ? source.appearance().color() : run.color();
    }
  }

  public static PlacedLabel of(long id, Scale scale, JobLayers layers, Label label) {
    LabelFeature source = label.source();
    return new PlacedLabel(id, scale, layers.style(source.labelClass()), source, label);
  }

  /** The position that was chosen. */
  public Candidate candidate() {
    return label.candidate();
  }

  /** The colour of its leader, and of all text that no span gives another. */
  public String color() {
    return source.appearance().color();
  }

  /** Empty for an icon that stands alone. */
  public List<PlacedRun> runs() {
    return candidate().runs().stream()
        .map(run -> new PlacedRun(labelId, scale, style, source, label, run))
        .toList();
  }

  /** The icon and the shields that come with it. */
  public List<PlacedSymbol> symbols() {
    return Symbol.of(label).stream()
        .map(symbol -> new PlacedSymbol(labelId, scale, style, source, symbol))
        .toList();
  }

  public Optional<Geometry> leader() {
    return candidate().leader().map(Shapes::geometry);
  }

  /** The outlines of a curved label overlap in turn, so their union is one polygon. */
  public Geometry footprint() {
    return candidate().footprint().stream()
        .map(Shapes::geometry)
        .reduce((one, other) -> OverlayNGRobust.overlay(one, other, OverlayNG.UNION))
        .orElseThrow();
  }
}
