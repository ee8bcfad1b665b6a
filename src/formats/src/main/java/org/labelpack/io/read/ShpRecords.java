package org.labelpack.io.read;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.io.FileNames;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * Reads the geometries of a .shp file, through its .shx index if it has one. Z and M are dropped.
 * The GeoTools bundle that we use has no shapefile module, and H2GIS refuses a file without a .shx.
 */
final class ShpRecords implements Closeable {
  private static final int HEADER_BYTES = 100;
  private static final int FILE_CODE = 9994;
  private static final int MAX_RECORD_BYTES = 1 << 29;

  private final long size;
  private final IntBuffer index;
  private final FileChannel channel;
  private DataInputStream in;
  private long position;

  ShpRecords(Path shp, Optional<Path> shx) throws IOException {
    size = declaredSize(shp);
    index = shx.isEmpty() ? IntBuffer.allocate(0) : index(shx.get());
    channel = FileChannel.open(shp);
    position = HEADER_BYTES;
    in = stream();
  }

  boolean hasNext() {
    return index.capacity() > 0 ? index.hasRemaining() : position < size;
  }

  /** Null for a null shape. */
  @Nullable Geometry next() throws IOException {
    // An edited file can have gaps and records out of order, which only the index knows of.
    long start = index.capacity() > 0 ? 2 * Integer.toUnsignedLong(index.get()) : position;
    if (index.capacity() > 0 && (index.get() == 0 || start == 0)) {
      return null;
    }
    if (start != position) {
      position = start;
      in = stream();
    }
    in.readInt();
    long length = 2L * in.readInt();
    if (length < 4 || length > Math.min(MAX_RECORD_BYTES, size - position - 8)) {
      throw new IOException("the shape at byte " + position + " has an impossible length");
    }
    position += 8 + length;
    return geometry(ByteBuffer.wrap(in.readNBytes((int) length)).order(ByteOrder.LITTLE_ENDIAN));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private DataInputStream stream() throws IOException {
    return new DataInputStream(
        new BufferedInputStream(Channels.newInputStream(channel.position(position))));
  }

  private static IntBuffer index(Path shx) throws IOException {
    int length = (int) declaredSize(shx) - HEADER_BYTES;
    return ByteBuffer.wrap(Files.readAllBytes(shx), HEADER_BYTES, length).asIntBuffer();
  }

  private static long declaredSize(Path file) throws IOException {
    try (DataInputStream header = new DataInputStream(Files.newInputStream(file))) {
      if (header.readInt() != FILE_CODE) {
        throw new IOException(FileNames.name(file) + " is not part of a shapefile");
      }
      header.skipNBytes(20);
      long declared = 2 * Integer.toUnsignedLong(header.readInt());
      if (declared < HEADER_BYTES || declared > Files.size(file)) {
        throw new IOException(
            FileNames.name(file) + " has " + Files.size(file) + " of its " + declared + " bytes");
      }
      return declared;
    }
  }

  private static @Nullable Geometry geometry(ByteBuffer record) throws IOException {
    int type = record.getInt();
    return switch (type) {
      case 0 -> null;
      case 1, 11, 21 -> Shapes.FACTORY.createPoint(points(record, 1)[0]);
      case 8, 18, 28 ->
          Shapes.FACTORY.createMultiPointFromCoords(points(record, record.position(36).getInt()));
      case 3, 13, 23 ->
          Shapes.FACTORY.buildGeometry(
              parts(record, false).stream().map(Geometries::line).toList());
      case 5, 15, 25 -> Geometries.polygons(Geometries.rings(parts(record, false).stream()));
      case 31 -> patches(record);
      default ->
          throw new IOException(
              "it has a shape of type " + type + ", which is no point, line or polygon");
    };
  }

  /** The faces of a 3D surface as polygons: strips and fans of triangles, and rings. */
  private static Geometry patches(ByteBuffer record) throws IOException {
    List<Coordinate[]> parts = parts(record, true);
    List<List<LinearRing>> faces = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      Coordinate[] points = parts.get(part);
      int kind = record.getInt(44 + 4 * (parts.size() + part));
      for (int i = 2; i < points.length && kind < 2; i++) {
        Coordinate[] corners = {points[kind == 0 ? i - 2 : 0], points[i - 1], points[i]};
        faces.add(new ArrayList<>(List.of(Geometries.ring(corners))));
      }
      if (kind >= 2) {
        // The even kinds start a face, and the odd ones are its holes.
        if (kind % 2 == 0 || faces.isEmpty()) {
          faces.add(new ArrayList<>());
        }
        faces.get(faces.size() - 1).add(Geometries.ring(points));
      }
    }
    return Shapes.FACTORY.buildGeometry(faces.stream().map(Shapes::polygon).toList());
  }

  private static List<Coordinate[]> parts(ByteBuffer record, boolean haveKinds) throws IOException {
    int partCount = record.position(36).getInt();
    int pointCount = record.getInt();
    int[] starts = new int[checked(partCount, 4, record) + 1];
    Arrays.setAll(starts, part -> part < partCount ? record.getInt() : pointCount);
    record.position(record.position() + (haveKinds ? 4 * partCount : 0));
    Coordinate[] points = points(record, pointCount);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int part = 0; part < partCount; part++) {
      if (starts[part] < 0 || starts[part] > starts[part + 1] || starts[part + 1] > pointCount) {
        throw new IOException("a shape's parts are out of order");
      }
      parts.add(Arrays.copyOfRange(points, starts[part], starts[part + 1]));
    }
    return parts;
  }

  private static Coordinate[] points(ByteBuffer record, int count) throws IOException {
    Coordinate[] points = new Coordinate[checked(count, 16, record)];
    Arrays.setAll(points, i -> new Coordinate(record.getDouble(), record.getDouble()));
    return points;
  }

  private static int checked(int count, int bytesEach, ByteBuffer record) throws IOException {
    if (count < 0 || count > record.remaining() / bytesEach) {
      throw new IOException("a shape claims more points than it holds");
    }
    return count;
  }
}
