package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelCacheItem;
import org.geotools.renderer.label.LabelPainter;
import org.geotools.renderer.label.LineStringCursor;
import org.geotools.renderer.style.TextStyle2D;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Pose;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** A painter for the stock code that paints nothing. It notes each label's size and positions. */
final class RecordingPainter extends LabelPainter {
  /** The painter's bounds of several lines can end this many ems above the lowest ink. */
  private static final double LOW_LINE = 0.3;

  private static final List<String> KNOWN_CURSORS =
      List.of(
          "org.geotools.renderer.label.LineStringCursor",
          "org.geotools.geometry.jts.LineStringCursor");

  private final Function<LabelCacheItem, @Nullable StockLabel> labels;
  private @Nullable StockLabel current;
  private double lineHeight = Double.NaN;

  /** The function has no label for a copy of the item before, which is how a border is named. */
  RecordingPainter(Graphics2D graphics, Function<LabelCacheItem, @Nullable StockLabel> labels) {
    super(graphics, LabelCacheImpl.LabelRenderingMode.STRING);
    this.labels = labels;
  }

  /** Whether this painter hears of curved labels, in the version of GeoTools that is running. */
  static boolean isSupported() {
    return KNOWN_CURSORS.contains(StockLabel.PAINT_CURVED.getParameterTypes()[0].getName());
  }

  @Override
  public void setLabel(LabelCacheItem item) {
    StockLabel next = labels.apply(item);
    StockLabel label = next == null ? current : next;
    current = label;
    lineHeight = Double.NaN;
    super.setLabel(item);
    if (label != null) {
      label.painted = item;
      if (item.getTextStyle().getFonts()[0].getSize2D() == label.options.em()) {
        label.measured = measure(label.options);
      }
    }
  }

  /** The stock code asks for this at each position that it tries, and it is slow to work out. */
  @Override
  public double getLineHeight() {
    if (Double.isNaN(lineHeight)) {
      lineHeight = super.getLineHeight();
    }
    return lineHeight;
  }

  @Override
  public void paintStraightLabel(AffineTransform at, @Nullable Coordinate point) {
    StockLabel label = current;
    if (label != null) {
      double cos = at.getScaleX();
      double sin = at.getShearY();
      Pose origin =
          new Pose(at.getTranslateX(), at.getTranslateY(), Math.atan2(sin, cos), cos, sin);
      Coordinate copy = point == null ? null : new Coordinate(point.x, point.y);
      label.positions.add(PaintPosition.straight(measure(label.options), origin, copy));
    }
  }

  @Override
  public void paintCurvedLabel(LineStringCursor cursor) {
    addCurved(cursor.getCurrentOrdinate(), cursor.getLineStringLength(), cursor::getSubLineString);
  }

  @Override
  public void paintCurvedLabel(org.geotools.geometry.jts.LineStringCursor cursor) {
    addCurved(cursor.getCurrentOrdinate(), cursor.getLineStringLength(), cursor::getSubLineString);
  }

  private void addCurved(double middle, double length, BiFunction<Double, Double, LineString> cut) {
    StockLabel label = current;
    if (label != null) {
      MeasuredText text = measure(label.options);
      double half = text.width() / 2 + 2 * text.size();
      double from = Math.max(0, middle - half);
      Coordinate[] path = cut.apply(from, Math.min(length, middle + half)).getCoordinates();
      label.positions.add(PaintPosition.curved(text, List.of(path), middle - from));
    }
  }

  private MeasuredText measure(SymbolizerOptions options) {
    TextStyle2D style = getLabel().getTextStyle();
    double size = style.getFonts()[0].getSize2D();
    Rectangle2D text = getLabelBounds();
    Rectangle2D full = getFullLabelBounds();
    double low = getLineCount() > 1 ? LOW_LINE * size : 0;
    return new MeasuredText(
        size,
        style.getAnchorX(),
        text.getWidth(),
        text.getHeight(),
        new Box(full.getMinX(), full.getMinY(), full.getMaxX(), full.getMaxY() + low),
        getLineCount(),
        getLineCount() == 1 ? getLineHeight() : getLineHeightForAnchorY(options.point().anchorY()),
        options.line().turns() || options.line().follows() ? getLinePlacementYAnchor() : 0);
  }
}
