package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextPiece;

/**
 * A block of text around a centre, level or turned.
 *
 * @param angle radians, anticlockwise
 */
public record StraightCandidate(
    TextVariant variant,
    double x,
    double y,
    double angle,
    @Nullable Position position,
    @Nullable Outline line)
    implements Candidate {

  public static StraightCandidate at(TextVariant variant, double x, double y, double angle) {
    return new StraightCandidate(variant, x, y, angle, null, null);
  }

  /** The same candidate with a further fallback, for a share of its value. */
  public StraightCandidate with(Fallback fallback, double share) {
    return new StraightCandidate(variant.with(fallback, share), x, y, angle, position, line);
  }

  /** The same direction or its opposite, whichever keeps text upright. */
  public static double upright(double angle) {
    return Math.IEEEremainder(angle, Math.PI);
  }

  @Override
  public boolean isLevel() {
    return angle == 0;
  }

  @Override
  public Box box() {
    double width = variant.block().width();
    double height = variant.block().height();
    return isLevel()
        ? Shapes.around(x, y, width / 2, height / 2)
        : Shapes.inCircle(x, y, Math.min(width, height) / 2);
  }

  @Override
  public List<Outline> footprint() {
    return lengthened(0);
  }

  @Override
  public List<Outline> lengthened(double margin) {
    double halfWidth = variant.block().width() / 2 + margin;
    double halfHeight = variant.block().height() / 2;
    Pose pose = new Pose(x, y, angle);
    return List.of(new Outline(pose.rectangle(-halfWidth, -halfHeight, halfWidth, halfHeight)));
  }

  @Override
  public List<TextRun> runs() {
    Pose pose = new Pose(x, y, angle);
    TextBlock block = variant.block();
    double inner = block.width() - 2 * block.style().margin();
    // The lines are flush left at -1, centred at 0, and flush right at 1.
    double edge =
        switch (style().align()) {
          case LEFT -> -1;
          case CENTER -> 0;
          case RIGHT -> 1;
          case AUTO -> position == null || Math.abs(position.east) < 1 ? 0 : -position.east;
        };
    boolean isAligned = block.lines().size() > 1 && style().shield() == 0;
    List<TextRun> runs = new ArrayList<>(block.lines().size());
    for (TextBlock.Line row : block.lines()) {
      double left = row.x() + (isAligned ? edge * (inner - row.width()) / 2 : 0);
      for (TextPiece piece : style().runs(row.text())) {
        runs.add(pose.run(piece, left + piece.start(), row.y()));
      }
    }
    return runs;
  }

  @Override
  public List<Box> shields() {
    if (style().shield() == 0) {
      return List.of();
    }
    return variant.block().lines().stream()
        .map(row -> style().shieldAround(x + row.x() + row.width() / 2, y, row.width()))
        .toList();
  }

  @Override
  public Optional<Outline> leader() {
    return Optional.ofNullable(line);
  }

  @Override
  public Optional<Position> side() {
    return Optional.ofNullable(position);
  }
}
