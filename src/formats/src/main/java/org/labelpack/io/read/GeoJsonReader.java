package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a FeatureCollection, or a sequence of features, one feature at a time. JTS's GeoJSON reader
 * parses a whole document into memory, and reads only geometries.
 */
final class GeoJsonReader implements Rows {
  private static final int MAX_DEPTH = 64;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          // Python writes NaN, people leave commas and comments, and RFC 8142 has separators.
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private final JsonParser parser;
  private final Map<String, Class<?>> columns;

  /** The members of the top-level object that is being read, except its features. */
  private Map<String, @Nullable Object> root = new HashMap<>();

  private String crs = "";
  private boolean isBlank = true;
  private long count;

  private GeoJsonReader(Path file, Charset charset, Map<String, Class<?>> columns)
      throws IOException {
    this.columns = columns;
    parser =
        charset.equals(UTF_8)
            ? JSON.createParser(TextFile.bytes(file))
            : JSON.createParser(new InputStreamReader(TextFile.bytes(file), charset));
  }

  /** GeoJSON should be UTF-8, so another encoding is looked for only if it is not. */
  static Table table(Path file, ReadOptions options) throws IOException {
    try {
      return table(file, options.encoding().isEmpty() ? UTF_8 : TextFile.charset(file, options));
    } catch (JsonParseException e) {
      if (!e.getOriginalMessage().contains("UTF-8")) {
        throw e;
      }
      return table(file, TextFile.charset(file, options));
    }
  }

  /** Goes through the file once to find its columns. */
  private static Table table(Path file, Charset charset) throws IOException {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    try (GeoJsonReader reader = new GeoJsonReader(file, charset, columns)) {
      for (Map<?, ?> feature = reader.nextFeature();
          feature != null && columns.size() <= Dataset.MAX_COLUMNS;
          feature = reader.nextFeature()) {
        for (Map.Entry<?, ?> member : properties(feature).entrySet()) {
          columns.merge(
              String.valueOf(member.getKey()), type(member.getValue()), GeoJsonReader::wider);
        }
      }
      if (reader.isBlank) {
        throw new EOFException();
      }
      columns.replaceAll((name, type) -> type.equals(Void.class) ? String.class : type);
      List<String> names = List.copyOf(columns.keySet());
      List<Class<?>> types = List.copyOf(columns.values());
      Table.RowSource rows = wanted -> new GeoJsonReader(file, charset, columns);
      return new Table(true, names, types, reader.crs, true, charset.name(), rows);
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    Map<?, ?> feature = nextFeature();
    if (feature == null) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(columns.size() + 1);
    values.add(feature.get("geometry") instanceof Map<?, ?> geometry ? geometry(geometry) : null);
    columns.forEach((name, type) -> values.add(typed(properties(feature).get(name), type)));
    return new Row(Objects.toString(feature.get("id"), Long.toString(count++)), values);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private @Nullable Map<?, ?> nextFeature() throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      isBlank = false;
      int depth = parser.getParsingContext().getNestingDepth();
      if (token == JsonToken.START_OBJECT && depth == 1) {
        root = new HashMap<>();
      } else if (token == JsonToken.START_OBJECT && value() instanceof Map<?, ?> feature) {
        return feature;
      } else if (token == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        root.put(
            name,
            parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")
                ? List.of()
                : name.equals("properties") ? JsonText.members(parser) : value());
      } else if (token == JsonToken.END_OBJECT
          && (root.containsKey("features") || root.containsKey("geometry"))) {
        if (root.get("crs") instanceof Map<?, ?> member) {
          crs = Objects.toString(properties(member).get("name"), "");
        }
        if (!root.containsKey("features")) {
          return root;
        }
      } else if (token != JsonToken.END_ARRAY) {
        throw new IOException("it is JSON, but neither a GeoJSON Feature nor a FeatureCollection");
      }
    }
    return null;
  }

  private static @Nullable Object typed(@Nullable Object value, Class<?> type) {
    if (value != null && type.equals(String.class)) {
      return Formula.format(value);
    } else if (value instanceof Long whole && type.equals(Double.class)) {
      return Math.abs(whole) < 1L << 53
          ? (Object) whole.doubleValue()
          : new Numeral(whole.doubleValue(), whole.toString(), whole.toString());
    }
    return value instanceof String text ? Moment.orText(text) : value;
  }

  private @Nullable Object value() throws IOException {
    return JsonText.tree(parser, "properties"::equals);
  }

  private static Map<?, ?> properties(Map<?, ?> object) {
    return object.get("properties") instanceof Map<?, ?> properties ? properties : Map.of();
  }

  /** Void stands for a null, which fits a column of any type. */
  private static Class<?> type(@Nullable Object value) {
    Object typed = value instanceof String text ? Moment.orText(text) : value;
    return typed == null ? Void.class : typed.getClass();
  }

  private static Class<?> wider(Class<?> one, Class<?> other) {
    if (one.equals(other) || one.equals(Void.class) || other.equals(Void.class)) {
      return one.equals(Void.class) ? other : one;
    }
    if (List.of(LocalDate.class, Moment.class).containsAll(List.of(one, other))) {
      return Moment.class;
    }
    return Number.class.isAssignableFrom(one) && Number.class.isAssignableFrom(other)
        ? Double.class
        : String.class;
  }

  private static Geometry geometry(Map<?, ?> object) {
    Object coordinates = object.get("coordinates");
    return switch (String.valueOf(object.get("type"))) {
      case "Point" ->
          list(coordinates).isEmpty()
              ? Shapes.FACTORY.createPoint()
              : Shapes.FACTORY.createPoint(point(coordinates));
      case "MultiPoint" -> Shapes.FACTORY.createMultiPointFromCoords(points(coordinates));
      case "LineString" -> Geometries.line(points(coordinates));
      case "MultiLineString" -> collect(coordinates, part -> Geometries.line(points(part)));
      case "Polygon" -> polygon(coordinates);
      case "MultiPolygon" -> collect(coordinates, GeoJsonReader::polygon);
      case "GeometryCollection" ->
          collect(
              object.get("geometries"),
              part -> geometry(part instanceof Map<?, ?> member ? member : Map.of()));
      default ->
          throw new IllegalArgumentException("'" + object.get("type") + "' is no type of geometry");
    };
  }

  private static Geometry collect(@Nullable Object parts, Function<Object, Geometry> convert) {
    return Shapes.FACTORY.buildGeometry(list(parts).stream().map(convert).toList());
  }

  private static Geometry polygon(@Nullable Object rings) {
    return Shapes.polygon(list(rings).stream().map(ring -> Geometries.ring(points(ring))).toList());
  }

  private static Coordinate[] points(@Nullable Object positions) {
    return list(positions).stream().map(GeoJsonReader::point).toArray(Coordinate[]::new);
  }

  private static Coordinate point(@Nullable Object position) {
    List<?> numbers = list(position);
    if (numbers.size() < 2) {
      throw new IllegalArgumentException("a position has fewer than two numbers");
    }
    return new Coordinate(number(numbers.get(0)), number(numbers.get(1)));
  }

  private static double number(@Nullable Object value) {
    return value instanceof Number known
        ? known.doubleValue()
        : Formula.parse(String.valueOf(value));
  }

  private static List<?> list(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw new IllegalArgumentException("a geometry's coordinates do not match its type");
  }
}
