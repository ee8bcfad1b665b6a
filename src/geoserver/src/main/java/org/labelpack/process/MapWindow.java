package org.labelpack.process;

import org.geotools.geometry.jts.ReferencedEnvelope;
import org.labelpack.geo.Scale;
import org.labelpack.geo.Turn;
import org.labelpack.process.ServerRequest.TurnedMap;
import org.labelpack.shape.Shapes;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The part of the map that an image shows.
 *
 * @param extent in map units, east first, before the map is turned about its middle
 * @param degrees clockwise
 */
record MapWindow(Envelope extent, int width, int height, double degrees) {
  /** A stretch snaps to this many steps for each doubling, as a scale does. */
  private static final double STEPS_PER_OCTAVE = 1024;

  /** For a turned map, GeoServer's wms_bbox is not the request's extent but the bounds of it. */
  static MapWindow of(ReferencedEnvelope bbox, int width, int height) {
    Envelope given = TileFrame.eastFirst(bbox);
    TurnedMap map = ServerRequest.turnedMap().orElse(null);
    if (map == null) {
      return new MapWindow(given, width, height, 0);
    }
    Envelope asked =
        TileFrame.eastFirst(
            new ReferencedEnvelope(map.bbox(), bbox.getCoordinateReferenceSystem()));
    Turn turn = new Turn(map.degrees(), 1);
    double across =
        Math.abs(asked.getWidth() * turn.cos()) + Math.abs(asked.getHeight() * turn.sin());
    // A metatile has an extent of its own, which it passes on as it is.
    boolean isEnlarged = Math.abs(given.getWidth() / across - 1) < 1e-6;
    return new MapWindow(isEnlarged ? asked : given, width, height, map.degrees());
  }

  boolean isTurned() {
    return degrees != 0;
  }

  /** The map units in a pixel along x. */
  double resolutionX() {
    return extent.getWidth() / width;
  }

  double resolutionY() {
    return extent.getHeight() / height;
  }

  /** The map units in a pixel, as GeoServer's scale denominator counts them. */
  double nominalResolution() {
    if (!isTurned()) {
      return resolutionX();
    }
    double sin = turn().sin();
    double cos = turn().cos();
    return 2
        / (Math.hypot(cos / resolutionX(), sin / resolutionY())
            + Math.hypot(sin / resolutionX(), cos / resolutionY()));
  }

  Turn turn() {
    double octaves = StrictMath.log(resolutionX() / resolutionY()) / StrictMath.log(2);
    return new Turn(
        degrees, StrictMath.pow(2, Math.rint(STEPS_PER_OCTAVE * octaves) / STEPS_PER_OCTAVE));
  }

  /** The image's outline in map units. */
  Geometry outline() {
    if (!isTurned()) {
      return Shapes.FACTORY.toGeometry(extent);
    }
    Scale image = new Scale(null, null, resolutionX()).turned(turn());
    Coordinate middle = image.toPixels(Shapes.FACTORY.createPoint(extent.centre())).getCoordinate();
    Envelope pixels = new Envelope(middle);
    pixels.expandBy(width / 2.0, height / 2.0);
    return image.toMap(Shapes.FACTORY.toGeometry(pixels));
  }
}
