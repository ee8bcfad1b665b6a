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
import org.labelpack.map.feature.Layers;
import org.labelpack.map.feature.Reason;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.result.Edits;
import org.labelpack.map.result.EditsTable;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Edit;
import org.labelpack.map.slot.History;
import org.labelpack.map.slot.Piece;
import org.labelpack.map.slot.StoredLabel;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Reads one level of the previous result, and gives its labels and edits to today's subjects. */
final class Earlier {
  private final Scale scale;
  private final @Nullable Long zoom;
  private final LongStream.Builder keys = LongStream.builder();
  private final List<StoredLabel> labels = new ArrayList<>();
  private final List<Owners.Claim> claims = new ArrayList<>();
  private final Set<String> layerNames = new HashSet<>();
  private final Map<Long, Outline> leaders = new HashMap<>();
  private int labelCount;

  /** Takes the ids of the labels that an edit hides or pins. */
  Earlier(StoredResult result, Set<Long> taken, Scale scale) {
    this.scale = scale;
    zoom = scale.zoom() == null ? null : Long.valueOf(scale.zoom());
    result.forEachRow("label_leaders", this::addLeader);
    result.forEachLabel(this::isLevel, label -> add(label, taken.contains(label.id())), row -> {});
    result.forEachRow("unplaced", this::addUnplaced);
  }

  /** Fills the level's history. */
  Previous.Followed follow(
      List<StoredEdit> all, Stream<Subject> subjects, Layers layers, History history) {
    history.setKeys(keys.build().toArray());
    List<Integer> numbers = new ArrayList<>();
    List<Owners.Claim> editClaims = new ArrayList<>();
    for (int number = 0; number < all.size(); number++) {
      StoredEdit edit = all.get(number);
      if (isLevel(edit.source().zoom())) {
        numbers.add(number);
        editClaims.add(new Owners.Claim(edit.source(), pixels(edit.home())));
      }
    }
    Set<String> today = new HashSet<>();
    layers.settings().forEach(layer -> today.add(layer.name));
    // A layer whose name is gone has been renamed to one whose name is new.
    BiPredicate<String, String> isSameLayer =
        (old, now) ->
            old.isEmpty() || old.equals(now) || (!today.contains(old) && !layerNames.contains(now));
    Owners<Integer> ofLabels = new Owners<>(claims, isSameLayer);
    Owners<Subject> ofEdits = new Owners<>(editClaims, isSameLayer);
    subjects
        .filter(subject -> subject.flaw() == null && layers.settings(subject.layer()).isLabelled)
        .forEach(
            subject -> {
              String layer = layers.settings(subject.layer()).name;
              double own =
                  ofLabels.offer(subject, layer, false, Double.POSITIVE_INFINITY, subject.number());
              // A point with a label of its own beside it takes no edit from a namesake further
              // off.
              double limit =
                  subject.geometry() instanceof Point ? 2 * own : Double.POSITIVE_INFINITY;
              ofEdits.offer(subject, layer, !history.has(textKey(subject.text())), limit, subject);
            });
    for (int i = 0; i < labels.size(); i++) {
      StoredLabel label = labels.get(i);
      ofLabels.owner(i).ifPresent(subject -> history.add(subject, label));
    }
    List<Previous.Owned> owned = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      int number = numbers.get(i);
      ofEdits
          .owner(i)
          .ifPresent(
              subject ->
                  owned.add(
                      new Previous.Owned(
                          subject,
                          Restyling.edit(number, all.get(number), subject, layers, scale))));
    }
    owned.forEach(one -> history.add(one.subject().number(), one.edit()));
    return new Previous.Followed(
        labelCount, owned.stream().filter(one -> one.edit().kind() == Edit.Kind.HIDDEN).toList());
  }

  private void add(LabelRows label, boolean isTaken) {
    layerNames.add(label.source().layer());
    keys.add(textKey(label.text()));
    if (isTaken) {
      return;
    }
    labelCount++;
    if (label.rows().isEmpty()) {
      keys.add(History.key("", pixels(label.extent().centre()), 0));
      return;
    }
    StoredEdit.Lettering lettering = label.lettering();
    List<Piece> pieces =
        lettering.pieces().stream().map(piece -> piece.inPixels(scale.resolution())).toList();
    keys.add(History.key(pieces.get(0), lettering.size()));
    keys.add(Keeping.lineKey(label.text()));
    StoredLabel stored =
        new StoredLabel(
            label.text(),
            pieces,
            lettering.size(),
            Shapes.box(scale.toPixels(label.extent())),
            leaders.get(label.id()));
    labels.add(stored);
    claims.add(new Owners.Claim(label.source(), stored.home()));
  }

  private void addLeader(SimpleFeature row) {
    if (isLevel(EditsTable.zoom(row))) {
      Coordinate[] points = scale.toPixels(Features.geometry(row)).getCoordinates();
      leaders.put(
          StoredResult.id(row),
          new Outline(
              points[0].x, points[0].y, points[points.length - 1].x, points[points.length - 1].y));
    }
  }

  private void addUnplaced(SimpleFeature row) {
    if (isLevel(EditsTable.zoom(row))) {
      String text = Edits.text(row, "text");
      layerNames.add(Edits.text(row, "source_layer"));
      keys.add(textKey(text));
      // A label that its user has freed since must not wait for room like one that found none.
      if (!Edits.text(row, "reason").equals(Reason.HIDDEN_BY_HAND.text())) {
        keys.add(
            Keeping.unplacedKey(
                text,
                scale.toPixels(Features.geometry(row)).getCoordinate(),
                Edits.number(row, "weight")));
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
    return History.key("\n\n\n" + text, new Coordinate(0, 0), 0);
  }
}
