package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.PreviousLabels;
import org.labelpack.map.slot.StoredLabel;
import org.labelpack.map.slot.StoredRun;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * One level of the previous result. It gives its labels and edits to today's features, and later
 * counts those that held.
 */
public final class PreviousLevel {
  private static final double ANY_DISTANCE = Double.POSITIVE_INFINITY;

  private final PreviousResult previous;
  private final Scale scale;
  private final JobLayers layers;
  private final @Nullable Long zoom;
  private final LongStream.Builder keys = LongStream.builder();
  private final List<StoredLabel> labels = new ArrayList<>();
  private final List<FeatureMatcher.Claim> claims = new ArrayList<>();
  private final Set<String> layerNames = new HashSet<>();
  private final Map<Long, Outline> leaders = new HashMap<>();

  /** The edits that hide a label, each with the feature that it belongs to today. */
  private final Map<Edit, LabelFeature> hidden = new LinkedHashMap<>();

  private final Set<Edit> held = new HashSet<>();

  /** The number of labels that no edit hides or pins, and of those that stayed. */
  private int labelCount;

  private int stayed;

  public PreviousLevel(PreviousResult previous, Scale scale, JobLayers layers) {
    this.previous = previous;
    this.scale = scale;
    this.layers = layers;
    zoom = scale.zoom() == null ? null : Long.valueOf(scale.zoom());
    previous.result.forEachRow("label_leaders", this::addLeader);
    previous.result.forEachLabel(this::add, row -> {});
    previous.result.forEachRow("unplaced", this::addUnplaced);
  }

  /** Puts the labels and edits into the history, by the numbers of today's features. */
  public void match(Stream<LabelFeature> features, PreviousLabels previousLabels) {
    List<StoredEdit> all = previous.userChanges().edits();
    previousLabels.setKeys(keys.build().toArray());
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
    layers.styles().forEach(style -> today.add(style.name()));
    // A layer whose name is gone has been renamed to one whose name is new.
    BiPredicate<String, String> isSameLayer =
        (old, now) ->
            old.isEmpty() || old.equals(now) || (!today.contains(old) && !layerNames.contains(now));
    FeatureMatcher<Integer> ofLabels = new FeatureMatcher<>(claims, isSameLayer);
    FeatureMatcher<LabelFeature> ofEdits = new FeatureMatcher<>(editClaims, isSameLayer);
    features.forEach(
        feature -> {
          if (feature.defect() == null && layers.style(feature.labelClass()).isLabelled()) {
            String layer = layers.style(feature.labelClass()).name();
            double own = ofLabels.offer(feature, layer, false, ANY_DISTANCE, feature.number());
            // A point with its own label beside it takes no distant edit of the same text.
            double limit = feature.geometry() instanceof Point ? 2 * own : ANY_DISTANCE;
            boolean isNewText = !previousLabels.has(TextKey.KNOWN.of(feature.text()));
            ofEdits.offer(feature, layer, isNewText, limit, feature);
          }
        });
    for (int i = 0; i < labels.size(); i++) {
      StoredLabel label = labels.get(i);
      ofLabels.owner(i).ifPresent(feature -> previousLabels.add(feature, label));
    }
    for (int i = 0; i < numbers.size(); i++) {
      LabelFeature feature = ofEdits.owner(i).orElse(null);
      if (feature != null) {
        Edit edit =
            EditResolver.edit(numbers.get(i), all.get(numbers.get(i)), feature, layers, scale);
        previousLabels.add(feature.number(), edit);
        if (edit.kind() == Edit.EditKind.HIDDEN) {
          hidden.put(edit, feature);
        }
      }
    }
    claims.clear();
  }

  public void notePlaced(Label label) {
    stayed += label.isStored() ? 1 : 0;
    if (label.edit() != null && !label.candidate().text().isEmpty()) {
      held.add(label.edit());
    }
  }

  /** Gives the sink the labels that a user has hidden, and notes how much of the level stayed. */
  public void finish(LabelSink sink) {
    hidden.forEach((edit, feature) -> sink.hidden(scale, feature, edit));
    held.addAll(hidden.keySet());
    held.forEach(edit -> previous.heldEdits.set(edit.number()));
    held.removeIf(edit -> edit.kind() == Edit.EditKind.FILLED && edit.values().isEmpty());
    String advice = "; labels stay only at the same scale and in the same font and size";
    String level = zoom == null ? "" : "zoom " + zoom + ": ";
    String stays =
        String.format(Locale.ROOT, "%,d of %,d previous labels stayed", stayed, labelCount);
    String verb = held.size() == 1 ? "edit holds" : "edits hold";
    String holds = String.format(Locale.ROOT, ", and %,d hand %s", held.size(), verb);
    layers.warnings().add(level + stays + holds + (2 * stayed < labelCount ? advice : ""));
  }

  private void add(LabelRows label) {
    if (!isLevel(label.zoom())) {
      return;
    }
    layerNames.add(label.source().layer());
    keys.add(TextKey.KNOWN.of(label.text()));
    if (previous.finder.hiddenOrPinned.contains(label.id())) {
      return;
    }
    labelCount++;
    if (label.rows().isEmpty()) {
      keys.add(PreviousLabels.key("", pixels(label.extent().centre()), 0));
      return;
    }
    StoredEdit.Lettering lettering = label.lettering();
    List<StoredRun> pieces =
        lettering.runs().stream().map(piece -> piece.inPixels(scale.resolution())).toList();
    keys.add(PreviousLabels.key(pieces.get(0), lettering.size()));
    keys.add(TextKey.LABELLED.of(label.text()));
    Box extent = Shapes.box(scale.toPixels(label.extent()));
    StoredLabel stored =
        new StoredLabel(label.text(), pieces, lettering.size(), extent, leaders.get(label.id()));
    labels.add(stored);
    claims.add(new FeatureMatcher.Claim(label.source(), stored.home()));
  }

  private void addLeader(SimpleFeature row) {
    if (isLevel(EditsTable.zoom(row))) {
      Coordinate[] points = scale.toPixels(Features.geometry(row)).getCoordinates();
      Coordinate end = points[points.length - 1];
      leaders.put(StoredLayers.id(row), new Outline(points[0].x, points[0].y, end.x, end.y));
    }
  }

  private void addUnplaced(SimpleFeature row) {
    if (isLevel(EditsTable.zoom(row))) {
      String text = EditColumns.text(row, "text");
      layerNames.add(EditColumns.text(row, "source_layer"));
      keys.add(TextKey.KNOWN.of(text));
      // A label that its user no longer hides counts as new, unlike one that found no room.
      if (!EditColumns.text(row, "reason").equals(UnplacedReason.HIDDEN_BY_HAND.text())) {
        Coordinate point = scale.toPixels(Features.geometry(row)).getCoordinate();
        keys.add(TextKey.unplaced(text, point, EditColumns.number(row, "weight")));
      }
    }
  }

  private boolean isLevel(@Nullable Long stored) {
    return Objects.equals(stored, zoom);
  }

  private Coordinate pixels(Coordinate point) {
    return new Coordinate(point.x / scale.resolution(), point.y / scale.resolution());
  }
}
