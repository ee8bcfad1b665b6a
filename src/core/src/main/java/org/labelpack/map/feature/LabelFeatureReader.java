package org.labelpack.map.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Narrowable;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.geo.SourceBounds;
import org.labelpack.map.feature.LabelFeature.Appearance;
import org.labelpack.map.feature.LabelFeature.Symbology;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Problem;
import org.labelpack.text.StyledText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Evaluates one {@link LabelStyle} on the features of its layer, for one scale. */
public final class LabelFeatureReader {
  private static final int MAX_TEXT_LENGTH = 1000;
  private static final double MAX_STROKE_WIDTH = 500;
  private static final double USUAL_ICON_SIZE = 15;

  private final int index;
  private final LabelStyle style;
  private final SimpleFeatureCollection source;
  private final @Nullable CoordinateReferenceSystem sourceCrs;
  private final Scale scale;
  private final Reprojection reprojection;
  private final Property.Binding binding;
  private final Function<SimpleFeature, Boolean> filter;
  private final Function<SimpleFeature, StyledText> text;
  private final Function<SimpleFeature, String> shortText;
  private final Function<SimpleFeature, Double> weight;
  private final Function<SimpleFeature, Double> priority;
  private final Function<SimpleFeature, Double> pinX;
  private final Function<SimpleFeature, Double> pinY;
  private final Function<SimpleFeature, Appearance> appearance;
  private final List<Formula> kept = new ArrayList<>();

  /** Reads for one class. Throws if it names a column, a font or a function that is not there. */
  public LabelFeatureReader(JobLayers layers, int index, Scale scale) {
    this.index = index;
    this.scale = scale;
    style = layers.style(index);
    source = layers.source(index);
    sourceCrs = layers.crs(index);
    reprojection = new Reprojection(sourceCrs, scale);
    binding = layers.binding(index, scale.zoomEquivalent());
    filter = style.visibility().filter().bind(binding);
    text = style.text().content().bind(binding);
    shortText = style.text().shortText().bind(binding);
    weight = style.weight().bind(binding);
    priority = style.priority().bind(binding);
    pinX = style.pin().x().bind(binding);
    pinY = style.pin().y().bind(binding);
    appearance = bindAppearance();
    List<String> own = layers.keptBy(index);
    for (Map.Entry<String, Class<?>> column : layers.keptColumns().entrySet()) {
      String name = column.getKey();
      Formula stored = own.contains(name) ? binding.formulas().stored("keep", name) : row -> null;
      kept.add(column.getValue().equals(String.class) ? row -> asText(stored.value(row)) : stored);
    }
  }

  /** Whether the feature is on the map at this scale, going by the filter and the zoom range. */
  public boolean accepts(SimpleFeature feature) {
    return style.visibility().includes(scale.zoomEquivalent()) && filter.apply(feature);
  }

  /**
   * The layer's features. They may lack the columns that the style does not read, and those outside
   * an area of the map may be missing.
   */
  public SimpleFeatureCollection source(@Nullable Envelope area) {
    if (!(source instanceof Narrowable narrowable)) {
      return source;
    }
    // A pin may bring a label into the area from anywhere.
    if (area == null || style.pin().x().isSet()) {
      return narrowable.narrowed(columns(), null);
    }
    return narrowable.narrowed(
        columns(), SourceBounds.of(area, scale.crs(), sourceCrs).orElse(null));
  }

  /** The columns that the style reads. */
  public Set<String> columns() {
    return binding.formulas().used();
  }

  /** What the user should know about the reprojection of the features that have been read. */
  public List<String> warnings() {
    return reprojection.accuracyNotes();
  }

  /** Takes the feature's number among those of the job. */
  public LabelFeature read(SimpleFeature feature, int number) {
    Geometry original = Features.geometry(feature);
    Geometry geometry = scale.toPixels(reprojection.apply(original));
    StyledText content = text.apply(feature);
    String shorter = shortText.apply(feature);
    double worth = weight.apply(feature);
    Appearance evaluated = appearance.apply(feature);
    UnplacedReason defect =
        geometry.isEmpty()
            ? (original.isEmpty() ? UnplacedReason.NO_GEOMETRY : UnplacedReason.OFF_MAP)
            : defect(content.plain(), shorter, worth, evaluated);
    List<@Nullable Object> values = new ArrayList<>(kept.size());
    kept.forEach(column -> values.add(column.value(feature)));
    return new LabelFeature(
        number,
        index,
        feature.getID(),
        geometry,
        content,
        shorter,
        worth,
        priority(feature),
        evaluated,
        pinInPixels(feature),
        values,
        defect);
  }

