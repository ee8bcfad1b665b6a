package org.labelpack.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads well-known text. JTS's reader rejects arcs, GeoTools' rejects POINT Z, and both reject
 * TINs, open rings and one-point lines.
 */
final class Wkt {
  private static final Pattern TOKEN = Pattern.compile("\\s*+([(),]|[^\\s(),]++)");

  private final Matcher tokens;
  private String token = "";

  private Wkt(String text) {
    tokens = TOKEN.matcher(text);
    advance();
  }

  /** Skips a leading SRID=...; as PostGIS writes it. */
  static Geometry read(String text) throws IOException {
    boolean hasSrid = text.regionMatches(true, 0, "SRID=", 0, 5);
    Wkt reader = new Wkt(hasSrid ? text.substring(text.indexOf(';') + 1) : text);
    Geometry geometry = reader.geometry(null, 0);
    reader.expect("");
    return geometry;
  }

  private Geometry geometry(@Nullable ShapeType plain, int depth) throws IOException {
    if (depth > ShapeType.MAX_DEPTH) {
      throw new IOException("it is nested more than " + ShapeType.MAX_DEPTH + " deep");
    }
    boolean isNamed =
        plain == null
            || (token.length() > 2
                && Character.isLetter(token.charAt(0))
                && !token.equalsIgnoreCase("EMPTY"));
    ShapeType type = plain == null || isNamed ? type() : plain;
    if (accept("EMPTY")) {
      return type.hasPoints() ? type.ofPoints(new Coordinate[0]) : type.ofParts(List.of());
    } else if (type == ShapeType.POINT && !isNamed && !token.equals("(")) {
      return type.ofPoints(new Coordinate[] {point()});
    }
    expect("(");
    List<Coordinate> points = new ArrayList<>();
    List<Geometry> parts = new ArrayList<>();
    do {
      if (type.hasPoints()) {
        points.add(point());
      } else {
        parts.add(geometry(type.plainPart(), depth + 1));
      }
    } while (type != ShapeType.POINT && accept(","));
    expect(")");
    return type.hasPoints()
        ? type.ofPoints(points.toArray(new Coordinate[0]))
        : type.ofParts(parts);
  }

  private ShapeType type() throws IOException {
    String name = token.toUpperCase(Locale.ROOT).replace("LINEARRING", "LINESTRING");
    for (ShapeType type : ShapeType.values()) {
      if (name.startsWith(type.name())
          && List.of("", "Z", "M", "ZM").contains(name.substring(type.name().length()))) {
        advance();
        if (token.matches("(?i)Z|M|ZM")) {
          advance();
        }
        return ShapeType.of(type.code());
      }
    }
    throw new IOException("'" + token + "' is no type of geometry");
  }

  private Coordinate point() throws IOException {
    Coordinate point = new Coordinate(number(), number());
    for (int more = 0; more < 2 && !token.equals(",") && !token.equals(")"); more++) {
      number();
    }
    return point;
  }

  private double number() throws IOException {
    double number = Formula.parse(token);
    if (Double.isNaN(number) && !token.matches("(?i)[+-]?(nan|inf(inity)?)")) {
      throw unexpected("a number");
    }
    advance();
    return number;
  }

  private boolean accept(String wanted) {
    boolean isThere = token.equalsIgnoreCase(wanted);
    if (isThere) {
      advance();
    }
    return isThere;
  }

  private void expect(String wanted) throws IOException {
    if (!accept(wanted)) {
      throw unexpected(wanted.isEmpty() ? "the end" : wanted);
    }
  }

  private IOException unexpected(String wanted) {
    return new IOException(
        "expected " + wanted + ", but found " + (token.isEmpty() ? "the end" : token));
  }

  private void advance() {
    boolean hasNext = tokens.lookingAt();
    token = hasNext ? tokens.group(1) : "";
    if (hasNext) {
      tokens.region(tokens.end(), tokens.regionEnd());
    }
  }
}
