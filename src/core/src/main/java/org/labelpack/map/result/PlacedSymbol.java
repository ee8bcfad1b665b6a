package org.labelpack.map.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Scale;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.style.LabelStyle;

/** A symbol of the result. It has no label's id if it is drawn apart from its feature's label. */
public record PlacedSymbol(
    @Nullable Long labelId, Scale scale, LabelStyle style, LabelFeature source, Symbol symbol)
    implements OutputRow {
  /** The dot or the icon at each of a feature's points. */
  public static List<PlacedSymbol> dotsOf(Scale scale, LabelStyle style, LabelFeature feature) {
    return Symbol.of(feature).stream()
        .map(symbol -> new PlacedSymbol(null, scale, style, feature, symbol))
        .toList();
  }

  /** A dot of no given size, which tables leave to the user's own style. */
  public boolean isPlainDot() {
    return symbol.kind() == Symbol.SymbolKind.DOT && !source.hasStyledDots(style);
  }
}
