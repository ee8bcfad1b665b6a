package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.text.GridMeasurer;

class TextRunTest {

  private static TextRun run(double angle) {
    return new TextRun("abc", GridMeasurer.style(0).face(), 20, "", 0, 0, angle);
  }

  @Test
  void renderersTurnClockwiseInDegrees() {
    assertThat(run(Math.PI / 2).clockwiseDegrees()).isEqualTo(-90);
  }

  @Test
  void aLevelRunIsNotTurnedByMinusZero() {
    assertThat(String.valueOf(run(0).clockwiseDegrees())).isEqualTo("0.0");
  }

  @Test
  void aRunIsMeasuredAtItsOwnSize() {
    assertThat(run(0).extent(GridMeasurer.style(0), false).advance()).isEqualTo(30);
    assertThat(run(0).extent(GridMeasurer.style(0), true).advance()).isEqualTo(26);
  }
}
