package org.labelpack.preview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.labelpack.geo.Scale;
import org.labelpack.image.Images;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.map.result.PlacedSymbol;
import org.labelpack.map.result.Symbol;
import org.labelpack.map.result.UnplacedCause;
import org.labelpack.map.result.UnplacedFeature;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Envelope;

/** Collects a result in memory, for a preview. */
public final class Scene implements LabelSink {
  final Images images;

  private final JobLayers layers;
  private final Map<Scale, SceneLevel> levels = new LinkedHashMap<>();

  /** The features, the labels, and why the others have none, by the features' numbers. */
  record SceneLevel(
      Scale scale,
      Optional<Envelope> frame,
      List<LabelFeature> features,
      List<PlacedLabel> labels,
      Map<Integer, UnplacedCause> unplaced) {}

  /** The colours that a feature is drawn in. Empty means none. */
  record Paint(String fill, String stroke, double width) {}

  public Scene(PlaceJob job, Images images) {
    this.images = images;
    layers = job.layers();
    for (Scale scale : job.scales()) {
      levels.put(
          scale,
          new SceneLevel(
              scale, job.frame(scale), new ArrayList<>(), new ArrayList<>(), new HashMap<>()));
    }
  }

  @Override
  public void feature(Scale scale, LabelFeature feature) {
    if (!feature.geometry().isEmpty()) {
      level(scale).features.add(feature);
    }
  }

  @Override
  public void label(PlacedLabel label) {
    level(label.scale()).labels.add(label);
  }

  @Override
  public void unplaced(UnplacedFeature feature) {
    level(feature.scale()).unplaced.put(feature.source().number(), feature.cause());
  }

  List<SceneLevel> levels() {
    return List.copyOf(levels.values());
  }

  LabelStyle style(LabelFeature feature) {
    return layers.style(feature.labelClass());
  }

  /** Labels may cover the dot of a feature that has no label, unless its layer keeps all dots. */
  private boolean showsDot(SceneLevel level, LabelFeature feature) {
    UnplacedCause cause = level.unplaced.get(feature.number());
    return feature.showsDots(style(feature), cause == null ? null : cause.reason());
  }

  /** Whether the feature is drawn as a circle, and not as an icon or not at all. */
  boolean showsPlainDot(SceneLevel level, LabelFeature feature) {
    return showsDot(level, feature) && feature.symbology().icon().isEmpty();
  }

  /** The icons and shields of a level. */
  List<Symbol> symbols(SceneLevel level) {
    return Stream.concat(
            level.features.stream()
                .filter(one -> !one.symbology().icon().isEmpty() && showsDot(level, one))
                .flatMap(one -> Symbol.of(one).stream()),
            level.labels.stream()
                .flatMap(label -> label.symbols().stream().map(PlacedSymbol::symbol)))
        .toList();
  }

  boolean kerns() {
    return layers.kerns();
  }

  /** The layer's own colours, or quiet ones that let the labels stand out. */
  static Paint paint(LabelFeature feature) {
    String fill = feature.appearance().fill();
    String stroke = feature.appearance().stroke();
    double width = feature.appearance().strokeWidth();
    boolean isStyled = !fill.isEmpty() || !stroke.isEmpty();
    return switch (feature.geometry().getDimension()) {
      case 0 -> new Paint(fill.isEmpty() ? Symbol.USUAL_DOT_COLOR : fill, stroke, width);
      case 1 -> new Paint("", stroke.isEmpty() ? "#c3bcae" : stroke, width);
      default -> new Paint(isStyled ? fill : "#e9e5d9", isStyled ? stroke : "#b9b3a4", width);
    };
  }

  /** The frame, or else what holds the labels and the features that wanted one. */
  Envelope bounds(SceneLevel level) {
    Envelope bounds = new Envelope();
    level.features.stream()
        .filter(feature -> style(feature).isLabelled())
        .forEach(feature -> bounds.expandToInclude(feature.geometry().getEnvelopeInternal()));
    level.labels.forEach(
        label -> bounds.expandToInclude(Shapes.envelope(label.candidate().extent())));
    if (bounds.isNull()) {
      bounds.init(0, 200, 0, 100);
    }
    bounds.expandBy(16);
    return level.frame.orElse(bounds);
  }

  private SceneLevel level(Scale scale) {
    return requireNonNull(levels.get(scale));
  }
}
