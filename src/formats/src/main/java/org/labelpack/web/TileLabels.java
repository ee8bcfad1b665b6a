package org.labelpack.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.TextRun;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.io.tiles.TileSet;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.result.Column;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.map.result.PlacedLabel.PlacedRun;
import org.labelpack.map.result.PlacedSymbol;
import org.labelpack.map.result.Symbol;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Puts a result into vector tiles. All pieces of a label hang from one anchor by offsets in pixels,
 * so it is in one tile, and keeps its shape as the map zooms.
 */
public final class TileLabels implements LabelSink {
  /** An offset is stored in steps of this many for an em, or for a pixel. */
  private static final double STEPS = 128;

  /** A tile leaves out what MapLibre does not need to draw. */
  private static final Set<String> OMITTED_FROM_SYMBOLS =
      Set.of("label_id", "icon", "height", "minzoom", "maxzoom");

  private static final List<Column<? super AnchoredRun>> RUN_COLUMNS = runColumns();
  private static final List<Column<? super AnchoredSymbol>> SYMBOL_COLUMNS = symbolColumns();
  private static final List<Column<? super PlacedLabel>> LEADER_COLUMNS =
      OutputSchema.LEADER_COLUMNS.stream()
          .filter(column -> !column.equals(OutputSchema.MAXZOOM))
          .toList();

  private final TileSet tiles;

  /** A run, and its offset from its anchor in ems: along its baseline, and down. */
  private record AnchoredRun(PlacedRun row, double along, double down) {}

  /** A symbol, and its offset from its anchor in pixels. */
  private record AnchoredSymbol(PlacedSymbol row, double right, double down) {}

  public TileLabels(TileSet tiles, JobLayers layers) {
    this.tiles = tiles;
    tiles.declare(OutputSchema.LABELS, Column.types(RUN_COLUMNS, layers.keptColumns()));
    tiles.declare(OutputSchema.SYMBOLS, Column.types(SYMBOL_COLUMNS, Map.of()));
    tiles.declare(OutputSchema.LEADERS, Column.types(LEADER_COLUMNS, Map.of()));
  }

  /**
   * The zoom of the tiles that MapLibre shows at a level. It is one less, as its tiles have 512 px.
   */
  public static int tileZoom(Scale scale) {
    return Math.max(0, requireNonNull(scale.zoom()) - 1);
  }

  @Override
  public void label(PlacedLabel label) {
    Coordinate anchor = Anchors.of(label.label());
    for (PlacedRun row : label.runs()) {
      TextRun run = row.run();
      Coordinate from = Anchors.of(run, anchor, label.candidate().style());
      double x = (run.x() - from.x) / run.size();
      double y = (run.y() - from.y) / run.size();
      double cos = Math.cos(run.angle());
      double sin = Math.sin(run.angle());
      AnchoredRun anchored = new AnchoredRun(row, x * cos + y * sin, x * sin - y * cos);
      List<@Nullable Object> values =
          Column.values(RUN_COLUMNS, anchored, label.source().keptValues());
      add(OutputSchema.LABELS, label.scale(), values, from);
    }
    for (PlacedSymbol row : label.symbols()) {
      symbol(row, row.symbol().kind() == Symbol.SymbolKind.SHIELD ? anchor : null);
    }
    for (Geometry line : label.leader().stream().toList()) {
      List<@Nullable Object> values = Column.values(LEADER_COLUMNS, label, List.of());
      add(OutputSchema.LEADERS, label.scale(), values, line.getCoordinates());
    }
  }

  /** A base map cannot know which dots have a label, so the tiles have the plain ones too. */
  @Override
  public void symbol(PlacedSymbol placed) {
    symbol(placed, null);
  }

  /** Without an anchor, the symbol hangs from its own middle. */
  private void symbol(PlacedSymbol row, @Nullable Coordinate anchor) {
    Coordinate middle = Shapes.envelope(row.symbol().box()).centre();
    Coordinate from = requireNonNullElse(anchor, middle);
    AnchoredSymbol anchored = new AnchoredSymbol(row, middle.x - from.x, from.y - middle.y);
    List<@Nullable Object> values = Column.values(SYMBOL_COLUMNS, anchored, List.of());
    add(OutputSchema.SYMBOLS, row.scale(), values, from);
  }

  /** Rounded numbers repeat more often, and a tile stores each value only once. */
  private static List<Column<? super AnchoredRun>> runColumns() {
    List<Column<? super AnchoredRun>> columns = new ArrayList<>();
    for (Column<? super PlacedRun> column :
        Stream.concat(OutputSchema.TEXT_COLUMNS.stream(), OutputSchema.HALO_COLUMNS.stream())
            .toList()) {
      columns.add(
          column.name().equals("rotation")
              ? Column.<AnchoredRun>number(
                  "rotation", one -> rounded(one.row.run().clockwiseDegrees()))
              : column.via(AnchoredRun::row));
    }
    columns.add(Column.<AnchoredRun>number("offset_x", one -> rounded(one.along)));
    columns.add(Column.<AnchoredRun>number("offset_y", one -> rounded(one.down)));
    columns.add(OutputSchema.MINZOOM.via(AnchoredRun::row));
    return columns;
  }

  private static List<Column<? super AnchoredSymbol>> symbolColumns() {
    List<Column<? super AnchoredSymbol>> columns = new ArrayList<>();
    for (Column<? super PlacedSymbol> column : OutputSchema.SYMBOL_COLUMNS) {
      if (column.name().equals("width")) {
        columns.add(
            Column.<AnchoredSymbol>number("width", one -> rounded(one.row.symbol().box().width())));
      } else if (!OMITTED_FROM_SYMBOLS.contains(column.name())) {
        columns.add(column.via(AnchoredSymbol::row));
      }
    }
    columns.add(Column.<AnchoredSymbol>number("offset_x", one -> rounded(one.right)));
    columns.add(Column.<AnchoredSymbol>number("offset_y", one -> rounded(one.down)));
    columns.add(OutputSchema.MINZOOM.via(AnchoredSymbol::row));
    return columns;
  }

  private void add(String layer, Scale scale, List<@Nullable Object> values, Coordinate... pixels) {
    double side = Crs.WORLD_METRES / scale.resolution();
    Coordinate[] shares = new Coordinate[pixels.length];
    Arrays.setAll(shares, i -> new Coordinate(0.5 + pixels[i].x / side, 0.5 - pixels[i].y / side));
    tiles.add(layer, tileZoom(scale), shares, values);
  }

  private static double rounded(double value) {
    return Math.rint(value * STEPS) / STEPS + 0.0;
  }
}
