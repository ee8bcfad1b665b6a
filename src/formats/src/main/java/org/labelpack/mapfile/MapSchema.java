package org.labelpack.mapfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.spec.Rule;
import org.labelpack.markup.Json;
import org.labelpack.rule.ValueType;
import org.labelpack.setting.Setting;

/** A JSON Schema for map files, made from the tables of rules and settings. */
public final class MapSchema {
  private static final List<String> VALUE = List.of("string", "number", "boolean");

  private MapSchema() {}

  public static String text() {
    Map<String, Object> known = new HashMap<>();
    for (Setting setting : Setting.values()) {
      known.put(setting.key(), property(setting.type, setting.description));
    }
    for (Rule rule : Rule.values()) {
      known.put(rule.key(), property(rule.type(), describe(rule)));
    }
    known.put(
        "input", Json.object("description", "A file, from this one's folder.", "type", "string"));
    known.put("name", Json.object("description", "The layer's name in the output.", "type", VALUE));
    known.put(
        "version",
        Json.object(
            "description", "The version of the map file.",
            "type", "integer",
            "maximum", MapFile.VERSION));
    Map<String, @Nullable Object> layers =
        Json.object("description", "The layers, drawn in this order.", "type", "array");
    layers.putAll(Json.object("minItems", 1, "items", object(MapFile.LAYER_KEYS, known)));
    known.put("layers", layers);
    Map<String, @Nullable Object> schema =
        Json.object(
            "$schema", "http://json-schema.org/draft-07/schema#",
            "title", "Labelpack map file",
            "required", List.of("layers"));
    schema.putAll(object(MapFile.TOP_KEYS, known));
    schema.put("definitions", new TreeMap<>(known));
    return Json.write(schema, true);
  }

  /** A rule's help text, with its default. */
  public static String describe(Rule rule) {
    String usual = rule.defaultValue();
    return rule.description() + (usual.isEmpty() ? "" : " Default: " + usual + ".");
  }

  private static Map<String, @Nullable Object> object(
      List<String> keys, Map<String, Object> known) {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.stream()
        .filter(known::containsKey)
        .forEach(key -> properties.put(key, Json.object("$ref", "#/definitions/" + key)));
    return Json.object("type", "object", "additionalProperties", false, "properties", properties);
  }

  private static Object property(ValueType type, String description) {
    Map<String, @Nullable Object> property = Json.object("description", description);
    switch (type.syntax()) {
      case SWITCH, BOOLEAN -> property.put("type", "boolean");
      case ONE_WORD -> property.put("enum", type.words());
      default -> property.put("type", Stream.concat(VALUE.stream(), Stream.of("array")).toList());
    }
    if (type.syntax() == ValueType.Syntax.WORD_LIST) {
      property.put("examples", type.words());
    }
    return property;
  }
}
