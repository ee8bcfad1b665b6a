package org.labelpack.map.job;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geotools.geometry.jts.GeometryClipper;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.slot.AnchoredSlots;
import org.labelpack.map.slot.LabelReach;
import org.labelpack.map.slot.LevelContext;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Says how large the cells of a level must be, and which blocks a feature's slots can lie in. */
public final class BlockAssignment {
  /** Cells are as small as the labels allow, within these reaches in pixels. */
  public static final double MIN_REACH = 512;

  private static final double MAX_REACH = 4096;

  private BlockAssignment() {}

  /** A reach that suits the feature too. */
  public static double reach(LevelContext context, LabelFeature feature, double least) {
    double reach = least;
    while (context.wantsLabel(feature)
        && reach < MAX_REACH
        && LabelReach.of(context, feature, reach - 1) >= reach - 1) {
      reach *= 2;
    }
    return reach;
  }

  public static CellGrid grid(double reach) {
    return new CellGrid(4 * reach);
  }

  /**
   * For a feature that wants a label, and is not labelled as a line. One that is outside the frame
   * has no block, or it would take a share of the search from those inside.
   */
  public static List<Block> blocksOfSpots(
      LevelContext context, LabelFeature feature, CellGrid grid) {
    List<Coordinate> anchors = new AnchoredSlots(context).anchors(feature);
    return anchors.stream().noneMatch(context::isInFrame)
        ? List.of()
        : anchors.stream().map(anchor -> grid.blockAt(anchor.x, anchor.y)).distinct().toList();
  }

  public static Set<Block> blocksAlong(LevelContext context, LabelFeature line, CellGrid grid) {
    Envelope frame = context.frame();
    Geometry framed =
        frame == null ? null : new GeometryClipper(frame).clip(line.geometry(), false);
    Geometry geometry =
        frame == null
            ? line.geometry()
            : framed == null ? Shapes.FACTORY.createLineString() : framed;
    Set<Block> blocks = new HashSet<>();
    for (LineString part : Shapes.parts(geometry, LineString.class)) {
      MeasuredLine track = new MeasuredLine(part.getCoordinates());
      double step = grid.reach() / 4;
      for (double at = 0; at < track.length() + step; at += step) {
        Coordinate point = track.at(Math.min(at, track.length()));
        // A little more than half a step, as merging joins ends that only nearly meet.
        blocks.addAll(
            grid.blocksTouching(Shapes.around(point.x, point.y, step / 2 + 2, step / 2 + 2)));
      }
    }
    return blocks;
  }
}
