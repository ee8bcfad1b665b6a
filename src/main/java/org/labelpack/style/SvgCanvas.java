package org.labelpack.style;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.labelpack.text.TextStyle;

/** Keeps text as text, so that it can be searched and edited. */
final class SvgCanvas implements Canvas {
  private final Xml xml = new Xml();
  private final List<Runnable> elements = new ArrayList<>();
  private final int width;
  private final int height;

  SvgCanvas(int width, int height) {
    this.width = width;
    this.height = height;
  }

  @Override
  public void shape(Shape shape, Scene.Paint paint) {
    StringBuilder path = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(points);
      path.append("MLQCZ".charAt(kind));
      for (int i = 0; i < (kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)); i++) {
        path.append(i == 0 ? "" : " ").append(round(points[i]));
      }
    }
    elements.add(
        () ->
            xml.empty(
                "path",
                "d",
                path,
                "fill",
                orNone(paint.fill()),
                "stroke",
                orNone(paint.stroke()),
                "stroke-width",
                paint.width()));
  }

  @Override
  public void text(
      String text,
      TextStyle style,
      double x,
      double y,
      double degrees,
      String color,
      double haloWidth) {
    elements.add(
        () ->
            xml.leaf(
                "text",
                text,
                "transform",
                "translate(" + round(x) + " " + round(y) + ") rotate(" + round(degrees) + ")",
                "font-family",
                style.face().family() + ", sans-serif",
                "font-size",
                style.size(),
                "font-weight",
                style.face().isBold() ? "bold" : "normal",
                "font-style",
                style.face().isItalic() ? "italic" : "normal",
                "fill",
                color,
                "stroke",
                haloWidth > 0 ? color : "none",
                "stroke-width",
                2 * haloWidth));
  }

  @Override
  public void save(Path file) throws IOException {
    xml.element(
        "svg",
        () -> elements.forEach(Runnable::run),
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "stroke-linejoin",
        "round",
        "stroke-linecap",
        "round",
        "fill-rule",
        "evenodd",
        "style",
        "font-kerning: none; text-rendering: geometricPrecision");
    Files.writeString(file, xml.finish());
  }

  private static String orNone(String color) {
    return color.isEmpty() ? "none" : color;
  }

  private static double round(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
