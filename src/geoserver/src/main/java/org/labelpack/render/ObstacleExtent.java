package org.labelpack.render;

import static java.util.Objects.requireNonNullElse;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.function.ToDoubleBiFunction;
import org.geotools.api.feature.Feature;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.style.AnchorPoint;
import org.geotools.api.style.Graphic;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.renderer.style.MarkStyle2D;
import org.geotools.renderer.style.TextStyle2D;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;

/** How far the symbol or the stroke behind a stand-in symbolizer extends from its geometry. */
final class ObstacleExtent {
  private ObstacleExtent() {}

  static Box ofStroke(TextStyle2D style) {
    double width =
        style.getGraphic() == null ? style.getHaloRadius() : style.getGraphicDimensions().height;
    return Shapes.around(0, 0, width / 2, width / 2);
  }

  static Box ofSymbol(TextStyle2D style, TextSymbolizer standIn, Feature feature) {
    if (style.getGraphic() == null) {
      return Shapes.around(0, 0, 0, 0);
    } else if (style.getGraphic() instanceof MarkStyle2D mark
        && mark.getTransformedShape(0, 0) != null) {
      // The dimensions are rounded outwards, and one pixel can cost a label with a small
      // maxDisplacement.
      Rectangle2D exact = mark.getTransformedShape(0, 0).getBounds2D();
      return new Box(exact.getMinX(), exact.getMinY(), exact.getMaxX(), exact.getMaxY());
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
}
