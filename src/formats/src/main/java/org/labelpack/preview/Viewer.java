package org.labelpack.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.map.result.Symbol;
import org.labelpack.map.result.UnplacedCause;
import org.labelpack.markup.Json;
import org.labelpack.shape.Shapes;
import org.labelpack.text.BundledFont;
import org.labelpack.text.Typeface;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Writes one self-contained page that shows a result beside greedy's. viewer.js reads its data. */
public final class Viewer {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([\\w./]+)}}");

  private final Map<Typeface, Integer> faces = new LinkedHashMap<>();

  private final Map<String, String> images = new TreeMap<>();

  private Viewer() {}

  public static void write(Scene ours, Scene greedy, String background, Path file)
      throws IOException {
    Viewer viewer = new Viewer();
    List<Object> levels = new ArrayList<>();
    for (int i = 0; i < ours.levels().size(); i++) {
      Scene.SceneLevel level = ours.levels().get(i);
      List<Object> results =
          List.of(viewer.result(ours, level), viewer.result(greedy, greedy.levels().get(i)));
      levels.add(Json.object("zoom", level.scale().zoom(), "results", results));
    }
    Envelope bounds = ours.bounds(ours.levels().get(0));
    Object data =
        Json.object(
            "background", background,
            "bounds",
                List.of(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()),
            "features", features(ours),
            "levels", levels,
            "kerns", ours.kerns(),
            "images", viewer.images,
            "fonts", viewer.faces.keySet().stream().map(Viewer::font).toList());
    String json = Json.write(data, false);
    // One pass over the template, so that nothing in the data is taken for a placeholder.
    UnaryOperator<String> content = name -> name.equals("data") ? json : resource(name);
    Matcher page = PLACEHOLDER.matcher(resource("viewer.html"));
    Files.writeString(
        file, page.replaceAll(match -> Matcher.quoteReplacement(content.apply(match.group(1)))));
  }

  /** Each feature once, in the pixels of the first level, with its paint on each level. */
  private static List<Object> features(Scene scene) {
    Map<Integer, Map<String, @Nullable Object>> features = new TreeMap<>();
    Map<Integer, List<@Nullable Object>> paints = new HashMap<>();
    for (int i = 0; i < scene.levels().size(); i++) {
      double shrink = Math.scalb(1.0, -i);
      for (LabelFeature feature : scene.levels().get(i).features()) {
        List<@Nullable Object> own =
            paints.computeIfAbsent(
                feature.number(),
                key -> new ArrayList<>(Collections.nCopies(scene.levels().size(), null)));
        Scene.Paint paint = Scene.paint(feature);
        own.set(
            i,
            List.of(paint.fill(), paint.stroke(), paint.width(), feature.symbology().symbolSize()));
        features.computeIfAbsent(
            feature.number(),
            number ->
                Json.object(
                    "number", number,
                    "text", feature.text(),
                    "layer", scene.style(feature).name(),
                    "wanted", scene.style(feature).isLabelled(),
                    "dimension", feature.geometry().getDimension(),
                    "paths",
                        paths(feature.geometry(), shrink, Math.scalb(10.0, scene.levels().size())),
                    "paints", own));
      }
    }
    return new ArrayList<>(features.values());
  }

  private Object result(Scene scene, Scene.SceneLevel level) {
    Map<Integer, Object> unplaced = new TreeMap<>();
    for (Map.Entry<Integer, UnplacedCause> entry : level.unplaced().entrySet()) {
      String rival = entry.getValue().rivalText();
      unplaced.put(
          entry.getKey(), entry.getValue().reason().text() + (rival == null ? "" : ": " + rival));
    }
    Map<Integer, Boolean> undrawn = new TreeMap<>();
    for (LabelFeature one : level.features()) {
      if (one.geometry().getDimension() == 0 && !scene.showsPlainDot(level, one)) {
        undrawn.put(one.number(), true);
      }
    }
    List<Object> symbols = new ArrayList<>();
    for (Symbol symbol : scene.symbols(level)) {
      images.computeIfAbsent(symbol.image(), key -> scene.images.base64(symbol, 2));
      double left = round(symbol.box().minX(), 100);
      double top = round(symbol.box().maxY(), 100);
      symbols.add(List.of(symbol.image(), left, top, symbol.width(), symbol.height()));
    }
    return Json.object(
        "labels", level.labels().stream().map(this::label).toList(),
        "symbols", symbols,
        "misses", unplaced,
        "undrawn", undrawn,
        "weight", level.labels().stream().mapToDouble(label -> label.label().weight()).sum());
  }

  private Object label(PlacedLabel label) {
    List<Object> runs = new ArrayList<>();
    for (TextRun run : label.candidate().runs()) {
      int face = faces.computeIfAbsent(run.face(), key -> faces.size());
      double angle = round(-run.angle(), 1000);
      runs.add(List.of(run.text(), round(run.x(), 100), round(run.y(), 100), angle, face));
    }
    return Json.object(
        "size", label.candidate().style().size(),
        "color", label.color(),
        "halo", label.style().halo().width(),
        "haloColor", label.source().symbology().haloColor(),
        "haloOpacity", label.style().halo().opacity().value(),
        "runs", runs,
        "leader", label.leader().map(line -> paths(line, 1, 100).get(0)).orElse(null));
  }

  /** Each point, line or ring as x and y in turn. */
  private static List<List<Double>> paths(Geometry geometry, double factor, double precision) {
    List<Geometry> parts = new ArrayList<>(Shapes.parts(geometry, Point.class));
    LinearComponentExtracter.getLines(geometry, parts);
    List<List<Double>> paths = new ArrayList<>();
    for (Geometry part : parts) {
      paths.add(
          Arrays.stream(part.getCoordinates())
              .flatMap(point -> Stream.of(point.x, point.y))
              .map(value -> round(value * factor, precision))
              .toList());
    }
    return paths;
  }

  /**
   * The bundled faces go into the page. The licence of another may forbid that, so it is only
   * named.
   */
  private static Object font(Typeface face) {
    String file =
        BundledFont.of(face)
            .map(font -> Base64.getEncoder().encodeToString(font.bytes()))
            .orElse(null);
    return Json.object(
        "family", face.family(), "bold", face.isBold(), "italic", face.isItalic(), "file", file);
  }

  private static double round(double value, double steps) {
    return Math.round(value * steps) / steps;
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Viewer.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^//# sourceMappingURL.*", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
