package org.labelpack.geo;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The CRS and resolution of one level of a map.
 *
 * @param zoom the zoom level, or null if the scale was given in another way
 * @param resolution map units per pixel
 * @param middle the x on which a map that repeats the world is centred
 * @param followsGeoTools whether to project as GeoTools' renderer does, rather than as PROJ does
 * @param turn how the map lies in pixel space, whose axes are those of the image
 */
public record Scale(
    @Nullable CoordinateReferenceSystem crs,
    @Nullable Integer zoom,
    double resolution,
    double middle,
    boolean followsGeoTools,
    Turn turn) {
  /** The OGC's standard pixel. */
  public static final double PIXEL_METRES = 0.00028;

  /** On paper a pixel is a 96th of an inch, so that points and millimetres are true. */
  public static final double PRINT_PIXEL_METRES = 0.0254 / 96;

  private static final double ZOOM_0_METRES = Crs.WORLD_METRES / 256;

  public Scale(@Nullable CoordinateReferenceSystem crs, @Nullable Integer zoom, double resolution) {
    this(crs, zoom, resolution, 0, false);
  }

  public Scale(
      @Nullable CoordinateReferenceSystem crs,
      @Nullable Integer zoom,
      double resolution,
      double middle,
      boolean followsGeoTools) {
    this(crs, zoom, resolution, middle, followsGeoTools, Turn.NONE);
  }

  public Scale turned(Turn other) {
    return new Scale(crs, zoom, resolution, middle, followsGeoTools, other);
  }

  /** Returns this scale, centred on the frame if that crosses the antimeridian. */
  public Scale around(@Nullable Envelope frame) {
    double width = Crs.worldWidth(crs);
    boolean crosses =
        frame != null
            && Math.max(frame.getMaxX(), -frame.getMinX()) > width / 2
            && frame.getWidth() <= width * 1.000001;
    return frame != null && crosses
        ? new Scale(crs, zoom, resolution, frame.centre().x, followsGeoTools, turn)
        : this;
  }

  public static Scale ofZoom(int zoom) {
    return new Scale(Crs.webMercator(), zoom, metresPerPixelAt(zoom));
  }

  /** The Web Mercator metres in a pixel at a zoom, which may be a fraction. */
  public static double metresPerPixelAt(double zoom) {
    return ZOOM_0_METRES / StrictMath.pow(2, zoom);
  }

  public double metresPerPixel() {
    return resolution * Crs.metresPerUnit(crs);
  }

  /** The zoom level with this many metres per pixel, which may be a fraction. */
  public double zoomEquivalent() {
    return Math.round(1e6 * StrictMath.log(ZOOM_0_METRES / metresPerPixel()) / StrictMath.log(2))
        / 1e6;
  }

  /** The width in pixels at which the map repeats along x, or infinity. */
  public double worldPixels() {
    return turn.isNone() ? Crs.worldWidth(crs) / resolution : Double.POSITIVE_INFINITY;
  }

  public Geometry toPixels(Geometry geometry) {
    return turn.toPixels(resolution).transform(geometry);
  }

  public Envelope toPixels(Envelope bounds) {
    if (!turn.isNone()) {
      return toPixels(Shapes.FACTORY.toGeometry(bounds)).getEnvelopeInternal();
    }
    return new Envelope(
        bounds.getMinX() / resolution,
        bounds.getMaxX() / resolution,
        bounds.getMinY() / resolution,
        bounds.getMaxY() / resolution);
  }

  public Geometry toMap(Geometry geometry) {
    return turn.toMap(resolution).transform(geometry);
  }
}
