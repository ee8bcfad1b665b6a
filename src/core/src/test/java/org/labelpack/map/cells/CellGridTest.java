package org.labelpack.map.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.shape.Shapes;

class CellGridTest {
  private static final CellGrid GRID = new CellGrid(100);

  private static Site<String> site(double x, double y, double half) {
    return new Site<>(
        x,
        y,
        0,
        null,
        "",
        0,
        0,
        List.of(new Site.Choice<>(Shapes.around(x, y, half, half), List.of(), 1, "")));
  }

  @ParameterizedTest
  @CsvSource({"50, 50, 1, 1", "99, 50, 2, 1", "50, -2, 1, 0", "101, 198, 2, 4"})
  void aSiteBelongsToTheLinesThatItReachesAcross(int x, int y, int column, int row) {
    assertThat(GRID.unitOf(site(x, y, 5))).isEqualTo(new Unit(column, row));
  }

  @Test
  void aChoiceBeyondTheReachIsTrimmedUnlessTheGridIsWhole() {
    assertThat(GRID.trim(site(0, 0, 24)).choices()).hasSize(1);
    assertThat(GRID.trim(site(0, 0, 25)).choices()).isEmpty();
    assertThat(CellGrid.WHOLE.trim(site(0, 0, 1e9)).choices()).hasSize(1);
  }

  @Property(tries = 3000, seed = "1")
  void ofTwoSitesThatTouchOneWaitsForTheOtherOrBothShareAUnit(@ForAll long seed) {
    Random random = new Random(seed);
    Site<String> one =
        site(random.nextDouble(-200, 200), random.nextDouble(-200, 200), random.nextDouble(10, 24));
    Site<String> other =
        site(
            one.x() + random.nextDouble(-20, 20),
            one.y() + random.nextDouble(-20, 20),
            random.nextDouble(10, 24));
    Unit first = GRID.unitOf(one);
    Unit second = GRID.unitOf(other);
    assertThat(first.blocks()).contains(GRID.blockAt(one.x(), one.y()));
    assertThat(
            first.equals(second)
                || first.dependencies().contains(second)
                || second.dependencies().contains(first))
        .isTrue();
  }
}
