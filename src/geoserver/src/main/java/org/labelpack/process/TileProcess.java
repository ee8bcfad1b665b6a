package org.labelpack.process;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.BinaryLogicOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Reprojection;
import org.labelpack.process.ProcessInput.QueriedLayer;
import org.labelpack.server.CurrentLayer;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;
import org.labelpack.setting.Arguments;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Envelope;

/** What both processes share: the query for a neighbourhood, the limits, and the errors. */
abstract class TileProcess implements RenderingProcess {
  /** Stands for the columns of a style that computes their names, and of a GetFeatureInfo. */
  static final String ALL_COLUMNS = "*";

  /** The share by which a reprojected query grows, as its edges are only sampled. */
  private static final double REPROJECTION_MARGIN = 0.02;

  static final String PRIORITY_AT_BORDERS =
      "a tile sees only its neighbourhood, so priority can fail at the borders between cells; label"
          + " with the command line where it must not";

  /** The columns that a renderer's style names, from its query to its call on the same thread. */
  @SuppressWarnings("ThreadLocalUsage") // Each style has a process of its own.
  private final ThreadLocal<List<String>> styled = new ThreadLocal<>();

  /**
   * One call.
   *
   * @param styled the columns that the style names, or null if no renderer is calling
   * @param maxFeatures the limit that the layer's query sets
   */
  record Call(
      Map<String, String> parameters,
      TileRequest request,
      RequestBudget budget,
      @Nullable List<String> styled,
      int maxFeatures) {

    /** Reads the features within the limits. */
    void forEach(SimpleFeatureCollection data, ObjIntConsumer<SimpleFeature> action) {
      int[] count = {0};
      Features.forEach(
          data,
          feature -> {
            budget.check(++count[0]);
            action.accept(feature, count[0]);
          });
      if (count[0] >= maxFeatures) {
        ServerLog.once(
            "maxFeatures cuts the neighbourhood of layer %s, so labels are missing and tiles have seams; take that limit off the layer and the request"
                .formatted(data.getSchema().getTypeName()));
      }
    }

    SolveOptions options() {
      return new Arguments(parameters).solveOptions().withCancellation(budget::mustStop);
    }
  }

  abstract SimpleFeatureCollection run(SimpleFeatureCollection data, Call call);

  /** The columns that the process reads though no parameter names them. */
  abstract List<String> usualColumns();

  abstract TileRequest request(Map<String, Object> input);

  @Override
  public Map<String, Object> execute(
      Map<String, Object> input, @Nullable ProgressListener monitor) {
    List<String> named = styled.get();
    styled.remove();
    BooleanSupplier isStopped =
        CurrentLayer.current().map(CurrentLayer::isStopped).orElse(() -> false);
    RequestBudget budget =
        new RequestBudget(
            () -> isStopped.getAsBoolean() || (monitor != null && monitor.isCanceled()));
    try {
      SimpleFeatureCollection data =
          TileRequest.required(input, "data", SimpleFeatureCollection.class);
      QueriedLayer layer =
          ProcessInput.drawn()
              .orElseGet(() -> new QueriedLayer(data.getSchema(), ProcessInput.maxFeatures(data)));
      Map<String, String> parameters = ParameterLimits.texts(input);
      Call call = new Call(parameters, request(input), budget, named, layer.maxFeatures());
      SimpleFeatureCollection result;
      try {
        Optional<List<String>> texts = texts(input, named);
        result = run(texts.isEmpty() ? data : ProcessInput.narrowed(data, texts.get()), call);
      } catch (IllegalArgumentException e) {
        // A message about a missing column should list those that were not asked for too.
        run(new ListFeatureCollection(layer.schema()), call);
        throw e;
      }
      if (monitor != null) {
        monitor.complete();
      }
      return new HashMap<>(Map.of(LabelpackProcessFactory.RESULT, result));
    } catch (CancellationException e) {
      throw new ProcessException("labelpack: " + budget.whyStopped(), e);
    } catch (IllegalArgumentException e) {
      throw new ProcessException("labelpack: " + e.getMessage(), e);
    }
  }

  /**
   * The renderer's query names the output's columns, filters by them, and has hints that thin or
   * clip the data. None of that may reach the input.
   */
  @Override
  public Query invertQuery(Map<String, Object> input, Query target, @Nullable GridGeometry grid) {
    try {
      Query query = new Query(target.getTypeName(), filter(request(input), target));
      if (grid != null && target.getHints().containsKey(Hints.JTS_COORDINATE_SEQUENCE_FACTORY)) {
        List<String> named =
            target.retrieveAllProperties() || ServerRequest.isFeatureInfo()
                ? List.of(ALL_COLUMNS)
                : List.of(target.getPropertyNames());
        styled.set(named);
        Optional<List<String>> texts = texts(input, named);
        QueriedLayer layer = ProcessInput.drawn().orElse(null);
        if (layer != null && texts.isPresent()) {
          query.setPropertyNames(ProcessInput.columns(layer.schema(), texts.get()));
        }
        // Unless a query names its columns, GeoServer reads only those of propertyName.
        ServerRequest.queriedSchema(target.getTypeName())
            .ifPresent(schema -> query.setPropertyNames(ProcessInput.allColumns(schema)));
      }
      return query;
    } catch (IllegalArgumentException e) {
      throw new ProcessException("labelpack: " + e.getMessage(), e);
    }
  }

  /** All texts that may name a column. Empty if every column is wanted. */
  private Optional<List<String>> texts(Map<String, Object> input, @Nullable List<String> named) {
    Map<String, String> parameters = ParameterLimits.texts(input);
    if (named == null
        || named.contains(ALL_COLUMNS)
        || parameters.getOrDefault("keep", "").strip().equals("all")) {
      return Optional.empty();
    }
    return Optional.of(
        Stream.of(parameters.values(), named, usualColumns())
            .<String>flatMap(Collection::stream)
            .toList());
  }

  private static Filter filter(TileRequest request, Query target) {
    CoordinateReferenceSystem crs = layerCrs(target.getFilter()).orElse(request.scale.crs());
    Reprojection reprojection = Reprojection.asGeoTools(request.scale.crs(), crs);
    FilterFactory filters = CommonFactoryFinder.getFilterFactory();
    List<Filter> boxes = new ArrayList<>();
    for (Envelope area : request.neighbourhoods()) {
      Envelope bounds = reprojection.enclosing(area).orElse(null);
      if (bounds == null) {
        return Filter.INCLUDE;
      }
      bounds.expandBy(
          REPROJECTION_MARGIN * bounds.getWidth(), REPROJECTION_MARGIN * bounds.getHeight());
      boxes.add(filters.bbox(filters.property(""), new ReferencedEnvelope(bounds, crs)));
    }
    return boxes.size() == 1 ? boxes.get(0) : filters.or(boxes);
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
