package org.labelpack.spill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Items that are held in memory, and moved to a {@link SpillFile} once there are too many. Add all,
 * then read from any thread.
 */
public final class SpillList<V> implements AutoCloseable {
  private final int maxInMemory;
  private final Function<V, List<@Nullable Object>> encoder;
  private final Function<List<@Nullable Object>, V> decoder;
  private List<V> held = new ArrayList<>();
  private @Nullable SpillFile file;

  /** Takes functions between an item and values that {@link Codec} can write. */
  public SpillList(
      int maxInMemory,
      Function<V, List<@Nullable Object>> encoder,
      Function<List<@Nullable Object>, V> decoder) {
    this.maxInMemory = maxInMemory;
    this.encoder = encoder;
    this.decoder = decoder;
  }

  public void add(V item) {
    held.add(item);
    if (file == null && held.size() > maxInMemory) {
      file = new SpillFile();
    }
    if (file != null) {
      for (V next : held) {
        file.add(Codec.encode(encoder.apply(next)));
      }
      held = new ArrayList<>(1);
    }
  }

  public boolean isSpilled() {
    return file != null;
  }

  public int size() {
    return file == null ? held.size() : file.size();
  }

  public V get(int index) {
    return file == null ? held.get(index) : decoder.apply(Codec.decode(file.get(index)));
  }

  /** The items at some indexes. */
  public List<V> get(int[] indexes) {
    return stream(indexes.length, i -> indexes[i]).toList();
  }

  /** All items in order, each read only when it is needed. */
  public Stream<V> stream() {
    return stream(size(), index -> index);
  }

  private Stream<V> stream(int count, IntUnaryOperator indexes) {
    return file == null
        ? IntStream.range(0, count).map(indexes).mapToObj(held::get)
        : file.get(count, indexes).map(Codec::decode).map(decoder);
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
