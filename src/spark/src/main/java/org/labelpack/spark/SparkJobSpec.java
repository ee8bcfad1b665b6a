package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.Progress;
import org.labelpack.setting.Arguments;
import org.labelpack.setting.Views;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;

/** A job as it was asked for. Each task makes the same layers and scales from it. */
final class SparkJobSpec implements Serializable {
  private static final long serialVersionUID = 1;

  private final Arguments settings;
  private final List<LayerSpec> layers;
  private transient @Nullable PlaceJob job;

  /** The first column is the geometry. The CRS is a code or WKT, or empty. */
  record LayerSpec(String name, Arguments rules, Map<String, Class<?>> columns, String crs)
      implements Serializable {}

  SparkJobSpec(Arguments settings, List<LayerSpec> layers) {
    this.settings = settings;
    this.layers = layers;
    for (String key : List.of("max-labels", "time-limit", "previous", "preview")) {
      if (settings.has(key)) {
        throw new IllegalArgumentException(
            key + " needs the whole map in one place, and so does not work on Spark; leave it out");
      }
    }
    if (!settings.has("zoom") && !settings.has("scale") && !settings.has("frame")) {
      throw new IllegalArgumentException(
          "on Spark the scale cannot be fitted to the data; give a zoom, a scale or a frame");
    } else if (options().algorithm() == Algorithm.SEGMENTS) {
      throw settings.refusal("solver", "one that takes labels with an area");
    }
  }

  static String text(@Nullable CoordinateReferenceSystem crs) {
    return crs == null
        ? ""
        : crs.equals(Crs.WGS84)
            ? "EPSG:4326"
            : Crs.epsgCode(crs).map(code -> "EPSG:" + code).orElseGet(() -> Crs.wkt(crs));
  }

  synchronized PlaceJob job() {
    if (job == null) {
      List<MapLayer> empty = new ArrayList<>();
      for (LayerSpec layer : layers) {
        SimpleFeatureType type =
            Features.type(
                layer.name(), layer.crs.isEmpty() ? null : Crs.parse(layer.crs), layer.columns);
        empty.add(new MapLayer(layer.name(), new ListFeatureCollection(type), layer.rules.rules()));
      }
      MapView view = Views.of(settings, layers.stream().map(LayerSpec::rules).toList());
      job = new PlaceJob(empty, view, new Progress());
    }
    return job;
  }

  SolveOptions options() {
    return settings.solveOptions().withThreads(1);
  }

  int cellsAbove() {
    return settings.whole("cells-above", PlaceJob.CELLS_ABOVE);
  }

  Scale scale(int level) {
    return job().scales().get(level);
  }

  LabelTables tables(Consumer<SimpleFeature> output) {
    List<String> wanted = new ArrayList<>(LabelTables.names());
    wanted.add(OutputSchema.SYMBOLS);
    return new LabelTables(job().layers(), scale(0).crs(), wanted, UserChanges.NONE, output);
  }
}
