package org.labelpack.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** Writes values as bytes, for temporary files and fingerprints. Not a stored format. */
public final class Codec {
  private static final byte NULL = 0;
  private static final byte TEXT = 1;
  private static final byte LONG = 2;
  private static final byte DOUBLE = 3;
  private static final byte BOOLEAN = 4;
  private static final byte GEOMETRY = 5;
  private static final byte POINT = 6;

  private Codec() {}

  /** Whole numbers come back as longs, and values of other classes than these as text. */
  public static byte[] encode(List<@Nullable Object> values) {
    ByteBuffer out = ByteBuffer.allocate(256);
    for (Object value : values) {
      out = room(out, 17);
      if (value == null) {
        out.put(NULL);
      } else if (value instanceof Long || value instanceof Integer) {
        out.put(LONG).putLong(((Number) value).longValue());
      } else if (value instanceof Double number) {
        out.put(DOUBLE).putDouble(number);
      } else if (value instanceof Boolean flag) {
        out.put(BOOLEAN).put((byte) (flag ? 1 : 0));
      } else if (value instanceof Point point && !point.isEmpty()) {
        out.put(POINT).putDouble(point.getX()).putDouble(point.getY());
      } else {
        byte[] bytes =
            value instanceof Geometry geometry
                ? new WKBWriter().write(geometry)
                : value.toString().getBytes(UTF_8);
        out =
            room(out, 5 + bytes.length)
                .put(value instanceof Geometry ? GEOMETRY : TEXT)
                .putInt(bytes.length)
                .put(bytes);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  public static List<@Nullable Object> decode(ByteBuffer in) {
    List<@Nullable Object> values = new ArrayList<>();
    while (in.hasRemaining()) {
      values.add(
          switch (in.get()) {
            case TEXT -> new String(bytes(in), UTF_8);
            case LONG -> in.getLong();
            case DOUBLE -> in.getDouble();
            case BOOLEAN -> in.get() == 1;
            case POINT ->
                Shapes.FACTORY.createPoint(new Coordinate(in.getDouble(), in.getDouble()));
            case GEOMETRY -> geometry(bytes(in));
            default -> null;
          });
    }
    return values;
  }

  private static ByteBuffer room(ByteBuffer out, int needed) {
    return out.remaining() >= needed
        ? out
        : ByteBuffer.allocate(2 * out.position() + needed).put(out.flip());
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  private static Geometry geometry(byte[] wkb) {
    try {
      return new WKBReader(Shapes.FACTORY).read(wkb);
    } catch (ParseException e) {
      throw new IllegalStateException("a temporary file was changed while in use", e);
    }
  }
}
