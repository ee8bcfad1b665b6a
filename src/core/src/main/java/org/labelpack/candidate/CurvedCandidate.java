package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextPiece;
import org.labelpack.text.TextStyle;
import org.labelpack.text.Typeface;

/** Text whose pieces each turn with a line. */
record CurvedCandidate(
    TextVariant variant, List<TextRun> runs, List<Outline> footprint, Box box, Pose start, Pose end)
    implements Candidate {
  /** This many pieces share one convex outline, which keeps conflict tests cheap. */
  private static final int PIECES_PER_OUTLINE = 4;

  /** Sets each piece with its middle on its pose. */
  static CurvedCandidate of(TextVariant variant, List<TextPiece> pieces, List<Pose> poses) {
    TextStyle style = variant.block().style();
    List<TextRun> runs = new ArrayList<>();
    List<double[]> boxes = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Typeface.Extent extent = pieces.get(i).extent();
      double x = -extent.advance() / 2;
      double y = -style.middle();
      double margin = style.margin();
      runs.add(poses.get(i).run(pieces.get(i), x, y));
      boxes.add(
          poses
              .get(i)
              .rectangle(
                  x + extent.left() - margin,
                  y + extent.bottom() - margin,
                  x + extent.right() + margin,
                  y + extent.top() + margin));
    }
    List<Outline> footprint = new ArrayList<>();
    for (int first = 0; first == 0 || first < boxes.size() - 1; first += PIECES_PER_OUTLINE) {
      // Neighbouring outlines share a piece, so no gap opens between them.
      footprint.add(
          Shapes.hull(
              boxes.subList(first, Math.min(boxes.size(), first + PIECES_PER_OUTLINE + 1))));
    }
    int middle = pieces.size() / 2;
    double radius = Math.min(pieces.get(middle).extent().advance(), style.lineHeight()) / 2;
    int last = pieces.size() - 1;
    return new CurvedCandidate(
        variant,
        runs,
        footprint,
        Shapes.inCircle(poses.get(middle).x(), poses.get(middle).y(), radius),
        poses.get(0).ahead(-pieces.get(0).extent().advance() / 2 - style.margin()),
        poses.get(last).ahead(pieces.get(last).extent().advance() / 2 + style.margin()));
  }

  @Override
  public List<Outline> lengthened(double margin) {
    double half = variant.block().height() / 2;
    List<Outline> outlines = new ArrayList<>(footprint);
    outlines.add(new Outline(start.rectangle(-margin, -half, 0, half)));
    outlines.add(new Outline(end.rectangle(0, -half, margin, half)));
    return outlines;
  }

  @Override
  public boolean isLevel() {
    return false;
  }
}
