package org.labelpack.geo;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Finds a rectangle in a layer's CRS that contains an area of the map, for a spatial query. */
public final class SourceBounds {
  /** The margin, as a share of the size, for edges that bulge between the sampled points. */
  private static final double SLACK = 0.02;

  private SourceBounds() {}

  /** Empty if no rectangle is sure to contain it, as near the antimeridian or a pole. */
  public static Optional<Envelope> of(
      Envelope area,
      @Nullable CoordinateReferenceSystem map,
      @Nullable CoordinateReferenceSystem layer) {
    if (map == null || layer == null) {
      return Optional.of(area);
    }
    Envelope safe = new Envelope(-179, 179, -86, 86);
    Optional<Envelope> bounds =
        new Reprojection(map, Crs.WGS84)
            .enclosing(area)
            .filter(degrees -> degrees.getWidth() < 150 && safe.covers(degrees))
            .flatMap(degrees -> new Reprojection(map, layer).enclosing(area));
    bounds.ifPresent(box -> box.expandBy(SLACK * box.maxExtent()));
    return bounds;
  }
}
