package org.labelpack.render;

import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.renderer.label.LabelCacheItem;
import org.geotools.renderer.label.LabelPainter;
import org.geotools.renderer.label.LineStringCursor;
import org.geotools.renderer.style.TextStyle2D;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Pose;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** One of the stock code's items, with what the {@link RecordingPainter} notes of it. */
final class StockLabel {
  /** Its parameter is of another class in GeoTools 35 than in 33. */
  static final Method PAINT_CURVED =
      Arrays.stream(LabelPainter.class.getMethods())
          .filter(method -> method.getName().equals("paintCurvedLabel"))
          .findFirst()
          .orElseThrow();

  /** Priorities beyond this are all the same, which leaves the solver room above them. */
  private static final double MAX_PRIORITY = 1e100;

  /** The size of a text that the stock code failed to lay out. */
  private static final MeasuredText UNMEASURED =
      new MeasuredText(0, 0, 0, 0, new Box(0, 0, 0, 0), 1, 0, 0);

  final LabelCacheItem item;
  final SymbolizerOptions options;
  final List<PaintPosition> positions = new ArrayList<>(0);

  /** The text at the style's own size. */
  @Nullable MeasuredText measured;

  /**
   * The item that is painted. For a border the stock code makes a copy, which lacks some options.
   */
  LabelCacheItem painted;

  /** The stock code replaces the fonts of an item whose text it shrinks. */
  private final Font[] fonts;

  StockLabel(LabelCacheItem item, SymbolizerOptions options) {
    this.item = item;
    this.options = options;
    painted = item;
    fonts = item.getTextStyle().getFonts();
  }

  static double finite(double priority) {
    return Double.isNaN(priority) ? 0 : Math.max(-MAX_PRIORITY, Math.min(MAX_PRIORITY, priority));
  }

  WantedLabel wanted() {
    return new WantedLabel(
        item.getLabel(),
        finite(item.getPriority()),
        measured == null ? options.switchedOff() : options,
        item.getGeoms(),
        measured == null ? UNMEASURED : measured,
        positions);
  }

  /** Has GeoTools paint the label. It may fail as that painter does. */
  void paint(LabelPainter painter, PaintPosition position) throws Exception {
    // Items may share their style, so it is put back as it was.
    TextStyle2D style = painted.getTextStyle();
    Font[] before = style.getFonts();
    double align = style.getAnchorX();
    double size = position.text().size();
    try {
      style.setFonts(
          size == options.em()
              ? fonts
              : new Font[] {new Font(fonts[0].getName(), fonts[0].getStyle(), (int) size)});
      style.setAnchorX(position.text().align());
      painter.setLabel(painted);
      if (position.path().isEmpty()) {
        Pose at = position.origin();
        painter.paintStraightLabel(
            new AffineTransform(at.cos(), at.sin(), -at.sin(), at.cos(), at.x(), at.y()),
            position.point());
      } else {
        LineString path =
            Shapes.FACTORY.createLineString(position.path().toArray(Coordinate[]::new));
        LineStringCursor cursor = new LineStringCursor(path);
        cursor.moveTo(position.middle());
        PAINT_CURVED.invoke(painter, cursor);
      }
    } finally {
      style.setFonts(before);
      style.setAnchorX(align);
    }
  }
}
