package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.Maps;
import org.labelpack.map.box.BoxReader;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.sweep.Progress;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Geometry;

class SelectJobTest {
  private final List<String> notes = new ArrayList<>();
  private final List<Geometry> chosen = new ArrayList<>();

  private LevelSummary select(
      SimpleFeatureCollection boxes, SolveOptions options, int maxInMemory) {
    SelectJob job = new SelectJob(options, new Progress());
    LevelSummary summary =
        job.run(
            boxes,
            new BoxReader(boxes.getSchema(), "1", "name", "", function -> true),
            maxInMemory,
            notes::add);
    chosen.clear();
    job.forEachChosen(boxes, box -> chosen.add(Features.geometry(box)));
    return summary;
  }

  /** Groups of two boxes, in map units of any size. */
  private static List<String> pairs(double unit) {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int group = 0; group < 1500; group++) {
      double x = random.nextDouble(900);
      double y = random.nextDouble(300);
      for (int side : new int[] {-1, 1}) {
        Box box = Shapes.around(unit * (x + 8 * side), unit * y, 7 * unit, 4 * unit);
        rows.addAll(List.of(Shapes.FACTORY.toGeometry(Shapes.envelope(box)).toText(), "g" + group));
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1, 1e4})
  void cellsFromDiskComeCloseToOneSolveInAnyUnit(double unit) {
    SimpleFeatureCollection boxes = Maps.layer(null, pairs(unit).toArray(String[]::new));
    LevelSummary whole = select(boxes, SolveOptions.defaults(), Runs.IN_MEMORY);
    LevelSummary cells = select(boxes, SolveOptions.defaults(), 100);
    Maps.assertDisjoint(chosen);
    assertThat(cells.features()).isEqualTo(1500);
    assertThat(cells.labels())
        .isEqualTo(chosen.size())
        .isCloseTo(whole.labels(), withinPercentage(2));
    assertThat(cells.upperBound()).isGreaterThanOrEqualTo(whole.weight());
    assertThat(notes).isEmpty();
  }

  @Test
  void aGroupAcrossTheMapStillGetsOneBoxAndTheRunSaysWhatItCosts() {
    List<String> rows = pairs(1);
    rows.addAll(List.of("POINT (-50 0)", "wide", "POINT (950 0)", "wide"));
    select(
        Maps.layer(null, rows.toArray(String[]::new)),
        SolveOptions.defaults().withEffort(Effort.FAST),
        100);
    assertThat(chosen).filteredOn(shape -> shape.getDimension() == 0).hasSize(1);
    assertThat(notes).singleElement().asString().contains("widest group", "1000");
  }

  @Test
  void segmentsStayInMemoryAndTheRunSaysWhy() {
    SimpleFeatureCollection cross =
        Maps.layer(null, "LINESTRING (0 1, 2 1)", "a", "LINESTRING (1 0, 1 2)", "b");
    assertThat(
            select(cross, SolveOptions.defaults().withAlgorithm(Algorithm.SEGMENTS), 1)
                .proof()
                .guaranteeReached())
        .isTrue();
    assertThat(notes).singleElement().asString().contains("stay in memory");
  }
}
