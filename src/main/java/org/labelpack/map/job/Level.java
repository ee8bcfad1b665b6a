package org.labelpack.map.job;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.labelpack.feature.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.site.Label;
import org.labelpack.map.site.Sheet;
import org.labelpack.map.subject.Layers;
import org.labelpack.map.subject.Subject;
import org.labelpack.map.subject.SubjectReader;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.SiteSource;

/** The subjects of a map at one scale. */
final class Level implements AutoCloseable {
  final Scale scale;

  /** The numbers of the subjects that could have a label. */
  final BitSet wanting = new BitSet();

  private final Sheet sheet;
  private final SubjectIndex index;
  private DoubleStream.Builder weights = DoubleStream.builder();
  private double medianWeight;

  Level(Scale scale, Sheet sheet, int maxInMemory) {
    this.scale = scale;
    this.sheet = sheet;
    index = new SubjectIndex(sheet, maxInMemory);
  }

  /**
   * Reads the layers. Numbers count every row, so that a feature has the same one at each level.
   */
  SiteSource<Label> read(Layers layers, Progress progress) {
    progress.enter(Progress.Stage.READ);
    int[] number = {0};
    for (int layer = 0; layer < layers.size(); layer++) {
      SubjectReader reader = new SubjectReader(layers, layer, scale);
      Features.forEach(
          layers.layer(layer).features(),
          feature -> {
            if (reader.accepts(feature)) {
              add(reader.read(feature, number[0]));
            }
            progress.update("reading features", ++number[0], 0);
          });
    }
    double[] sorted = weights.build().sorted().toArray();
    weights = DoubleStream.builder();
    medianWeight = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    return index.file();
  }

  double medianWeight() {
    return medianWeight;
  }

  Stream<Subject> subjects() {
    return index.stream();
  }

  private void add(Subject subject) {
    index.add(subject);
    if (sheet.wantsLabel(subject)) {
      wanting.set(subject.number());
      weights.add(subject.weight());
    }
  }

  @Override
  public void close() {
    index.close();
  }
}
