package org.labelpack.render.place;

import java.util.List;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.candidate.RingCandidates;
import org.labelpack.render.place.SymbolizerOptions.PointOptions;
import org.labelpack.render.place.SymbolizerOptions.Positions;

/**
 * Where a TextSymbolizer lets a label stand, compiled to the rules of the package {@code
 * candidate}. That package has y up and an image has y down, so north and south are swapped here.
 *
 * @param nudges whether a name that is centred on a point may be added a little off centre
 * @param lineSlide how far a label may be from the middle of its line
 * @param areaSlide how far a label may be from the middle of its area
 */
record SymbolizerStyle(
    RingCandidates rings,
    boolean nudges,
    LineCandidates lines,
    double lineSlide,
    double areaSlide) {
  /** The sides that the angles of {@code displacementMode} stand for, in steps of 45 degrees. */
  private static final List<Position> BY_ANGLE =
      List.of(
          Position.E,
          Position.NE,
          Position.N,
          Position.NW,
          Position.W,
          Position.SW,
          Position.S,
          Position.SE);

  private static final List<Position> ALL_SIDES =
      Position.SLIDING.stream().map(SymbolizerStyle::mirrored).toList();

  /** Text that leaves its first position keeps this many ems from its point, if it may. */
  private static final double MIN_GAP_EMS = 0.3;

  static SymbolizerStyle of(SymbolizerOptions options) {
    PointOptions point = options.point();
    Positions positions = options.vendor().positions();
    boolean isFree =
        positions == Positions.AUTO
            || (positions == Positions.DEFAULT
                && options.maxDisplacement() == SymbolizerOptions.UNSET);
    double limit = Math.max(0, options.maxDisplacement());
    // A name that is set off from an area's middle usually stands by an icon there.
    boolean isCentred =
        point.dx() == 0 && point.dy() == 0 && point.anchorY() == 0.5 && !point.isGraphicOnPoint();
    return new SymbolizerStyle(
        rings(options),
        isFree && isCentred && point.anchorX() == 0.5 && options.text().graphic() == 0,
        new LineCandidates(
            options.line().follows(),
            List.of(LineCandidates.Side.ON),
            0,
            options.line().maxBend(),
            !options.line().isUpright()),
        isFree ? Double.POSITIVE_INFINITY : limit,
        isFree && isCentred ? Double.POSITIVE_INFINITY : limit);
  }

  private static RingCandidates rings(SymbolizerOptions options) {
    PointOptions point = options.point();
    double displacement = Math.hypot(point.dx(), point.dy());
    double wanted = Math.max(displacement, MIN_GAP_EMS * options.em() + options.text().halo());
    List<Position> sides =
        point.directions().isEmpty()
            ? ALL_SIDES
            : point.directions().stream()
                .map(angle -> mirrored(BY_ANGLE.get(Math.floorMod(angle / 45, BY_ANGLE.size()))))
                .toList();
    double limit = options.maxDisplacement();
    if (options.vendor().positions() == Positions.AUTO) {
      return new RingCandidates(sides, wanted, Math.max(wanted, limit), point.rotation());
    } else if (limit <= 0 || limit < displacement) {
      return new RingCandidates(List.of(), 0, 0, 0);
    }
    return new RingCandidates(sides, Math.min(wanted, limit), limit, point.rotation());
  }

  private static Position mirrored(Position side) {
    return Position.SLIDING.stream()
        .filter(other -> other.east == side.east && other.north == -side.north)
        .findFirst()
        .orElseThrow();
  }
}
