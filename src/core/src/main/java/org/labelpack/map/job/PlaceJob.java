package org.labelpack.map.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.concurrent.Workers;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeatureReader;
import org.labelpack.map.job.ThreadLevel.ThreadRun;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.sweep.BlockExecutor;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.Sweep;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Envelope;

/**
 * Labels layers for a view. It chooses the projection and the scales, and then takes each level
 * from the widest view to the closest through these steps, on a {@link LevelExecutor}:
 *
 * <ol>
 *   <li>read the features ({@link LevelReader}),
 *   <li>choose the grid, and file the features under blocks ({@link BlockAssignment}),
 *   <li>tie the level to the one before ({@link ZoomStability}),
 *   <li>solve the four phases of cells, and repair their borders ({@link Sweep}),
 *   <li>report what became of each feature.
 * </ol>
 */
public final class PlaceJob {
  /** Unless told otherwise, a level of more features than this is solved in cells. */
  public static final int CELLS_ABOVE = 100_000;

  private static final double FITTED_PIXELS = 1600;

  private final JobLayers layers;
  private final MapView view;
  private final Progress progress;
  private final List<Scale> scales;
  private final @Nullable Envelope frame;
  private @Nullable PreviousResult previous;

  /** How to solve, and where the result goes. */
  public record Request(SolveOptions options, LabelSink sink) {}

  /** For layers with rules, and the fonts of this machine. */
  public PlaceJob(List<MapLayer> layers, MapView view, Progress progress) {
    this(new JobLayers(JobLayers.styled(layers), Fonts.LOCAL, function -> true), view, progress);
  }

  /** Checks the styles against the layers. With a scale that depends on the data, it reads them. */
  public PlaceJob(JobLayers layers, MapView view, Progress progress) {
    this.layers = layers;
    this.view = view;
    this.progress = progress;
    CoordinateReferenceSystem crs = mapCrs();
    ReferencedEnvelope given = view.frame().orElse(null);
    frame =
        given == null
            ? null
            : new Reprojection(given.getCoordinateReferenceSystem(), crs).apply(given);
    scales =
        view.zoomLevels().isEmpty()
            ? List.of(new Scale(crs, null, resolution(crs)).around(frame))
            : view.zoomLevels().stream().map(zoom -> Scale.ofZoom(zoom).around(frame)).toList();
    // A reader refuses a rule that does not suit its layer.
    reader(0);
  }

  /** Keeps the labels of an earlier result where they were, with a user's edits. */
  public void keep(PreviousResult result) {
    result.requireSameCrs(scales.get(0));
    result.notes().forEach(layers.warnings()::addAlways);
    previous = result;
  }

  /** What a user did to the previous result, which an output has to hold. */
  public UserChanges userChanges() {
    return previous == null ? UserChanges.NONE : previous.userChanges();
  }

  public JobLayers layers() {
    return layers;
  }

  /** From the widest view to the closest. */
  public List<Scale> scales() {
    return scales;
  }

  /** The frame in pixels. */
  public Optional<Envelope> frame(Scale scale) {
    return Optional.ofNullable(frame).map(scale::toPixels);
  }

  /** A new reader for one of the levels. */
  public LevelReader reader(int level) {
    return new LevelReader(layers, scales, level, frame);
  }

  /**
   * Labels the map on this machine, once for each request. Only the first keeps a previous result,
   * and its figures are returned.
   *
   * @param maxInMemory a level of more features is solved cell by cell, from disk
   */
  public List<LevelSummary> run(List<Request> requests, int maxInMemory) {
    if (previous == null) {
      return runOnThreads(requests, null, maxInMemory);
    } else if (requests.size() > 1) {
      // The slots of an update hold the stored labels and the edits, so the others need their own.
      runOnThreads(requests.subList(1, requests.size()), null, maxInMemory);
    }
    List<LevelSummary> summaries = runOnThreads(requests.subList(0, 1), previous, maxInMemory);
    previous.unappliedEdits().ifPresent(layers.warnings()::addAlways);
    return summaries;
  }

