package org.labelpack.io.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Numeral;
import org.labelpack.markup.Json;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Turns Parquet's values into ours. Lists, maps and structures become JSON. */
final class ParquetValues {
  private static final long JULIAN_EPOCH_DAY = 2_440_588;

  private ParquetValues() {}

  static Class<?> type(Type column) {
    LogicalTypeAnnotation logicalType = column.getLogicalTypeAnnotation();
    if (!column.isPrimitive()
        || column.isRepetition(Type.Repetition.REPEATED)
        || logicalType instanceof LogicalTypeAnnotation.JsonLogicalTypeAnnotation) {
      return JsonText.class;
    } else if (logicalType instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return decimal.getScale() > 0
          ? Double.class
          : decimal.getPrecision() > 18 ? String.class : Long.class;
    } else if (logicalType instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
      return LocalDate.class;
    } else if (logicalType instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation) {
      return Moment.class;
    } else if (isText(logicalType)
        || logicalType instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation
        || logicalType instanceof LogicalTypeAnnotation.UUIDLogicalTypeAnnotation) {
      return String.class;
    }
    return switch (column.asPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> Boolean.class;
      case INT32, INT64 -> Long.class;
      case FLOAT, DOUBLE -> Double.class;
      case INT96 -> Moment.class;
      case BINARY, FIXED_LEN_BYTE_ARRAY -> byte[].class;
    };
  }

  static @Nullable Object value(Group row, int field) {
    Object value = field(row, field);
    return value instanceof Map<?, ?> || value instanceof List<?>
        ? new JsonText(Json.write(plain(value), false).strip())
        : value;
  }

  /** A shape from WKB, or from nested lists of x and y. */
  static @Nullable Geometry geometry(Group row, int field, String encoding) throws IOException {
    Object value = field(row, field);
    return value == null
        ? null
        : value instanceof byte[] wkb ? Wkb.read(ByteBuffer.wrap(wkb)) : shape(encoding, value);
  }

  private static Geometry shape(String kind, Object value) throws IOException {
    if (kind.startsWith("multi")) {
      List<Geometry> parts = new ArrayList<>();
      for (Object part : (List<?>) value) {
        parts.add(shape(kind.substring("multi".length()), part));
      }
      return Shapes.FACTORY.buildGeometry(parts);
    }
    return switch (kind) {
      case "point" -> ShapeType.POINT.ofPoints(points(List.of(value)));
      case "linestring" -> Geometries.line(points(value));
      case "polygon" ->
          Shapes.polygon(
              ((List<?>) value).stream().map(ring -> Geometries.ring(points(ring))).toList());
      default -> throw new IOException("its geometry is encoded as " + Names.shorten(kind));
    };
  }

  private static Coordinate[] points(Object list) {
    return ((List<?>) list)
        .stream().map(point -> point((Map<?, ?>) point)).toArray(Coordinate[]::new);
  }

  private static Coordinate point(Map<?, ?> point) {
    return new Coordinate(
        point.get("x") instanceof Double x ? x : Double.NaN,
        point.get("y") instanceof Double y ? y : Double.NaN);
  }

  private static @Nullable Object field(Group group, int field) {
    int count = group.getFieldRepetitionCount(field);
    if (group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
      return IntStream.range(0, count).mapToObj(index -> item(group, field, index)).toList();
    }
    return count == 0 ? null : item(group, field, 0);
  }

  private static Object item(Group group, int field, int index) {
    Type type = group.getType().getType(field);
    return type.isPrimitive()
        ? primitive(group, field, index, type.asPrimitiveType())
        : nested(group.getGroup(field, index), type.getLogicalTypeAnnotation());
  }

