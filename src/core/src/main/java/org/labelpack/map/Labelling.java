package org.labelpack.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.solve.SolveOptions;

/**
 * The result of {@link Labelpack#place}: layers in the map's CRS with x east, and their figures.
 */
public final class Labelling {
  private final LabelTables tables;
  private final List<SimpleFeature> rows = new ArrayList<>();
  private final List<LevelSummary> levels;
  private final List<String> warnings;

  /** Runs a job in memory. */
  Labelling(PlaceJob job, SolveOptions options) {
    CoordinateReferenceSystem crs = job.scales().get(0).crs();
    tables =
        new LabelTables(job.layers(), crs, OutputSchema.ALL_LAYERS, job.userChanges(), rows::add);
    levels = job.run(List.of(new PlaceJob.Request(options, tables)), Integer.MAX_VALUE);
    warnings = job.layers().warnings().list();
  }

  /** One point for each run of text, at the left end of its baseline. */
  public SimpleFeatureCollection labels() {
    return layer(tables.labels);
  }

  /** Each label's footprint. */
  public SimpleFeatureCollection boxes() {
    return layer(tables.boxes);
  }

  /** The lines of callouts. */
  public SimpleFeatureCollection leaders() {
    return layer(tables.leaders);
  }

  /** The middle of each icon and shield, and of each dot whose size was given. */
  public SimpleFeatureCollection symbols() {
    return layer(tables.symbols);
  }

  /** All layers, to store them or to {@linkplain Labelpack#update update} the map. */
  public List<SimpleFeatureCollection> layers() {
    return Stream.concat(tables.types().stream(), tables.furtherTypes().stream())
        .map(this::layer)
        .toList();
  }

  /** Every feature without a label, and the reason. */
  public SimpleFeatureCollection unplaced() {
    return layer(tables.unplaced);
  }

  /** The weight of all labels, summed over the zoom levels. */
  public double weight() {
    return levels.stream().mapToDouble(LevelSummary::weight).sum();
  }

  /** No choice among the same candidates weighs more. */
  public double upperBound() {
    return levels.stream().mapToDouble(LevelSummary::upperBound).sum();
  }

  /** What the map's author should know, such as glyphs that no font has. */
  public List<String> warnings() {
    return warnings;
  }

  private SimpleFeatureCollection layer(SimpleFeatureType type) {
    ListFeatureCollection layer = new ListFeatureCollection(type);
    rows.stream().filter(row -> row.getType().getName().equals(type.getName())).forEach(layer::add);
    return layer;
  }
}
