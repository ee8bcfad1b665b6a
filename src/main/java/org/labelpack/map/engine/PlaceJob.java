package org.labelpack.map.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Envelope;

/**
 * Labels layers for a view: settles the projection and the scales, then solves in memory or by
 * cells.
 */
public final class PlaceJob {
  private static final double FITTED_PIXELS = 1600;

  private final Layers layers;
  private final MapView view;
  private final Progress progress;
  private final List<Scale> scales;
  private final @Nullable Envelope frame;

  /** Checks all rules against the layers. With a scale that depends on the data, it reads them. */
  public PlaceJob(List<MapLayer> mapLayers, MapView view, Progress progress) {
    this.view = view;
    this.progress = progress;
    layers = new Layers(mapLayers, Fonts.LOCAL, function -> true);
    CoordinateReferenceSystem crs = mapCrs(mapLayers, view);
    frame =
        view.frame()
            .map(
                bounds ->
                    new Reprojection(bounds.getCoordinateReferenceSystem(), crs).apply(bounds))
            .orElse(null);
    scales =
        view.zoomLevels().isEmpty()
            ? List.of(new Scale(crs, null, resolution(crs)))
            : view.zoomLevels().stream().map(Scale::ofZoom).toList();
    IntStream.range(0, layers.size())
        .forEach(layer -> new SubjectReader(layers, layer, scales.get(0)));
  }

  public Layers layers() {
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

  /**
   * Labels the map. A single level of more than {@code maxInMemory} features is solved cell by
   * cell, unless the options need the whole map at once.
   */
  public List<LevelSummary> run(SolveOptions options, int maxInMemory, LabelSink sink) {
    if (options.algorithm() == Algorithm.SEGMENTS) {
      throw new IllegalArgumentException(
          "labels have an area, which the segments solver cannot take; use it with select");
    }
    boolean maySplit =
        scales.size() == 1
            && !hasRanks()
            && options.maxLabels() == Integer.MAX_VALUE
            && options.algorithm() == Algorithm.AUTO
            && Double.isInfinite(options.timeLimitSeconds());
    LevelStack stack = new LevelStack(this, view, options, progress);
    for (Scale scale : scales) {
      progress.enter(Progress.Stage.READ);
      try (SubjectStore subjects = new SubjectStore(maySplit ? maxInMemory : Integer.MAX_VALUE)) {
        read(scale, subjects::add);
        if (subjects.isSpilled()) {
          return List.of(new CellJob(this, scale, subjects, options, progress).run(sink));
        }
        stack.solve(scale, subjects.inMemory());
      }
    }
    return stack.report(sink);
  }

  /**
   * Priorities and pins promise an order over the whole map, which seams between cells would break.
   */
  private boolean hasRanks() {
    return IntStream.range(0, layers.size())
        .mapToObj(layer -> layers.layer(layer).rules())
        .anyMatch(
            rules ->
                !rules.get(Rule.PRIORITY).equals(Rule.PRIORITY.defaultValue())
                    || !rules.get(Rule.PIN_X).isEmpty());
  }

  /** Numbers count every row, so that a feature has the same one at each level. */
  private void read(Scale scale, Consumer<Subject> action) {
    int[] number = {0};
    for (int layer = 0; layer < layers.size(); layer++) {
      SubjectReader reader = new SubjectReader(layers, layer, scale);
      Features.forEach(
          layers.layer(layer).features(),
          feature -> {
            if (reader.accepts(feature)) {
              action.accept(reader.read(feature, number[0]));
            }
            progress.update("reading features", ++number[0], 0);
          });
    }
  }

  private double resolution(@Nullable CoordinateReferenceSystem crs) {
    if (view.scaleDenominator().isPresent()) {
      return view.scaleDenominator().getAsDouble() * Scale.PIXEL_METRES / Crs.metresPerUnit(crs);
    }
    Envelope bounds = frame == null ? dataBounds(crs) : frame;
    double longer = Math.max(bounds.getWidth(), bounds.getHeight());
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
      MapLayer layer = layers.layer(index);
      if (layers.settings(index).isLabelled) {
        Predicate<SimpleFeature> filter =
            layers.formulas(layer, 30).filter(layer.rules().get(Rule.FILTER));
        Reprojection reprojection =
            new Reprojection(layer.features().getSchema().getCoordinateReferenceSystem(), crs);
        Features.forEach(
            layer.features(),
            feature -> {
              if (filter.test(feature)) {
                bounds.expandToInclude(
                    reprojection.apply(Features.geometry(feature)).getEnvelopeInternal());
              }
            });
      }
    }
    return bounds;
  }

  private static @Nullable CoordinateReferenceSystem mapCrs(List<MapLayer> layers, MapView view) {
    boolean hasZoom = !view.zoomLevels().isEmpty();
    if (hasZoom && !view.crs().map(Crs::isWebMercator).orElse(true)) {
      throw new IllegalArgumentException(
          "zoom levels are in Web Mercator; leave out the crs, or give a scale or a width");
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
    return Crs.eastFirst(
        view.crs()
            .orElseGet(() -> !hasZoom && own instanceof ProjectedCRS ? own : Crs.webMercator()));
  }
}
