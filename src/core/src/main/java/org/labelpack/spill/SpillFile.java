package org.labelpack.spill;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbered records in a temporary file, which vanishes with the process. Add all, then read from
 * any thread.
 */
public final class SpillFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_GAP_BYTES = 1 << 12;

  private final FileChannel channel;
  private final OutputStream out;
  private long[] offsets = new long[1024];
  private int size;

  public SpillFile() {
    try {
      channel =
          FileChannel.open(
              Files.createTempFile("labelpack", ".spill"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
    out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
  }

  public void add(byte[] record) {
    if (size + 1 == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[size + 1] = offsets[size] + record.length;
    size++;
    try {
      out.write(record);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public int size() {
    return size;
  }

  public ByteBuffer get(int index) {
    return read(index, index + 1);
  }

  /** The records at some indexes, in turn. Those that lie close together are fetched at once. */
  public Stream<ByteBuffer> get(int count, IntUnaryOperator indexes) {
    IntStream.Builder cuts = IntStream.builder();
    for (int i = 0, first = 0, last = 0; i < count; last = indexes.applyAsInt(i++)) {
      int index = indexes.applyAsInt(i);
      if (i == 0
          || index < last
          || offsets[index] - offsets[last + 1] > MAX_GAP_BYTES
          || offsets[index + 1] - offsets[first] > BUFFER_BYTES) {
        cuts.add(i);
        first = index;
      }
    }
    int[] starts = cuts.add(count).build().toArray();
    return IntStream.range(0, starts.length - 1)
        .boxed()
        .flatMap(run -> run(starts[run], starts[run + 1], indexes));
  }

  private Stream<ByteBuffer> run(int start, int end, IntUnaryOperator indexes) {
    int first = indexes.applyAsInt(start);
    ByteBuffer all = read(first, indexes.applyAsInt(end - 1) + 1);
    IntUnaryOperator place = index -> (int) (offsets[index] - offsets[first]);
    return IntStream.range(start, end)
        .map(indexes)
        .mapToObj(i -> all.slice(place.applyAsInt(i), (int) (offsets[i + 1] - offsets[i])));
  }

  private ByteBuffer read(int index, int end) {
    ByteBuffer record = ByteBuffer.allocate((int) (offsets[end] - offsets[index]));
    try {
      out.flush();
      while (record.hasRemaining()) {
        if (channel.read(record, offsets[index] + record.position()) < 0) {
          throw new EOFException("the file ends early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return record.flip();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "cannot use the temporary folder %s (%s); free some space, or pick another with JAVA_OPTS=-Djava.io.tmpdir=DIR"
            .formatted(System.getProperty("java.io.tmpdir"), cause.getMessage()),
        cause);
  }
}
