package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Names;
import org.labelpack.concurrent.Workers;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Envelope;

/** Labels layers for a view: settles the projection and the scales, and solves level by level. */
public final class PlaceJob {
  /** Unless told otherwise, a level of more features than this is solved in cells. */
  public static final int CELLS_ABOVE = 100_000;

  private static final double FITTED_PIXELS = 1600;
  private static final double MARGIN_PIXELS = 512;

  private final JobLayers layers;
  private final MapView view;
  private final Progress progress;
  private final List<Scale> scales;
  private final @Nullable Envelope frame;
  private @Nullable PreviousResult previous;

  /** How to solve, and where the result goes. */
  public record Request(SolveOptions options, LabelSink sink) {}

  /** Checks all rules against the layers. With a scale that depends on the data, it reads them. */
  public PlaceJob(List<MapLayer> mapLayers, MapView view, Progress progress) {
    this.view = view;
    this.progress = progress;
    layers = new JobLayers(JobLayers.styled(mapLayers), Fonts.LOCAL, function -> true);
    CoordinateReferenceSystem crs = mapCrs(mapLayers, view);
    frame =
        view.frame()
            .map(
                bounds ->
                    new Reprojection(bounds.getCoordinateReferenceSystem(), crs).apply(bounds))
            .orElse(null);
    scales =
        view.zoomLevels().isEmpty()
            ? List.of(new Scale(crs, null, resolution(crs)).around(frame))
            : view.zoomLevels().stream().map(zoom -> Scale.ofZoom(zoom).around(frame)).toList();
    IntStream.range(0, layers.size())
        .forEach(layer -> new LabelFeatureReader(layers, layer, scales.get(0)));
  }

  /** Keeps the labels of an earlier result where they were, with a user's edits. */
  public void keep(PreviousResult result) {
    result.requireSameCrs(scales.get(0));
    result.notes().forEach(layers.warnings()::addAlways);
    previous = result;
  }

  /** What a user did to the previous result, which an output has to hold. */
  public UserChanges handWork() {
    return previous == null ? UserChanges.NONE : previous.work();
  }

  public JobLayers layers() {
    return layers;
  }

  /** From the widest view to the closest. */
  public List<Scale> scales() {
    return scales;
  }

  /**
   * Whether each level is tied to the one before. Greedy and the scheme solve each alone, as
   * renderers do.
   */
  public static boolean isStable(MapView view, SolveOptions options) {
    return view.zoomLevels().size() > 1
        && !view.independentZooms()
        && options.algorithm() == Algorithm.AUTO;
  }

  /** The frame in pixels. */
  public Optional<Envelope> frame(Scale scale) {
    return Optional.ofNullable(frame).map(scale::toPixels);
  }

  /**
   * Labels the map once for each order, reading each level only once. A level of more than {@code
   * maxInMemory} features is solved cell by cell, from disk. Only the first order keeps a previous
   * result, and its figures are returned.
   */
  public List<LevelSummary> run(List<Request> orders, int maxInMemory) {
    if (previous != null && orders.size() > 1) {
      // The slots of an update hold the stored labels and the edits, so the others need their own.
      run(orders.subList(1, orders.size()), null, maxInMemory);
      return run(orders.subList(0, 1), previous, maxInMemory);
    }
    return run(orders, previous, maxInMemory);
  }

  private List<LevelSummary> run(
      List<Request> orders, @Nullable PreviousResult earlier, int maxInMemory) {
    if (orders.stream().anyMatch(order -> order.options.algorithm() == Algorithm.SEGMENTS)) {
      throw new IllegalArgumentException(
          "labels have an area, which the segments solver cannot take; use it with select");
    }
    List<Level> levels = new ArrayList<>();
    try (Workers workers = new Workers(orders.get(0).options.threads())) {
      JobThreads threads = new JobThreads(workers, progress);
      List<LevelStack> stacks =
          orders.stream().map(order -> new LevelStack(view, order.options, threads)).toList();
      for (Scale scale : scales) {
        levels.forEach(Level::forget);
        Level level =
            new Level(
                scale, new LevelContext(layers, scale, frame(scale).orElse(null)), maxInMemory);
        levels.add(level);
        level.limitLines(scales.get(scales.size() - 1));
        SlotSource<Label> source = level.read(layers, area(), progress);
        if (earlier != null) {
          level.follow(earlier, layers);
        }
        stacks.forEach(stack -> stack.solve(level, source));
      }
      for (int i = 1; i < orders.size(); i++) {
        stacks.get(i).report(layers, orders.get(i).sink);
      }
      List<LevelSummary> summaries = stacks.get(0).report(layers, orders.get(0).sink);
      if (earlier != null) {
        noteWaiting(earlier.work().edits(), stacks.get(0).heldEdits);
      }
      return summaries;
    } finally {
      levels.forEach(Level::close);
    }
  }

