package org.labelpack.render;

import static java.util.Objects.requireNonNullElse;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.Feature;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.style.AnchorPoint;
import org.geotools.api.style.Graphic;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.geometry.jts.LiteShape2;
import org.geotools.renderer.label.LabelCacheImpl;
import org.geotools.renderer.label.LabelCacheItem;
import org.geotools.renderer.label.LabelPainter;
import org.geotools.renderer.label.LineStringCursor;
import org.geotools.renderer.style.TextStyle2D;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.place.SymbolizerOptions.Grouping;
import org.labelpack.render.sld.CollectingStyles;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Evaluates, measures and paints the labels of one request with GeoTools' own code. */
final class GeoToolsMeasurer {
  /** The painter's bounds of several lines can end this many ems above the lowest ink. */
  private static final double LOW_LINE = 0.3;

  /** Its parameter is of another class in GeoTools 35 than in 33. */
  private static final Method PAINT_CURVED =
      Arrays.stream(LabelPainter.class.getMethods())
          .filter(method -> method.getName().equals("paintCurvedLabel"))
          .findFirst()
          .orElseThrow();

  private final ItemFactory items = new ItemFactory();
  private final LabelPainter measuringPainter;
  private final LabelpackOptions labelpackOptions;

  /** Only the stock cache can make an item that has all options. */
  private static final class ItemFactory extends LabelCacheImpl {
    ItemFactory() {
      startLayer("");
      stop();
    }

    LabelCacheItem make(TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {
      put("", symbolizer, feature, shape, null);
      if (labelCache.isEmpty()) {
        throw new IllegalArgumentException("the renderer could not evaluate a TextSymbolizer");
      }
      LabelCacheItem item = labelCache.get(0);
      clear();
      return item;
    }
  }

  /** A symbolizer as evaluated for some features, which differ only in their texts. */
  record EvaluatedSymbolizer(SymbolizerOptions options, Fingerprint key, LabelCacheItem item) {}

  /** The graphics are those of the image, and are not painted on. */
  GeoToolsMeasurer(Graphics2D graphics, LabelpackOptions labelpackOptions) {
    this.labelpackOptions = labelpackOptions;
    measuringPainter = new LabelPainter(graphics, LabelCacheImpl.LabelRenderingMode.STRING);
  }

  EvaluatedSymbolizer evaluate(TextSymbolizer symbolizer, Feature feature, LiteShape2 shape) {
    LabelCacheItem item = items.make(symbolizer, feature, shape);
    TextStyle2D style = item.getTextStyle();
    Map<String, String> vendor = new TreeMap<>(symbolizer.getOptions());
    Optional<Box> graphic =
        Optional.ofNullable(style.getGraphic())
            .map(any -> style.getGraphicDimensions())
            .map(size -> Shapes.around(0, 0, size.width / 2.0, size.height / 2.0));
    String fonts =
        Arrays.stream(style.getFonts())
            .map(font -> font.getFontName(Locale.ROOT) + font.getStyle() + " " + font.getSize2D())
            .collect(Collectors.joining(","));
    boolean isGrouped = vendor.getOrDefault(TextSymbolizer.GROUP_KEY, "").matches("(?i)yes|true|1");
    boolean isSummed =
        symbolizer.getPriority() != null && !(symbolizer.getPriority() instanceof Literal);
    int[] angles = item.getDisplacementAngles();
    boolean isPin =
        "independent".equalsIgnoreCase(vendor.get(TextSymbolizer.GRAPHIC_PLACEMENT_KEY));
    String align = vendor.getOrDefault(TextSymbolizer.POLYGONALIGN_KEY, "none");
    SymbolizerOptions options =
        new SymbolizerOptions(
            Integer.parseInt(vendor.getOrDefault(CollectingStyles.NUMBER, "0")),
            fonts + vendor + graphic,
            style.getFonts()[0].getSize2D(),
            style.getHaloFill() == null ? 0 : style.getHaloRadius(),
            item.getSpaceAround(),
            item.getMaxDisplacement(),
            !item.isConflictResolutionEnabled(),
            isGrouped ? (isSummed ? Grouping.SUMMED : Grouping.GROUPED) : Grouping.NONE,
            labelpackOptions.vendorOptions(vendor),
            new SymbolizerOptions.PointOptions(
                style.getAnchorX(),
                style.getAnchorY(),
                style.getDisplacementX(),
                style.getDisplacementY(),
                Double.isFinite(style.getRotation()) ? style.getRotation() : 0,
                angles == null ? List.of() : Arrays.stream(angles).boxed().toList(),
                isPin ? graphic : Optional.empty()),
            new SymbolizerOptions.LineOptions(
                !style.isPointPlacement(),
                item.isFollowLineEnabled(),
                style.getPerpendicularOffset(),
                item.getMaxAngleDelta(),
                item.getRepeat(),
                item.getMinGroupDistance(),
                item.labelAllGroup(),
                item.allowOverruns(),
                item.isForceLeftToRightEnabled()),
            new SymbolizerOptions.AreaOptions(
                item.getGoodnessOfFit(),
                align.toLowerCase(Locale.ROOT),
                item.getFontShrinkSizeMin()));
    return new EvaluatedSymbolizer(options, options.fingerprint(), item);
  }

