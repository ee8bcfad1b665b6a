package org.labelpack.spill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;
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

  private static final byte BYTES = 7;
  private static final byte NUMERAL = 8;
  private static final byte DATE = 9;
  private static final byte MOMENT = 10;
  private static final byte JSON = 11;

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
      } else if (value instanceof LocalDate date) {
        out.put(DATE).putLong(date.toEpochDay());
      } else if (value instanceof Numeral number) {
        List<@Nullable Object> parts =
            Arrays.asList(Numeral.bare(number), number.plain, number.toString());
        out = put(out, NUMERAL, encode(parts));
      } else if (value instanceof Geometry geometry) {
        out = put(out, GEOMETRY, new WKBWriter().write(geometry));
      } else if (value instanceof byte[] bytes) {
        out = put(out, BYTES, bytes);
      } else {
        byte kind = value instanceof Moment ? MOMENT : value instanceof JsonText ? JSON : TEXT;
        out = put(out, kind, value.toString().getBytes(UTF_8));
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
            case BYTES -> bytes(in);
            case NUMERAL -> numeral(decode(ByteBuffer.wrap(bytes(in))));
            case DATE -> LocalDate.ofEpochDay(in.getLong());
            case MOMENT -> new Moment(new String(bytes(in), UTF_8));
            case JSON -> new JsonText(new String(bytes(in), UTF_8));
            default -> null;
          });
    }
    return values;
  }

  private static ByteBuffer put(ByteBuffer out, byte kind, byte[] bytes) {
    return room(out, 5 + bytes.length).put(kind).putInt(bytes.length).put(bytes);
  }

  private static Numeral numeral(List<@Nullable Object> parts) {
    return new Numeral(
        (Number) requireNonNull(parts.get(0)),
        String.valueOf(parts.get(1)),
        String.valueOf(parts.get(2)));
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
