package org.labelpack.map.slot;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.Fallback;
import org.labelpack.candidate.FixedCandidate;
import org.labelpack.candidate.TextVariant;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A label of the previous result that no one has moved, in the pixels of today's level.
 *
 * @param extent the bounds of its stored footprint
 */
public record StoredLabel(
    String text, List<StoredRun> runs, double size, Box extent, @Nullable Outline leader)
    implements Serializable {
  /** A label whose bounds differ by more pixels than this is of another font or another scale. */
  private static final double SAME_BOUNDS = 2;

  /** A label more than this many ems from its feature's symbol or shape no longer belongs to it. */
  private static final double MAX_GAP = 1;

  /** The middle of its bounds. */
  public Coordinate home() {
    return Shapes.envelope(extent).centre();
  }

  /**
   * The label just where it stood, whether or not today's rules would offer that place. Empty if
   * its text is now set otherwise, or if its feature has moved away or under it.
   *
   * @param gap how far today's rules put a label from its point
   */
  Optional<Candidate> candidate(LabelFeature feature, List<TextVariant> variants, double gap) {
    List<TextVariant> alike =
        variants.stream()
            .filter(one -> one.block().text().equals(text) && one.block().style().size() == size)
            .toList();
    if (alike.isEmpty()) {
      return Optional.empty();
    }
    TextVariant variant =
        alike.stream()
            .filter(one -> one.block().lines().size() == runs.size())
            .findFirst()
            .orElse(alike.get(0));
    TextStyle style = variant.block().style();
    FixedCandidate fixed =
        FixedCandidate.of(
            leader == null ? variant : variant.with(Fallback.LEADER, 1),
            runs.stream().map(piece -> piece.run(style)).toList());
    Box now = fixed.extent();
    boolean isSetAlike =
        Shapes.envelope(extent.grown(SAME_BOUNDS)).covers(Shapes.envelope(now))
            && Shapes.envelope(now.grown(SAME_BOUNDS)).covers(Shapes.envelope(extent));
    return isSetAlike && isNear(feature, fixed, gap)
        ? Optional.of(fixed.withLeader(leader))
        : Optional.empty();
  }

  private boolean isNear(LabelFeature feature, FixedCandidate label, double gap) {
    double radius = feature.symbology().symbolSize() / 2;
    Geometry geometry = feature.geometry();
    if (leader != null) {
      return Shapes.geometry(leader).isWithinDistance(geometry, 2 * radius + SAME_BOUNDS);
    }
    double distance = Shapes.geometry(Shapes.hull(label.boxes())).distance(geometry);
    double byPoint = Math.sqrt(2) * Math.max(gap, radius) + MAX_GAP * size / 2;
    return geometry.getDimension() == 0
        ? distance > 0 && distance <= byPoint
        : distance <= Math.max(byPoint, MAX_GAP * size);
  }
}
