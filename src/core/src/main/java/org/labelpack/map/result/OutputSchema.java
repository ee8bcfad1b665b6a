package org.labelpack.map.result;

import static org.labelpack.map.result.Column.integer;
import static org.labelpack.map.result.Column.number;
import static org.labelpack.map.result.Column.text;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.result.PlacedLabel.PlacedRun;

/**
 * The layers and columns of the output, for every writer. docs/files.md describes them. They are
 * public API: a column may be added after the others, but none may go or change its meaning.
 */
public final class OutputSchema {
  public static final String LABELS = "labels";
  public static final String BOXES = "label_boxes";
  public static final String LEADERS = "label_leaders";
  public static final String UNPLACED = "unplaced";
  public static final String SYMBOLS = "label_symbols";

  public static final List<String> ALL_LAYERS =
      List.of(LABELS, BOXES, LEADERS, UNPLACED, SYMBOLS, EditColumns.LAYER);

  public static final Column<OutputRow> LABEL_ID = integer("label_id", OutputRow::labelId);
  public static final Column<OutputRow> SOURCE_LAYER =
      text("source_layer", row -> row.style().name());
  public static final Column<OutputRow> SOURCE_ID = text("source_id", row -> row.source().id());
  public static final Column<OutputRow> MINZOOM = zoom("minzoom");
  public static final Column<OutputRow> MAXZOOM = zoom("maxzoom");

  /** What a renderer needs to draw a run of text, apart from the halo's colour. */
  public static final List<Column<? super PlacedRun>> TEXT_COLUMNS =
      List.of(
          LABEL_ID,
          SOURCE_LAYER,
          SOURCE_ID,
          text("text", row -> row.run().text()),
          number("rotation", row -> row.run().clockwiseDegrees()),
          text("font", row -> row.run().face().family()),
          number("font_size", row -> row.run().size()),
          text("font_weight", row -> row.run().face().isBold() ? "bold" : "normal"),
          text("font_style", row -> row.run().face().isItalic() ? "italic" : "normal"),
          text("color", PlacedRun::color),
          number("halo", row -> row.style().halo().width()));

  /** Tables have these only if a style sets one of them. */
  public static final List<Column<? super PlacedRun>> HALO_COLUMNS =
      List.of(
          text("halo_color", row -> row.source().symbology().haloColor()),
          number("halo_opacity", row -> row.style().halo().opacity().value()));

  static final Column<PlacedRun> WEIGHT = number("weight", row -> row.label().weight());

  static final List<Column<? super PlacedLabel>> BOX_COLUMNS =
      List.of(LABEL_ID, text("text", row -> row.candidate().text()), MINZOOM, MAXZOOM);

  public static final List<Column<? super PlacedLabel>> LEADER_COLUMNS =
      List.of(LABEL_ID, text("color", PlacedLabel::color), MINZOOM, MAXZOOM);

  static final List<Column<? super UnplacedFeature>> UNPLACED_COLUMNS =
      List.of(
          SOURCE_LAYER,
          SOURCE_ID,
          text("text", row -> row.source().text()),
          number("weight", row -> finite(row.source().weight())),
          text("reason", row -> row.cause().reason().text()),
          text("blocked_by", row -> row.cause().rivalText()),
          text("blocker_id", row -> row.cause().rivalId()),
          MINZOOM,
          MAXZOOM);

  public static final List<Column<? super PlacedSymbol>> SYMBOL_COLUMNS =
      List.of(
          LABEL_ID,
          SOURCE_LAYER,
          SOURCE_ID,
          text("kind", row -> row.symbol().kind().name().toLowerCase(Locale.ROOT)),
          text("icon", row -> row.symbol().file()),
          text("image", row -> row.symbol().image()),
          number("width", row -> side(row, row.symbol().width())),
          number("height", row -> side(row, row.symbol().height())),
          text("fill", row -> row.symbol().fill()),
          text("stroke", row -> row.symbol().stroke()),
          number("line_width", row -> row.symbol().strokeWidth()),
          MINZOOM,
          MAXZOOM);

  private OutputSchema() {}

  /** Each row is on one level, so both of its zoom columns hold that. */
  private static Column<OutputRow> zoom(String name) {
    return integer(
        name, row -> row.scale().zoom() == null ? null : Long.valueOf(row.scale().zoom()));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  /** An image has whole pixels, but a dot may have any size. */
  private static double side(PlacedSymbol row, int imageSide) {
    return row.symbol().kind() == Symbol.SymbolKind.DOT
        ? row.source().symbology().symbolSize()
        : imageSide;
  }
}
