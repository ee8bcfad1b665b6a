package org.labelpack.map.style;

import java.io.Serializable;
import java.util.List;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextMeasurer;
import org.labelpack.text.TextStyle;

/**
 * One class of a layer's labels: which features get one, how it looks, and where it may stand.
 * Every way in is compiled to this, and nothing after it knows how the style was written. Lengths
 * are in pixels, and colours are #rrggbb.
 *
 * @param name goes into the output's {@code source_layer}
 * @param obstacleCost the share of its weight that another label loses on these features. With 1,
 *     it may not touch them.
 * @param keep the columns that the output carries over
 */
public record LabelStyle(
    String name,
    VisibilityRules visibility,
    Property<Double> weight,
    Property<Double> priority,
    TextRules text,
    FontRules font,
    HaloRules halo,
    PlacementRules placement,
    PointRules points,
    LineRules lines,
    AreaCandidates.AreaRules areas,
    PinRules pin,
    SymbolRules symbol,
    ShieldRules shield,
    PaintRules paint,
    double obstacleCost,
    KeptColumns keep)
    implements Serializable {
  public static final double MAX_FONT_SIZE = 500;
  public static final double MAX_SYMBOL_SIZE = 200;

  /** Which features are on the map, and from which zoom level to which. */
  public record VisibilityRules(Property<Boolean> filter, double minZoom, double maxZoom)
      implements Serializable {
    /** Whether the level that a fractional zoom lies in is in the range. */
    public boolean includes(double zoom) {
      double level = Math.max(0, Math.min(30, Math.floor(zoom)));
      return level >= minZoom && level <= maxZoom;
    }
  }

  /**
   * What a label says, and how its lines are laid out.
   *
   * @param shortText a fallback, or empty
   * @param maxLines the most lines to wrap onto, or 0 to wrap only long names and those of areas
   */
  public record TextRules(
      Property<StyledText> content, Property<String> shortText, int maxLines, TextStyle.Align align)
      implements Serializable {}

  /**
   * The font, size and colour of the label's text, wherever no span overrides them.
   *
   * @param fallbacks the fonts to try first for missing glyphs
   * @param minSize a smaller size to fall back to, or NaN
   */
  public record FontRules(
      Property<String> name,
      List<String> fallbacks,
      Property<Double> size,
      double minSize,
      Property<String> color,
      double letterSpacing,
      boolean kerns,
      TextMeasurer measurer)
      implements Serializable {}

  /** The halo, and the padding that stays clear around it. */
  public record HaloRules(
      double width, Property<String> color, Property.Constant<Double> opacity, double padding)
      implements Serializable {
    /** How far a label's box goes beyond its text. */
    public double margin() {
      return width + padding;
    }
  }

  /**
   * What holds for the labels of any kind of geometry.
   *
   * @param asPoints whether lines and areas are labelled like points
   * @param isClear whether the rules against misreading hold
   * @param labelsAllParts whether each of a feature's points or areas gets a label
   * @param minDistance the least gap between equal texts, unless they are those of lines
   * @param callout the length of a leader to fall back to, or 0
   */
  public record PlacementRules(
      boolean asPoints, boolean isClear, boolean labelsAllParts, double minDistance, double callout)
      implements Serializable {}

  /**
   * Where a label stands by a point.
   *
   * @param positions the sides to try, best first
   * @param gap the distance from the point on each axis, or NaN to keep close to the symbol
   */
  public record PointRules(List<Position> positions, double gap) implements Serializable {
    /** Whether the label may take any side, and the places between them. */
    public boolean slides() {
      return positions.equals(Position.SLIDING);
    }
  }

  /**
   * How labels follow lines.
   *
   * @param repeats false if a line has only one label
   * @param repeat the length of line for each label
   * @param merges whether touching lines with the same text are joined
   * @param minDistance the least gap between equal texts
   */
  public record LineRules(
      LineCandidates candidates, boolean repeats, double repeat, boolean merges, double minDistance)
      implements Serializable {}

  /**
   * A label's middle in the layer's CRS, and its angle in degrees clockwise. Each is NaN for a
   * feature that does not fix it.
   */
  public record PinRules(Property<Double> x, Property<Double> y, Property<Double> angle)
      implements Serializable {}

  /** Which of a layer's dots labels keep clear of. */
  public enum AvoidedDots {
    LABELLED,
    ALL,
    /** All, but a dot gives way to the name of a far more important point. */
    RANKED,
    NONE
  }

  /**
   * The dot or the icon of a feature.
   *
   * @param icon the name of an image file, or empty for a dot
   * @param folder where the files of icons and shields are
   * @param isTextOptional whether an icon may stand without its text
   * @param isIconOptional whether a text may stand without its icon
   */
  public record SymbolRules(
      AvoidedDots avoided,
      Property<Double> size,
      Property<String> icon,
      String folder,
      boolean isTextOptional,
      boolean isIconOptional)
      implements Serializable {}

  /** What the text stands on. The image is the name of a file, {@link #BOX}, or empty for none. */
  public record ShieldRules(Property<String> image, Property<String> fill, Property<String> stroke)
      implements Serializable {
    /** A rounded box in the shield's colours. */
    public static final String BOX = "box";
  }

  /** How the features themselves are drawn. An empty colour leaves the choice to the preview. */
  public record PaintRules(
      Property<String> fill, Property<String> stroke, Property<Double> strokeWidth)
      implements Serializable {}

  /** All of a layer's columns, or the named ones. A name may be a path into a column of JSON. */
  public record KeptColumns(boolean all, List<String> names) implements Serializable {}

  /** Whether the features want a label. An icon alone counts, if it may be left out. */
  public boolean isLabelled() {
    return text.content.isSet() || (symbol.icon.isSet() && symbol.avoided == AvoidedDots.LABELLED);
  }

  /** Whether the style has icons, shields, or dots of a given size. The output then holds them. */
  public boolean hasSymbols() {
    return symbol.icon.isSet() || shield.image.isSet() || symbol.size.isSet();
  }

  /** The least gap between equal texts. */
  public double minDistance(boolean isLine) {
    return isLine ? lines.minDistance : placement.minDistance;
  }

  /** Whether a point without room takes a leader. A given side or gap rules that out. */
  public boolean leadsPoints() {
    return areas.leads() && Double.isNaN(points.gap);
  }
}
