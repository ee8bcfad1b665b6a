package org.labelpack.render.sld;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Query;
import org.geotools.api.feature.type.FeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.style.FeatureTypeStyle;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.PolygonSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Style;
import org.geotools.api.style.StyleFactory;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.measure.Units;
import org.geotools.styling.visitor.DuplicatingStyleVisitor;
import org.labelpack.attribute.Formula;
import org.labelpack.render.place.MapOptions;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Point;

/**
 * Copies of a map's styles that draw nothing, and only tell a label cache what they would draw.
 * Dots and obstacles become TextSymbolizers too. That way they arrive unclipped and unrounded, and
 * so the same in every request.
 */
public final class CollectingStyles {
  /** The option that numbers a TextSymbolizer. */
  public static final String NUMBER = "labelpackNumber";

  /** The option of a TextSymbolizer that stands for a {@link Role}. */
  public static final String ROLE = "labelpackRole";

  /** How GeoTools rounds a rule's scale range. */
  private static final double TOLERANCE = 1e-6;

  private static final StyleFactory STYLES = CommonFactoryFinder.getStyleFactory();
  private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

  private final LabelpackOptions labelpackOptions;
  private final double scale;
  private final List<Integer> layers = new ArrayList<>();
  private double space = Double.POSITIVE_INFINITY;
  private boolean weighs;
  private boolean hasOnlyLonePoints = true;

  /** What a stand-in TextSymbolizer represents. Its graphic is a symbol, and its halo a stroke. */
  public enum Role {
    DOT,
    SYMBOL_OBSTACLE,
    LINE_OBSTACLE,
    AREA_OBSTACLE
  }

  /** Copies only the rules that apply at a scale denominator. */
  public CollectingStyles(LabelpackOptions labelpackOptions, double scale) {
    this.labelpackOptions = labelpackOptions;
    this.scale = scale;
  }

  /** Whether the style has labels or obstacles at this scale. */
  public boolean affectsLabels(Style style) {
    return symbolizers(style)
        .anyMatch(one -> one instanceof TextSymbolizer || one.hasOption("labelObstacle"));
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

  /** Whether the renderer merges the style's layer with others, and so numbers layers anew. */
  public static boolean mergesLayers(Style style) {
    return style.featureTypeStyles().stream()
        .anyMatch(part -> part.getOptions().containsKey(FeatureTypeStyle.SORT_BY_GROUP));
  }

  /** Copies the style of one layer. Layers are numbered from the bottom. */
  public Style copy(Style style, FeatureType schema, int layer) {
    Style copy = STYLES.createStyle();
    GeometryDescriptor geometry = schema.getGeometryDescriptor();
    hasOnlyLonePoints &= geometry != null && geometry.getType().getBinding().equals(Point.class);
    for (FeatureTypeStyle part : style.featureTypeStyles()) {
      FeatureTypeStyle partCopy = STYLES.createFeatureTypeStyle();
      partCopy.featureTypeNames().addAll(part.featureTypeNames());
      String mode = part.getOptions().get(FeatureTypeStyle.KEY_EVALUATION_MODE);
      if (mode != null) {
        partCopy.getOptions().put(FeatureTypeStyle.KEY_EVALUATION_MODE, mode);
      }
      boolean allCount = mode != null || part.rules().stream().anyMatch(Rule::isElseFilter);
      for (Rule rule : isShown(part.getOptions()) ? part.rules() : List.<Rule>of()) {
        Rule ruleCopy = applies(rule) ? copy(rule, layer) : null;
        if (ruleCopy != null && (allCount || !ruleCopy.symbolizers().isEmpty())) {
          partCopy.rules().add(ruleCopy);
        }
      }
      if (partCopy.rules().stream().anyMatch(rule -> !rule.symbolizers().isEmpty())) {
        copy.featureTypeStyles().add(partCopy);
      }
    }
    return copy;
  }

  /** The options that follow from all styles that have been copied. */
  public MapOptions mapOptions(TileFrame frame) {
    return new MapOptions(
        frame.grid, frame.world(), Double.isFinite(space) ? space : 0, weighs, List.copyOf(layers));
  }

  public boolean hasOnlyLonePoints() {
    return hasOnlyLonePoints;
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

  private Rule copy(Rule rule, int layer) {
    Rule ruleCopy = STYLES.createRule();
    ruleCopy.setFilter(rule.getFilter());
    ruleCopy.setElseFilter(rule.isElseFilter());
    for (Symbolizer symbolizer : rule.symbolizers()) {
      if (isShown(symbolizer.getOptions())) {
        (symbolizer instanceof TextSymbolizer text
                ? Optional.of(numbered(text, layer))
                : standIn(symbolizer))
            .ifPresent(ruleCopy.symbolizers()::add);
      }
    }
    return ruleCopy;
  }

  private TextSymbolizer numbered(TextSymbolizer text, int layer) {
    DuplicatingStyleVisitor copier = new DuplicatingStyleVisitor();
    text.accept(copier);
    TextSymbolizer copy = (TextSymbolizer) copier.getCopy();
    Map<String, String> options = copy.getOptions();
    options.remove(ROLE);
    options.put(NUMBER, String.valueOf(layers.size()));
    layers.add(layer);
    weighs |= labelpackOptions.vendorOptions(options).isWeighted();
    hasOnlyLonePoints &=
        text.getGeometry() == null && !options.containsKey(TextSymbolizer.GROUP_KEY);
    double own = Formula.parse(options.getOrDefault(TextSymbolizer.SPACE_AROUND_KEY, "0"));
    if (own < 0) {
      throw new IllegalArgumentException("a negative spaceAround asks for labels that overlap");
    }
    boolean isPixels =
        text.getUnitOfMeasure() == null || text.getUnitOfMeasure().equals(Units.PIXEL);
    double pixels = (double) Math.round(own * labelpackOptions.pixelRatio());
    space = Math.min(space, isPixels && own > 0 ? pixels : 0);
    return copy;
  }

  private Optional<TextSymbolizer> standIn(Symbolizer symbolizer) {
    boolean isObstacle = symbolizer.hasOption("labelObstacle");
    TextSymbolizer text = STYLES.createTextSymbolizer();
    Role role;
    if (symbolizer instanceof PointSymbolizer point && point.getGraphic() != null) {
      role = isObstacle ? Role.SYMBOL_OBSTACLE : Role.DOT;
      text.setGraphic(point.getGraphic());
    } else if (isObstacle && symbolizer instanceof LineSymbolizer line) {
      role = Role.LINE_OBSTACLE;
      if (line.getStroke() != null && line.getStroke().getWidth() != null) {
        text.setHalo(STYLES.createHalo(STYLES.getDefaultFill(), line.getStroke().getWidth()));
      }
    } else if (isObstacle && symbolizer instanceof PolygonSymbolizer) {
      role = Role.AREA_OBSTACLE;
    } else {
      return Optional.empty();
    }
    hasOnlyLonePoints &= !isObstacle;
    text.setLabel(FILTERS.literal("x"));
    text.setGeometry(symbolizer.getGeometry());
    text.setUnitOfMeasure(symbolizer.getUnitOfMeasure());
    text.getOptions().put(ROLE, role.name());
    return Optional.of(text);
  }
}
