package org.labelpack.map.spec;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** The scale and projection to label for. Immutable. */
public final class MapView {
  private static final int MAX_ZOOM = 30;

  private List<Integer> zoomLevels = List.of();
  private double zoomFraction = Double.NaN;
  private boolean isForPrint;
  private double scale = Double.NaN;
  private double width = Double.NaN;
  private @Nullable CoordinateReferenceSystem crs;
  private @Nullable ReferencedEnvelope frame;
  private boolean independentZooms;
  private double moveCost = 0.1;

  private MapView() {}

  /** A level of Web Mercator with 256 px tiles. */
  public static MapView zoom(int zoom) {
    return zooms(zoom, zoom);
  }

  /** The same at any zoom from 0 to 30. One between two levels is a plain scale, and no level. */
  public static MapView fractionalZoom(double zoom) {
    return zoom == (int) zoom
        ? zoom((int) zoom)
        : new MapView().with(view -> view.zoomFraction = within("zoom", zoom, 0, MAX_ZOOM));
  }

  /** A range of levels, both ends included. A label stays when the map zooms in. */
  public static MapView zooms(int min, int max) {
    if (min < 0 || max < min || max > MAX_ZOOM) {
      throw new IllegalArgumentException(
          "zoom must be a level or a rising range from 0 to 30, but is "
              + (min == max ? min : min + "-" + max));
    }
    return new MapView()
        .with(view -> view.zoomLevels = IntStream.rangeClosed(min, max).boxed().toList());
  }

  /** The scale 1 : {@code denominator}, with the OGC's pixel of 0.28 mm. */
  public static MapView scale(double denominator) {
    return new MapView().with(view -> view.scale = within("scale", denominator, 0.01, 1e10));
  }

  /** The scale at which the frame, or else the data, is so many pixels wide. */
  public static MapView width(double pixels) {
    return new MapView().with(view -> view.width = within("width", pixels, 1, 1e9));
  }

  /** The scale at which the longer side of the frame, or else of the data, is 1,600 pixels. */
  public static MapView fitted() {
    return new MapView();
  }

  /** Sets the map's CRS. Unless set, it is the first layer's if projected, else Web Mercator. */
  public MapView withCrs(CoordinateReferenceSystem value) {
    return with(copy -> copy.crs = value);
  }

  /** Keeps labels inside a rectangle, which is in the map's CRS if it names none. */
  public MapView withFrame(ReferencedEnvelope value) {
    if (!(value.getWidth() > 0 && value.getHeight() > 0 && Double.isFinite(value.getArea()))) {
      throw new IllegalArgumentException("frame must be minx,miny,maxx,maxy around some area");
    }
    return with(copy -> copy.frame = new ReferencedEnvelope(value));
  }

  /** With true, a scale counts 96 pixels to the inch, so that sizes in pt and mm hold on paper. */
  public MapView withPrint(boolean value) {
    return with(copy -> copy.isForPrint = value);
  }

  /** With true, solves each level of a range as if it were alone. */
  public MapView withIndependentZooms(boolean value) {
    return with(copy -> copy.independentZooms = value);
  }

  /** Sets what it costs a label to change sides between levels, as a share of the median weight. */
  public MapView withMoveCost(double share) {
    return with(copy -> copy.moveCost = within("move-cost", share, 0, 1000));
  }

  /** The zoom levels in rising order. Empty if the scale is given otherwise. */
  public List<Integer> zoomLevels() {
    return zoomLevels;
  }

  /** The zoom, if it lies between two levels. */
  public OptionalDouble zoomFraction() {
    return Double.isNaN(zoomFraction) ? OptionalDouble.empty() : OptionalDouble.of(zoomFraction);
  }

  public boolean isForPrint() {
    return isForPrint;
  }

  public OptionalDouble scaleDenominator() {
    return Double.isNaN(scale) ? OptionalDouble.empty() : OptionalDouble.of(scale);
  }

  public OptionalDouble widthPixels() {
    return Double.isNaN(width) ? OptionalDouble.empty() : OptionalDouble.of(width);
  }

  public Optional<CoordinateReferenceSystem> crs() {
    return Optional.ofNullable(crs);
  }

  public Optional<ReferencedEnvelope> frame() {
    return Optional.ofNullable(frame).map(ReferencedEnvelope::new);
  }

  public boolean independentZooms() {
    return independentZooms;
  }

  public double moveCost() {
    return moveCost;
  }

  private MapView with(Consumer<MapView> change) {
    MapView copy = new MapView();
    copy.zoomLevels = zoomLevels;
    copy.zoomFraction = zoomFraction;
    copy.isForPrint = isForPrint;
    copy.scale = scale;
    copy.width = width;
    copy.crs = crs;
    copy.frame = frame;
    copy.independentZooms = independentZooms;
    copy.moveCost = moveCost;
    change.accept(copy);
    return copy;
  }

  private static double within(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "%s must be from %s to %.0f, but is %s", name, min, max, value));
    }
    return value;
  }
}
