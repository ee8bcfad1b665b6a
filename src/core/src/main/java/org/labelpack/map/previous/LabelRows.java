package org.labelpack.map.previous;

import static org.labelpack.map.result.Edits.number;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.map.result.Edits;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.slot.Piece;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The rows of one stored label, and what they show that a user did to it. All is in map units.
 *
 * @param text the whole text, which is empty for an icon that stands alone
 * @param extent the bounds of its footprint as it was written
 */
record LabelRows(
    long id, String text, Envelope extent, @Nullable Long zoom, List<SimpleFeature> rows) {

  StoredEdit.Source source() {
    return rows.isEmpty()
        ? new StoredEdit.Source("", "", text, zoom)
        : new StoredEdit.Source(
            Edits.text(rows.get(0), "source_layer"),
            Edits.text(rows.get(0), "source_id"),
            text,
            zoom);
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
    return rows.stream()
        .filter(Edits::hasChangedLook)
        .findFirst()
        .map(LabelRows::look)
        .orElse(Map.of());
  }

  /** A halo that was emptied is none. */
  private static Map<String, Object> look(SimpleFeature row) {
    Map<String, Object> look = values(List.of(row), Edits.LOOK);
    look.putIfAbsent("halo", 0.0);
    return look;
  }

  /** Per column, the first value that a row has. */
  Map<String, Object> values(Collection<String> columns) {
    return values(rows, columns);
  }

  /** Whether the pieces have different values in one of the columns. */
  boolean differIn(Collection<String> columns) {
    return columns.stream()
        .anyMatch(
            column ->
                rows.stream()
                        .map(row -> Edits.text(row, column))
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .count()
                    > 1);
  }

  /** The label as the user meant it: pieces that were left behind follow the one that was moved. */
  StoredEdit.Lettering lettering() {
    List<Piece> pieces = rows.stream().map(LabelRows::piece).toList();
    double size = size(rows.get(0));
    if (rows.size() == 1) {
      return new StoredEdit.Lettering(pieces, size, 0);
    }
    List<Optional<Piece>> origins = rows.stream().map(this::origin).toList();
    if (origins.contains(Optional.empty())) {
      // Release 0.2.0 did not store where a piece stood, so the name is set anew round a dragged
      // one.
      Piece dragged = pieces.get(origins.indexOf(Optional.empty()));
      boolean isWhole = rows.stream().noneMatch(this::isAsWritten);
      return new StoredEdit.Lettering(
          isWhole ? pieces : List.of(new Piece("", dragged.x(), dragged.y(), dragged.rotation())),
          size,
          0);
    }
    Optional<Edits.Origin> written = Edits.origin(rows.get(0));
    double oldSize = written.map(Edits.Origin::size).orElse(size);
    double newSize =
        rows.stream()
            .mapToDouble(LabelRows::size)
            .filter(one -> one != oldSize)
            .findFirst()
            .orElse(oldSize);
    return new StoredEdit.Lettering(
        follow(origins.stream().map(Optional::orElseThrow).toList(), pieces),
        newSize,
        written.map(origin -> origin.resolution() * oldSize / newSize).orElse(0.0));
  }

  private static List<Piece> follow(List<Piece> before, List<Piece> now) {
    int lead =
        IntStream.range(0, now.size())
            .filter(i -> !now.get(i).equals(before.get(i)))
            .findFirst()
            .orElse(-1);
    if (lead < 0) {
      return now;
    }
    double turn = now.get(lead).rotation() - before.get(lead).rotation();
    AffineTransformation move =
        AffineTransformation.translationInstance(-before.get(lead).x(), -before.get(lead).y())
            .rotate(-Math.toRadians(turn))
            .translate(now.get(lead).x(), now.get(lead).y());
    List<Piece> pieces = new ArrayList<>(now);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = now.get(i);
      if (piece.equals(before.get(i))) {
        Coordinate to = move.transform(new Coordinate(piece.x(), piece.y()), new Coordinate());
        pieces.set(i, new Piece(piece.text(), to.x, to.y, piece.rotation() + turn));
      }
    }
    return pieces;
  }

  /**
   * Where a piece was written, with today's text. Empty if its point was dragged from no known
   * place.
   */
  private Optional<Piece> origin(SimpleFeature row) {
    String words = Edits.text(row, "text");
    Coordinate point = Features.geometry(row).getCoordinate();
    return Edits.origin(row)
        .map(origin -> new Piece(words, origin.x(), origin.y(), origin.rotation()))
        .or(
            () ->
                Optional.of(new Piece(words, point.x, point.y, number(row, "rotation")))
                    .filter(piece -> isInBox(row)));
  }

  private boolean hides(SimpleFeature row) {
    return (row.getAttribute(Edits.SHOW) instanceof Number show && show.doubleValue() == 0)
        || (Edits.text(row, "text").isBlank() && !isAsWritten(row))
        || (!isAsWritten(row)
            && row.getAttribute(Edits.CHECK) instanceof Number check
            && Edits.fitsSomeCount(row, check.longValue(), rows.size() + 1));
  }

  /** A result without checksums shows only a row that has been blanked or has left its box. */
  private boolean isAsWritten(SimpleFeature row) {
    return row.getAttribute(Edits.CHECK) instanceof Number check
        ? check.longValue() == Edits.check(row, rows.size())
        : isInBox(row) && !Edits.text(row, "text").isBlank();
  }

  private boolean isInBox(SimpleFeature row) {
    Envelope near = new Envelope(extent);
    near.expandBy(extent.minExtent() / 10);
    return near.covers(Features.geometry(row).getCoordinate());
  }

  private static boolean hasToolPosition(SimpleFeature row) {
    return row.getAttribute(Edits.X) != null || row.getAttribute(Edits.Y) != null;
  }

  private static Piece piece(SimpleFeature row) {
    Coordinate point = Features.geometry(row).getCoordinate();
    return new Piece(
        Edits.text(row, "text"),
        row.getAttribute(Edits.X) instanceof Number ? number(row, Edits.X) : point.x,
        row.getAttribute(Edits.Y) instanceof Number ? number(row, Edits.Y) : point.y,
        number(row, "rotation"));
  }

  private static double size(SimpleFeature row) {
    return Math.max(1, Math.min(500, number(row, "font_size")));
  }

  private static Map<String, Object> values(List<SimpleFeature> some, Collection<String> columns) {
    Map<String, Object> values = new HashMap<>();
    for (String column : columns) {
      some.stream()
          .map(row -> row.getAttribute(column))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(value -> values.put(column, value));
    }
    return values;
  }
}
