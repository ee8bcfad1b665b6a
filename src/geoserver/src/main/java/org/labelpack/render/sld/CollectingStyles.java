package org.labelpack.render.sld;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.style.FeatureTypeStyle;
import org.geotools.api.style.Font;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.PolygonSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Stroke;
import org.geotools.api.style.Style;
import org.geotools.api.style.StyleFactory;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.measure.Units;
import org.geotools.styling.visitor.DuplicatingStyleVisitor;

/**
 * Copies of a map's styles that draw nothing, and only tell a label cache what they would draw.
 * Obstacles become TextSymbolizers too. That way they arrive unclipped and unrounded, and so the
 * same in every request.
 */
public final class CollectingStyles {
  /** The option that numbers a TextSymbolizer. */
  public static final String NUMBER = "labelpackNumber";

  /** The option that gives the index of a TextSymbolizer's layer. */
  public static final String LAYER = "labelpackLayer";

  /** The option of a TextSymbolizer that stands for a {@link Role}. */
  public static final String ROLE = "labelpackRole";

  /** How GeoTools rounds a rule's scale range. */
  private static final double TOLERANCE = 1e-6;

  private static final StyleFactory STYLES = CommonFactoryFinder.getStyleFactory();
  private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

  /** Up to this font size, nearly all names are shorter than twice the smaller reach. */
  private static final double SMALL_FONT = 16;

  private static final double SMALL_REACH = 128;
  private static final double LARGE_REACH = 256;

  private final double scale;
  private int labels;
  private boolean hasObstacles;
  private boolean hasLargeFont;

  /** What a stand-in TextSymbolizer represents. Its graphic is a symbol, and its halo a stroke. */
  public enum Role {
    SYMBOL_OBSTACLE,
    LINE_OBSTACLE,
    AREA_OBSTACLE
  }

  /** Copies only the rules that apply at a scale denominator. */
  public CollectingStyles(double scale) {
    this.scale = scale;
  }

  /** Whether the style has labels or obstacles at this scale. */
  public boolean affectsLabels(Style style) {
    return symbolizers(style).anyMatch(one -> one instanceof TextSymbolizer || isObstacle(one));
  }

  /** Why a layer is left to the stock code, if it is. */
  public Optional<String> refusal(Style style, Query query) {
    for (FeatureTypeStyle part : style.featureTypeStyles()) {
      if (part.getTransformation() != null && part.rules().stream().anyMatch(this::applies)) {
        return Optional.of("its style has a rendering transformation");
      }
    }
    boolean isCut =
        !query.isMaxFeaturesUnlimited() || requireNonNullElse(query.getStartIndex(), 0) > 0;
    return isCut
        ? Optional.of("maxFeatures or startIndex would cut its neighbourhood")
        : Optional.empty();
  }

  /** Copies the style of one layer. Layers are numbered from the bottom. */
  public Style copy(Style style, int layer) {
    Style copy = STYLES.createStyle();
    for (FeatureTypeStyle part : style.featureTypeStyles()) {
      FeatureTypeStyle partCopy = STYLES.createFeatureTypeStyle();
      partCopy.featureTypeNames().addAll(part.featureTypeNames());
      String mode = part.getOptions().get(FeatureTypeStyle.KEY_EVALUATION_MODE);
      if (mode != null) {
        partCopy.getOptions().put(FeatureTypeStyle.KEY_EVALUATION_MODE, mode);
      }
      String sortBy = part.getOptions().getOrDefault(FeatureTypeStyle.SORT_BY, "");
      boolean allCount = mode != null || part.rules().stream().anyMatch(Rule::isElseFilter);
      for (Rule rule : isShown(part.getOptions()) ? part.rules() : List.<Rule>of()) {
        Rule ruleCopy = applies(rule) ? copy(rule, layer, sortBy) : null;
        if (ruleCopy != null && (allCount || !ruleCopy.symbolizers().isEmpty())) {
          partCopy.rules().add(ruleCopy);
        }
      }
      if (partCopy.rules().stream().anyMatch(rule -> !rule.symbolizers().isEmpty())) {
        SortOrder.of(sortBy).attributes().forEach(name -> partCopy.rules().add(fetching(name)));
        copy.featureTypeStyles().add(partCopy);
      }
    }
    return copy;
  }

