package org.labelpack.render.place;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.WKTWriter;

/**
 * Scenes that were recorded from the real renderer, as compressed JSON. A record is an array of its
 * components, so the files must be recorded again when one changes: see RealRecordingTest.
 */
public final class Recordings {
  public static final Path FOLDER = Path.of("src/geoserver/src/test/resources/recorded");

  private Recordings() {}

  public static void write(String name, StockScene scene) throws Exception {
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(new GZIPOutputStream(Files.newOutputStream(file(name))))) {
      write(json, scene);
    }
  }

  public static StockScene read(String name) {
    try (JsonParser json =
        new JsonFactory().createParser(new GZIPInputStream(Files.newInputStream(file(name))))) {
      json.nextToken();
      return (StockScene) read(json, StockScene.class);
    } catch (IOException | ReflectiveOperationException e) {
      throw new AssertionError(name, e);
    }
  }

  public static List<String> names() throws IOException {
    try (var files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".gz"))
          .map(name -> name.replace(".json.gz", ""))
          .sorted()
          .toList();
    }
  }

  private static Path file(String name) {
    return FOLDER.resolve(name + ".json.gz");
  }

  private static void write(JsonGenerator json, Object value) throws Exception {
    if (value instanceof Record) {
      json.writeStartArray();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        write(json, component.getAccessor().invoke(value));
      }
      json.writeEndArray();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Coordinate point) {
      write(json, new GeometryFactory().createPoint(point));
    } else if (value instanceof Geometry geometry) {
      WKTWriter writer = new WKTWriter();
      writer.setPrecisionModel(new PrecisionModel(100));
      json.writeString(writer.write(geometry));
    } else if (value instanceof Double number) {
      json.writeNumber(number.floatValue());
    } else {
      json.writeObject(value instanceof Enum<?> ? value.toString() : value);
    }
  }

  private static Object read(JsonParser json, Type type)
      throws IOException, ReflectiveOperationException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      return null;
    } else if (type instanceof ParameterizedType list) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json, list.getActualTypeArguments()[0]));
      }
      return items;
    }
    Class<?> kind = (Class<?>) type;
    if (!kind.isRecord()) {
      return parse(json.getText(), kind);
    }
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : kind.getRecordComponents()) {
      json.nextToken();
      values.add(read(json, component.getGenericType()));
    }
    json.nextToken();
    Class<?>[] types =
        Arrays.stream(kind.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    return kind.getConstructor(types).newInstance(values.toArray());
  }

  private static Object parse(String text, Class<?> kind) throws ReflectiveOperationException {
    return switch (kind.getSimpleName()) {
      case "String" -> text;
      case "double" -> Double.valueOf(text);
      case "int", "Integer" -> Integer.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      case "Geometry" -> Maps.wkt(text);
      case "Coordinate" -> Maps.wkt(text).getCoordinate();
      default -> kind.getField(text).get(null);
    };
  }
}
