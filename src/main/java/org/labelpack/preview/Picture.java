package org.labelpack.preview;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.labelpack.candidate.Run;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** Draws one level of a result as a PNG or an SVG: the features, and the labels on top. */
public final class Picture {
  private static final int MAX_SIDE = 6000;
  private static final int COMFORTABLE_SIDE = 2500;
  private static final Scene.Paint BOX = new Scene.Paint("", "#2a7de1", 0.6);
  private static final Scene.Paint MISSING = new Scene.Paint("", "#e0312b", 1.2);

  private final Scene scene;
  private final Scene.Level level;
  private final Envelope view;
  private final Options options;
  private final Canvas canvas;
  private final ShapeWriter shapes;

  /**
   * What to draw.
   *
   * @param boxes whether to outline each label's footprint
   * @param unplaced whether to ring each feature without a label
   */
  public record Options(String background, boolean boxes, boolean unplaced) {}

  private Picture(Scene scene, Options options, boolean svg, Consumer<String> notes) {
    this.scene = scene;
    this.options = options;
    List<Scene.Level> levels = scene.levels();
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
    canvas = svg ? new SvgCanvas(width, height) : new PngCanvas(width, height);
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
    picture.level.subjects().stream()
        .filter(subject -> subject.geometry().getEnvelopeInternal().intersects(picture.view))
        .forEach(picture::drawFeature);
    picture.drawLabels();
    picture.canvas.save(file);
  }

  private void drawFeature(Subject subject) {
    Scene.Paint paint = Scene.paint(subject);
    if (subject.geometry().getDimension() > 0) {
      canvas.shape(shapes.toShape(subject.geometry()), paint);
    } else if (scene.showsDot(level, subject)) {
      Shapes.parts(subject.geometry(), Point.class)
          .forEach(point -> circle(point, scene.layer(subject).symbolSize, paint));
    }
  }

  /** All halos go first, so that the halo of one letter of a curved label hides no other. */
  private void drawLabels() {
    List<Label> labels =
        level.labels().stream()
            .filter(label -> view.intersects(Shapes.envelope(label.placement().extent())))
            .toList();
    labels.stream()
        .filter(label -> halo(label) > 0)
        .forEach(label -> drawText(label, "#ffffff", halo(label)));
    for (Label label : labels) {
      String color = label.subjects().get(0).look().color();
      label
          .placement()
          .leader()
          .ifPresent(
              line ->
                  canvas.shape(
                      shapes.toShape(Shapes.geometry(line)), new Scene.Paint("", color, 0.7)));
      drawText(label, color, 0);
      if (options.boxes) {
        canvas.shape(shapes.toShape(LabelTables.footprint(label.placement())), BOX);
      }
    }
    if (options.unplaced) {
      level.subjects().stream()
          .filter(subject -> level.misses().containsKey(subject.number()))
          .flatMap(subject -> subject.point().stream())
          .forEach(point -> circle(point, 6, MISSING));
    }
  }

  private double halo(Label label) {
    return scene.layer(label.subjects().get(0)).halo;
  }

  private void drawText(Label label, String color, double haloWidth) {
    for (Run run : label.placement().runs()) {
      canvas.text(
          run.text(),
          label.placement().style(),
          run.x() - view.getMinX(),
          view.getMaxY() - run.y(),
          run.clockwiseDegrees(),
          color,
          haloWidth);
    }
  }

  private void circle(Point centre, double size, Scene.Paint paint) {
    if (view.contains(centre.getCoordinate())) {
      canvas.shape(
          new Ellipse2D.Double(
              centre.getX() - view.getMinX() - size / 2,
              view.getMaxY() - centre.getY() - size / 2,
              size,
              size),
          paint);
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
    for (Label label : level.labels()) {
      Box box = label.placement().box();
      counts.merge(
          new Coordinate(Math.rint(box.minX() / 1000) * 1000, Math.rint(box.minY() / 1000) * 1000),
          1,
          Integer::sum);
    }
    Envelope part =
        new Envelope(
            counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(bounds.centre()));
    part.expandBy(COMFORTABLE_SIDE / 2.0);
    return part.intersection(bounds);
  }
}