  /** The default reach for the styles that have been copied. Smaller cells cost less. */
  public double usualReach() {
    return hasLargeFont ? LARGE_REACH : SMALL_REACH;
  }

  public boolean hasObstacles() {
    return hasObstacles;
  }

  /** A rule that never applies, but makes the renderer read an attribute. */
  private static Rule fetching(String attribute) {
    TextSymbolizer text = STYLES.createTextSymbolizer();
    text.setLabel(FILTERS.property(attribute));
    Rule rule = STYLES.createRule();
    rule.setFilter(Filter.EXCLUDE);
    rule.symbolizers().add(text);
    return rule;
  }

  private Stream<Symbolizer> symbolizers(Style style) {
    return style.featureTypeStyles().stream()
        .flatMap(part -> part.rules().stream())
        .filter(this::applies)
        .flatMap(rule -> rule.symbolizers().stream());
  }

  private boolean applies(Rule rule) {
    return rule.getMinScaleDenominator() - TOLERANCE <= scale
        && rule.getMaxScaleDenominator() + TOLERANCE > scale
        && isShown(rule.getOptions());
  }

  private static boolean isShown(Map<String, String> options) {
    return !"legendOnly".equalsIgnoreCase(options.get("inclusion"));
  }

  private Rule copy(Rule rule, int layer, String sortBy) {
    Rule ruleCopy = STYLES.createRule();
    ruleCopy.setFilter(rule.getFilter());
    ruleCopy.setElseFilter(rule.isElseFilter());
    for (Symbolizer symbolizer : rule.symbolizers()) {
      if (isShown(symbolizer.getOptions())) {
        (symbolizer instanceof TextSymbolizer text
                ? Optional.of(numbered(text, layer, sortBy))
                : standIn(symbolizer))
            .ifPresent(ruleCopy.symbolizers()::add);
      }
    }
    return ruleCopy;
  }

  private TextSymbolizer numbered(TextSymbolizer text, int layer, String sortBy) {
    DuplicatingStyleVisitor copier = new DuplicatingStyleVisitor();
    text.accept(copier);
    TextSymbolizer copy = (TextSymbolizer) copier.getCopy();
    Map<String, String> options = copy.getOptions();
    options.remove(ROLE);
    options.put(NUMBER, String.valueOf(labels++));
    options.put(LAYER, String.valueOf(layer));
    options.put(FeatureTypeStyle.SORT_BY, sortBy);
    boolean isPixels =
        text.getUnitOfMeasure() == null || text.getUnitOfMeasure().equals(Units.PIXEL);
    for (Font font : text.fonts()) {
      Double size =
          font.getSize() instanceof Literal given ? given.evaluate(null, Double.class) : null;
      hasLargeFont |= !isPixels || (size != null && size > SMALL_FONT);
    }
    return copy;
  }

  private Optional<TextSymbolizer> standIn(Symbolizer symbolizer) {
    if (!isObstacle(symbolizer)) {
      return Optional.empty();
    }
    TextSymbolizer text = STYLES.createTextSymbolizer();
    Role role;
    if (symbolizer instanceof PointSymbolizer point && point.getGraphic() != null) {
      role = Role.SYMBOL_OBSTACLE;
      text.setGraphic(point.getGraphic());
    } else if (symbolizer instanceof LineSymbolizer line && line.getStroke() != null) {
      role = Role.LINE_OBSTACLE;
      Stroke stroke = line.getStroke();
      text.setGraphic(stroke.getGraphicStroke());
      if (stroke.getWidth() != null) {
        text.setHalo(STYLES.createHalo(STYLES.getDefaultFill(), stroke.getWidth()));
      }
    } else if (symbolizer instanceof PolygonSymbolizer) {
      role = Role.AREA_OBSTACLE;
    } else {
      return Optional.empty();
    }
    hasObstacles = true;
    text.setLabel(FILTERS.literal("x"));
    text.setGeometry(symbolizer.getGeometry());
    text.setUnitOfMeasure(symbolizer.getUnitOfMeasure());
    text.getOptions().put(ROLE, role.name());
    return Optional.of(text);
  }

  /** GeoTools ignores the value of the option. */
  private static boolean isObstacle(Symbolizer symbolizer) {
    return symbolizer.hasOption("labelObstacle");
  }
}
