package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.candidate.CandidateFixtures.assertNear;

import org.junit.jupiter.api.Test;
import org.labelpack.text.GridMeasurer;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextPiece;
import org.locationtech.jts.geom.Coordinate;

class PoseTest {
  /** Its x-axis runs along (0.8, 0.6). */
  private static final Pose POSE = new Pose(10, 20, Math.atan2(3, 4));

  @Test
  void aPointIsGivenAlongTheAxisAndToItsLeft() {
    assertNear(POSE.point(5, 10), 10 + 4 - 6, 20 + 3 + 8);
  }

  @Test
  void alongAndAcrossUndoThat() {
    assertThat(POSE.along(new Coordinate(8, 31))).isCloseTo(5, within(1e-6));
    assertThat(POSE.across(new Coordinate(8, 31))).isCloseTo(10, within(1e-6));
  }

  @Test
  void movingKeepsTheDirection() {
    Pose moved = POSE.moved(5, 10);
    assertNear(moved.point(5, 0), 12, 34);
    assertThat(moved.angle()).isEqualTo(POSE.angle());
  }

  @Test
  void aRectangleRunsAnticlockwiseFromItsBottomLeft() {
    assertNear(POSE.rectangle(0, 0, 10, 5), 10, 20, 18, 26, 15, 30, 7, 24);
  }

  @Test
  void aRunTakesThePiecesTextAndThePosesAngle() {
    TextPiece piece = GridMeasurer.style(0).runs(StyledText.of("ab")).get(0);
    assertThat(new Pose(1, 2, 0).run(piece, 3, 4))
        .isEqualTo(new TextRun("ab", piece.face(), 10, "", 4, 6, 0));
    assertThat(POSE.run(piece, 0, 0).angle()).isEqualTo(POSE.angle());
  }
}
