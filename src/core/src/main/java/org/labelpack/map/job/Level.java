package org.labelpack.map.job;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.Layers;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.feature.SubjectReader;
import org.labelpack.map.previous.Previous;
import org.labelpack.map.slot.History;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.Sheet;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.SiteSource;
import org.locationtech.jts.geom.Envelope;

/** The subjects of a map at one scale. */
final class Level implements AutoCloseable {
  private static final double MAX_LINE_PIXELS = 1e8;

  final Scale scale;

  private final Sheet sheet;
  private final SubjectIndex index;
  private DoubleStream.Builder weights = DoubleStream.builder();
  private double medianWeight;
  private Scale closest;
  private Previous.@Nullable Followed followed;

  Level(Scale scale, Sheet sheet, int maxInMemory) {
    this.scale = scale;
    this.sheet = sheet;
    closest = scale;
    index = new SubjectIndex(sheet, maxInMemory);
  }

  /**
   * Reads the layers. Numbers count every row, so that a feature has the same one at each level. A
   * layer may leave out what lies beyond the area.
   */
  SiteSource<Label> read(Layers layers, @Nullable Envelope area, Progress progress) {
    progress.enter(Progress.Stage.READ);
    int[] number = {0};
    for (int layer = 0; layer < layers.size(); layer++) {
      SubjectReader reader = new SubjectReader(layers, layer, scale);
      Features.forEach(
          reader.features(area),
          feature -> {
            if (reader.accepts(feature)) {
              add(reader.read(feature, number[0]));
            }
            progress.update("reading features", ++number[0], 0);
          });
      reader.doubts().forEach(layers.warnings()::add);
    }
    double[] sorted = weights.build().sorted().toArray();
    weights = DoubleStream.builder();
    medianWeight = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    return index.file();
  }

  /** Gives the subjects, once they are read, their earlier labels and what a user did to them. */
  void follow(Previous previous, Layers layers) {
    followed = previous.follow(scale, subjects(), layers, sheet.history());
  }

  /** Empty without a previous result. */
  Optional<Previous.Followed> followed() {
    return Optional.ofNullable(followed);
  }

  History history() {
    return sheet.history();
  }

  /** Refuses at once a line that would be too long at the job's closest scale. */
  void limitLines(Scale last) {
    closest = last;
  }

  void forget() {
    index.forget();
  }

  @Nullable Envelope frame() {
    return sheet.frame();
  }

  double medianWeight() {
    return medianWeight;
  }

  Stream<Subject> subjects() {
    return index.stream();
  }

  private void add(Subject subject) {
    if (sheet.wantsLabel(subject) && sheet.isLine(subject)) {
      checkLength(subject);
    }
    index.add(subject);
    if (sheet.wantsLabel(subject)) {
      weights.add(subject.weight());
    }
  }

  private void checkLength(Subject line) {
    double levels =
        Math.min(closest.zoomEquivalent(), sheet.layers().get(line.layer()).maxZoom)
            - scale.zoomEquivalent();
    Envelope frame = sheet.frame();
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
