package org.labelpack.render.place;

import java.util.List;
import org.labelpack.candidate.Pose;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * An image or a piece of a tiled map, after the stock code has placed its labels.
 *
 * @param frame what a label that is moved or added stays inside
 * @param earlier the labels that neighbouring pieces have placed
 * @param labels in the order in which the stock code tried them
 */
public record StockScene(
    Box frame, List<Box> obstacles, List<EarlierLabel> earlier, List<WantedLabel> labels) {

  /** A label that stays where it is. */
  public record EarlierLabel(String text, PaintPosition position) {}

  /**
   * A feature, or a group of features with one text, that wants a label.
   *
   * @param geometries in pixels, and not clipped. The first decides the kind of label.
   * @param measured the text at the style's font size
   * @param stock where the stock code put it: nowhere, once, or several times along lines
   */
  public record WantedLabel(
      String text,
      double priority,
      SymbolizerOptions options,
      List<Geometry> geometries,
      MeasuredText measured,
      List<PaintPosition> stock) {

    int dimension() {
      return geometries.get(0).getDimension();
    }

    /** Whether it shows no text, and so is a symbol that belongs exactly where the style says. */
    boolean isIcon() {
      return text.isBlank() || options.em() < 1;
    }

    /** Whether the style's own position leaves a point free for a dot. */
    boolean isBeside(Coordinate point) {
      Pose origin = measured.besidePoint(point.x, point.y, options.point());
      return PaintPosition.straight(measured, origin, point).isBesidePoint();
    }

    boolean isAlongLine() {
      return options.isAlongLine(dimension());
    }
  }
}