  /**
   * The steps of a job, wherever it runs. Each level is read once, and solved once for each of the
   * options.
   *
   * @param cellsAbove a level of more features is solved cell by cell
   */
  public <B extends BlockExecutor, W> void run(
      Function<LevelReader, LevelExecutor<B, W>> executor,
      List<SolveOptions> requests,
      int cellsAbove) {
    if (requests.stream().anyMatch(options -> options.algorithm() == Algorithm.SEGMENTS)) {
      throw new IllegalArgumentException(
          "labels have an area, which the segments solver cannot take; use it with select");
    }
    Map<Integer, @Nullable W> widerLabels = new HashMap<>();
    for (int index = 0; index < scales.size(); index++) {
      LevelReader reader = reader(index);
      try (LevelExecutor<B, W> level = executor.apply(reader)) {
        long count = level.read();
        level.file(BlockAssignment.of(reader.context, count, cellsAbove, level::reach));
        for (int request = 0; request < requests.size(); request++) {
          SolveOptions options = requests.get(request);
          W wider = widerLabels.get(request);
          double bonus = wider == null ? 0 : view.moveCost() * level.medianWeight();
          B blocks = level.blocks(wider, bonus);
          double seconds = options.timeLimitSeconds() / scales.size();
          Proof proof = Sweep.solve(blocks, options.withTimeLimit(seconds));
          boolean isTied = tiesLevels(options);
          // No guarantee is claimed for any level of a range whose levels are tied.
          W labels =
              level.report(request, blocks, isTied ? proof.withBound(proof.upperBound()) : proof);
          widerLabels.put(request, isTied ? labels : null);
        }
      }
    }
  }

  private List<LevelSummary> runOnThreads(
      List<Request> requests, @Nullable PreviousResult earlier, int maxInMemory) {
    List<List<LevelSummary>> summaries = new ArrayList<>();
    requests.forEach(request -> summaries.add(new ArrayList<>()));
    try (Workers workers = new Workers(requests.get(0).options.threads())) {
      JobThreads threads = new JobThreads(workers, progress);
      ThreadRun run = new ThreadRun(threads, maxInMemory, requests, earlier, summaries);
      List<SolveOptions> options = requests.stream().map(Request::options).toList();
      run(level -> new ThreadLevel(level, run), options, maxInMemory);
    }
    requests.forEach(request -> request.sink.end());
    return summaries.get(0);
  }

  /** The solvers other than the default solve each level alone, as renderers do. */
  private boolean tiesLevels(SolveOptions options) {
    return scales.size() > 1 && !view.independentZooms() && options.algorithm() == Algorithm.AUTO;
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
      String note =
          "the features reach far beyond the area of the map's CRS; pick a part with --frame";
      layers.warnings().add(note);
    }
    if (longer == 0) {
      return 1 / Crs.metresPerUnit(crs);
    }
    double width = bounds.getWidth() > longer / 1e6 ? bounds.getWidth() : longer;
    OptionalDouble pixels = view.widthPixels();
    return pixels.isPresent() ? width / pixels.getAsDouble() : longer / FITTED_PIXELS;
  }

  /** The bounds of the features that want a label. */
  private Envelope dataBounds(@Nullable CoordinateReferenceSystem crs) {
    Envelope bounds = new Envelope();
    for (int index = 0; index < layers.size(); index++) {
      if (layers.style(index).isLabelled()) {
        Function<SimpleFeature, Boolean> filter =
            layers.style(index).visibility().filter().bind(layers.binding(index, 30));
        Reprojection reprojection = new Reprojection(layers.crs(index), crs);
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

  private @Nullable CoordinateReferenceSystem mapCrs() {
    boolean hasZoom = !view.zoomLevels().isEmpty() || view.zoomFraction().isPresent();
    if (hasZoom && !view.crs().map(Crs::isWebMercator).orElse(true)) {
      throw new IllegalArgumentException(
          "zoom levels are in Web Mercator; give EPSG:3857 as the crs, or a scale or a width in"
              + " place of the zoom");
    }
    int[] undefined =
        IntStream.range(0, layers.size()).filter(i -> layers.crs(i) == null).toArray();
    if (undefined.length == layers.size() && !hasZoom && view.crs().isEmpty()) {
      return null;
    }
    if (undefined.length > 0) {
      throw new IllegalArgumentException(
          "layer %s has no CRS; name it with --source-crs, or label it as it is with --width or --scale"
              .formatted(layers.style(undefined[0]).name()));
    }
    CoordinateReferenceSystem own = layers.crs(0);
    boolean keepsOwn = !hasZoom && own instanceof ProjectedCRS;
    return Crs.withProjProjection(
        Crs.eastFirst(view.crs().orElseGet(() -> keepsOwn ? own : Crs.webMercator())));
  }
}
