package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.sweep.Progress;
import org.locationtech.jts.geom.Envelope;

/** Turns the rows of a job's layers into the features of one level. Not thread-safe. */
public final class LevelReader {
  private static final double MAX_LINE_PIXELS = 1e8;

  /** Features that lie this far beyond the frame at the widest level may reach into it. */
  private static final double MARGIN_PIXELS = 512;

  /** The level's place among those of the job, from the widest view. */
  public final int index;

  public final LevelContext context;

  final Scale scale;
  final JobLayers layers;

  private final List<LabelFeatureReader> readers = new ArrayList<>();
  private final Scale closest;
  private final @Nullable Envelope area;

  /** Takes the scales of all levels, and the frame in map units. */
  LevelReader(JobLayers layers, List<Scale> scales, int index, @Nullable Envelope frame) {
    this.index = index;
    scale = scales.get(index);
    closest = scales.get(scales.size() - 1);
    this.layers = layers;
    context = new LevelContext(layers, scale, frame == null ? null : scale.toPixels(frame));
    area = frame == null ? null : new Envelope(frame);
    if (area != null) {
      area.expandBy(MARGIN_PIXELS * scales.get(0).resolution());
    }
    for (int labelClass = 0; labelClass < layers.size(); labelClass++) {
      readers.add(new LabelFeatureReader(layers, labelClass, scale));
    }
  }

  /**
   * The feature of a row, unless the label class leaves it out at this level.
   *
   * @param number counts the rows of all layers, so that a feature has the same one at each level
   */
  public Optional<LabelFeature> read(int labelClass, SimpleFeature row, int number) {
    if (!readers.get(labelClass).accepts(row)) {
      return Optional.empty();
    }
    LabelFeature feature = readers.get(labelClass).read(row, number);
    if (context.wantsLabel(feature) && context.isLine(feature)) {
      checkLength(feature);
    }
    return Optional.of(feature);
  }

  /** Reads the layers' own rows. A layer may leave out those that lie far beyond the frame. */
  void readAll(Progress progress, Consumer<LabelFeature> features) {
    progress.enter(Progress.Stage.READ);
    int number = 0;
    for (int labelClass = 0; labelClass < readers.size(); labelClass++) {
      try (SimpleFeatureIterator rows = readers.get(labelClass).source(area).features()) {
        while (rows.hasNext()) {
          read(labelClass, rows.next(), number).ifPresent(features);
          progress.update("reading features", ++number, 0);
        }
      }
    }
    finish();
  }

  /** Adds what was wrong with the rows to the job's warnings. */
  public void finish() {
    readers.forEach(reader -> reader.warnings().forEach(context.warnings()::add));
  }

  /** Refuses a line as soon as it is known to be too long at the job's closest scale. */
  private void checkLength(LabelFeature line) {
    double maxZoom = layers.style(line.labelClass()).visibility().maxZoom();
    double levels = Math.min(closest.zoomEquivalent(), maxZoom) - scale.zoomEquivalent();
    Envelope frame = context.frame();
    double inFrame = frame == null ? Double.POSITIVE_INFINITY : 10 * frame.getDiameter();
    double length = Math.min(line.geometry().getLength(), inFrame);
    if (length * Math.pow(2, Math.max(0, levels)) > MAX_LINE_PIXELS) {
      double deepest = scale.zoomEquivalent() + Math.log(MAX_LINE_PIXELS / length) / Math.log(2);
      throw new IllegalArgumentException(
          "feature %s is more than 100 million pixels long beyond zoom %.0f; split it, give a --frame, or label a wider view"
              .formatted(line.id(), Math.floor(deepest)));
    }
  }
}
