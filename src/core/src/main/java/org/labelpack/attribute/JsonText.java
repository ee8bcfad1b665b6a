package org.labelpack.attribute;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A column's value that is a JSON object or array, kept as its text. */
public record JsonText(String text) implements Serializable {
  private static final class Parsers {
    static final JsonFactory JSON = new JsonFactory();
  }

  /** Reads the object or array at the parser's token, and leaves the parser on its last token. */
  public static JsonText read(JsonParser parser) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Parsers.JSON.createGenerator(text)) {
      json.copyCurrentStructure(parser);
    }
    return new JsonText(text.toString());
  }

  /** The value at a parser's token: a text, a long, a double, a boolean, JSON or null. */
  public static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT, START_ARRAY -> read(parser);
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? parser.getText()
              : (Object) parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** What the text holds, as maps, lists and plain values. */
  public @Nullable Object tree() throws IOException {
    try (JsonParser parser = Parsers.JSON.createParser(text)) {
      return parser.nextToken() == null ? null : tree(parser, name -> false);
    }
  }

  /**
   * Reads the value at the parser's token as maps, lists and plain values.
   *
   * @param isFlat accepts the names of members whose own members stay JSON if they are nested
   */
  public static @Nullable Object tree(JsonParser parser, Predicate<String> isFlat)
      throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, isFlat.test(name) ? members(parser) : tree(parser, isFlat));
      }
      return members;
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(tree(parser, isFlat));
      }
      return items;
    }
    return value(parser);
  }

  /** Reads an object whose nested values stay JSON. Any other value gives an empty map. */
  public static Map<String, @Nullable Object> members(JsonParser parser) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      parser.skipChildren();
      return members;
    }
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      members.put(name, value(parser));
    }
    return members;
  }

  /** Wraps a text that is exactly one JSON object or array. Any other is returned as it is. */
  public static Object orText(String text) {
    try (JsonParser parser = Parsers.JSON.createParser(text)) {
      JsonToken first = parser.nextToken();
      boolean isWhole =
          first != null && first.isStructStart() && parser.skipChildren().nextToken() == null;
      return isWhole ? new JsonText(text) : text;
    } catch (IOException e) {
      return text;
    }
  }

  /** Returns the value at a JSON pointer such as /tags/name, or null if there is none. */
  static @Nullable Object find(String text, String pointer) {
    try (JsonParser parser =
        new FilteringParserDelegate(
            Parsers.JSON.createParser(text),
            new JsonPointerBasedFilter(pointer),
            TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
            false)) {
      return parser.nextToken() == null ? null : value(parser);
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
