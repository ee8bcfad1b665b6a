package org.labelpack.map.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.candidate.LineSection;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.map.Maps;
import org.labelpack.map.job.Runs;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Envelope;

class LineSlotsTest {
  private static List<Double> weights(int maxInMemory, String... lines) {
    MapLayer layer = new MapLayer(Maps.layer(null, lines), LabelRules.text("name"));
    return Runs.place(List.of(layer), Maps.PIXELS, SolveOptions.defaults(), maxInMemory)
        .layer("labels")
        .stream()
        .map(row -> (Double) row.getAttribute("weight"))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {Runs.IN_MEMORY, Runs.IN_CELLS})
  void aRoadThroughManyCellsHasOneFirstLabel(int maxInMemory) {
    assertThat(
            weights(
                maxInMemory,
                "LINESTRING (0 0, 5000 0)",
                "Road",
                "LINESTRING (5000 0, 10000 0)",
                "Road"))
        .hasSize(20)
        .containsOnlyOnce(1.0)
        .containsOnly(0.4, 1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {Runs.IN_MEMORY, Runs.IN_CELLS})
  void aNamesakeNearbyIsARepeatAndOneFarAwayIsNot(int maxInMemory) {
    assertThat(
            weights(
                maxInMemory,
                "LINESTRING (0 0, 300 0)",
                "Road",
                "LINESTRING (400 0, 690 0)",
                "Road"))
        .containsExactly(0.4, 1.0);
    assertThat(
            weights(
                maxInMemory,
                "LINESTRING (0 0, 300 0)",
                "Road",
                "LINESTRING (900 0, 1190 0)",
                "Road"))
        .containsExactly(1.0, 1.0);
  }

  @Test
  void stretchesAreEqualAndTheMostCentralComesFirst() {
    MeasuredLine track = new MeasuredLine(Maps.wkt("LINESTRING (0 0, 900 0)").getCoordinates());
    assertThat(LineSection.along(track, 280)).startsWith(new LineSection(300, 600)).hasSize(3);
  }

  @Test
  void anEndlessLineIsCutByTheBlockAlone() {
    MeasuredLine track =
        new MeasuredLine(Maps.wkt("LINESTRING (-100000 0, 900 0)").getCoordinates());
    assertThat(LineSection.within(track, 5000, new Envelope(0, 512, -9, 9)))
        .singleElement()
        .satisfies(one -> assertThat(track.at(one.middle()).x).isCloseTo(256, within(5.0)));
  }

  @Test
  void aPointThatRoundsOntoABlocksEdgeKeepsItsLabel() {
    assertThat(weights(Runs.IN_CELLS, "POINT (" + Math.nextDown(512.0) + " 0)", "Edge")).hasSize(1);
  }
}
