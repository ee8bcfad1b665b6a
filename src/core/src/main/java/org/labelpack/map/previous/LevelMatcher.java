package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.EditsTable;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.PreviousLabels;
import org.labelpack.map.slot.StoredLabel;
import org.labelpack.map.slot.StoredRun;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Reads one level of the previous result, and gives its labels and edits to today's features. */
final class LevelMatcher {
  private final Scale scale;
  private final @Nullable Long zoom;
  private final LongStream.Builder keys = LongStream.builder();
  private final List<StoredLabel> labels = new ArrayList<>();
  private final List<FeatureMatcher.Claim> claims = new ArrayList<>();
  private final Set<String> layerNames = new HashSet<>();
  private final Map<Long, Outline> leaders = new HashMap<>();
  private int labelCount;

  /** Takes the ids of the labels that an edit hides or pins. */
  LevelMatcher(StoredLayers result, Set<Long> taken, Scale scale) {
    this.scale = scale;
    zoom = scale.zoom() == null ? null : Long.valueOf(scale.zoom());
    result.forEachRow("label_leaders", this::addLeader);
    result.forEachLabel(this::isLevel, label -> add(label, taken.contains(label.id())), row -> {});
    result.forEachRow("unplaced", this::addUnplaced);
  }

  /** Fills the level's history. */
  PreviousResult.LevelMatch follow(
      List<StoredEdit> all,
      Stream<LabelFeature> features,
      JobLayers layers,
      PreviousLabels history) {
    history.setKeys(keys.build().toArray());
    List<Integer> numbers = new ArrayList<>();
    List<FeatureMatcher.Claim> editClaims = new ArrayList<>();
    for (int number = 0; number < all.size(); number++) {
      StoredEdit edit = all.get(number);
      if (isLevel(edit.source().zoom())) {
        numbers.add(number);
        editClaims.add(new FeatureMatcher.Claim(edit.source(), pixels(edit.home())));
      }
    }
    Set<String> today = new HashSet<>();
    layers.styles().forEach(layer -> today.add(layer.name()));
    // A layer whose name is gone has been renamed to one whose name is new.
    BiPredicate<String, String> isSameLayer =
        (old, now) ->
            old.isEmpty() || old.equals(now) || (!today.contains(old) && !layerNames.contains(now));
    FeatureMatcher<Integer> ofLabels = new FeatureMatcher<>(claims, isSameLayer);
    FeatureMatcher<LabelFeature> ofEdits = new FeatureMatcher<>(editClaims, isSameLayer);
    features
        .filter(feature -> feature.defect() == null && layers.style(feature.layer()).isLabelled())
        .forEach(
            feature -> {
              String layer = layers.style(feature.layer()).name();
              double own =
                  ofLabels.offer(feature, layer, false, Double.POSITIVE_INFINITY, feature.number());
              // A point with a label of its own beside it takes no edit from a namesake further
              // off.
              double limit =
                  feature.geometry() instanceof Point ? 2 * own : Double.POSITIVE_INFINITY;
              ofEdits.offer(feature, layer, !history.has(textKey(feature.text())), limit, feature);
            });
    for (int i = 0; i < labels.size(); i++) {
      StoredLabel label = labels.get(i);
      ofLabels.owner(i).ifPresent(feature -> history.add(feature, label));
    }
    List<PreviousResult.OwnedEdit> owned = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      int number = numbers.get(i);
      ofEdits
          .owner(i)
          .ifPresent(
              feature ->
                  owned.add(
                      new PreviousResult.OwnedEdit(
                          feature,
                          EditResolver.edit(number, all.get(number), feature, layers, scale))));
    }
    owned.forEach(one -> history.add(one.feature().number(), one.edit()));
    return new PreviousResult.LevelMatch(
        labelCount,
        owned.stream().filter(one -> one.edit().kind() == Edit.EditKind.HIDDEN).toList());
  }

  private void add(LabelRows label, boolean isTaken) {
    layerNames.add(label.source().layer());
    keys.add(textKey(label.text()));
    if (isTaken) {
      return;
    }
    labelCount++;
    if (label.rows().isEmpty()) {
      keys.add(PreviousLabels.key("", pixels(label.extent().centre()), 0));
      return;
    }
    StoredEdit.Lettering lettering = label.lettering();
    List<StoredRun> pieces =
        lettering.pieces().stream().map(piece -> piece.inPixels(scale.resolution())).toList();
    keys.add(PreviousLabels.key(pieces.get(0), lettering.size()));
    keys.add(KeepPreviousContent.lineKey(label.text()));
    StoredLabel stored =
        new StoredLabel(
            label.text(),
            pieces,
            lettering.size(),
            Shapes.box(scale.toPixels(label.extent())),
            leaders.get(label.id()));
    labels.add(stored);
    claims.add(new FeatureMatcher.Claim(label.source(), stored.home()));
  }

  private void addLeader(SimpleFeature row) {
    if (isLevel(EditsTable.zoom(row))) {
      Coordinate[] points = scale.toPixels(Features.geometry(row)).getCoordinates();
      leaders.put(
          StoredLayers.id(row),
          new Outline(
              points[0].x, points[0].y, points[points.length - 1].x, points[points.length - 1].y));
    }
  }

  private void addUnplaced(SimpleFeature row) {
    if (isLevel(EditsTable.zoom(row))) {
      String text = EditColumns.text(row, "text");
      layerNames.add(EditColumns.text(row, "source_layer"));
      keys.add(textKey(text));
      // A label that its user has freed since must not wait for room like one that found none.
      if (!EditColumns.text(row, "reason").equals(UnplacedReason.HIDDEN_BY_HAND.text())) {
        keys.add(
            KeepPreviousContent.unplacedKey(
                text,
                scale.toPixels(Features.geometry(row)).getCoordinate(),
                EditColumns.number(row, "weight")));
      }
    }
  }

  private boolean isLevel(@Nullable Long stored) {
    return Objects.equals(stored, zoom);
  }

  private Coordinate pixels(Coordinate point) {
    return new Coordinate(point.x / scale.resolution(), point.y / scale.resolution());
  }

  /** Stands for any text that the level had, with a label or without. */
  private static long textKey(String text) {
    return PreviousLabels.key("\n\n\n" + text, new Coordinate(0, 0), 0);
  }
}
