package org.labelpack.render;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.place.Comparison;
import org.labelpack.render.place.LabelOutcome;
import org.labelpack.render.place.LabelOutcome.Change;
import org.labelpack.render.place.StockScene;
import org.labelpack.render.place.StockScene.EarlierLabel;
import org.labelpack.render.sld.DeferredLabels;
import org.labelpack.render.sld.OfferedLabel;
import org.labelpack.server.LabelReport;
import org.labelpack.server.RequestBudget;
import org.labelpack.server.ServerLog;
import org.locationtech.jts.geom.Envelope;

/**
 * Labels one request, as an image or as a tile.
 *
 * @param offered the labels of the renderer's main pass
 * @param obstacles the boxes of its symbols with {@code labelObstacle}
 */
record RequestLabels(
    MapRequest request,
    List<OfferedLabel> offered,
    List<Rectangle2D> obstacles,
    Graphics2D graphics,
    Rectangle screen,
    LabelPainting painting,
    RequestBudget budget) {

  LabelReport paint() {
    if (!request.options().isTile(screen.width, screen.height, request.styles().mapOptions())) {
      return paintImage(offered, List.of());
    }
    String cause;
    try {
      if (!SeamlessLabels.isUpright(request, graphics, screen)) {
        ServerLog.once(
            "a map that is rotated, or is not of the area that was given, is labelled as a single"
                + " image");
        return paintImage(offered, List.of());
      }
      DeferredLabels deferred = new DeferredLabels(offered);
      return paintTile(new SeamlessLabels(request, deferred, graphics, screen, budget), deferred);
    } catch (CancellationException e) {
      cause = budget.whyStopped();
      if (budget.isLate()) {
        warnOfFallback(cause, null);
      }
    } catch (IllegalArgumentException e) {
      cause = String.valueOf(e.getMessage());
      warnOfFallback(cause, null);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      cause = "Labelpack failed with a " + e.getClass().getName();
      warnOfFallback(cause, e);
    }
    return paintImage(offered, List.of()).asFallback(cause);
  }

  private void warnOfFallback(String cause, @Nullable Throwable error) {
    ServerLog.once(
        "some tiles of %s are labelled like single images: %s"
            .formatted(request.styles().names(), cause),
        error);
  }

  private LabelReport paintImage(List<OfferedLabel> labels, List<EarlierLabel> earlier) {
    ImageLabels image = new ImageLabels(labels, request.styles(), obstacles, budget);
    image.reportErrorsTo(painting.errors());
    List<LabelOutcome> outcomes = image.improve(image.runStock(graphics, screen, earlier));
    List<LabelToPaint> painted =
        outcomes.stream()
            .filter(outcome -> outcome.change() != Change.LOST)
            .map(outcome -> new LabelToPaint(image.get(outcome.label()), outcome.position()))
            .toList();
    if (compares() && earlier.isEmpty()) {
      Comparison.tint(graphics, outcomes);
    }
    painting.paint(painted);
    return LabelReport.ofImage(
        painted.size(),
        count(outcomes, Change.GAINED),
        count(outcomes, Change.MOVED),
        count(outcomes, Change.LOST));
  }

  private LabelReport paintTile(SeamlessLabels tile, DeferredLabels deferred) {
    Envelope view =
        new Envelope(screen.getMinX(), screen.getMaxX(), screen.getMinY(), screen.getMaxY());
    List<OfferedLabel> left = new ArrayList<>();
    for (OfferedLabel label : offered) {
      Optional<String> reason = deferred.whyStock(label);
      if (reason.isPresent()) {
        left.add(label);
        if (view.intersects(label.shape().getGeometry().getEnvelopeInternal())) {
          ServerLog.once(
              "in tiles, some labels of layer %s are placed for each tile alone, as %s"
                  .formatted(request.styles().name(label.layer()), reason.get()));
        }
      }
    }
    List<EarlierLabel> ours = tile.labels.stream().map(LabelToPaint::asEarlier).toList();
    if (compares()) {
      List<OfferedLabel> others =
          offered.stream().filter(one -> deferred.whyStock(one).isEmpty()).toList();
      StockScene stock =
          new ImageLabels(others, request.styles(), obstacles, budget)
              .runStock(graphics, screen, List.of());
      Comparison.tint(graphics, Comparison.byText(ours, stock));
    }
    painting.paintSeamlessly(tile.labels, screen);
    long alone = left.isEmpty() ? 0 : paintImage(left, ours).labels();
    return LabelReport.ofTile(ours.size() + alone, alone, tile.whyIncomplete);
  }

  private boolean compares() {
    return request.options().compares(request.styles().mapOptions());
  }

  private static long count(List<LabelOutcome> outcomes, Change change) {
    return outcomes.stream().filter(outcome -> outcome.change() == change).count();
  }
}