  private void noteWaiting(List<StoredEdit> edits, BitSet held) {
    List<String> waiting =
        IntStream.range(0, edits.size())
            .filter(number -> !held.get(number))
            .mapToObj(number -> edits.get(number).source().text())
            .toList();
    if (!waiting.isEmpty()) {
      layers
          .warnings()
          .addAlways(
              "hand edits that cannot be applied, as their zoom level, their feature or their room is missing: %d, such as that of '%s'; a GeoPackage keeps them in %s for a later run"
                  .formatted(waiting.size(), Names.shorten(waiting.get(0)), EditColumns.LAYER));
    }
  }

  /** The frame, with room at the widest level for what reaches into it. */
  private @Nullable Envelope area() {
    if (frame == null) {
      return null;
    }
    Envelope area = new Envelope(frame);
    area.expandBy(MARGIN_PIXELS * scales.get(0).resolution());
    return area;
  }

  private double resolution(@Nullable CoordinateReferenceSystem crs) {
    if (view.zoomFraction().isPresent()) {
      return Scale.metresPerPixelAt(view.zoomFraction().getAsDouble());
    } else if (view.scaleDenominator().isPresent()) {
      return view.scaleDenominator().getAsDouble()
          * (view.isForPrint() ? Scale.PRINT_PIXEL_METRES : Scale.PIXEL_METRES)
          / Crs.metresPerUnit(crs);
    }
    Envelope bounds = frame == null ? dataBounds(crs) : frame;
    double longer = Math.max(bounds.getWidth(), bounds.getHeight());
    if (frame == null
        && crs != null
        && Double.isInfinite(Crs.worldWidth(crs))
        && longer * Crs.metresPerUnit(crs) > 1.5 * Crs.WORLD_METRES) {
      layers
          .warnings()
          .add("the features reach far beyond the area of the map's CRS; pick a part with --frame");
    }
    if (longer == 0) {
      return 1 / Crs.metresPerUnit(crs);
    }
    return view.widthPixels().isPresent()
        ? (bounds.getWidth() > longer / 1e6 ? bounds.getWidth() : longer)
            / view.widthPixels().getAsDouble()
        : longer / FITTED_PIXELS;
  }

  /** The bounds of the features that want a label. */
  private Envelope dataBounds(@Nullable CoordinateReferenceSystem crs) {
    Envelope bounds = new Envelope();
    for (int index = 0; index < layers.size(); index++) {
      if (layers.style(index).isLabelled()) {
        Function<SimpleFeature, Boolean> filter =
            layers.style(index).visibility().filter().bind(layers.binding(index, 30));
        Reprojection reprojection =
            new Reprojection(layers.source(index).getSchema().getCoordinateReferenceSystem(), crs);
        Features.forEach(
            new LabelFeatureReader(layers, index, new Scale(crs, null, 1)).source(null),
            feature -> {
              if (filter.apply(feature)) {
                bounds.expandToInclude(
                    reprojection.apply(Features.geometry(feature)).getEnvelopeInternal());
              }
            });
      }
    }
    return bounds;
  }

  private static @Nullable CoordinateReferenceSystem mapCrs(List<MapLayer> layers, MapView view) {
    boolean hasZoom = !view.zoomLevels().isEmpty() || view.zoomFraction().isPresent();
    if (hasZoom && !view.crs().map(Crs::isWebMercator).orElse(true)) {
      throw new IllegalArgumentException(
          "zoom levels are in Web Mercator; give EPSG:3857 as the crs, or a scale or a width in"
              + " place of the zoom");
    }
    List<MapLayer> undefined =
        layers.stream()
            .filter(layer -> layer.features().getSchema().getCoordinateReferenceSystem() == null)
            .toList();
    if (undefined.size() == layers.size() && !hasZoom && view.crs().isEmpty()) {
      return null;
    }
    if (!undefined.isEmpty()) {
      throw new IllegalArgumentException(
          "layer "
              + undefined.get(0).name()
              + " has no CRS; name it with --source-crs, or label it as it is with --width or"
              + " --scale");
    }
    CoordinateReferenceSystem own =
        layers.get(0).features().getSchema().getCoordinateReferenceSystem();
    return Crs.faithful(
        Crs.eastFirst(
            view.crs()
                .orElseGet(
                    () -> !hasZoom && own instanceof ProjectedCRS ? own : Crs.webMercator())));
  }
}
