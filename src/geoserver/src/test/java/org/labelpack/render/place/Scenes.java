package org.labelpack.render.place;

import java.util.List;
import org.labelpack.map.Maps;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.place.SymbolizerOptions.AreaOptions;
import org.labelpack.render.place.SymbolizerOptions.LineOptions;
import org.labelpack.render.place.SymbolizerOptions.PointOptions;
import org.labelpack.render.place.SymbolizerOptions.Positions;
import org.labelpack.render.place.SymbolizerOptions.TextOptions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Labels whose letters are 5 px wide and 10 px high, for tests without a renderer. */
public final class Scenes {
  public static final VendorOptions ON = new VendorOptions(true, false, Positions.DEFAULT, true);
  public static final VendorOptions WEIGHTED =
      new VendorOptions(true, true, Positions.DEFAULT, true);
  public static final double UNSET = SymbolizerOptions.UNSET;

  private Scenes() {}

  /** Text that starts 4 px east of its point. */
  public static SymbolizerOptions east(double maxDisplacement, VendorOptions vendor) {
    return options(maxDisplacement, vendor, 0, 4, false);
  }

  /** Text that is centred on an area, or on a line without turning. */
  public static SymbolizerOptions centred(double maxDisplacement, VendorOptions vendor) {
    return options(maxDisplacement, vendor, 0.5, 0, false);
  }

  public static SymbolizerOptions following(double maxDisplacement, VendorOptions vendor) {
    return options(maxDisplacement, vendor, 0.5, 0, true);
  }

  private static SymbolizerOptions options(
      double maxDisplacement, VendorOptions vendor, double anchorX, double dx, boolean follows) {
    return new SymbolizerOptions(
        new TextOptions(10, 0, 0, 0, 0),
        0,
        maxDisplacement,
        true,
        vendor,
        new PointOptions(anchorX, 0.5, dx, 0, 0, List.of(), false),
        new LineOptions(follows, follows, 0, 0.5, 0, false, true),
        new AreaOptions(0.9, false));
  }

  public static MeasuredText measure(String text) {
    double width = 5 * text.length();
    return new MeasuredText(10, 0, width, 10, new Box(0, -10, width, 0), 1, 10, 0.5);
  }

  /** The position that the style gives a text at a point. */
  public static PaintPosition first(
      String text, SymbolizerOptions options, Coordinate at, boolean isPoint) {
    MeasuredText measured = measure(text);
    return PaintPosition.straight(
        measured, measured.besidePoint(at.x, at.y, options.point()), isPoint ? at : null);
  }

  /** A label that the stock code left out. */
  public static WantedLabel left(
      String text, double priority, String wkt, SymbolizerOptions options) {
    return new WantedLabel(
        text, priority, options, List.of(Maps.wkt(wkt)), measure(text), List.of());
  }

  /** A label that the stock code put at the style's position on the middle of its geometry. */
  public static WantedLabel placed(
      String text, double priority, String wkt, SymbolizerOptions options) {
    Geometry geometry = Maps.wkt(wkt);
    PaintPosition position =
        first(text, options, geometry.getCentroid().getCoordinate(), geometry.getDimension() == 0);
    return new WantedLabel(
        text, priority, options, List.of(geometry), measure(text), List.of(position));
  }
}
