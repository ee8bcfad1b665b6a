package org.labelpack.io.tiles;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;

/**
 * Reads the PMTiles of version 3 that {@link PmtilesWriter} wrote. The reader in tileverse-pmtiles
 * would add Jackson Databind, Caffeine and native zstd, only to serve a preview.
 */
final class Pmtiles implements Archive {
  static final int HEADER_BYTES = 127;
  static final String MAGIC = "PMTiles\3";

  private static final int MAX_DEPTH = 4;
  private static final int MAX_PIECE_BYTES = 1 << 26;

  private final FileChannel file;
  private final ByteBuffer header;

  /** An entry whose run length is 0 points to a leaf directory. */
  record DirectoryEntry(long id, long run, long offset, long length) {}

  Pmtiles(Path path) throws IOException {
    file = FileChannel.open(path);
    try {
      if (file.size() < MAGIC.length()
          || !new String(read(0, MAGIC.length()), UTF_8).equals(MAGIC)) {
        throw new IOException("it is no PMTiles of version 3");
      }
      header = ByteBuffer.wrap(read(0, HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      if (header.getLong(56) + header.getLong(64) > file.size()) {
        throw new EOFException();
      }
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public Optional<byte[]> gzipped(Tile tile) throws IOException {
    long id = tile.id();
    byte[] directory = read(header.getLong(8), header.getLong(16));
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      DirectoryEntry entry =
          entries(directory).stream()
              .filter(one -> one.id <= id)
              .reduce((one, later) -> later)
              .orElse(null);
      if (entry == null || (entry.run > 0 && id >= entry.id + entry.run)) {
        break;
      } else if (entry.run > 0) {
        return Optional.of(read(header.getLong(56) + entry.offset, entry.length));
      }
      directory = read(header.getLong(40) + entry.offset, entry.length);
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static List<DirectoryEntry> entries(byte[] gzipped) throws IOException {
    byte[] plain =
        new GZIPInputStream(new ByteArrayInputStream(gzipped)).readNBytes(MAX_PIECE_BYTES);
    CodedInputStream in = CodedInputStream.newInstance(plain);
    long[][] columns;
    try {
      columns = new long[4][(int) Math.min(in.readUInt64(), plain.length)];
      for (long[] column : columns) {
        for (int i = 0; i < column.length; i++) {
          column[i] = in.readUInt64();
        }
      }
    } catch (InvalidProtocolBufferException e) {
      throw new IOException("a directory of its tiles is damaged or ends too early", e);
    }
    List<DirectoryEntry> entries = new ArrayList<>();
    DirectoryEntry last = new DirectoryEntry(0, 0, 0, 0);
    for (int i = 0; i < columns[0].length; i++) {
      long offset = columns[3][i] == 0 ? last.offset + last.length : columns[3][i] - 1;
      last = new DirectoryEntry(last.id + columns[0][i], columns[1][i], offset, columns[2][i]);
      entries.add(last);
    }
    return entries;
  }

  private synchronized byte[] read(long offset, long length) throws IOException {
    if (length > MAX_PIECE_BYTES || offset + length > file.size()) {
      throw new EOFException();
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    IOUtils.readFully(file.position(offset), bytes);
    return bytes.array();
  }
}
