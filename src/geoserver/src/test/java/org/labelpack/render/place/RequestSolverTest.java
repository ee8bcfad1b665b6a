package org.labelpack.render.place;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.labelpack.candidate.PointThinning;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.render.place.RequestSolver.PaintedLabel;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.server.RequestBudget;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.labelpack.tile.TileFrame;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The choice among a style's positions, on made-up labels and without a renderer. */
class RequestSolverTest {
  private record FakeLabel(
      Geometry geometry, String text, double priority, SymbolizerOptions options, Fingerprint key)
      implements Collected.WantedLabel {
    FakeLabel(Geometry geometry, String text, double priority, SymbolizerOptions options) {
      this(
          geometry,
          text,
          priority,
          options,
          Fingerprint.of(List.of(geometry, text, priority, options).toString().getBytes(UTF_8)));
    }

    @Override
    public MeasuredText measure(double size) {
      double width = 0.6 * size * text.length();
      return new MeasuredText(
          width,
          size,
          new Box(-1, -0.8 * size - 1, width + 1, 0.2 * size + 1),
          1,
          List.of(size, size, size),
          0.4);
    }
  }

  private static SymbolizerOptions options(Random random, int dimension, VendorOptions vendor) {
    return new SymbolizerOptions(
        0,
        "",
        10,
        1,
        2 * random.nextInt(3),
        12 * random.nextInt(3),
        false,
        SymbolizerOptions.Grouping.values()[random.nextInt(dimension == 1 ? 3 : 1)],
        vendor,
        new SymbolizerOptions.PointOptions(
            dimension == 0 ? 0 : 0.5,
            0.5,
            dimension == 0 ? 4 : 0,
            0,
            random.nextInt(4) == 0 ? 0.5 : 0,
            List.of(),
            Optional.empty()),
        new SymbolizerOptions.LineOptions(
            dimension == 1,
            dimension == 1 && random.nextBoolean(),
            6 * random.nextInt(2),
            0.5,
            150 * random.nextInt(2),
            0,
            true,
            true,
            true),
        new SymbolizerOptions.AreaOptions(
            0.5, random.nextBoolean() ? "mbr" : "none", 7 * random.nextInt(2)));
  }

  private static List<FakeLabel> town(Random random, VendorOptions vendor) {
    List<SymbolizerOptions> options =
        IntStream.range(0, 3).mapToObj(dimension -> options(random, dimension, vendor)).toList();
    List<FakeLabel> wantedLabels = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      int x = random.nextInt(-500, 500);
      int y = random.nextInt(-500, 500);
      Geometry line =
          Maps.wkt(
              "LINESTRING (%d %d, %d %d, %d %d)"
                  .formatted(
                      x,
                      y,
                      x + 90,
                      y + random.nextInt(-30, 30),
                      x + random.nextInt(100, 500),
                      y + random.nextInt(-90, 90)));
      int dimension = Math.max(0, i % 8 - 5);
      Geometry shape =
          dimension == 1
              ? line
              : dimension == 2 ? line.buffer(12, 1) : Maps.wkt("POINT (%d %d)".formatted(x, y));
      wantedLabels.add(
          new FakeLabel(shape, "Name " + i % 150, random.nextInt(1, 50), options.get(dimension)));
    }
    return wantedLabels;
  }

  private static List<PaintedLabel<FakeLabel>> labels(List<FakeLabel> wantedLabels, Box area) {
    RequestSolver.clearCache();
    TileFrame frame = new TileFrame(new CellGrid(1024), area, Double.POSITIVE_INFINITY);
    boolean weighs = wantedLabels.get(0).options.vendor().isWeighted();
    RequestSolver<FakeLabel> solver =
        new RequestSolver<>(
            frame,
            new MapOptions(frame.grid, null, 0, weighs, List.of(0)),
            "",
            new RequestBudget(() -> false, Integer.MAX_VALUE));
    wantedLabels.forEach(solver::add);
    return solver.labels();
  }

  private static Set<String> places(Stream<PaintedLabel<FakeLabel>> labels) {
    return labels
        .map(label -> label.wanted().text + label.position().extent())
        .collect(Collectors.toSet());
  }

  @Tag("slow")
  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void tilesEqualOneRequestInAnyRowOrderAndNothingOverlaps(@ForAll long seed) {
    Random random = new Random(seed);
    List<FakeLabel> wantedLabels =
        town(
            random,
            new VendorOptions(random.nextBoolean(), random.nextBoolean(), random.nextBoolean()));
    List<PaintedLabel<FakeLabel>> whole = labels(wantedLabels, new Box(-400, -400, 400, 400));
    Collections.shuffle(wantedLabels, random);
    assertThat(
            places(
                Stream.of(0, 1, 2, 3)
                    .flatMap(
                        i ->
                            labels(
                                wantedLabels,
                                Shapes.around(i % 2 * 400 - 200, i / 2 * 400 - 200, 200, 200))
                                .stream())))
        .hasSizeGreaterThan(60)
        .isEqualTo(places(whole.stream()));
    Maps.assertDisjoint(
        whole.stream()
            .map(
                label ->
                    OverlayNGRobust.union(
                        label.position().shapes().stream().map(Shapes::geometry).toList()))
            .toList());
  }

  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void aLabelThatMayMoveIsNearerToItsOwnDotThanToAnyOtherNamedOne(@ForAll long seed) {
    List<FakeLabel> points =
        town(new Random(seed), new VendorOptions(false, true, true)).stream()
            .filter(wanted -> wanted.geometry instanceof Point)
            .toList();
    List<PaintedLabel<FakeLabel>> labels = labels(points, new Box(-400, -400, 400, 400));
    assertThat(labels).hasSizeGreaterThan(100);
    for (PaintedLabel<FakeLabel> label : labels) {
      Geometry shape = Shapes.geometry(label.position().shapes().get(0));
      double own = shape.distance(label.wanted().geometry);
      Envelope near = shape.getEnvelopeInternal();
      near.expandBy(own + 1);
      assertThat(
              labels.stream()
                  .filter(other -> near.contains(other.wanted().geometry.getCoordinate()))
                  .min(
                      Comparator.comparingDouble(other -> shape.distance(other.wanted().geometry))))
          .containsSame(label);
    }
  }

  @Test
  void aCrowdKeepsItsBestAndThoseWithShorterNames() {
    List<String> names =
        List.of("First name", "Second name", "Third name", "Short", "Longer", "Ok");
    assertThat(
            PointThinning.thin(
                names,
                name -> new PointThinning.NamedPoint(1, 1, 10, name.length()),
                Comparator.comparing(names::indexOf),
                0))
        .containsExactly("First name", "Second name", "Short", "Ok");
  }
}
