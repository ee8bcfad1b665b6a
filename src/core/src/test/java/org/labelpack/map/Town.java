package org.labelpack.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.geotools.data.collection.ListFeatureCollection;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.setting.Arguments;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A seeded layer of points, lines and areas around the corners of cells, with seeded rules. */
public final class Town {
  public static final int ZOOM = 12;
  public static final double METRES = Scale.metresPerPixelAt(ZOOM);

  /** No feature lies further from the origin, in pixels. */
  public static final int RADIUS = 2800;

  public final ListFeatureCollection features;
  public final Map<String, String> rules = new TreeMap<>(Map.of("text", "name"));

  private final Random random;

  public Town(long seed) {
    random = new Random(seed);
    Map<String, Class<?>> columns = new LinkedHashMap<>(Map.of("geom", Geometry.class));
    columns.put("name", String.class);
    List.of("rank", "px", "py").forEach(column -> columns.put(column, Double.class));
    features = new ListFeatureCollection(Features.type("town", Crs.webMercator(), columns));
    for (int spot = 0; spot < 4; spot++) {
      double x = 1024 * random.nextInt(-2, 3);
      double y = 2048 * random.nextInt(-1, 2);
      for (int i = 0; i < 14; i++) {
        add(x + random.nextInt(-120, 120), y + random.nextInt(-120, 120), spot);
      }
    }
    chooseRules();
  }

  public MapLayer layer() {
    return new MapLayer(features, new Arguments(rules).rules());
  }

  private void add(double x, double y, int spot) {
    int kind = random.nextInt(5);
    if (kind < 3) {
      add(point(x, y), "Place " + random.nextInt(40));
    } else if (kind == 3) {
      add(point(x, y).buffer(METRES * random.nextInt(3, 70), 2), "Park " + random.nextInt(9));
    } else {
      String name = "Road " + spot + random.nextInt(3);
      double angle = random.nextDouble(2 * Math.PI);
      Coordinate from = point(x, y).getCoordinate();
      for (int piece = random.nextInt(3); piece >= 0; piece--) {
        angle += random.nextDouble(-0.3, 0.3);
        double length = METRES * random.nextInt(30, 110);
        Coordinate to =
            new Coordinate(from.x + length * Math.cos(angle), from.y + length * Math.sin(angle));
        add(Shapes.FACTORY.createLineString(new Coordinate[] {from, to}), name);
        from = to;
      }
    }
  }

  private void add(Geometry geometry, String name) {
    Coordinate pin = random.nextInt(12) == 0 ? geometry.getCoordinate() : null;
    Object[] values = {
      geometry,
      name,
      1.0 + random.nextInt(4),
      pin == null ? null : pin.x + 20 * METRES,
      pin == null ? null : pin.y
    };
    features.add(Features.feature(features.getSchema(), "f" + features.size(), values));
  }

  private static Geometry point(double x, double y) {
    return Shapes.FACTORY.createPoint(new Coordinate(METRES * x, METRES * y));
  }

  private void chooseRules() {
    for (Rule rule : Rule.values()) {
      String[] values = values(rule).split("\\|");
      if (rule == Rule.PIN_Y ? rules.containsKey("pin-x") : random.nextInt(3) == 0) {
        rules.put(rule.key(), values[random.nextInt(values.length)]);
      }
    }
  }

  /** A new rule does not compile until it has values here. */
  private static String values(Rule rule) {
    return switch (rule) {
      case TEXT -> "name|strToUpperCase(name)";
      case WEIGHT, PRIORITY, STROKE_WIDTH -> "rank|rank * rank";
      case FILTER -> "rank > 1";
      case FONT, FALLBACK_FONT -> "DejaVu Sans Bold";
      case SIZE -> "14|8 + 2 * rank";
      case COLOR, FILL, STROKE, HALO_COLOR, SHIELD_FILL, SHIELD_STROKE -> "#336699";
      case HALO, PADDING, GAP -> "0|6";
      case SYMBOL_SIZE -> "0|6|3 * rank";
      case ICON -> "a.svg|if_then_else(greaterThan(rank, 2), 'a.svg', '')";
      case ICON_FOLDER -> "icons";
      case OPTIONAL -> "text|icon|both";
      case SHIELD -> "if_then_else(greaterThan(rank, 2), 'box', '')";
      case HALO_OPACITY, SPREAD -> "0.5|1";
      case LETTER_SPACING -> "1|2pt";
      case ALIGN -> "left|right";
      case KERNING -> "true";
      case DIRECTION -> "line";
      case PARTS -> "all";
      case PIN_ANGLE -> "10 * rank";
      case PACKING -> "bare";
      case PLACEMENT -> "point|straight|along";
      case POSITIONS -> "n,s|c|e";
      case SYMBOLS -> "all|ranked|none";
      case LINE_SIDE -> "above|below,on";
      case MAX_BEND -> "5|60";
      case REPEAT -> "80|5000";
      case MERGE, OUTSIDE -> "false";
      case MIN_DISTANCE -> "0|300|1100";
      case WRAP -> "2";
      case MIN_SIZE -> "7";
      case SHORT_TEXT -> "strSubstring(name, 0, 2)";
      case CALLOUT -> "30";
      case OBSTACLE -> "0.3|forbid";
      case PIN_X -> "px";
      case PIN_Y -> "py";
      case MINZOOM -> "3";
      case MAXZOOM -> "20";
      case KEEP -> "all|rank";
    };
  }
}
