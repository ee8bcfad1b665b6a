package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labelpack.concurrent.Workers;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Slots;

class BatchesTest {
  private final List<Block> read = new ArrayList<>();

  private Batches<String> batches(List<Block> blocks, int load) {
    SlotSource<String> source =
        new SlotSource<>(
            Slots.GRID,
            blocks.stream().collect(Collectors.toMap(block -> block, block -> load)),
            block -> {
              read.add(block);
              return Slots.content(List.of());
            });
    return new Batches<>(source, new JobThreads(Workers.SERIAL, new Progress()));
  }

  private static List<Block> row(int length) {
    return IntStream.range(0, length).mapToObj(column -> new Block(column, 0)).toList();
  }

  @Test
  void goesBandByBandFromLeftToRight() {
    List<Block> blocks =
        List.of(
            new Block(5, -1), new Block(0, 7), new Block(1, 0), new Block(1, 1), new Block(0, 8));
    assertThat(batches(blocks, 1).cut(Set.copyOf(blocks))).containsExactly(blocks);
  }

  @Test
  void aBatchEndsAtItsLoadOrAtItsNumberOfBlocks() {
    assertThat(batches(row(7), 10_000).cut(row(7))).map(List::size).containsExactly(3, 3, 1);
    assertThat(batches(row(5000), 1).cut(row(5000))).map(List::size).containsExactly(4096, 904);
  }

  @Test
  void aBlockIsReadAgainOnlyAfterItWasDropped() {
    List<Block> blocks = row(2);
    Batches<String> batches = batches(blocks, 1);
    batches.hold(blocks.stream());
    read.clear();
    batches.hold(Stream.of(blocks.get(1), new Block(9, 9)));
    batches.hold(blocks.stream());
    assertThat(read).containsExactly(blocks.get(0));
  }
}
