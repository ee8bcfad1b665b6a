package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.area;
import static org.labelpack.candidate.CandidateFixtures.label;
import static org.labelpack.candidate.CandidateFixtures.neighbour;
import static org.labelpack.candidate.CandidateFixtures.rectangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.labelpack.candidate.NeighbourAreas.Neighbour;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

class NeighbourAreasTest {
  private final NeighbourAreas all = new NeighbourAreas();

  @Test
  void anAreaIsMadeOnceAndOnlyWhenItIsNeeded() {
    List<String> calls = new ArrayList<>();
    Neighbour lazy =
        new Neighbour(
            1,
            0,
            () -> Optional.of(area(rectangle(0, 0, 9, 9))).filter(made -> calls.add("made")),
            Optional::empty);
    all.add(lazy, new Envelope(0, 9, 0, 9));
    all.around(neighbour(all, 0, 0, rectangle(100, 0, 110, 10)), 50);
    assertThat(calls).isEmpty();
    assertThat(lazy.area()).containsSame(lazy.area().orElseThrow());
    assertThat(calls).hasSize(1);
  }

  @Test
  void otherPartsOfTheOwnFeatureAndEmptyAreasAreNoRivals() {
    Neighbour own = neighbour(all, 0, 0, rectangle(0, 0, 10, 10));
    neighbour(all, 0, 0, rectangle(10, 0, 20, 10));
    all.add(new Neighbour(1, 0, Optional::empty, Optional::empty), new Envelope(0, 20, 0, 10));
    assertThat(all.around(own, 50).areClearOf(label(10, 5), 0)).isTrue();
  }

  @Test
  void theBestPositionIsTheNamesBoxOnTheMiddle() {
    Neighbour named = neighbour(all, 0, 0, rectangle(0, 0, 100, 100));
    assertThat(named.hasBestPositionIn(new Box(59, 54, 70, 70))).isTrue();
    assertThat(named.hasBestPositionIn(new Box(61, 54, 70, 70))).isFalse();
  }

  @Test
  void anAreaWithoutANameHasNoBestPosition() {
    Neighbour nameless =
        new Neighbour(0, 0, () -> Optional.of(area(rectangle(0, 0, 9, 9))), Optional::empty);
    assertThat(nameless.hasBestPositionIn(new Box(0, 0, 9, 9))).isFalse();
  }
}
