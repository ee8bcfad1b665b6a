package org.labelpack.map.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Workers;
import org.labelpack.geo.Crs;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.cells.Slots;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.sweep.BlockExecutor;
import org.labelpack.map.sweep.JobThreads;
import org.labelpack.map.sweep.Progress;
import org.labelpack.map.sweep.SlotSource;
import org.labelpack.map.sweep.ThreadBlocks;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Envelope;

class PlaceJobTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
  private static final LabelRules NAMES = LabelRules.text("name");

  private final List<String> steps = new ArrayList<>();

  /** Notes the steps that it is given. What it passes to the next level is its own name. */
  private final class RecordingLevel implements LevelExecutor<BlockExecutor, String> {
    private final int index;

    RecordingLevel(LevelReader level) {
      index = level.index;
    }

    @Override
    public long read() {
      steps.add("read " + index);
      return 10 + index;
    }

    @Override
    public double reach() {
      return 1024;
    }

    @Override
    public double medianWeight() {
      return 8;
    }

    @Override
    public void file(BlockAssignment assignment) {
      steps.add("file " + assignment.grid().size());
    }

    @Override
    public BlockExecutor blocks(String wider, double bonus) {
      steps.add("after " + wider + " " + bonus);
      return new ThreadBlocks<>(
          SlotSource.whole(block -> Slots.content(List.of())),
          new JobThreads(Workers.SERIAL, new Progress()),
          null);
    }

    @Override
    public String report(int request, BlockExecutor blocks, Proof proof) {
      return index + "/" + request;
    }

    @Override
    public void close() {
      steps.add("close");
    }
  }

  private static PlaceJob job(CoordinateReferenceSystem crs, MapView view, LabelRules rules) {
    SimpleFeatureCollection features =
        Maps.layer(crs, "POINT (0 0)", "A", "POINT (3200 800)", "B", "POINT (0 16000)", "C");
    return new PlaceJob(List.of(new MapLayer(features, rules)), view, new Progress());
  }

  private void run(MapView view, SolveOptions... requests) {
    job(Crs.webMercator(), view, NAMES).run(RecordingLevel::new, List.of(requests), 10);
  }

  @Test
  void takesEachLevelThroughTheStepsAndTiesItToTheOneBefore() {
    run(MapView.zooms(4, 5).withMoveCost(0.25), OPTIONS);
    assertThat(steps)
        .containsExactly(
            "read 0",
            "file Infinity",
            "after null 0.0",
            "close",
            "read 1",
            "file 4096.0",
            "after 0/0 2.0",
            "close");
  }

  @Test
  void requestsShareALevelButNotTheirLabels() {
    run(MapView.zooms(4, 5), OPTIONS.withAlgorithm(Algorithm.GREEDY), OPTIONS);
    assertThat(steps)
        .containsOnlyOnce("read 1")
        .endsWith("after null 0.0", "after 0/1 0.8", "close");
  }

  @Test
  void independentZoomsAreNotTied() {
    run(MapView.zooms(4, 5).withIndependentZooms(true), OPTIONS);
    assertThat(steps).endsWith("after null 0.0", "close");
  }

  @Test
  void refusesTheSegmentsSolverBeforeItReads() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(MapView.zoom(4), OPTIONS.withAlgorithm(Algorithm.SEGMENTS)))
        .withMessageContaining("use it with select");
    assertThat(steps).isEmpty();
  }

  @Test
  void aFittedScaleGivesTheLongerSideOfTheLabelledFeatures1600Pixels() {
    assertThat(job(null, MapView.fitted(), NAMES).scales().get(0).resolution()).isEqualTo(10);
    assertThat(
            job(null, MapView.fitted(), NAMES.with(Rule.FILTER, "n < 3"))
                .scales()
                .get(0)
                .resolution())
        .isEqualTo(2);
  }

  @Test
  void aWidthIsThatOfTheFrameOrElseOfTheFeatures() {
    MapView view = MapView.width(400);
    assertThat(job(null, view, NAMES).scales().get(0).resolution()).isEqualTo(8);
    PlaceJob framed =
        job(null, view.withFrame(new ReferencedEnvelope(0, 800, 0, 200, null)), NAMES);
    assertThat(framed.frame(framed.scales().get(0))).contains(new Envelope(0, 400, 0, 100));
  }

  @Test
  void refusesZoomLevelsInAnotherCrsOrWithoutOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> job(Crs.webMercator(), MapView.zoom(4).withCrs(Crs.WGS84), NAMES))
        .withMessageContaining("zoom levels are in Web Mercator");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> job(null, MapView.zoom(4), NAMES))
        .withMessageContaining("layer test has no CRS");
  }
}
