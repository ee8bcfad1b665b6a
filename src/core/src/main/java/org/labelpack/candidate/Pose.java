package org.labelpack.candidate;

import java.io.Serializable;
import org.labelpack.text.TextPiece;
import org.locationtech.jts.geom.Coordinate;

/** A point and a direction: the origin and the x-axis of a piece of text. */
public record Pose(double x, double y, double angle, double cos, double sin)
    implements Serializable {

  public Pose(double x, double y, double angle) {
    this(x, y, angle, StrictMath.cos(angle), StrictMath.sin(angle));
  }

  Pose moved(double along, double across) {
    return new Pose(worldX(along, across), worldY(along, across), angle, cos, sin);
  }

  Coordinate point(double along, double across) {
    return new Coordinate(worldX(along, across), worldY(along, across));
  }

  TextRun run(TextPiece piece, double along, double across) {
    Coordinate at = point(along, across);
    return new TextRun(piece.text(), piece.face(), piece.size(), piece.color(), at.x, at.y, angle);
  }

  /** The corners of a rectangle that is given in this pose's own axes. */
  public double[] rectangle(double left, double bottom, double right, double top) {
    return new double[] {
      worldX(left, bottom), worldY(left, bottom),
      worldX(right, bottom), worldY(right, bottom),
      worldX(right, top), worldY(right, top),
      worldX(left, top), worldY(left, top)
    };
  }

  /** How far a point lies ahead. */
  double along(Coordinate point) {
    return (point.x - x) * cos + (point.y - y) * sin;
  }

  /** How far a point lies to the left of this pose's x-axis. */
  public double across(Coordinate point) {
    return (point.y - y) * cos - (point.x - x) * sin;
  }

  public double worldX(double along, double across) {
    return x + along * cos - across * sin;
  }

  public double worldY(double along, double across) {
    return y + along * sin + across * cos;
  }
}
