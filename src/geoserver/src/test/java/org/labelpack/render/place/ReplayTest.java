package org.labelpack.render.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.render.place.LabelOutcome.Change;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Geometry;

/** Improves on what GeoTools 33.1 placed in recorded scenes, and checks the result with JTS. */
class ReplayTest {
  private static final String ALL = "org.labelpack.render.place.Recordings#names";

  private static List<LabelOutcome> solve(StockScene scene) {
    return SceneSolver.solve(scene, () -> false);
  }

  private static Geometry ink(LabelOutcome outcome) {
    List<Geometry> parts =
        outcome.position().shape().parts().stream().map(Shapes::geometry).toList();
    return Shapes.FACTORY.buildGeometry(parts).union();
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void everyLabelOfStocksIsStillThere(String name) {
    StockScene scene = Recordings.read(name);
    assertThat(
            solve(scene).stream()
                .filter(one -> one.change() == Change.KEPT || one.change() == Change.MOVED)
                .map(LabelOutcome::label))
        .isNotEmpty()
        .containsExactlyElementsOf(
            LabelOutcome.ofStock(scene).stream().map(LabelOutcome::label).toList());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void whatIsNewIsWholeFreeAndByItsFeature(String name) {
    StockScene scene = Recordings.read(name);
    List<LabelOutcome> outcomes = solve(scene);
    List<Geometry> inks = outcomes.stream().map(ReplayTest::ink).toList();
    for (int i = 0; i < outcomes.size(); i++) {
      StockScene.WantedLabel label = scene.labels().get(outcomes.get(i).label());
      Geometry ink = inks.get(i);
      if (outcomes.get(i).change() != Change.KEPT) {
        assertThat(label.options().vendor().isOn()).as(label.text()).isTrue();
        assertThat(Shapes.envelope(scene.frame()).covers(ink.getEnvelopeInternal()))
            .as(label.text())
            .isTrue();
        assertThat(inks).as(label.text()).filteredOn(ink::intersects).hasSize(1);
        assertThat(scene.obstacles())
            .noneMatch(box -> ink.intersects(Shapes.FACTORY.toGeometry(Shapes.envelope(box))));
        assertThat(label.geometries())
            .as(label.text())
            .anyMatch(feature -> feature.distance(ink) < 20);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"astana", "germany"})
  void aCrowdedMapGainsAndTheSameEachTime(String name) {
    StockScene scene = Recordings.read(name);
    assertThat(solve(scene))
        .hasSizeGreaterThan(LabelOutcome.ofStock(scene).size())
        .isEqualTo(solve(scene));
  }
}
