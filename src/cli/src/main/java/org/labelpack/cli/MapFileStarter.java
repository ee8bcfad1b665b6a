package org.labelpack.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.FileLayer;
import org.labelpack.mapfile.MapFile;
import org.labelpack.markup.Json;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A first map file for all layers of a file, with a projection and a scale that suit them. */
final class MapFileStarter {
  static final String SCHEMA_FILE = "labelpack.schema.json";

  /** Data that spans more degrees of longitude is a map of the world. */
  private static final double WORLD_DEGREES = 150;

  /** The square pixels to allow for each name, within the limits on the map's longer side. */
  private static final double ROOM_PER_NAME = 4000;

  private static final double MIN_SIDE = 1200;
  private static final double MAX_SIDE = 4000;
  private static final String WATER = "(?i).*(water|lake|river|stream|ocean|sea|canal).*";

  private final List<SuggestedLayer> layers;

  /** A layer with the rules that its columns suggest, either of which may be empty. */
  record SuggestedLayer(
      FileLayer features, int dimension, long count, Envelope bounds, String text, String weight) {
    String name() {
      return features.getSchema().getTypeName();
    }

    @Nullable CoordinateReferenceSystem crs() {
      return features.getSchema().getCoordinateReferenceSystem();
    }
  }

  /** Takes layers that have shapes. Areas go below lines, and large ones below small ones. */
  MapFileStarter(List<SuggestedLayer> layers) {
    this.layers =
        layers.stream()
            .sorted(
                Comparator.comparingInt((SuggestedLayer layer) -> -layer.dimension)
                    .thenComparing(layer -> layer.name().matches(WATER) == (layer.dimension == 2)))
            .toList();
  }

  /** A CRS for the map, or empty if the layers' own suits it. */
  String crs() {
    if (layers.stream().anyMatch(layer -> layer.crs() == null)) {
      return "";
    }
    Envelope degrees = bounds(Crs.WGS84);
    CoordinateReferenceSystem own = layers.get(0).crs();
    if (own instanceof ProjectedCRS && !(Crs.isWebMercator(own) && degrees.getHeight() > 10)) {
      return "";
    } else if (degrees.getWidth() > WORLD_DEGREES
        && degrees.getMinY() < 45
        && degrees.getMaxY() > -45) {
      return "EPSG:8857";
    }
    Coordinate centre = degrees.centre();
    double latitude = degrees.getWidth() > WORLD_DEGREES ? Math.copySign(90, centre.y) : centre.y;
    return String.format(
        Locale.ROOT, "+proj=laea +lat_0=%.1f +lon_0=%.1f +datum=WGS84", latitude, centre.x);
  }

  /** Takes the further settings of the input, with its path from the map file's folder. */
  String text(Map<String, String> input) {
    StringBuilder text = new StringBuilder("# yaml-language-server: $schema=" + SCHEMA_FILE + "\n");
    text.append("version: " + MapFile.VERSION + "\n");
    if (Postgres.isAddress(input.getOrDefault("input", ""))) {
      text.append("# This file holds no password. Give one in PGPASSWORD or .pgpass.\n");
    }
    Map<String, String> top = new LinkedHashMap<>(input);
    top.put("crs", crs());
    top.put("scale", String.format(Locale.ROOT, "%.0f", scale()));
    top.put(
        "background", layers.get(0).dimension == 2 && crs().equals("EPSG:8857") ? "#dcebf2" : "");
    top.forEach((key, value) -> add(text, "", key, value));
    text.append("layers:\n");
    for (SuggestedLayer layer : layers) {
      add(text, "  - ", "layer", layer.name());
      rules(layer).forEach((key, value) -> add(text, "    ", key, value));
    }
    return text.toString();
  }

  private static Map<String, String> rules(SuggestedLayer layer) {
    boolean isWater = layer.name().matches(WATER);
    Map<String, String> rules = new LinkedHashMap<>();
    rules.put("text", layer.text);
    rules.put("weight", layer.text.isEmpty() ? "" : layer.weight);
    rules.put("size", layer.dimension == 2 && !isWater ? "12" : "10");
    rules.put("font", isWater ? "DejaVu Sans Oblique" : "");
    rules.put("color", isWater ? "#2f6b9a" : layer.dimension == 2 ? "#6b5f73" : "");
    rules.put("fill", layer.dimension == 2 ? (isWater ? "#aad3df" : "#f1ecdf") : "");
    rules.put("stroke", isWater ? "#8fbfd3" : layer.dimension == 2 ? "#c5bba8" : "");
    return rules;
  }

  /** A round scale. Unlike a fitted one, it stays the same when the data changes. */
  private double scale() {
    CoordinateReferenceSystem crs = crs().isEmpty() ? layers.get(0).crs() : Crs.parse(crs());
    Envelope bounds = bounds(crs);
    double names = layers.stream().mapToLong(layer -> layer.text.isEmpty() ? 0 : layer.count).sum();
    double breadth = Math.max(bounds.minExtent(), bounds.maxExtent() / 3);
    double wanted = Math.sqrt(names * ROOM_PER_NAME * bounds.maxExtent() / breadth);
    double side = Math.max(MIN_SIDE, Math.min(MAX_SIDE, wanted));
    double exact =
        bounds.maxExtent() == 0
            ? 5000
            : bounds.maxExtent() * Crs.metresPerUnit(crs) / side / Scale.PIXEL_METRES;
    return Math.max(1, new BigDecimal(exact).round(new MathContext(2)).doubleValue());
  }

  private Envelope bounds(@Nullable CoordinateReferenceSystem crs) {
    Envelope all = new Envelope();
    for (SuggestedLayer layer : layers) {
      Reprojection toMap = new Reprojection(layer.crs(), crs);
      all.expandToInclude(
          layer.bounds.getArea() > 0
              ? toMap.apply(layer.bounds)
              : toMap.apply(Shapes.FACTORY.toGeometry(layer.bounds)).getEnvelopeInternal());
    }
    return all;
  }

  /** A JSON string is a YAML string too. */
  private static void add(StringBuilder text, String indent, String key, String value) {
    if (!value.isEmpty()) {
      boolean isPlain = value.matches("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_.()/ -]*(?<! )|EPSG:\\d+");
      text.append(indent + key + ": " + (isPlain ? value + "\n" : Json.write(value, false)));
    }
  }
}
