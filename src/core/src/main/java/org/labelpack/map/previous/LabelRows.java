package org.labelpack.map.previous;

import static org.labelpack.map.result.EditColumns.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.map.result.EditColumns;
import org.labelpack.map.result.StoredEdit.LabelIdentity;
import org.labelpack.map.result.StoredEdit.Lettering;
import org.labelpack.map.slot.StoredRun;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The rows of one stored label, and what they show that a user did to it. Lengths are in map units.
 *
 * @param text the whole text, which is empty for an icon that stands alone
 * @param extent the bounds of its footprint as it was written
 */
record LabelRows(
    long id, String text, Envelope extent, @Nullable Long zoom, List<SimpleFeature> rows) {

  LabelIdentity source() {
    String layer = rows.isEmpty() ? "" : EditColumns.text(rows.get(0), "source_layer");
    String sourceId = rows.isEmpty() ? "" : EditColumns.text(rows.get(0), "source_id");
    return new LabelIdentity(layer, sourceId, text, zoom);
  }

  /** Whether a piece was switched off, blanked or deleted. */
  boolean isHidden() {
    return rows.isEmpty() ? !text.isEmpty() : rows.stream().anyMatch(this::hides);
  }

  /** Whether a piece was moved, turned, resized or reworded. */
  boolean isMoved() {
    return rows.stream().anyMatch(row -> hasToolPosition(row) || !isAsWritten(row));
  }

  /** The look of a row in which some of it was changed, or nothing. */
  Map<String, Object> changedLook() {
    for (SimpleFeature row : rows) {
      if (EditColumns.hasChangedLook(row)) {
        Map<String, Object> look = values(List.of(row), EditColumns.LOOK);
        // An emptied halo column means a halo of 0.
        look.putIfAbsent("halo", 0.0);
        return look;
      }
    }
    return Map.of();
  }

  /** Per column, the first value that a row has. */
  Map<String, Object> values(Collection<String> columns) {
    return values(rows, columns);
  }

  /** Whether the pieces have different values in one of the columns. */
  boolean differIn(Collection<String> columns) {
    return columns.stream().anyMatch(column -> texts(column).distinct().count() > 1);
  }

  private Stream<String> texts(String column) {
    return rows.stream().map(row -> EditColumns.text(row, column)).filter(one -> !one.isEmpty());
  }

  /** The label as the user meant it: pieces that were left behind follow the one that was moved. */
  Lettering lettering() {
    List<StoredRun> pieces = rows.stream().map(LabelRows::piece).toList();
    double size = size(rows.get(0));
    if (rows.size() == 1) {
      return new Lettering(pieces, size, 0);
    }
    List<Optional<StoredRun>> origins = rows.stream().map(this::origin).toList();
    if (origins.contains(Optional.empty())) {
      // Release 0.2.0 did not store where pieces stood, so the text is set anew at the dragged one.
      StoredRun dragged = pieces.get(origins.indexOf(Optional.empty()));
      boolean isWhole = rows.stream().noneMatch(this::isAsWritten);
      StoredRun anew = new StoredRun("", dragged.x(), dragged.y(), dragged.rotation());
      return new Lettering(isWhole ? pieces : List.of(anew), size, 0);
    }
    Optional<EditColumns.WrittenRun> written = EditColumns.origin(rows.get(0));
    double oldSize = written.map(EditColumns.WrittenRun::size).orElse(size);
    double newSize =
        rows.stream()
            .mapToDouble(LabelRows::size)
            .filter(one -> one != oldSize)
            .findFirst()
            .orElse(oldSize);
    return new Lettering(
        moveAlong(origins.stream().map(Optional::orElseThrow).toList(), pieces),
        newSize,
        written.map(origin -> origin.resolution() * oldSize / newSize).orElse(0.0));
  }

  /** Moves and turns the unchanged pieces as the first changed one was. */
  private static List<StoredRun> moveAlong(List<StoredRun> before, List<StoredRun> now) {
    int lead = Arrays.mismatch(before.toArray(), now.toArray());
    if (lead < 0) {
      return now;
    }
    double turn = now.get(lead).rotation() - before.get(lead).rotation();
    AffineTransformation move =
        AffineTransformation.translationInstance(-before.get(lead).x(), -before.get(lead).y())
            .rotate(-Math.toRadians(turn))
            .translate(now.get(lead).x(), now.get(lead).y());
    List<StoredRun> pieces = new ArrayList<>(now);
    for (int i = 0; i < pieces.size(); i++) {
      StoredRun piece = now.get(i);
      if (piece.equals(before.get(i))) {
        Coordinate to = move.transform(new Coordinate(piece.x(), piece.y()), new Coordinate());
        pieces.set(i, new StoredRun(piece.text(), to.x, to.y, piece.rotation() + turn));
      }
    }
    return pieces;
  }

  /**
   * Where a piece was written, with today's text. Empty if its point was dragged from no known
   * place.
   */
  private Optional<StoredRun> origin(SimpleFeature row) {
    String words = EditColumns.text(row, "text");
    Coordinate point = Features.geometry(row).getCoordinate();
    StoredRun now = new StoredRun(words, point.x, point.y, number(row, "rotation"));
    return EditColumns.origin(row)
        .map(origin -> new StoredRun(words, origin.x(), origin.y(), origin.rotation()))
        .or(() -> isInBox(row) ? Optional.of(now) : Optional.empty());
  }

  private boolean hides(SimpleFeature row) {
    return (row.getAttribute(EditColumns.SHOW) instanceof Number show && show.doubleValue() == 0)
        || (EditColumns.text(row, "text").isBlank() && !isAsWritten(row))
        || (!isAsWritten(row)
            && row.getAttribute(EditColumns.CHECK) instanceof Number check
            && EditColumns.fitsSomeCount(row, check.longValue(), rows.size() + 1));
  }

  /** A result without checksums shows only a row that has been blanked or has left its box. */
  private boolean isAsWritten(SimpleFeature row) {
    return row.getAttribute(EditColumns.CHECK) instanceof Number check
        ? check.longValue() == EditColumns.check(row, rows.size())
        : isInBox(row) && !EditColumns.text(row, "text").isBlank();
  }

  private boolean isInBox(SimpleFeature row) {
    Envelope near = new Envelope(extent);
    near.expandBy(extent.minExtent() / 10);
    return near.covers(Features.geometry(row).getCoordinate());
  }

  private static boolean hasToolPosition(SimpleFeature row) {
    return row.getAttribute(EditColumns.X) != null || row.getAttribute(EditColumns.Y) != null;
  }

  private static StoredRun piece(SimpleFeature row) {
    Coordinate point = Features.geometry(row).getCoordinate();
    return new StoredRun(
        EditColumns.text(row, "text"),
        row.getAttribute(EditColumns.X) instanceof Number ? number(row, EditColumns.X) : point.x,
        row.getAttribute(EditColumns.Y) instanceof Number ? number(row, EditColumns.Y) : point.y,
        number(row, "rotation"));
  }

  private static double size(SimpleFeature row) {
    return Math.max(1, Math.min(500, number(row, "font_size")));
  }

  private static Map<String, Object> values(List<SimpleFeature> some, Collection<String> columns) {
    Map<String, Object> values = new HashMap<>();
    for (SimpleFeature row : some) {
      columns.forEach(column -> values.computeIfAbsent(column, row::getAttribute));
    }
    return values;
  }
}
