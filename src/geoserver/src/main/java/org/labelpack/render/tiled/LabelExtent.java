package org.labelpack.render.tiled;

import org.labelpack.candidate.Pose;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.place.SymbolizerOptions.PointOptions;
import org.labelpack.render.place.SymbolizerOptions.TextOptions;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;

/**
 * The size of a label with its halo and its shield. Most texts around a tile are never laid out, so
 * an estimate has to do for them.
 *
 * @param margin how far the halo or the shield goes beyond the text, which the anchor refers to
 */
record LabelExtent(double width, double height, double margin) {
  private static final double LOWER_CASE_EMS = 0.8;
  private static final double UPPER_CASE_EMS = 1.1;
  private static final double OTHER_SCRIPTS_EMS = 1.3;
  private static final double USUAL_EMS = 0.6;
  private static final double NARROWEST_EMS = 0.2;
  private static final double LINE_EMS = 1.5;
  private static final double DESCENT_EMS = 0.3;

  /** Latin, Greek and Cyrillic come before this character. */
  private static final char OTHER_SCRIPTS = 0x530;

  /**
   * A size that the text does not exceed, even in a bold face. It may have one word too long to
   * wrap.
   */
  static LabelExtent atMost(TileLabel label) {
    TextOptions style = label.options().text();
    double widest = 0;
    double line = 0;
    int lines = 1;
    for (int i = 0; i < label.text().length(); i++) {
      char letter = label.text().charAt(i);
      if (letter == '\n') {
        lines++;
        line = 0;
      } else {
        line += style.em() * ems(letter) + style.spacing();
        widest = Math.max(widest, line);
      }
    }
    if (style.wrap() > 0) {
      lines *= 2 * (int) Math.ceil(widest / style.wrap()) - 1;
    }
    double around = 2 * style.halo() + style.graphic();
    return new LabelExtent(widest + around, lines * LINE_EMS * style.em() + around, style.halo());
  }

  /** The usual size of such a text on one line. */
  static LabelExtent likely(TileLabel label) {
    TextOptions style = label.options().text();
    double width = label.text().length() * (USUAL_EMS * style.em() + style.spacing());
    return new LabelExtent(
        Math.max(width, style.graphic()),
        Math.max(LINE_EMS * style.em(), style.graphic()),
        style.halo());
  }

  static LabelExtent of(MeasuredText text) {
    Box bounds = text.bounds();
    double margin =
        Math.max(
            Math.max(-bounds.minX(), bounds.maxX() - text.width()),
            (bounds.height() - text.height()) / 2);
    return new LabelExtent(bounds.width(), bounds.height(), margin);
  }

  /**
   * Whether a label certainly does not fit on a feature of this size, which is the length of a line
   * or the diameter of an area.
   */
  static boolean isTooLongFor(TileLabel label, double size) {
    SymbolizerOptions options = label.options();
    if (options.isAlongLine(label.geometry().getDimension())) {
      boolean isOneLine = options.text().wrap() == 0 && label.text().indexOf('\n') < 0;
      double least = NARROWEST_EMS * options.em() * label.text().strip().length();
      boolean mustFit = options.line().follows() || !options.line().overruns();
      return mustFit && isOneLine && options.text().spacing() >= 0 && size < least / 2;
    }
    // An area of less than a pixel covers at most one of the ten points that GeoTools tests.
    return size < 1 && options.area().goodnessOfFit() > 0.3 && label.text().strip().length() > 2;
  }

  /** A box around a point, and around the label at the position that the style gives it there. */
  Box at(Coordinate point, SymbolizerOptions options) {
    return at(point, options.point()).grown(margin + DESCENT_EMS * options.em());
  }

  private Box at(Coordinate point, PointOptions placement) {
    double left = placement.dx() - placement.anchorX() * width;
    double bottom = placement.anchorY() * height - placement.dy();
    Box own = new Box(point.x, point.y, point.x, point.y);
    if (placement.rotation() == 0) {
      double x = point.x + left;
      double y = point.y + bottom;
      return own.union(new Box(x, y - height, x + width, y));
    }
    Pose pose = new Pose(point.x, point.y, placement.rotation());
    return own.union(
        new Outline(pose.rectangle(left, bottom - height, left + width, bottom)).extent());
  }

  private static double ems(char letter) {
    if (letter >= OTHER_SCRIPTS) {
      return OTHER_SCRIPTS_EMS;
    }
    return Character.isLowerCase(letter) || letter == ' ' ? LOWER_CASE_EMS : UPPER_CASE_EMS;
  }
}
