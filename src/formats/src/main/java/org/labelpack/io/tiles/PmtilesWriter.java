package org.labelpack.io.tiles;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.CodedOutputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileNames;
import org.labelpack.io.write.Output;
import org.labelpack.markup.Json;
import org.labelpack.spill.SpillFile;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes PMTiles of version 3: the header, the root directory, the metadata, the leaf directories
 * and the tiles. Planetiler's writer needs Java 21, and Labelpack runs on 17.
 */
final class PmtilesWriter implements Archive.Writer {
  /** The header and the root directory must lie within a client's first request. */
  private static final int FIRST_REQUEST_BYTES = 16_384;

  private static final int ENTRIES_PER_LEAF = 4096;
  private static final byte GZIP = 2;
  private static final byte VECTOR_TILES = 1;

  private final Path file;
  private final SpillFile tiles = new SpillFile();
  private final List<Pmtiles.DirectoryEntry> entries = new ArrayList<>();
  private long length;

  PmtilesWriter(Path file) {
    this.file = file;
  }

  @Override
  public void add(Tile tile, byte[] gzipped) {
    entries.add(new Pmtiles.DirectoryEntry(tile.id(), 1, length, gzipped.length));
    tiles.add(gzipped);
    length += gzipped.length;
  }

  @Override
  public void finish(Archive.Facts facts) throws IOException {
    ByteArrayOutputStream leaves = new ByteArrayOutputStream();
    byte[] root = directory(entries);
    for (int size = ENTRIES_PER_LEAF;
        root.length > FIRST_REQUEST_BYTES - Pmtiles.HEADER_BYTES;
        size *= 2) {
      leaves.reset();
      List<Pmtiles.DirectoryEntry> pointers = new ArrayList<>();
      for (int from = 0; from < entries.size(); from += size) {
        byte[] leaf = directory(entries.subList(from, Math.min(entries.size(), from + size)));
        pointers.add(
            new Pmtiles.DirectoryEntry(entries.get(from).id(), 0, leaves.size(), leaf.length));
        leaves.write(leaf);
      }
      root = directory(pointers);
    }
    Map<String, @Nullable Object> about =
        Json.object("name", FileNames.stem(file), "description", Output.STAMP, "type", "overlay");
    about.put("attribution", facts.attribution());
    about.put("vector_layers", facts.layers());
    byte[] metadata = TileSet.gzip(Json.write(about, false).getBytes(UTF_8));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      out.write(header(facts, root.length, metadata.length, leaves.size(), length));
      out.write(root);
      out.write(metadata);
      leaves.writeTo(out);
      for (int tile = 0; tile < tiles.size(); tile++) {
        out.write(tiles.get(tile).array());
      }
    }
  }

  @Override
  public void close() {
    tiles.close();
  }

  private byte[] header(Archive.Facts facts, long... sections) {
    ByteBuffer header =
        ByteBuffer.allocate(Pmtiles.HEADER_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(Pmtiles.MAGIC.getBytes(UTF_8));
    long offset = Pmtiles.HEADER_BYTES;
    for (long section : sections) {
      header.putLong(offset).putLong(section);
      offset += section;
    }
    // No tiles are shared, so the three counts are equal. The 1 says that they are in order.
    header.putLong(entries.size()).putLong(entries.size()).putLong(entries.size()).put((byte) 1);
    header.put(GZIP).put(GZIP).put(VECTOR_TILES);
    header.put((byte) facts.minZoom()).put((byte) facts.maxZoom());
    Envelope box = facts.degrees();
    DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
        .forEach(edge -> header.putInt((int) Math.round(edge * 1e7)));
    header.put((byte) facts.minZoom());
    return header.putInt((int) (box.centre().x * 1e7)).putInt((int) (box.centre().y * 1e7)).array();
  }

  /** Encodes a directory. An offset of 0 means that the bytes follow the previous entry's. */
  private static byte[] directory(List<Pmtiles.DirectoryEntry> entries) throws IOException {
    List<Long> numbers = new ArrayList<>(List.of((long) entries.size()));
    for (int i = 0; i < entries.size(); i++) {
      numbers.add(entries.get(i).id() - (i == 0 ? 0 : entries.get(i - 1).id()));
    }
    entries.forEach(entry -> numbers.add(entry.run()));
    entries.forEach(entry -> numbers.add(entry.length()));
    for (int i = 0; i < entries.size(); i++) {
      numbers.add(i == 0 ? entries.get(0).offset() + 1 : 0);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    for (long number : numbers) {
      out.writeUInt64NoTag(number);
    }
    out.flush();
    return TileSet.gzip(bytes.toByteArray());
  }
}
