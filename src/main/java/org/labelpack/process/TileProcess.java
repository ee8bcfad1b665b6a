package org.labelpack.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.filter.BinaryLogicOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Reprojection;
import org.locationtech.jts.geom.Envelope;

/**
 * What both processes share: the query that fetches a neighbourhood, the limits, and the errors.
 */
abstract class TileProcess implements RenderingProcess {
  /** The share by which a reprojected query grows, as its edges are only sampled. */
  private static final double REPROJECTION_MARGIN = 0.02;

  abstract SimpleFeatureCollection run(
      SimpleFeatureCollection data,
      Map<String, String> parameters,
      TileRequest request,
      Limits limits);

  @Override
  public Map<String, Object> execute(
      Map<String, Object> input, @Nullable ProgressListener monitor) {
    Limits limits = new Limits(monitor);
    try {
      SimpleFeatureCollection data =
          TileRequest.required(input, "data", SimpleFeatureCollection.class);
      SimpleFeatureCollection result =
          run(data, Limits.texts(input), new TileRequest(input), limits);
      if (monitor != null) {
        monitor.complete();
      }
      return new HashMap<>(Map.of(LabelpackProcessFactory.RESULT, result));
    } catch (CancellationException e) {
      throw new ProcessException("labelpack: " + limits.whyStopped(), e);
    } catch (IllegalArgumentException e) {
      throw new ProcessException("labelpack: " + e.getMessage(), e);
    }
  }

  /**
   * The renderer's query names the output's columns, filters by them, and has hints that thin or
   * clip the data. None of that may reach the input, so the new query takes nothing from it but the
   * CRS.
   */
  @Override
  public Query invertQuery(Map<String, Object> input, Query target, @Nullable GridGeometry grid) {
    try {
      TileRequest request = new TileRequest(input);
      CoordinateReferenceSystem crs = layerCrs(target.getFilter()).orElse(request.scale.crs());
      Reprojection reprojection = Reprojection.asGeoTools(request.scale.crs(), crs);
      FilterFactory filters = CommonFactoryFinder.getFilterFactory();
      List<Filter> boxes = new ArrayList<>();
      for (Envelope area : request.neighbourhoods()) {
        Optional<Envelope> bounds = reprojection.enclosing(area);
        if (bounds.isEmpty()) {
          return new Query(target.getTypeName());
        }
        bounds
            .get()
            .expandBy(
                REPROJECTION_MARGIN * bounds.get().getWidth(),
                REPROJECTION_MARGIN * bounds.get().getHeight());
        boxes.add(filters.bbox(filters.property(""), new ReferencedEnvelope(bounds.get(), crs)));
      }
      return new Query(target.getTypeName(), boxes.size() == 1 ? boxes.get(0) : filters.or(boxes));
    } catch (IllegalArgumentException e) {
      throw new ProcessException("labelpack: " + e.getMessage(), e);
    }
  }

  @Override
  public GridGeometry invertGridGeometry(
      Map<String, Object> input, Query target, GridGeometry grid) {
    return grid;
  }

  /** The renderer gives its bounding boxes in the layer's CRS. */
  private static Optional<CoordinateReferenceSystem> layerCrs(Filter filter) {
    if (filter instanceof BinaryLogicOperator logic) {
      return logic.getChildren().stream().flatMap(child -> layerCrs(child).stream()).findFirst();
    }
    return filter instanceof BBOX box
        ? Optional.ofNullable(box.getBounds().getCoordinateReferenceSystem())
        : Optional.empty();
  }
}
