package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.Constants;
import org.wololo.flatgeobuf.PackedRTree;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/**
 * Reads a FlatGeobuf file from start to end, through the library's generated classes. The library
 * has no reader of whole features, and its conversion to JTS rejects arcs and collections.
 */
final class FlatGeobufReader implements Rows {
  private static final int MAX_RECORD_BYTES = 1 << 29;

  private final InputStream in;
  private final Header header;
  private final int[] columnTypes;
  private long count;

  private FlatGeobufReader(InputStream in) throws IOException {
    this.in = in;
    if (!Constants.isFlatgeobuf(ByteBuffer.wrap(in.readNBytes(Constants.MAGIC_BYTES.length)))) {
      throw new IOException("it is no FlatGeobuf file");
    }
    header = Header.getRootAsHeader(record(in).orElseThrow(EOFException::new));
    if (header.columnsLength() > Dataset.MAX_COLUMNS
        || header.featuresCount() > Integer.MAX_VALUE
        || header.indexNodeSize() == 1) {
      throw new IOException(
          "its header is damaged, or it has more than " + Dataset.MAX_COLUMNS + " columns");
    }
    columnTypes =
        IntStream.range(0, header.columnsLength()).map(i -> header.columns(i).type()).toArray();
    if (header.indexNodeSize() > 0 && header.featuresCount() > 0) {
      in.skipNBytes(PackedRTree.calcSize((int) header.featuresCount(), header.indexNodeSize()));
    }
  }

  static Table table(Path file) throws IOException {
    try (InputStream in = open(file)) {
      FlatGeobufReader reader = new FlatGeobufReader(in);
      List<String> names =
          IntStream.range(0, reader.columnTypes.length)
              .mapToObj(i -> requireNonNullElse(reader.header.columns(i).name(), ""))
              .toList();
      List<Class<?>> types =
          Arrays.stream(reader.columnTypes).<Class<?>>mapToObj(FlatGeobufReader::type).toList();
      String crs = reader.header.crs() == null ? "" : declared(reader.header.crs());
      return new Table(
          true, names, types, crs, false, "UTF-8", wanted -> new FlatGeobufReader(open(file)));
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    Optional<ByteBuffer> record = record(in);
    if (record.isEmpty()) {
      if (count < header.featuresCount()) {
        throw new EOFException();
      }
      return null;
    }
    Feature feature = Feature.getRootAsFeature(record.get());
    List<@Nullable Object> values =
        new ArrayList<>(Collections.nCopies(columnTypes.length + 1, null));
    org.wololo.flatgeobuf.generated.Geometry geometry = feature.geometry();
    if (geometry != null) {
      checkSize(geometry, record.get().capacity());
      int type = header.geometryType() == 0 ? geometry.type() : header.geometryType();
      values.set(0, geometry(geometry, type));
    }
    ByteBuffer properties =
        feature.propertiesLength() == 0 ? ByteBuffer.allocate(0) : feature.propertiesAsByteBuffer();
    while (properties.remaining() > 1) {
      int column = Short.toUnsignedInt(properties.getShort());
      values.set(column + 1, value(properties, columnTypes[column]));
    }
    return new Row(Long.toString(count++), values);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static InputStream open(Path file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(file));
  }

  private static String declared(Crs crs) {
    String code = crs.code() > 0 ? Integer.toString(crs.code()) : crs.codeString();
    return Stream.of(
            code == null ? null : requireNonNullElse(crs.org(), "EPSG") + ":" + code, crs.wkt())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(DeclaredCrs.OR));
  }

