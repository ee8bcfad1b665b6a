package org.labelpack.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An element of a CRS's well-known text, of either version.
 *
 * @param values texts without their quotes, numbers and bare words
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final int MAX_DEPTH = 20;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s,\\[\\]()\"]++)\\s*+([\\[(])?|([\\])]))");

  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < MAX_DEPTH; ) {
      if (token.group(3) != null) {
        String keyword = token.group(2).toUpperCase(Locale.ROOT);
        open.push(new WktNode(keyword, new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(4) == null) {
        String quoted = token.group(1);
        open.element().values.add(quoted == null ? token.group(2) : quoted.replace("\"\"", "'"));
      } else if (open.size() == 1) {
        return open.pop();
      } else {
        WktNode done = open.pop();
        open.element().children.add(done);
      }
    }
    throw new IllegalArgumentException("it is no well-known text");
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    return Double.parseDouble(values.get(index));
  }

  /** The children whose keyword matches a pattern. */
  List<WktNode> all(String keywords) {
    return children.stream().filter(child -> child.keyword.matches(keywords)).toList();
  }

  Optional<WktNode> child(String keywords) {
    return all(keywords).stream().findFirst();
  }

  /** The first such element at any depth, this one included. */
  Optional<WktNode> find(String keywords) {
    return keyword.matches(keywords)
        ? Optional.of(this)
        : children.stream().flatMap(child -> child.find(keywords).stream()).findFirst();
  }

  /** Its own code, such as EPSG:4326. */
  Optional<String> code() {
    return child("ID|AUTHORITY")
        .filter(id -> id.values.size() > 1)
        .map(id -> id.name() + ":" + id.values.get(1));
  }
}