  /** Priorities above half of the largest number are kept free for pins and for zoom stability. */
  private double priority(SimpleFeature feature) {
    double value = priority.apply(feature);
    if (Double.isNaN(value)) {
      binding.warn("some features have no number as their priority, and get the lowest");
      return -Double.MAX_VALUE;
    }
    return Math.min(value, Double.MAX_VALUE / 2);
  }

  private @Nullable UnplacedReason defect(
      String name, String shorter, double worth, Appearance evaluated) {
    if (name.isEmpty()
        && (evaluated.symbology().icon().isEmpty() || !style.symbol().isTextOptional())) {
      return UnplacedReason.NO_TEXT;
    } else if (Math.max(name.length(), shorter.length()) > MAX_TEXT_LENGTH) {
      return UnplacedReason.TEXT_TOO_LONG;
    } else if (!Problem.isValidWeight(worth)) {
      return UnplacedReason.NO_WEIGHT;
    }
    return evaluated.size() >= 1 && evaluated.size() <= LabelStyle.MAX_FONT_SIZE
        ? null
        : UnplacedReason.NO_SIZE;
  }

  private @Nullable Coordinate pinInPixels(SimpleFeature feature) {
    Coordinate given = new Coordinate(pinX.apply(feature), pinY.apply(feature));
    if (!Double.isFinite(given.x + given.y)) {
      return null;
    }
    Coordinate pixels =
        scale.toPixels(reprojection.apply(Shapes.FACTORY.createPoint(given))).getCoordinate();
    if (pixels == null) {
      binding.warn(
          "some pins lie outside the map and are ignored; give pin-x and pin-y in the layer's CRS");
    }
    return pixels;
  }

  private Function<SimpleFeature, Appearance> bindAppearance() {
    Function<SimpleFeature, Double> size = style.font().size().bind(binding);
    Function<SimpleFeature, Double> strokeWidth = style.paint().strokeWidth().bind(binding);
    Function<SimpleFeature, String> color = style.font().color().bind(binding);
    Function<SimpleFeature, String> fill = style.paint().fill().bind(binding);
    Function<SimpleFeature, String> stroke = style.paint().stroke().bind(binding);
    Function<SimpleFeature, Symbology> symbology = bindSymbology();
    Function<SimpleFeature, String> font = style.font().name().bind(binding);
    return feature -> {
      double width = strokeWidth.apply(feature);
      return new Appearance(
          font.apply(feature),
          size.apply(feature),
          color.apply(feature),
          fill.apply(feature),
          stroke.apply(feature),
          width >= 0 ? Math.min(MAX_STROKE_WIDTH, width) : 1,
          symbology.apply(feature));
    };
  }

  private Function<SimpleFeature, Symbology> bindSymbology() {
    Function<SimpleFeature, Double> size = style.symbol().size().bind(binding);
    Function<SimpleFeature, Double> pinAngle = style.pin().angle().bind(binding);
    Function<SimpleFeature, String> haloColor = style.halo().color().bind(binding);
    Function<SimpleFeature, String> icon = style.symbol().icon().bind(binding);
    Function<SimpleFeature, String> shield = style.shield().image().bind(binding);
    Function<SimpleFeature, String> shieldFill = style.shield().fill().bind(binding);
    Function<SimpleFeature, String> shieldStroke = style.shield().stroke().bind(binding);
    if (!(style.hasSymbols() || style.halo().color().isSet() || style.pin().angle().isSet())) {
      // One object for all features saves memory on a large map.
      return feature -> Symbology.DEFAULT;
    }
    return feature -> {
      String image = icon.apply(feature);
      double width =
          image.isEmpty() || style.symbol().size().isSet()
              ? validSymbolSize(size.apply(feature))
              : USUAL_ICON_SIZE;
      return new Symbology(
          image.isEmpty() ? width : Math.max(1, Math.rint(width)),
          image,
          shield.apply(feature),
          shieldFill.apply(feature),
          shieldStroke.apply(feature),
          haloColor.apply(feature),
          pinAngle.apply(feature));
    };
  }

  private static @Nullable String asText(@Nullable Object value) {
    return value == null ? null : Formula.format(value);
  }

  private double validSymbolSize(double size) {
    if (!(size >= 0 && size <= LabelStyle.MAX_SYMBOL_SIZE)) {
      binding.warn(
          "symbol-size: some values are no number from 0 to 200, and get the nearest or the"
              + " default");
    }
    return Double.isNaN(size)
        ? Symbology.DEFAULT.symbolSize()
        : Math.max(0, Math.min(LabelStyle.MAX_SYMBOL_SIZE, size));
  }
}
