package org.labelpack.map.site;

import java.io.Serializable;
import java.util.List;
import org.labelpack.candidate.Fixed;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.Run;
import org.labelpack.candidate.Straight;
import org.labelpack.candidate.Variant;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * A label that a user moved, turned or hid.
 *
 * @param home where it stood before that, which tells it from its repeats
 * @param rows its runs of text as the user left them, or none if it is hidden
 * @param size their font size
 */
public record Edit(Coordinate home, String text, List<Row> rows, double size)
    implements Serializable {

  /** The left end of a baseline, with the angle in radians, anticlockwise. */
  public record Row(String text, double x, double y, double angle) implements Serializable {}

  public boolean hides() {
    return rows.isEmpty();
  }

  /** If the feature's text has changed since, the new one takes the place and the direction. */
  Placement placement(Subject subject, Variant usual) {
    TextStyle style = usual.block().style().withSize(size);
    List<Run> runs =
        rows.stream()
            .map(
                row ->
                    new Run(
                        row.text,
                        style.faces().stream()
                            .filter(face -> face.firstMissing(row.text).isEmpty())
                            .findFirst()
                            .orElse(style.face()),
                        row.x,
                        row.y,
                        row.angle))
            .toList();
    Fixed fixed = Fixed.of(text, style, runs);
    if (!text.equals(subject.text()) && !text.equals(subject.shortText())) {
      Coordinate middle = Shapes.envelope(fixed.extent()).centre();
      return Straight.at(usual, middle.x, middle.y, rows.get(rows.size() / 2).angle);
    }
    return subject.geometry() instanceof Point dot
        ? fixed.ledFrom(dot.getCoordinate(), subject.details().symbolSize() / 2)
        : fixed;
  }
}
