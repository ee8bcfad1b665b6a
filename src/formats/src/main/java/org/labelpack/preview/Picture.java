package org.labelpack.preview;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.map.result.PlacedLabel.PlacedRun;
import org.labelpack.map.result.Symbol;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** Draws one level of a result as a PNG or an SVG: the features, and the labels on top. */
public final class Picture {
  private static final int MAX_SIDE = 6000;
  private static final double MAX_PNG_PIXELS = 4e8;
  private static final int COMFORTABLE_SIDE = 2500;
  private static final Scene.Paint BOX = new Scene.Paint("", "#2a7de1", 0.6);
  private static final Scene.Paint MISSING = new Scene.Paint("", "#e0312b", 1.2);

  private final Scene scene;
  private final Scene.SceneLevel level;
  private final Envelope view;
  private final Options options;
  private final Canvas canvas;
  private final ShapeWriter shapes;

  /**
   * What to draw.
   *
   * @param boxes whether to outline each label's footprint
   * @param unplaced whether to ring each feature without a label
   * @param pixelRatio how many of a PNG's pixels make one of the map's
   */
  public record Options(String background, boolean boxes, boolean unplaced, double pixelRatio) {}

  private Picture(Scene scene, Options options, boolean svg, Consumer<String> notes) {
    this.scene = scene;
    this.options = options;
    List<Scene.SceneLevel> levels = scene.levels();
    level =
        levels.stream()
            .filter(one -> scene.bounds(one).maxExtent() <= COMFORTABLE_SIDE)
            .reduce((wider, closer) -> closer)
            .orElse(levels.get(0));
    if (levels.size() > 1) {
      notes.accept(
          "the preview shows zoom " + level.scale().zoom() + "; a .html preview shows every level");
    }
    view = crop(scene.bounds(level), notes);
    int width = (int) Math.max(1, Math.round(view.getWidth()));
    int height = (int) Math.max(1, Math.round(view.getHeight()));
    if (!svg && width * options.pixelRatio * height * options.pixelRatio > MAX_PNG_PIXELS) {
      throw new IllegalArgumentException(
          "the preview would have more than 400 million pixels; give a lower --dpi, or write an"
              + " .svg");
    }
    canvas =
        svg
            ? new SvgCanvas(width, height, scene.kerns(), scene.images)
            : new PngCanvas(width, height, options.pixelRatio, scene.kerns(), scene.images);
    canvas.shape(
        new Rectangle2D.Double(0, 0, width, height), new Scene.Paint(options.background, "", 0));
    shapes =
        new ShapeWriter(
            (from, to) -> to.setLocation(from.x - view.getMinX(), view.getMaxY() - from.y));
  }

  public static void write(
      Scene scene, Options options, Path file, boolean svg, Consumer<String> notes)
      throws IOException {
    Picture picture = new Picture(scene, options, svg, notes);
    picture.level.features().stream()
        .filter(feature -> feature.geometry().getEnvelopeInternal().intersects(picture.view))
        .forEach(picture::drawFeature);
    picture.drawLabels();
    picture.canvas.save(file);
  }

  private void drawFeature(LabelFeature feature) {
    Scene.Paint paint = Scene.paint(feature);
    if (feature.geometry().getDimension() > 0) {
      canvas.shape(shapes.toShape(feature.geometry()), paint);
    } else if (scene.showsPlainDot(level, feature)) {
      Shapes.parts(feature.geometry(), Point.class)
          .forEach(point -> circle(point, feature.symbology().symbolSize(), paint));
    }
  }

  /** All halos go first, so that the halo of one letter of a curved label hides no other. */
  private void drawLabels() {
    List<PlacedLabel> labels =
        level.labels().stream()
            .filter(label -> view.intersects(Shapes.envelope(label.candidate().extent())))
            .toList();
    for (Symbol symbol : scene.symbols(level)) {
      Box box = symbol.box();
      double left = box.minX() - view.getMinX();
      double top = view.getMaxY() - box.maxY();
      canvas.image(symbol, new Rectangle2D.Double(left, top, box.width(), box.height()));
    }
    for (PlacedLabel label : labels) {
      LabelStyle.HaloRules rules = label.style().halo();
      if (rules.width() > 0) {
        Canvas.Halo halo = new Canvas.Halo(rules.width(), rules.opacity().value());
        label.runs().forEach(run -> drawText(run, label.source().symbology().haloColor(), halo));
      }
    }
    for (PlacedLabel label : labels) {
      Scene.Paint leader = new Scene.Paint("", label.color(), 0.7);
      label.leader().ifPresent(line -> canvas.shape(shapes.toShape(line), leader));
      label.runs().forEach(run -> drawText(run, run.color(), null));
      if (options.boxes) {
        canvas.shape(shapes.toShape(label.footprint()), BOX);
      }
    }
    if (options.unplaced) {
      level.features().stream()
          .filter(feature -> level.unplaced().containsKey(feature.number()))
          .flatMap(feature -> feature.point().stream())
          .forEach(point -> circle(point, 6, MISSING));
    }
  }

  private void drawText(PlacedRun row, String color, Canvas.@Nullable Halo halo) {
    TextRun run = row.run();
    canvas.text(
        run, new Point2D.Double(run.x() - view.getMinX(), view.getMaxY() - run.y()), color, halo);
  }

  private void circle(Point centre, double size, Scene.Paint paint) {
    if (view.contains(centre.getCoordinate())) {
      double left = centre.getX() - view.getMinX() - size / 2;
      double top = view.getMaxY() - centre.getY() - size / 2;
      canvas.shape(new Ellipse2D.Double(left, top, size, size), paint);
    }
  }

  /** A map that is too large for one picture is cut to the part with the most labels. */
  private Envelope crop(Envelope bounds, Consumer<String> notes) {
    if (bounds.maxExtent() <= MAX_SIDE) {
      return bounds;
    }
    notes.accept(
        "the map is %.0f by %.0f pixels, so the preview shows its busiest part; choose another with --frame"
            .formatted(bounds.getWidth(), bounds.getHeight()));
    Map<Coordinate, Integer> counts = new TreeMap<>();
    for (PlacedLabel label : level.labels()) {
      Box box = label.candidate().box();
      double x = Math.rint(box.minX() / 1000) * 1000;
      counts.merge(new Coordinate(x, Math.rint(box.minY() / 1000) * 1000), 1, Integer::sum);
    }
    Optional<Coordinate> busiest = counts.keySet().stream().max(Comparator.comparing(counts::get));
    Envelope part = new Envelope(busiest.orElse(bounds.centre()));
    part.expandBy(COMFORTABLE_SIDE / 2.0);
    return part.intersection(bounds);
  }
}
