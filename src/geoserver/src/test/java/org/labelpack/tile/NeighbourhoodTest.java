package org.labelpack.tile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

class NeighbourhoodTest {
  private static final CellGrid GRID = new CellGrid(1024);

  private static final Box TILE = new Box(0, 0, 256, 256);

  private static final Place TOWN = new Place("town", 100, 2);

  private final UnitCache<Chosen<String>> cache = new UnitCache<>(1000, text -> 0);

  private final AtomicInteger blocksMade = new AtomicInteger();

  /** A feature with one candidate, 40 pixels wide. */
  private record Place(String name, double x, double weight) {
    LabelSlot<String> slot() {
      Box box = new Box(x - 20, 100, x + 20, 110);
      return new LabelSlot<>(
          x, 100, 0, null, "", 0, 0, List.of(new LabelSlot.Choice<>(box, List.of(), weight, name)));
    }
  }

  private BlockContent<String> content(Block block, List<Place> places) {
    blocksMade.incrementAndGet();
    return new BlockContent<>() {
      private static final long serialVersionUID = 1;

      @Override
      protected List<LabelSlot<String>> make() {
        return places.stream().map(Place::slot).toList();
      }
    };
  }

  private List<String> labels(Box area, String settings, Place... places) {
    Neighbourhood<Place, String> neighbourhood =
        new Neighbourhood<>(new TileFrame(GRID, area, 8192), cache, settings, this::content);
    for (Place place : places) {
      neighbourhood.add(
          place,
          new Envelope(place.x, place.x, 100, 100),
          () -> Fingerprint.of(place.toString().getBytes(UTF_8)));
    }
    List<String> labels = new ArrayList<>();
    neighbourhood.solve(
        SolveOptions.defaults(), (name, window) -> labels.add(name + "@" + window.copy()));
    return labels;
  }

  @Test
  void givesTheLabelsThatReachIntoTheRequest() {
    assertThat(labels(TILE, "", TOWN, new Place("edge", 270, 1), new Place("beyond", 400, 1)))
        .containsExactlyInAnyOrder("town@0", "edge@0");
  }

  @Test
  void aLabelOutsideTheRequestStillBlocksOneInside() {
    assertThat(labels(TILE, "", new Place("inside", 250, 1), new Place("outside", 280, 5)))
        .isEmpty();
  }

  @Test
  void tellsOnWhichCopyOfTheWorldALabelLies() {
    assertThat(labels(new Box(8192, 0, 8448, 256), "", TOWN)).containsExactly("town@1");
  }

  @Test
  void theSameFeaturesInAnotherOrderComeFromTheCache() {
    Place village = new Place("village", 200, 1);
    List<String> first = labels(TILE, "", TOWN, village);
    blocksMade.set(0);
    assertThat(labels(TILE, "", village, TOWN)).hasSize(2).isEqualTo(first);
    assertThat(blocksMade).hasValue(0);
  }

  @Test
  void aChangeFarAwayLeavesTheCacheValid() {
    labels(TILE, "", TOWN);
    blocksMade.set(0);
    assertThat(labels(TILE, "", TOWN, new Place("far", 3500, 1))).containsExactly("town@0");
    assertThat(blocksMade).hasValue(0);
  }

  @Test
  void aChangeNearbyIsSolvedAgain() {
    labels(TILE, "", TOWN);
    assertThat(labels(TILE, "", TOWN, new Place("city", 110, 9))).containsExactly("city@0");
  }

  @Test
  void otherSettingsAreSolvedAgain() {
    labels(TILE, "zoom 9", TOWN);
    blocksMade.set(0);
    labels(TILE, "zoom 10", TOWN);
    assertThat(blocksMade).hasPositiveValue();
  }
}
