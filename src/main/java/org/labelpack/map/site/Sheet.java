package org.labelpack.map.site;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Variant;
import org.labelpack.geo.Scale;
import org.labelpack.map.subject.LayerSettings;
import org.labelpack.map.subject.Layers;
import org.labelpack.map.subject.Subject;
import org.labelpack.map.subject.Typesetter;
import org.labelpack.map.subject.Warnings;
import org.locationtech.jts.geom.Envelope;

/**
 * All that the sites of one level depend on besides the subjects.
 *
 * @param frame what labels stay inside, in pixels
 * @param worldPixels the width at which the map repeats, or infinity
 */
public record Sheet(
    List<LayerSettings> layers,
    Typesetter typesetter,
    Warnings warnings,
    @Nullable Envelope frame,
    double worldPixels)
    implements Serializable {

  public Sheet(Layers layers, Scale scale, @Nullable Envelope frame) {
    this(layers.settings(), layers.typesetter(), layers.warnings(), frame, scale.worldPixels());
  }

  public boolean wantsLabel(Subject subject) {
    return subject.flaw() == null && layer(subject).isLabelled;
  }

  /** Whether the subject's labels run along it. */
  public boolean isLine(Subject subject) {
    return subject.geometry().getDimension() == 1
        && subject.pin() == null
        && !layer(subject).asPoints;
  }

  public boolean isObstacle(Subject subject) {
    return layer(subject).obstacleCost > 0 || isForbiddenDot(subject);
  }

  /** Whether the labels beside other areas of its layer keep off the subject. */
  public boolean isNeighbour(Subject subject) {
    LayerSettings layer = layer(subject);
    return subject.geometry().getDimension() == 2
        && layer.isLabelled
        && layer.outside
        && !layer.asPoints;
  }

  /** A box around the subject as it is drawn. */
  public Envelope extent(Subject subject) {
    Envelope extent = subject.geometry().getEnvelopeInternal();
    extent.expandBy(isObstacle(subject) ? thickness(subject) : 0);
    return extent;
  }

  boolean isForbiddenDot(Subject subject) {
    return layer(subject).symbols == LayerSettings.Symbols.ALL
        && subject.geometry().getDimension() == 0;
  }

  /** The width of the subject's dots or lines. */
  double thickness(Subject subject) {
    return subject.geometry().getDimension() == 0
        ? layer(subject).symbolSize
        : subject.look().strokeWidth();
  }

  LayerSettings layer(Subject subject) {
    return layers.get(subject.layer());
  }

  List<Variant> variants(Subject subject) {
    LayerSettings layer = layer(subject);
    return Variant.of(
        subject.text(),
        subject.shortText(),
        typesetter.style(subject, layer),
        layer.minSize,
        layer.maxLines);
  }
}
