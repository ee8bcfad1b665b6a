package org.labelpack.render.place;

import java.io.Serializable;
import java.util.List;
import org.labelpack.candidate.Pose;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a label is painted. It holds no text and no colour: those come from the request's own
 * feature, so that nothing of one request can show in another.
 *
 * @param labelKey the fingerprint of that feature's label
 * @param origin where straight text starts
 * @param path the line that curved text is centred on, or empty
 * @param point where a graphic stands that does not move with the text
 * @param shapes all that is painted
 */
public record PaintPosition(
    Fingerprint labelKey,
    double rank,
    double size,
    Pose origin,
    List<Coordinate> path,
    Coordinate point,
    List<Outline> shapes)
    implements Serializable {

  public Box extent() {
    return shapes.stream().map(Outline::extent).reduce(Box::union).orElseThrow();
  }
}
