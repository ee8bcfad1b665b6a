package org.labelpack.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Names;

/** The first few values of a column, and of the texts in it if it holds JSON objects. */
final class ColumnSamples {
  private static final int VALUES = 3;
  private static final int MEMBERS = 12;
  private static final int SEARCHED_OBJECTS = 1000;

  final Set<String> values = new LinkedHashSet<>();

  /** The members of JSON objects whose key can stand in a path such as tags.name. */
  final Map<String, ColumnSamples> members = new LinkedHashMap<>();

  private int objects;

  void add(@Nullable Object value) {
    String text = values.size() < VALUES ? Formula.format(value) : "";
    if (!text.isBlank()) {
      values.add(Names.shorten(text));
    }
    if (value instanceof JsonText json && objects < SEARCHED_OBJECTS) {
      objects++;
      object(json).forEach((key, member) -> addMember(String.valueOf(key), member));
    }
  }

  private void addMember(String key, @Nullable Object value) {
    if (value instanceof String
        && Formulas.isBareName(key)
        && (members.size() < MEMBERS || members.containsKey(key) || key.equals("name"))) {
      members.computeIfAbsent(key, first -> new ColumnSamples()).add(value);
    }
  }

  private static Map<?, ?> object(JsonText json) {
    try {
      return json.tree() instanceof Map<?, ?> object ? object : Map.of();
    } catch (IOException e) {
      return Map.of();
    }
  }
}