  private static Object nested(Group group, @Nullable LogicalTypeAnnotation logicalType) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (logicalType instanceof LogicalTypeAnnotation.ListLogicalTypeAnnotation) {
      // Old writers repeat the item itself, and new ones a group that holds it.
      Type repeated = group.getType().getType(0);
      boolean isWrapped =
          !repeated.isPrimitive()
              && repeated.asGroupType().getFieldCount() == 1
              && !repeated.getName().matches("array|.*_tuple");
      return IntStream.range(0, group.getFieldRepetitionCount(0))
          .mapToObj(index -> isWrapped ? field(group.getGroup(0, index), 0) : item(group, 0, index))
          .toList();
    } else if (logicalType instanceof LogicalTypeAnnotation.MapLogicalTypeAnnotation) {
      for (int index = 0; index < group.getFieldRepetitionCount(0); index++) {
        members.put(
            Formula.format(field(group.getGroup(0, index), 0)), field(group.getGroup(0, index), 1));
      }
    } else {
      for (int field = 0; field < group.getType().getFieldCount(); field++) {
        members.put(group.getType().getFieldName(field), field(group, field));
      }
    }
    return members;
  }

  private static Object primitive(Group group, int field, int index, PrimitiveType type) {
    LogicalTypeAnnotation logicalType = type.getLogicalTypeAnnotation();
    boolean isUnsigned =
        logicalType instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole
            && !whole.isSigned();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> group.getBoolean(field, index);
      case DOUBLE -> group.getDouble(field, index);
      case FLOAT -> Double.valueOf(Float.toString(group.getFloat(field, index)));
      case INT32 -> {
        int bits = group.getInteger(field, index);
        yield whole(isUnsigned ? Integer.toUnsignedLong(bits) : bits, logicalType);
      }
      case INT64 ->
          isUnsigned && group.getLong(field, index) < 0
              ? Long.toUnsignedString(group.getLong(field, index))
              : whole(group.getLong(field, index), logicalType);
      case INT96 -> julian(group.getInt96(field, index));
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(group.getBinary(field, index), logicalType);
    };
  }

  private static Object whole(long value, @Nullable LogicalTypeAnnotation logicalType) {
    if (logicalType instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value);
    } else if (logicalType instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation time) {
      String text = Instant.EPOCH.plus(value, ChronoUnit.valueOf(time.getUnit().name())).toString();
      return new Moment(time.isAdjustedToUTC() ? text : text.replace("Z", ""));
    } else if (logicalType instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(
          LocalTime.MIDNIGHT.plus(value, ChronoUnit.valueOf(time.getUnit().name())));
    }
    return logicalType instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal
        ? decimal(BigInteger.valueOf(value), decimal)
        : value;
  }

  private static Object bytes(Binary value, @Nullable LogicalTypeAnnotation logicalType) {
    if (logicalType instanceof LogicalTypeAnnotation.JsonLogicalTypeAnnotation) {
      return JsonText.orText(value.toStringUsingUTF8());
    } else if (logicalType instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return decimal(new BigInteger(value.getBytes()), decimal);
    } else if (logicalType instanceof LogicalTypeAnnotation.UUIDLogicalTypeAnnotation) {
      ByteBuffer halves = value.toByteBuffer();
      return new UUID(halves.getLong(), halves.getLong()).toString();
    }
    return isText(logicalType) ? value.toStringUsingUTF8() : value.getBytes();
  }

  private static Object decimal(
      BigInteger digits, LogicalTypeAnnotation.DecimalLogicalTypeAnnotation type) {
    BigDecimal value = new BigDecimal(digits, type.getScale());
    String text = value.toPlainString();
    return type.getScale() > 0
        ? new Numeral(value.doubleValue(), text, text)
        : type.getPrecision() > 18 ? text : (Object) value.longValue();
  }

  private static Moment julian(Binary value) {
    ByteBuffer bytes = value.toByteBuffer().slice().order(ByteOrder.LITTLE_ENDIAN);
    Instant time = Instant.EPOCH.plusNanos(bytes.getLong());
    return new Moment(time.plus(bytes.getInt() - JULIAN_EPOCH_DAY, ChronoUnit.DAYS).toString());
  }

  private static boolean isText(@Nullable LogicalTypeAnnotation logicalType) {
    return logicalType instanceof LogicalTypeAnnotation.StringLogicalTypeAnnotation
        || logicalType instanceof LogicalTypeAnnotation.EnumLogicalTypeAnnotation;
  }

  /** Replaces values for which JSON has no type, such as dates, with text. */
  private static Object plain(Object value) {
    if (value instanceof Map<?, ?> object) {
      Map<Object, @Nullable Object> members = new LinkedHashMap<>();
      object.forEach((key, member) -> members.put(key, member == null ? null : plain(member)));
      return members;
    } else if (value instanceof List<?> items) {
      return items.stream().map(item -> item == null ? null : plain(item)).toList();
    }
    return value instanceof Number || value instanceof Boolean
        ? requireNonNull(Numeral.bare(value))
        : Formula.format(value);
  }
}
