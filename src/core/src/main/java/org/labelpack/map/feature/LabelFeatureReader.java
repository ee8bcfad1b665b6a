package org.labelpack.map.feature;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Narrowable;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.geo.SourceBounds;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Problem;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Evaluates one layer's rules on its features, for one scale. */
public final class LabelFeatureReader {
  private static final int MAX_TEXT_LENGTH = 1000;
  private static final double MAX_SIZE_PIXELS = 500;
  private static final double MAX_SYMBOL_PIXELS = 200;
  private static final double ICON_PIXELS = 15;
  private static final Pattern COLOR = Pattern.compile("#[0-9a-fA-F]{6}");
  private static final Pattern SPACES =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{FFFE}\\x{FFFF} &&[^\\n]]+");
  private static final Pattern BREAKS = Pattern.compile(" ?\\n[\\n ]*");

  private final JobLayers layers;
  private final int index;
  private final Scale scale;
  private final Reprojection reprojection;
  private final Predicate<SimpleFeature> filter;
  private final Map<Rule, Formula> formulas = new EnumMap<>(Rule.class);
  private final boolean hasDetails;
  private final Set<String> columns = new HashSet<>();
  private final List<Formula> kept = new ArrayList<>();

  /** Throws if a rule names a column, a font or a function that is not there. */
  public LabelFeatureReader(JobLayers layers, int index, Scale scale) {
    this.layers = layers;
    this.index = index;
    this.scale = scale;
    MapLayer layer = layers.layer(index);
    reprojection =
        new Reprojection(layer.features().getSchema().getCoordinateReferenceSystem(), scale);
    Formulas compiler = layers.formulas(layer, scale.zoomEquivalent());
    filter = compiler.filter(layer.rules().get(Rule.FILTER));
    for (Rule rule :
        List.of(
            Rule.TEXT,
            Rule.SHORT_TEXT,
            Rule.WEIGHT,
            Rule.PRIORITY,
            Rule.SIZE,
            Rule.PIN_X,
            Rule.PIN_Y,
            Rule.PIN_ANGLE,
            Rule.SYMBOL_SIZE,
            Rule.STROKE_WIDTH)) {
      formulas.put(rule, compiler.compile(rule.key(), layer.rules().get(rule)));
    }
    for (Rule rule :
        List.of(
            Rule.COLOR,
            Rule.FILL,
            Rule.STROKE,
            Rule.HALO_COLOR,
            Rule.SHIELD_FILL,
            Rule.SHIELD_STROKE)) {
      String source = layer.rules().get(rule);
      formulas.put(
          rule,
          COLOR.matcher(source).matches()
              ? feature -> source
              : compiler.compile(rule.key() + " (#rrggbb or an expression)", source));
    }
    for (Rule rule : List.of(Rule.ICON, Rule.SHIELD)) {
      String source = layer.rules().get(rule);
      formulas.put(
          rule,
          isFileName(source) || (rule == Rule.SHIELD && source.equals("box"))
              ? feature -> source
              : compiler.compile(rule.key() + " (a .svg or .png file, or an expression)", source));
    }
    hasDetails =
        Stream.of(Rule.SYMBOL_SIZE, Rule.ICON, Rule.SHIELD, Rule.HALO_COLOR, Rule.PIN_ANGLE)
            .anyMatch(layer.rules()::isSet);
    formulas.put(Rule.FONT, font(compiler, layer.rules().get(Rule.FONT), layers.fonts()));
    checkConstant(
        layer.rules(), Rule.SIZE, size -> size >= 1 && size <= MAX_SIZE_PIXELS, "from 1 to 500");
    checkConstant(layer.rules(), Rule.WEIGHT, Problem::isValidWeight, "positive");
    List<String> own = layers.keptBy(layer);
    layers
        .keptColumns()
        .forEach(
            (name, type) -> {
              Formula column = own.contains(name) ? compiler.stored("keep", name) : feature -> null;
              kept.add(
                  feature -> {
                    Object value = column.value(feature);
                    return value != null && type.equals(String.class)
                        ? Formula.format(value)
                        : value;
                  });
            });
    columns.addAll(compiler.used());
  }

  /**
   * Whether the feature is on the map at this scale, going by the layer's filter and zoom range.
   */
  public boolean accepts(SimpleFeature feature) {
    return layers.settings(index).isShownAt(scale) && filter.test(feature);
  }

  /**
   * The features, which may lack what the rules do not read and what lies outside an area of the
   * map.
   */
  public SimpleFeatureCollection source(@Nullable Envelope area) {
    MapLayer layer = layers.layer(index);
    if (!(layer.features() instanceof Narrowable source)) {
      return layer.features();
    }
    // A pin may bring a label into the area from anywhere.
    return source.narrowed(
        columns,
        area == null || layer.rules().isSet(Rule.PIN_X)
            ? null
            : SourceBounds.of(
                    area, scale.crs(), layer.features().getSchema().getCoordinateReferenceSystem())
                .orElse(null));
  }

  /** The columns that the rules read. */
  public Set<String> columns() {
    return Set.copyOf(columns);
  }

  /** What to know about the positions that have been read. */
  public List<String> warnings() {
    return reprojection.doubts();
  }

  public LabelFeature read(SimpleFeature feature, int number) {
    Geometry source = Features.geometry(feature);
    Geometry geometry = scale.toPixels(reprojection.apply(source));
    String text = text(Rule.TEXT, feature);
    String shortText = text(Rule.SHORT_TEXT, feature);
    double weight = number(Rule.WEIGHT, feature);
    double priority = number(Rule.PRIORITY, feature);
    if (Double.isNaN(priority)) {
      layers.warnings().add("some features have no number as their priority, and get the lowest");
    }
    double strokeWidth = number(Rule.STROKE_WIDTH, feature);
    LabelFeature.Appearance look =
        new LabelFeature.Appearance(
            text(Rule.FONT, feature),
            number(Rule.SIZE, feature),
            color(Rule.COLOR, feature),
            color(Rule.FILL, feature),
            color(Rule.STROKE, feature),
            strokeWidth >= 0 ? Math.min(MAX_SIZE_PIXELS, strokeWidth) : 1,
            hasDetails ? details(feature) : LabelFeature.Symbology.USUAL);
    UnplacedReason flaw =
        geometry.isEmpty()
            ? (source.isEmpty() ? UnplacedReason.NO_GEOMETRY : UnplacedReason.OFF_MAP)
            : flaw(text, shortText, weight, look);
    List<@Nullable Object> values = new ArrayList<>(kept.size());
    kept.forEach(column -> values.add(column.value(feature)));
    return new LabelFeature(
        number,
        index,
        feature.getID(),
        geometry,
        text,
        shortText,
        weight,
        Double.isNaN(priority) ? -Double.MAX_VALUE : Math.min(priority, Double.MAX_VALUE / 2),
        look,
        pin(feature),
        values,
        flaw);
  }

  /** Whether a rule's value is the name of an image, and no expression. */
  public static boolean isFileName(String source) {
    return source.matches("(?i)[^'\"]*\\.(svg|png)");
  }

  private LabelFeature.Symbology details(SimpleFeature feature) {
    String icon = text(Rule.ICON, feature);
    double size =
        icon.isEmpty() || layers.layer(index).rules().isSet(Rule.SYMBOL_SIZE)
            ? number(Rule.SYMBOL_SIZE, feature)
            : ICON_PIXELS;
    if (!(size >= 0 && size <= MAX_SYMBOL_PIXELS)) {
      layers
          .warnings()
          .add(
              "symbol-size: some values are no number from 0 to 200, and get the nearest or the"
                  + " default");
      size =
          Double.isNaN(size)
              ? LabelFeature.Symbology.USUAL.symbolSize()
              : Math.max(0, Math.min(MAX_SYMBOL_PIXELS, size));
    }
    return new LabelFeature.Symbology(
        icon.isEmpty() ? size : Math.max(1, Math.rint(size)),
        icon,
        text(Rule.SHIELD, feature),
        color(Rule.SHIELD_FILL, feature),
        color(Rule.SHIELD_STROKE, feature),
        color(Rule.HALO_COLOR, feature),
        number(Rule.PIN_ANGLE, feature));
  }

  private @Nullable UnplacedReason flaw(
      String text, String shortText, double weight, LabelFeature.Appearance look) {
    double size = look.size();
    if (text.isEmpty()
        && (look.symbology().icon().isEmpty() || !layers.settings(index).mayLoseText)) {
      return UnplacedReason.NO_TEXT;
    } else if (Math.max(text.length(), shortText.length()) > MAX_TEXT_LENGTH) {
      return UnplacedReason.TEXT_TOO_LONG;
    } else if (!Problem.isValidWeight(weight)) {
      return UnplacedReason.NO_WEIGHT;
    }
    return size >= 1 && size <= MAX_SIZE_PIXELS ? null : UnplacedReason.NO_SIZE;
  }

  private @Nullable Coordinate pin(SimpleFeature feature) {
    double x = number(Rule.PIN_X, feature);
    double y = number(Rule.PIN_Y, feature);
    if (!Double.isFinite(x + y)) {
      return null;
    }
    Coordinate pin =
        scale
            .toPixels(reprojection.apply(Shapes.FACTORY.createPoint(new Coordinate(x, y))))
            .getCoordinate();
    if (pin == null) {
      layers
          .warnings()
          .add(
              "some pins lie outside the map and are ignored; give pin-x and pin-y in the layer's"
                  + " CRS");
    }
    return pin;
  }

  private double number(Rule rule, SimpleFeature feature) {
    return requireNonNull(formulas.get(rule)).number(feature);
  }

  /** Control characters and runs of spaces become one space. Line breaks stay. */
  private String text(Rule rule, SimpleFeature feature) {
    String text = requireNonNull(formulas.get(rule)).text(feature);
    boolean isClean = true;
    for (int i = 0; i < text.length() && isClean; i++) {
      char letter = text.charAt(i);
      isClean =
          letter < 0x2028
              && !Character.isISOControl(letter)
              && (letter != ' ' || i == 0 || text.charAt(i - 1) != ' ');
    }
    return (isClean ? text : BREAKS.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("\n"))
        .strip();
  }

  private String color(Rule rule, SimpleFeature feature) {
    Object value = requireNonNull(formulas.get(rule)).value(feature);
    String text =
        value instanceof Color color
            ? "#%06x".formatted(color.getRGB() & 0xffffff)
            : Objects.toString(value, "");
    if (text.equals(rule.defaultValue()) || COLOR.matcher(text).matches()) {
      return text;
    }
    if (!text.isEmpty()) {
      layers
          .warnings()
          .add(rule.key() + ": some values are not of the form #rrggbb, and get the default");
    }
    return rule.defaultValue();
  }

  private static Formula font(Formulas compiler, String source, Fonts fonts) {
    if (fonts.find(source).isPresent()) {
      return feature -> source;
    }
    try {
      return compiler.compile("font", source);
    } catch (IllegalArgumentException e) {
      if (source.contains("(")) {
        throw e;
      }
      throw new IllegalArgumentException(
          "font: there is no font or column '%s'; the installed fonts are %s"
              .formatted(Names.shorten(source), Names.list(Fonts.installedFamilies())),
          e);
    }
  }

  private static void checkConstant(
      LabelRules rules, Rule rule, DoublePredicate isValid, String wanted) {
    double constant = Formula.parse(rules.get(rule));
    if (!Double.isNaN(constant) && !isValid.test(constant)) {
      throw new IllegalArgumentException(
          rule.key() + " must be " + wanted + ", but is " + rules.get(rule));
    }
  }
}
