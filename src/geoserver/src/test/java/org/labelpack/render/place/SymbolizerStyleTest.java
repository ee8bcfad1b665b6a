package org.labelpack.render.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.candidate.Position;
import org.labelpack.candidate.RingCandidates;
import org.labelpack.render.place.SymbolizerOptions.PointOptions;
import org.labelpack.render.place.SymbolizerOptions.Positions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;

class SymbolizerStyleTest {
  @ParameterizedTest
  @CsvSource({"-1, DEFAULT, 0, 0", "3, DEFAULT, 0, 0", "20, STYLE, 16, 20", "-1, AUTO, 16, 4"})
  void ringsRunFromTheDisplacementToTheLimit(
      double limit, Positions positions, int sides, double furthest) {
    VendorOptions vendor = new VendorOptions(true, false, positions, true);
    RingCandidates rings = SymbolizerStyle.of(Scenes.east(limit, vendor)).rings();
    assertThat(rings.positions()).hasSize(sides);
    assertThat(rings.furthest()).isEqualTo(furthest);
  }

  @Test
  void displacementModeNamesTheSidesWithNorthAndSouthSwapped() {
    SymbolizerOptions east = Scenes.east(20, Scenes.ON);
    PointOptions point = new PointOptions(0, 0, 4, 0, 0, List.of(45, 180, 270), false);
    SymbolizerOptions options =
        new SymbolizerOptions(east.text(), 0, 20, true, Scenes.ON, point, east.line(), east.area());
    assertThat(SymbolizerStyle.of(options).rings().positions())
        .containsExactly(Position.SE, Position.W, Position.N);
  }

  @Test
  void aNameThatIsSetOffFromAnAreasMiddleStaysThere() {
    assertThat(SymbolizerStyle.of(Scenes.east(Scenes.UNSET, Scenes.ON)).areaSlide()).isZero();
    assertThat(SymbolizerStyle.of(Scenes.centred(Scenes.UNSET, Scenes.ON)).areaSlide())
        .isInfinite();
  }
}
