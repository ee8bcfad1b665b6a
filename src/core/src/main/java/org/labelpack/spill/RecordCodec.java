package org.labelpack.spill;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Flattens a record into the values that {@link Codec} writes, and builds it again. It follows the
 * record's components, which may be records, lists, enums, strings, geometries, coordinates, and
 * the types int, long, double and boolean. Any other class goes through Java's own serialisation,
 * which is slow, as it writes the descriptions of the classes each time.
 */
public final class RecordCodec<R extends Record> {
  private final Class<R> type;
  private final Map<Class<?>, Object> usualValues;
  private final Converter whole;

  /** Appends the values that stand for an object, and takes them from an iterator again. */
  private record Converter(
      BiConsumer<@Nullable Object, List<@Nullable Object>> writer,
      Function<Iterator<@Nullable Object>, @Nullable Object> reader) {
    /** For a type that takes one value. Null stays null. */
    static Converter of(Function<Object, Object> encoder, Function<Object, Object> decoder) {
      return new Converter(
          (value, out) -> out.add(value == null ? null : encoder.apply(value)),
          in -> {
            Object value = in.next();
            return value == null ? null : decoder.apply(value);
          });
    }
  }

  /** Takes, for some nested records, a value that is written in one byte and shared when read. */
  public RecordCodec(Class<R> type, Map<Class<?>, Object> usualValues) {
    this.type = type;
    this.usualValues = usualValues;
    whole = ofRecord(type);
  }

  public List<@Nullable Object> encode(R record) {
    List<@Nullable Object> values = new ArrayList<>(32);
    whole.writer.accept(record, values);
    return values;
  }

  public R decode(List<@Nullable Object> values) {
    return type.cast(requireNonNull(whole.reader.apply(values.iterator())));
  }

  /** Reads a serialised object. On Spark, SerializationUtils could not see Labelpack's classes. */
  public static Object deserialize(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read what this job wrote: " + e.getMessage(), e);
    }
  }

  private Converter converter(Type generic) {
    if (generic instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
      return ofList(converter(list.getActualTypeArguments()[0]));
    }
    if (!(generic instanceof Class<?> kind)
        || List.of(float.class, short.class, char.class, byte.class).contains(kind)) {
      throw new IllegalArgumentException("RecordCodec cannot write a " + generic.getTypeName());
    }
    if (kind.isRecord()) {
      Object usual = usualValues.get(kind);
      return usual == null ? ofRecord(kind) : unless(usual, ofRecord(kind));
    } else if (kind == int.class) {
      return Converter.of(value -> value, value -> ((Number) value).intValue());
    } else if (kind == Coordinate.class) {
      return Converter.of(
          value -> Shapes.FACTORY.createPoint((Coordinate) value),
          point -> ((Geometry) point).getCoordinate());
    } else if (kind.isEnum()) {
      List<Object> constants = Arrays.asList(kind.getEnumConstants());
      return Converter.of(constants::indexOf, index -> constants.get(((Number) index).intValue()));
    } else if (kind.isPrimitive()
        || List.of(String.class, Double.class, Geometry.class, Object.class).contains(kind)) {
      return Converter.of(value -> value, value -> value);
    }
    return Converter.of(
        value -> SerializationUtils.serialize((Serializable) value),
        bytes -> deserialize((byte[]) bytes));
  }

  private static Converter ofList(Converter item) {
    return new Converter(
        (value, out) -> {
          List<?> items = (List<?>) requireNonNull(value);
          out.add(items.size());
          items.forEach(one -> item.writer.accept(one, out));
        },
        in -> {
          @Nullable Object[] items = new Object[((Number) requireNonNull(in.next())).intValue()];
          Arrays.setAll(items, index -> item.reader.apply(in));
          return items.length == 0 ? List.of() : Arrays.asList(items);
        });
  }

  private static Converter unless(Object usual, Converter other) {
    return new Converter(
        (value, out) -> {
          out.add(usual.equals(value));
          if (!usual.equals(value)) {
            other.writer.accept(value, out);
          }
        },
        in -> (Boolean) requireNonNull(in.next()) ? usual : other.reader.apply(in));
  }

  private Converter ofRecord(Class<?> kind) {
    RecordComponent[] components = kind.getRecordComponents();
    Converter[] parts = new Converter[components.length];
    Field[] fields = new Field[components.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = converter(components[i].getGenericType());
      fields[i] = FieldUtils.getDeclaredField(kind, components[i].getName(), true);
    }
    Class<?>[] types = Arrays.stream(fields).map(Field::getType).toArray(Class<?>[]::new);
    Constructor<?> constructor = Failable.get(() -> kind.getConstructor(types));
    return new Converter(
        (value, out) -> {
          try {
            for (int i = 0; i < parts.length; i++) {
              parts[i].writer.accept(fields[i].get(value), out);
            }
          } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
          }
        },
        in -> {
          @Nullable Object[] values = new Object[parts.length];
          Arrays.setAll(values, i -> parts[i].reader.apply(in));
          return Failable.get(() -> constructor.newInstance(values));
        });
  }
}