  /** How far the symbol or stroke behind a stand-in symbolizer extends from its geometry. */
  Box extent(TextSymbolizer standIn, Feature feature, LiteShape2 shape) {
    TextStyle2D style = items.make(standIn, feature, shape).getTextStyle();
    if (style.getGraphic() == null) {
      return Shapes.around(0, 0, style.getHaloRadius() / 2, style.getHaloRadius() / 2);
    }
    Rectangle size = style.getGraphicDimensions();
    Graphic graphic = standIn.getGraphic();
    ToDoubleBiFunction<Expression, Double> number =
        (part, usual) ->
            part == null ? usual : requireNonNullElse(part.evaluate(feature, Double.class), usual);
    double x = 0;
    double y = 0;
    AnchorPoint anchor = graphic.getAnchorPoint();
    if (anchor != null) {
      x = size.width * (0.5 - number.applyAsDouble(anchor.getAnchorPointX(), 0.5));
      y = size.height * (number.applyAsDouble(anchor.getAnchorPointY(), 0.5) - 0.5);
    }
    if (graphic.getDisplacement() != null) {
      x += number.applyAsDouble(graphic.getDisplacement().getDisplacementX(), 0.0);
      y -= number.applyAsDouble(graphic.getDisplacement().getDisplacementY(), 0.0);
    }
    return Shapes.around(x, y, size.width / 2.0, size.height / 2.0);
  }

  MeasuredText measure(EvaluatedSymbolizer evaluated, String text, double size) {
    Font[] fonts = set(measuringPainter, evaluated, text, size);
    try {
      Rectangle2D full = measuringPainter.getFullLabelBounds();
      double low = measuringPainter.getLineCount() > 1 ? LOW_LINE * size : 0;
      boolean isOnLine = evaluated.options.line().turns() || evaluated.options.line().follows();
      return new MeasuredText(
          measuringPainter.getLabelBounds().getWidth(),
          measuringPainter.getLabelBounds().getHeight(),
          new Box(full.getMinX(), full.getMinY(), full.getMaxX(), full.getMaxY() + low),
          measuringPainter.getLineCount(),
          measuringPainter.getLineCount() == 1
              ? Collections.nCopies(3, measuringPainter.getLabelBounds().getHeight())
              : Stream.of(0.0, 0.5, 1.0).map(measuringPainter::getLineHeightForAnchorY).toList(),
          isOnLine ? measuringPainter.getLinePlacementYAnchor() : 0);
    } finally {
      evaluated.item.getTextStyle().setFonts(fonts);
    }
  }

  /** Paints a label. {@code onImage} converts from the shared pixel plane to the image. */
  static void paint(
      LabelPainter painter,
      CollectedLabel wanted,
      PaintPosition position,
      UnaryOperator<Coordinate> onImage)
      throws Exception {
    EvaluatedSymbolizer evaluated = wanted.evaluated();
    evaluated.item.setPriority(wanted.priority());
    Font[] fonts = set(painter, evaluated, wanted.text(), position.size());
    try {
      if (position.path().isEmpty()) {
        Coordinate origin =
            onImage.apply(new Coordinate(position.origin().x(), position.origin().y()));
        AffineTransform transform = AffineTransform.getTranslateInstance(origin.x, origin.y);
        transform.rotate(position.origin().angle());
        painter.paintStraightLabel(
            transform, evaluated.options.line().turns() ? null : onImage.apply(position.point()));
      } else {
        LineString path =
            Shapes.FACTORY.createLineString(
                position.path().stream().map(onImage).toArray(Coordinate[]::new));
        LineStringCursor cursor = new LineStringCursor(path);
        cursor.moveTo(path.getLength() / 2);
        PAINT_CURVED.invoke(painter, cursor);
      }
    } finally {
      evaluated.item.getTextStyle().setFonts(fonts);
    }
  }

  /** Gives the painter a text. Returns the fonts to restore, as features share their item. */
  private static Font[] set(
      LabelPainter painter, EvaluatedSymbolizer evaluated, String text, double size) {
    TextStyle2D style = evaluated.item.getTextStyle();
    Font[] fonts = style.getFonts();
    if (size != evaluated.options.em()) {
      style.setFonts(
          Arrays.stream(fonts).map(font -> font.deriveFont((float) size)).toArray(Font[]::new));
    }
    evaluated.item.setLabel(text);
    painter.setLabel(evaluated.item);
    return fonts;
  }
}
