package org.labelpack.io.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads ISO and PostGIS well-known binary. JTS's reader rejects arcs, GeoTools' rejects ISO's codes
 * for Z and M, and both reject TINs.
 */
public final class Wkb {
  private Wkb() {}

  public static Geometry read(ByteBuffer in) throws IOException {
    return read(in, 0);
  }

  private static Geometry read(ByteBuffer in, int depth) throws IOException {
    if (depth > ShapeType.MAX_DEPTH) {
      throw new IOException("a geometry is nested more than " + ShapeType.MAX_DEPTH + " deep");
    }
    int code = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    // ISO adds thousands for z and m. PostGIS sets high bits for them, and for a CRS.
    int numbers = 2 + Integer.bitCount((code & 0xffff) / 1000 | code >>> 30);
    if ((code & 1 << 29) != 0) {
      in.getInt();
    }
    ShapeType type = ShapeType.of((code & 0xffff) % 1000);
    if (type.hasPoints()) {
      return type.ofPoints(points(in, type == ShapeType.POINT ? 1 : in.getInt(), numbers));
    }
    List<Geometry> parts = new ArrayList<>();
    for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
      parts.add(
          type == ShapeType.POLYGON || type == ShapeType.TRIANGLE
              ? Geometries.line(points(in, in.getInt(), numbers))
              : read(in, depth + 1));
    }
    return type.ofParts(parts);
  }

  private static Coordinate[] points(ByteBuffer in, int count, int numbers) throws IOException {
    if (count < 0 || count > in.remaining() / (8 * numbers)) {
      throw new IOException("a geometry claims more points than it holds");
    }
    Coordinate[] points = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      points[i] = new Coordinate(in.getDouble(), in.getDouble());
      in.position(in.position() + 8 * (numbers - 2));
    }
    return points;
  }
}
