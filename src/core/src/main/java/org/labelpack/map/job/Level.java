package org.labelpack.map.job;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.slot.PreviousLabels;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.SlotSource;
import org.locationtech.jts.geom.Envelope;

/** The features of a map at one scale. */
final class Level implements AutoCloseable {
  private static final double MAX_LINE_PIXELS = 1e8;

  final Scale scale;

  private final LevelContext context;
  private final FeatureIndex index;
  private DoubleStream.Builder weights = DoubleStream.builder();
  private double medianWeight;
  private Scale closest;
  private PreviousResult.@Nullable LevelMatch followed;

  Level(Scale scale, LevelContext context, int maxInMemory) {
    this.scale = scale;
    this.context = context;
    closest = scale;
    index = new FeatureIndex(context, maxInMemory);
  }

  /**
   * Reads the layers. Numbers count every row, so that a feature has the same one at each level. A
   * layer may leave out what lies beyond the area.
   */
  SlotSource<Label> read(JobLayers layers, @Nullable Envelope area, Progress progress) {
    progress.enter(Progress.Stage.READ);
    int[] number = {0};
    for (int layer = 0; layer < layers.size(); layer++) {
      LabelFeatureReader reader = new LabelFeatureReader(layers, layer, scale);
      Features.forEach(
          reader.source(area),
          feature -> {
            if (reader.accepts(feature)) {
              add(reader.read(feature, number[0]));
            }
            progress.update("reading features", ++number[0], 0);
          });
      reader.warnings().forEach(layers.warnings()::add);
    }
    double[] sorted = weights.build().sorted().toArray();
    weights = DoubleStream.builder();
    medianWeight = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    return index.file();
  }

  /** Gives the features, once they are read, their earlier labels and what a user did to them. */
  void follow(PreviousResult previous, JobLayers layers) {
    followed = previous.follow(scale, features(), layers, context.history());
  }

  /** Empty without a previous result. */
  Optional<PreviousResult.LevelMatch> followed() {
    return Optional.ofNullable(followed);
  }

  PreviousLabels history() {
    return context.history();
  }

  /** Refuses at once a line that would be too long at the job's closest scale. */
  void limitLines(Scale last) {
    closest = last;
  }

  void forget() {
    index.forget();
  }

  @Nullable Envelope frame() {
    return context.frame();
  }

  double medianWeight() {
    return medianWeight;
  }

  Stream<LabelFeature> features() {
    return index.stream();
  }

  private void add(LabelFeature labelFeature) {
    if (context.wantsLabel(labelFeature) && context.isLine(labelFeature)) {
      checkLength(labelFeature);
    }
    index.add(labelFeature);
    if (context.wantsLabel(labelFeature)) {
      weights.add(labelFeature.weight());
    }
  }

  private void checkLength(LabelFeature line) {
    double levels =
        Math.min(
                closest.zoomEquivalent(), context.layers().get(line.layer()).visibility().maxZoom())
            - scale.zoomEquivalent();
    Envelope frame = context.frame();
    double length =
        Math.min(
            line.geometry().getLength(),
            frame == null ? Double.POSITIVE_INFINITY : 10 * frame.getDiameter());
    if (length * Math.pow(2, Math.max(0, levels)) > MAX_LINE_PIXELS) {
      throw new IllegalArgumentException(
          "feature %s is more than 100 million pixels long beyond zoom %.0f; split it, give a --frame, or label a wider view"
              .formatted(
                  line.id(),
                  Math.floor(
                      scale.zoomEquivalent() + Math.log(MAX_LINE_PIXELS / length) / Math.log(2))));
    }
  }

  @Override
  public void close() {
    index.close();
  }
}
