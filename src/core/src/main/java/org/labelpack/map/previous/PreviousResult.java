package org.labelpack.map.previous;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.attribute.Names;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.result.UserChanges;
import org.labelpack.map.slot.Edit;
import org.locationtech.jts.geom.Geometry;

/**
 * An earlier result, as a user may have edited it. The edits are those that it had when this was
 * made. It serves one run.
 */
public final class PreviousResult {
  final StoredLayers result;
  final EditFinder finder;

  /** The numbers of the edits that have held at some level. */
  final BitSet heldEdits = new BitSet();

  /** Takes the layers under the names that they were written with. */
  public PreviousResult(Collection<? extends SimpleFeatureCollection> layers) {
    result = new StoredLayers(layers);
    finder = new EditFinder(result);
  }

  /** Whether the layers and columns that every result has are among these. */
  public static boolean isReadable(Collection<? extends SimpleFeatureCollection> layers) {
    return StoredLayers.missingLayer(layers).isEmpty();
  }

  /** All of a user's changes, which the next result has to hold. */
  public UserChanges userChanges() {
    return finder.changes();
  }

  /** What a user should know about the edits that cannot be carried over in full. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!userChanges().rows().isEmpty()) {
      notes.add(
          "rows that were added to labels by hand: %d; they are carried along in layers, but other labels do not make way for them"
              .formatted(userChanges().rows().size()));
    }
    if (finder.disagreeing > 0) {
      notes.add(
          "labels whose pieces differ in an added column: %d; each now has the value of its first piece"
              .formatted(finder.disagreeing));
    }
    for (String column : result.columnsElsewhere()) {
      notes.add(
          "the added column %s is not carried over; only those of the layer labels are"
              .formatted(Names.shorten(column)));
    }
    return notes;
  }

  /** Refuses a map whose coordinates are not those of this result. */
  public void requireSameCrs(Scale scale) {
    CoordinateReferenceSystem crs = result.schema("labels").getCoordinateReferenceSystem();
    Optional<Geometry> sample =
        Stream.of("labels", EditColumns.LAYER)
            .flatMap(layer -> result.firstGeometry(layer).stream())
            .findFirst();
    if (crs != null && scale.crs() != null && sample.isPresent()) {
      Geometry point = sample.get();
      Geometry today = new Reprojection(crs, scale.crs()).apply(point);
      if (today.isEmpty() || today.distance(point) > scale.resolution()) {
        throw new IllegalArgumentException(
            "the previous result is in %s, but the map in %s; give the same crs, or the same zoom"
                .formatted(Crs.describe(crs), Crs.describe(scale.crs())));
      }
    }
  }

  /** A note on the edits that held at no level of the run, if there are any. */
  public Optional<String> unappliedEdits() {
    List<StoredEdit> edits = userChanges().edits();
    if (heldEdits.cardinality() == edits.size()) {
      return Optional.empty();
    }
    String example = Names.shorten(edits.get(heldEdits.nextClearBit(0)).source().text());
    return Optional.of(
        "hand edits that cannot be applied, as their zoom level, their feature or their room is missing: %d, such as that of '%s'; a GeoPackage keeps them in %s for a later run"
            .formatted(edits.size() - heldEdits.cardinality(), example, EditColumns.LAYER));
  }

  /**
   * Names each hand edit in this result that a run would not carry over.
   *
   * @param source the result that the run takes its edits from, if any
   */
  public List<String> missingFrom(Optional<PreviousResult> source) {
    UserChanges carried = source.map(PreviousResult::userChanges).orElse(UserChanges.NONE);
    List<StoredEdit> known = new ArrayList<>(carried.edits());
    // An edit that the user has since changed in the source may go from here too.
    source.ifPresent(other -> known.addAll(other.finder.superseded));
    EditContainment containment = new EditContainment(known, carried.rows());
    List<String> missing = new ArrayList<>();
    for (StoredEdit edit : userChanges().edits()) {
      // A rare colour in a result of an earlier release is only a guess at an edit.
      boolean isGuess = edit.kind() == Edit.EditKind.FILLED && edit.values().isEmpty();
      if (!isGuess && !containment.holds(edit)) {
        missing.add("the label '" + Names.shorten(edit.source().text()) + "'");
      }
    }
    for (SimpleFeature row : userChanges().rows()) {
      if (!containment.holds(row)) {
        missing.add("the added row '" + Names.shorten(EditColumns.text(row, "text")) + "'");
      }
    }
    List<String> columns = new ArrayList<>(userChanges().columns().keySet());
    columns.removeAll(carried.columns().keySet());
    columns.addAll(result.columnsElsewhere());
    columns.forEach(column -> missing.add("the added column " + Names.shorten(column)));
    return missing;
  }
}
