package org.labelpack.render.place;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;

/**
 * A TextSymbolizer's options for placement, evaluated for a feature and scaled to pixels.
 *
 * @param symbolizer its number in the map
 * @param typography everything else that decides how large the text is, such as the fonts
 * @param ignoresConflicts whether the label is painted whatever it covers, and blocks nothing
 */
public record SymbolizerOptions(
    int symbolizer,
    String typography,
    double em,
    double halo,
    double spaceAround,
    double maxDisplacement,
    boolean ignoresConflicts,
    Grouping grouping,
    VendorOptions vendor,
    PointOptions point,
    LineOptions line,
    AreaOptions area) {

  /** Whether features with one text are labelled as one, and if so, whether priorities add up. */
  public enum Grouping {
    NONE,
    GROUPED,
    SUMMED
  }

  /**
   * Our own vendor options.
   *
   * @param isWeighted whether Priority is a weight, and not a rank
   * @param isFree whether the label may take all our positions
   * @param isClear whether the rules against misreading hold
   */
  public record VendorOptions(boolean isWeighted, boolean isFree, boolean isClear) {}

  /**
   * A PointPlacement. The displacement has y up, and the rotation is clockwise.
   *
   * @param angles of the displacementMode, or empty
   * @param pin the size of a graphic that stays on the point
   */
  public record PointOptions(
      double anchorX,
      double anchorY,
      double dx,
      double dy,
      double rotation,
      List<Integer> angles,
      Optional<Box> pin) {}

  /**
   * The options for lines.
   *
   * @param turns whether it is a LinePlacement
   * @param isUpright the style's forceLeftToRight
   */
  public record LineOptions(
      boolean turns,
      boolean follows,
      double offset,
      double maxBend,
      double repeat,
      double minDistance,
      boolean labelsAll,
      boolean overruns,
      boolean isUpright) {}

  /** The options for areas. The alignment is none, ortho or mbr. */
  public record AreaOptions(double fit, String align, double minSize) {}

  /**
   * Identifies these options. Fingerprints break ties between labels, so a change to the hashed
   * text would move labels. That is why it does not follow the names of the types.
   */
  public Fingerprint fingerprint() {
    String text =
        "Look[symbolizer=%s, type=%s, em=%s, halo=%s".formatted(symbolizer, typography, em, halo)
            + ", space=%s, range=%s, isAlways=%s, grouping=%s"
                .formatted(spaceAround, maxDisplacement, ignoresConflicts, grouping)
            + ", terms=Terms%s, beside=Beside%s, along=Along%s, inside=Inside%s]"
                .formatted(values(vendor), values(point), values(line), values(area));
    return Fingerprint.of(text.getBytes(UTF_8));
  }

  private static String values(Record options) {
    return options.toString().substring(options.getClass().getSimpleName().length());
  }

  /** Whether the style leaves any choice. */
  boolean mayMove() {
    return vendor.isFree || maxDisplacement > 0;
  }
}
