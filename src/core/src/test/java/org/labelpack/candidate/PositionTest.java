package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.name;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PositionTest {

  @Test
  void onlyTheFourDiagonalsAreCorners() {
    assertThat(Stream.of(Position.values()).filter(Position::isCorner))
        .containsExactly(Position.NE, Position.NW, Position.SE, Position.SW);
  }

  @Test
  void slidingAndSidesFirstBothHoldAllButTheCentre() {
    assertThat(Position.SLIDING)
        .hasSize(16)
        .doesNotContain(Position.C)
        .containsExactlyInAnyOrderElementsOf(Position.SIDES_FIRST);
  }

  @ParameterizedTest
  @EnumSource(Position.class)
  void aPositionLiesWhereItsNameSays(Position position) {
    String name = position.name();
    assertThat(Math.signum(position.east))
        .isEqualTo(name.contains("E") ? 1 : name.contains("W") ? -1 : 0);
    assertThat(Math.signum(position.north))
        .isEqualTo(name.contains("N") ? 1 : name.contains("S") ? -1 : 0);
  }
}
