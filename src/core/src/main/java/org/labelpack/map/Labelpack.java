package org.labelpack.map;

import java.util.Collection;
import java.util.List;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.attribute.Features;
import org.labelpack.map.box.BoxReader;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.job.SelectJob;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.Progress;
import org.labelpack.solve.SolveOptions;

/**
 * Places labels on GeoTools features. Thread-safe.
 *
 * <pre>{@code
 * LabelRules rules = LabelRules.text("name").with(Rule.WEIGHT, "sqrt(population)");
 * SimpleFeatureCollection labels = Labelpack.place(towns, rules, MapView.zoom(9)).labels();
 * }</pre>
 *
 * <p>A rule that does not suit the data ends in an {@link IllegalArgumentException} that says why.
 * A single bad feature does not: it goes to {@link Labelling#unplaced}.
 */
public final class Labelpack {
  private Labelpack() {}

  /** Labels one layer with the default solver. */
  public static Labelling place(SimpleFeatureCollection features, LabelRules rules, MapView view) {
    return place(List.of(new MapLayer(features, rules)), view, SolveOptions.defaults());
  }

  /** Labels several layers in one solve, in memory. */
  public static Labelling place(List<MapLayer> layers, MapView view, SolveOptions options) {
    return new Labelling(new PlaceJob(layers, view, new Progress()), options);
  }

  /**
   * Labels the layers again, and keeps each earlier label where it was unless a change nearby
   * forces it away. One that was moved, restyled or deleted stays so. An edit that cannot be
   * applied waits in the result's layers for a later update.
   *
   * @param previous the {@linkplain Labelling#layers layers} of an earlier result at the same scale
   */
  public static Labelling update(
      Collection<? extends SimpleFeatureCollection> previous,
      List<MapLayer> layers,
      MapView view,
      SolveOptions options) {
    PlaceJob job = new PlaceJob(layers, view, new Progress());
    job.keep(new PreviousResult(previous));
    return new Labelling(job, options);
  }

  /**
   * Chooses among features that are label boxes already, and returns the chosen ones. The columns
   * {@code weight} and {@code group} are used if they are there.
   */
  public static SimpleFeatureCollection select(
      SimpleFeatureCollection boxes, SolveOptions options) {
    // A data store need not give its rows in the same order twice.
    ListFeatureCollection all = new ListFeatureCollection(boxes.getSchema());
    Features.forEach(boxes, all::add);
    ListFeatureCollection chosen = new ListFeatureCollection(boxes.getSchema());
    BoxReader reader = new BoxReader(boxes.getSchema(), "", "", "", function -> true);
    SelectJob job = new SelectJob(options, new Progress());
    job.run(all, reader, Integer.MAX_VALUE, note -> {});
    job.forEachChosen(all, chosen::add);
    return chosen;
  }
}
