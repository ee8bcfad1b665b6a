package org.labelpack.geo;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Finds the rectangle of a layer's CRS that holds all that lies in an area of the map. */
public final class SourceBounds {
  /** The area's edges bulge by less than this share between the points that are tried. */
  private static final double SLACK = 0.02;

  private SourceBounds() {}

  /** Empty where no rectangle is sure to hold it, as across a seam or around a pole. */
  public static Optional<Envelope> of(
      Envelope area,
      @Nullable CoordinateReferenceSystem map,
      @Nullable CoordinateReferenceSystem layer) {
    if (map == null || layer == null) {
      return Optional.of(area);
    }
    boolean isPlain =
        new Reprojection(map, Crs.WGS84)
            .enclosing(area)
            .filter(
                degrees ->
                    degrees.getWidth() < 150 && new Envelope(-179, 179, -86, 86).covers(degrees))
            .isPresent();
    Optional<Envelope> bounds =
        isPlain ? new Reprojection(map, layer).enclosing(area) : Optional.empty();
    bounds.ifPresent(box -> box.expandBy(SLACK * box.maxExtent()));
    return bounds;
  }
}
