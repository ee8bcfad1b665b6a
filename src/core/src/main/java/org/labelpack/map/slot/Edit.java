package org.labelpack.map.slot;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.FixedCandidate;
import org.labelpack.candidate.StraightCandidate;
import org.labelpack.candidate.TextVariant;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.shape.Shapes;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextBlock;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * What a user did to a label, in the pixels of today's level.
 *
 * @param number its place among the edits of the previous result
 * @param home where the label stood before that, which tells it from its repeats
 * @param runs its runs of text as the user left them. One without a text stands for the middle of a
 *     label whose pieces are not known.
 * @param size their font size
 * @param appearance the feature's look with the user's colours and font
 * @param values what the user put into the label's other columns
 */
public record Edit(
    int number,
    EditKind kind,
    Coordinate home,
    String text,
    List<StoredRun> runs,
    double size,
    LabelFeature.Appearance appearance,
    Map<String, Object> values)
    implements Serializable {

  /** What the user did. Where several apply, the first counts. */
  public enum EditKind {
    HIDDEN,

    /** Moved, turned, resized or reworded. It is then pinned. */
    MOVED,

    /** Given another colour or font. It is then pinned. */
    RESTYLED,

    /** Given a value in a column of the user's own. It may still move. */
    FILLED
  }

  boolean pins() {
    return kind != EditKind.FILLED;
  }

  /** If the feature's text has changed since, the new one takes the place and the direction. */
  Candidate candidate(LabelFeature feature, TextVariant usual) {
    StoredRun middlePiece = runs.get(runs.size() / 2);
    double angle = 0 - Math.toRadians(middlePiece.rotation());
    if (middlePiece.text().isEmpty()) {
      return StraightCandidate.at(usual, middlePiece.x(), middlePiece.y(), angle);
    }
    TextStyle style = usual.block().style().withSize(size);
    FixedCandidate fixed =
        FixedCandidate.of(
            new TextVariant(TextBlock.of(StyledText.of(text), style), 1, Set.of()),
            runs.stream().map(piece -> piece.run(style)).toList());
    if (!text.equals(feature.text()) && !text.equals(feature.shortText())) {
      Coordinate middle = Shapes.envelope(fixed.extent()).centre();
      return StraightCandidate.at(usual, middle.x, middle.y, angle);
    }
    return feature.geometry() instanceof Point dot
        ? fixed.ledFrom(dot.getCoordinate(), feature.symbology().symbolSize() / 2)
        : fixed;
  }
}
