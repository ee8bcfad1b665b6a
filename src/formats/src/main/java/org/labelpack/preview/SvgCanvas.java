package org.labelpack.preview;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.TextRun;
import org.labelpack.image.Images;
import org.labelpack.map.result.Symbol;
import org.labelpack.markup.Xml;

/** Keeps text as text, so that it can be searched and edited. */
final class SvgCanvas implements Canvas {
  private static final int IMAGE_PIXEL_RATIO = 4;

  private final Xml svg;
  private final Images images;
  private final Set<String> defined = new HashSet<>();

  SvgCanvas(int width, int height, boolean kerns, Images images) {
    this.images = images;
    String kerning = kerns ? "normal" : "none";
    svg =
        Xml.element("svg")
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("width", width)
            .with("height", height)
            .with("viewBox", "0 0 " + width + " " + height)
            .with("stroke-linejoin", "round")
            .with("stroke-linecap", "round")
            .with("fill-rule", "evenodd")
            .with("style", "font-kerning: " + kerning + "; text-rendering: geometricPrecision");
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
  public void text(TextRun run, Point2D start, String color, @Nullable Halo halo) {
    String place =
        "translate(%s %s) rotate(%s)"
            .formatted(round(start.getX()), round(start.getY()), round(run.clockwiseDegrees()));
    svg.add(
        Xml.leaf("text", run.text())
            .with("transform", place)
            .with("font-family", run.face().family() + ", sans-serif")
            .with("font-size", run.size())
            .with("font-weight", run.face().isBold() ? "bold" : "normal")
            .with("font-style", run.face().isItalic() ? "italic" : "normal")
            .with("fill", color)
            .with("stroke", halo == null ? "none" : color)
            .with("stroke-width", halo == null ? 0 : 2 * halo.width())
            .with("opacity", halo == null ? 1 : halo.opacity()));
  }

  @Override
  public void image(Symbol symbol, Rectangle2D room) {
    if (defined.add(symbol.image())) {
      String png = "data:image/png;base64," + images.base64(symbol, IMAGE_PIXEL_RATIO);
      Xml image = Xml.element("image").with("id", symbol.image());
      image.with("width", symbol.width()).with("height", symbol.height()).with("href", png);
      svg.add(Xml.element("defs", image));
    }
    Xml use = Xml.element("use").with("href", "#" + symbol.image());
    svg.add(use.with("x", round(room.getX())).with("y", round(room.getY())));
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
