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
    double margin = style.margin();
    double baseline = -style.middle();
    for (int i = 0; i < pieces.size(); i++) {
      Typeface.Extent ink = pieces.get(i).extent();
      double x = -ink.advance() / 2;
      runs.add(poses.get(i).run(pieces.get(i), x, baseline));
      double bottom = baseline + ink.bottom() - margin;
      double top = baseline + ink.top() + margin;
      boxes.add(
          poses.get(i).rectangle(x + ink.left() - margin, bottom, x + ink.right() + margin, top));
    }
    int middle = pieces.size() / 2;
    double radius = Math.min(pieces.get(middle).extent().advance(), style.lineHeight()) / 2;
    Box box = Shapes.inCircle(poses.get(middle).x(), poses.get(middle).y(), radius);
    int last = pieces.size() - 1;
    Pose start = poses.get(0).moved(-pieces.get(0).extent().advance() / 2 - margin, 0);
    Pose end = poses.get(last).moved(pieces.get(last).extent().advance() / 2 + margin, 0);
    return new CurvedCandidate(variant, runs, hulls(boxes, PIECES_PER_OUTLINE), box, start, end);
  }

  /** The convex hulls of groups of boxes. Neighbours share a box, so no gap opens between them. */
  static List<Outline> hulls(List<double[]> boxes, int step) {
    List<Outline> hulls = new ArrayList<>();
    for (int first = 0; first == 0 || first < boxes.size() - 1; first += step) {
      hulls.add(Shapes.hull(boxes.subList(first, Math.min(boxes.size(), first + step + 1))));
    }
    return hulls;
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