  private static Geometry geometry(org.wololo.flatgeobuf.generated.Geometry shape, int code)
      throws IOException {
    ShapeType type = ShapeType.of(code);
    Coordinate[] points = new Coordinate[shape.xyLength() / 2];
    Arrays.setAll(points, i -> new Coordinate(shape.xy(2 * i), shape.xy(2 * i + 1)));
    if (type.hasPoints()) {
      return type.ofPoints(points);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < shape.partsLength(); i++) {
      int own = shape.parts(i).type();
      parts.add(geometry(shape.parts(i), own == 0 ? type.plainPart().code() : own));
    }
    for (int from = 0, end = 0; from < points.length; end++) {
      if (type == ShapeType.MULTIPOINT) {
        parts.add(ShapeType.POINT.ofPoints(new Coordinate[] {points[from++]}));
        continue;
      }
      int to = end < shape.endsLength() ? (int) shape.ends(end) : points.length;
      Coordinate[] run = Arrays.copyOfRange(points, from, to);
      boolean isFace = type == ShapeType.TIN;
      parts.add(isFace ? Shapes.polygon(List.of(Geometries.ring(run))) : Geometries.line(run));
      from = to;
    }
    return type.ofParts(parts);
  }

  /** Checks that a geometry fits in the bytes left in its record, and returns what then remains. */
  private static long checkSize(org.wololo.flatgeobuf.generated.Geometry geometry, long bytes)
      throws IOException {
    long left = bytes - 4 - 8 * Integer.toUnsignedLong(geometry.xyLength());
    left -= 4 * Integer.toUnsignedLong(geometry.endsLength());
    for (int part = 0; part < geometry.partsLength() && left >= 0; part++) {
      left = checkSize(geometry.parts(part), left);
    }
    for (int end = 0; end < geometry.endsLength() && left >= 0; end++) {
      left = geometry.ends(end) > geometry.xyLength() / 2 ? -1 : left;
    }
    if (left < 0) {
      throw new IOException("a geometry claims more points than it holds");
    }
    return left;
  }

  private static Optional<ByteBuffer> record(InputStream in) throws IOException {
    byte[] prefix = in.readNBytes(4);
    if (prefix.length == 0) {
      return Optional.empty();
    }
    int length = ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getInt();
    byte[] bytes = in.readNBytes(length < 0 || length > MAX_RECORD_BYTES ? 0 : length);
    if (bytes.length != length) {
      throw new EOFException();
    }
    return Optional.of(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
  }

  private static Class<?> type(int type) {
    return switch (type) {
      case ColumnType.Bool -> Boolean.class;
      case ColumnType.Float, ColumnType.Double -> Double.class;
      case ColumnType.Json -> JsonText.class;
      case ColumnType.DateTime -> Moment.class;
      case ColumnType.Binary -> byte[].class;
      default -> type <= ColumnType.ULong ? Long.class : String.class;
    };
  }

  private static Object value(ByteBuffer in, int type) {
    return switch (type) {
      case ColumnType.Bool -> in.get() != 0;
      case ColumnType.Byte -> (long) in.get();
      case ColumnType.UByte -> Byte.toUnsignedLong(in.get());
      case ColumnType.Short -> (long) in.getShort();
      case ColumnType.UShort -> Short.toUnsignedLong(in.getShort());
      case ColumnType.Int -> (long) in.getInt();
      case ColumnType.UInt -> Integer.toUnsignedLong(in.getInt());
      case ColumnType.Long -> in.getLong();
      case ColumnType.ULong -> {
        long number = in.getLong();
        yield number < 0 ? Long.toUnsignedString(number) : (Object) number;
      }
      case ColumnType.Float -> Double.valueOf(Float.toString(in.getFloat()));
      case ColumnType.Double -> in.getDouble();
      default -> {
        int length = in.getInt();
        byte[] bytes = new byte[in.slice(in.position(), length).remaining()];
        in.get(bytes);
        String text = new String(bytes, UTF_8);
        yield switch (type) {
          case ColumnType.Binary -> bytes;
          case ColumnType.Json -> JsonText.orText(text);
          case ColumnType.DateTime -> Moment.orText(text);
          default -> text;
        };
      }
    };
  }
}
