package org.labelpack.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.TextRun;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.io.tiles.TileSet;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.Symbol;
import org.labelpack.map.result.UnplacedCause;
import org.labelpack.map.slot.Label;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/**
 * Puts a result into vector tiles. All pieces of a label hang from one anchor by offsets in pixels,
 * so it is in one tile, and keeps its shape as the map zooms.
 */
public final class TileLabels implements LabelSink {
  private static final String LABELS = "labels";
  private static final String LEADERS = "label_leaders";

  /** An offset is stored in steps of this many for an em, or for a pixel. */
  private static final double STEPS = 128;

  private final TileSet tiles;
  private final JobLayers layers;
  private long labelCount;

  public TileLabels(TileSet tiles, JobLayers layers) {
    this.tiles = tiles;
    this.layers = layers;
    tiles.declare(
        LABELS,
        LabelTables.columns(
            "#label_id source_layer source_id text .rotation font .font_size font_weight font_style"
                + " color .halo halo_color .halo_opacity .offset_x .offset_y #minzoom",
            layers.keptColumns()));
    tiles.declare(
        LabelTables.SYMBOLS,
        LabelTables.columns(
            "source_layer source_id kind image .width fill stroke .line_width .offset_x .offset_y"
                + " #minzoom",
            Map.of()));
    tiles.declare(LEADERS, LabelTables.columns("#label_id color #minzoom", Map.of()));
  }

  /** The tiles that MapLibre shows at a level. They have 512 px. */
  public static int tileZoom(Scale scale) {
    return Math.max(0, requireNonNull(scale.zoom()) - 1);
  }

  @Override
  public void label(Scale scale, Label label) {
    long id = ++labelCount;
    LabelFeature source = label.source();
    LabelStyle layer = layers.style(source.layer());
    Candidate candidate = label.candidate();
    Coordinate anchor = Anchors.of(label);
    double em = candidate.style().size();
    for (TextRun run : candidate.runs()) {
      Coordinate start = new Coordinate(run.x(), run.y());
      Coordinate from = Anchors.of(run, anchor, candidate.style());
      double x = (start.x - from.x) / em;
      double y = (start.y - from.y) / em;
      double cos = Math.cos(run.angle());
      double sin = Math.sin(run.angle());
      List<@Nullable Object> values =
          new ArrayList<>(
              List.of(
                  id,
                  layer.name(),
                  source.id(),
                  run.text(),
                  rounded(run.clockwiseDegrees()),
                  run.face().family(),
                  em,
                  run.face().isBold() ? "bold" : "normal",
                  run.face().isItalic() ? "italic" : "normal",
                  source.appearance().color(),
                  layer.halo().width(),
                  source.symbology().haloColor(),
                  layer.halo().opacity().value(),
                  rounded(x * cos + y * sin),
                  rounded(x * sin - y * cos),
                  requireNonNull(scale.zoom())));
      values.addAll(source.keptValues());
      add(LABELS, scale, values, from);
    }
    Symbol.of(label)
        .forEach(
            symbol ->
                symbol(
                    scale,
                    source,
                    symbol,
                    symbol.kind() == Symbol.SymbolKind.SHIELD ? anchor : null));
    candidate
        .leader()
        .ifPresent(
            line ->
                add(
                    LEADERS,
                    scale,
                    Arrays.<@Nullable Object>asList(id, source.appearance().color(), scale.zoom()),
                    Shapes.geometry(line).getCoordinates()));
  }

  @Override
  public void unplaced(Scale scale, LabelFeature feature, UnplacedCause miss) {}

  /** A base map cannot know which dots have a label, so the tiles have the plain ones too. */
  @Override
  public void dots(Scale scale, LabelFeature feature) {
    Symbol.of(feature).forEach(symbol -> symbol(scale, feature, symbol, null));
  }

  private void symbol(
      Scale scale, LabelFeature feature, Symbol symbol, @Nullable Coordinate anchor) {
    Coordinate middle = Shapes.envelope(symbol.box()).centre();
    Coordinate from = requireNonNullElse(anchor, middle);
    add(
        LabelTables.SYMBOLS,
        scale,
        Arrays.<@Nullable Object>asList(
            layers.style(feature.layer()).name(),
            feature.id(),
            symbol.kind().name().toLowerCase(Locale.ROOT),
            symbol.image(),
            rounded(symbol.box().width()),
            symbol.fill(),
            symbol.stroke(),
            symbol.strokeWidth(),
            rounded(middle.x - from.x),
            rounded(from.y - middle.y),
            scale.zoom()),
        from);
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
