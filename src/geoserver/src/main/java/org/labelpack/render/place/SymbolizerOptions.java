package org.labelpack.render.place;

import java.util.List;

/**
 * A TextSymbolizer as GeoTools has evaluated it for a feature. Lengths are in the image's pixels.
 *
 * @param maxDisplacement {@link #UNSET} if the style does not say
 * @param avoidsConflicts false if the label is painted whatever is in its way
 */
public record SymbolizerOptions(
    TextOptions text,
    double spaceAround,
    double maxDisplacement,
    boolean avoidsConflicts,
    VendorOptions vendor,
    PointOptions point,
    LineOptions line,
    AreaOptions area) {
  public static final double UNSET = -1;

  /** The values of {@code labelpackPositions}. */
  public enum Positions {
    /** As the style says. Where it has no maxDisplacement, names have some more freedom. */
    DEFAULT,
    /** Only where the style says. */
    STYLE,
    /** Any side of a dot, and anywhere on a line or an area. */
    AUTO
  }

  /**
   * Labelpack's own options.
   *
   * @param isOn false if the label stays wherever the stock code puts it
   * @param isWeighted whether Priority is a weight, and not a rank
   * @param isClear whether the rules against misreading apply
   */
  public record VendorOptions(
      boolean isOn, boolean isWeighted, Positions positions, boolean isClear) {}

  /**
   * What the size of a label depends on, besides its text.
   *
   * @param wrap the width at which lines are broken, or 0
   * @param spacing the most that is added after a letter
   * @param graphic the longer side of its shield or icon, or 0
   */
  public record TextOptions(double em, double halo, double wrap, double spacing, double graphic) {}

  /**
   * A PointPlacement.
   *
   * @param dy the displacement upwards
   * @param rotation radians, clockwise
   * @param directions those of {@code displacementMode} in degrees from east to north, or none
   * @param isGraphicOnPoint whether the graphic stays on the point when the text moves
   */
  public record PointOptions(
      double anchorX,
      double anchorY,
      double dx,
      double dy,
      double rotation,
      List<Integer> directions,
      boolean isGraphicOnPoint) {}

  /**
   * How a label goes with a line.
   *
   * @param turns whether the style has a LinePlacement
   * @param maxBend radians
   * @param spacing the larger of {@code repeat} and {@code minGroupDistance}, or 0
   * @param overruns whether a label may be longer than its line
   */
  public record LineOptions(
      boolean turns,
      boolean follows,
      double offset,
      double maxBend,
      double spacing,
      boolean overruns,
      boolean isUpright) {}

  /**
   * How a label goes with an area.
   *
   * @param isUnclipped whether the style has {@code partials}, with which an area has one label
   *     wherever the view is
   */
  public record AreaOptions(double goodnessOfFit, boolean isUnclipped) {}

  public double em() {
    return text.em;
  }

  public SymbolizerOptions withSpaceAround(double pixels) {
    return new SymbolizerOptions(
        text, pixels, maxDisplacement, avoidsConflicts, vendor, point, line, area);
  }

  public SymbolizerOptions withoutMaxDisplacement() {
    return new SymbolizerOptions(
        text, spaceAround, UNSET, avoidsConflicts, vendor, point, line, area);
  }

  public SymbolizerOptions switchedOff() {
    VendorOptions off =
        new VendorOptions(false, vendor.isWeighted, vendor.positions, vendor.isClear);
    return new SymbolizerOptions(
        text, spaceAround, maxDisplacement, avoidsConflicts, off, point, line, area);
  }

  /** Whether a geometry of this dimension is labelled along a line, which may be its border. */
  public boolean isAlongLine(int dimension) {
    return dimension == 1 || (dimension == 2 && (line.turns || line.follows));
  }
}
