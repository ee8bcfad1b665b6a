package org.labelpack.preview;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.labelpack.markup.Xml;
import org.labelpack.text.TextStyle;

/** Keeps text as text, so that it can be searched and edited. */
final class SvgCanvas implements Canvas {
  private final Xml svg;

  SvgCanvas(int width, int height) {
    svg =
        Xml.element("svg")
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("width", width)
            .with("height", height)
            .with("viewBox", "0 0 " + width + " " + height)
            .with("stroke-linejoin", "round")
            .with("stroke-linecap", "round")
            .with("fill-rule", "evenodd")
            .with("style", "font-kerning: none; text-rendering: geometricPrecision");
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
    svg.add(
        Xml.element("path")
            .with("d", path)
            .with("fill", orNone(paint.fill()))
            .with("stroke", orNone(paint.stroke()))
            .with("stroke-width", paint.width()));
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
    svg.add(
        Xml.leaf("text", text)
            .with(
                "transform",
                "translate(" + round(x) + " " + round(y) + ") rotate(" + round(degrees) + ")")
            .with("font-family", style.face().family() + ", sans-serif")
            .with("font-size", style.size())
            .with("font-weight", style.face().isBold() ? "bold" : "normal")
            .with("font-style", style.face().isItalic() ? "italic" : "normal")
            .with("fill", color)
            .with("stroke", haloWidth > 0 ? color : "none")
            .with("stroke-width", 2 * haloWidth));
  }

  @Override
  public void save(Path file) throws IOException {
    Files.writeString(file, Xml.document(svg));
  }

  private static String orNone(String color) {
    return color.isEmpty() ? "none" : color;
  }

  private static double round(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
