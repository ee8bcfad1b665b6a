package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.concurrent.Workers;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Site;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;

class MendingTest {
  private static final CellGrid GRID = new CellGrid(100);

  private static final class Given extends Patch<Integer> {
    private final List<Site<Integer>> sites = new ArrayList<>();

    @Override
    protected List<Site<Integer>> make() {
      return sites;
    }
  }

  /** A row of boxes through many cells, in which each touches the next and outranks it. */
  private static SiteSource<Integer> dominoes(int count, int direction) {
    Map<Block, Given> patches = new HashMap<>();
    for (int i = 0; i < count; i++) {
      double x = 15.0 * i * direction;
      Site.Choice<Integer> choice =
          new Site.Choice<>(Shapes.around(x, 50, 10, 2), List.of(), 1 + i % 2, i);
      patches
          .computeIfAbsent(GRID.blockAt(x, 50), key -> new Given())
          .sites
          .add(new Site<>(x, 50, -i, null, "", 0, 0, List.of(choice)));
    }
    return new SiteSource<>(
        GRID,
        patches.keySet().stream().collect(Collectors.toMap(block -> block, block -> 4000)),
        patches::get);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aChainOfRanksIsFollowedThroughEveryCellAndBatch(int direction) {
    Crew crew = new Crew(Workers.SERIAL, new Progress());
    List<Integer> chosen = new ArrayList<>();
    Sweep.solve(dominoes(120, direction), SolveOptions.defaults().withThreads(1), crew)
        .selection()
        .forEachLabel(crew, chosen::add);
    assertThat(chosen)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 60).mapToObj(i -> 2 * i).toList());
  }
}
