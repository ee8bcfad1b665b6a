package org.labelpack.stylesheet;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.image.Images;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LabelTables;
import org.labelpack.map.result.PlacedLabel;
import org.labelpack.map.result.PlacedSymbol;
import org.labelpack.map.result.Symbol;
import org.labelpack.solve.problem.Box;
import org.labelpack.text.Typeface;

/** Collects what a style for another renderer has to know about a result. */
public final class StyleFacts implements LabelSink {
  /** A level starts this much before its zoom, so that a rounded scale still shows it. */
  private static final double ZOOM_SLACK = 0.01;

  private final List<Scale> scales;
  final String stamp;
  private final Set<Typeface> faces = new LinkedHashSet<>();
  private double longestRun;
  private boolean hasLeaders;
  private boolean hasDots;
  private final Map<String, Symbol> symbols = new TreeMap<>();
  private final JobLayers layers;
  final boolean isEditable;
  final Images images;

  /** The stamp says who wrote the style. */
  public StyleFacts(
      List<Scale> scales, String stamp, JobLayers layers, boolean isEditable, Images images) {
    this.layers = layers;
    this.isEditable = isEditable;
    this.images = images;
    this.scales = scales;
    this.stamp = stamp;
  }

  @Override
  public void label(PlacedLabel label) {
    Box extent = label.candidate().extent();
    longestRun = Math.max(longestRun, extent.width() + extent.height());
    faces.addAll(label.candidate().style().faces());
    label
        .source()
        .content()
        .spans()
        .forEach(span -> Optional.ofNullable(span.face()).ifPresent(faces::add));
    label.symbols().forEach(this::symbol);
    hasLeaders |= label.candidate().leader().isPresent();
  }

  @Override
  public void symbol(PlacedSymbol placed) {
    Symbol symbol = placed.symbol();
    if (!placed.isPlainDot()) {
      longestRun = Math.max(longestRun, symbol.box().width());
      if (symbol.kind() == Symbol.SymbolKind.DOT) {
        hasDots = true;
      } else {
        symbols.putIfAbsent(symbol.image(), symbol);
      }
    }
  }

  /** One symbol for each image. */
  public Collection<Symbol> symbols() {
    return symbols.values();
  }

  public boolean isWebMercator() {
    return Optional.ofNullable(scales.get(0).crs()).filter(Crs::isWebMercator).isPresent();
  }

  public boolean hasSymbols() {
    return hasDots || !symbols.isEmpty();
  }

  boolean kerns() {
    return layers.kerns();
  }

  boolean hasHaloColumns() {
    return LabelTables.hasHaloColumns(layers);
  }

  /** The levels of a range. Empty for a single level, which is shown at every scale. */
  List<Integer> zooms() {
    return scales.size() == 1
        ? List.of()
        : scales.stream().map(scale -> requireNonNull(scale.zoom())).toList();
  }

  /** The zoom from which a level is shown. It stays until the next one starts. */
  static double start(int level) {
    return level - ZOOM_SLACK;
  }

  boolean isLast(int level) {
    return level == zooms().get(zooms().size() - 1);
  }

  public Set<Typeface> faces() {
    return faces;
  }

  /** No text reaches further than this from its anchor, in pixels. */
  int reach() {
    return (int) Math.ceil(longestRun);
  }

  boolean hasLeaders() {
    return hasLeaders;
  }
}
