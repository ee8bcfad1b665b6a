package org.labelpack.io.tiles;

import static java.util.Objects.requireNonNull;

import io.tileverse.vectortile.mvt.LayerBuilder;
import io.tileverse.vectortile.mvt.VectorTileBuilder;
import io.tileverse.vectortile.mvt.VectorTileCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Numeral;
import org.labelpack.collection.IntList;
import org.labelpack.concurrent.Workers;
import org.labelpack.io.FileNames;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.Codec;
import org.labelpack.spill.SpillFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Collects features and writes them as vector tiles. They wait in a temporary file, and memory
 * holds only an index. A point goes into one tile, and a line into all that its bounds touch.
 */
public final class TileSet implements AutoCloseable {
  private static final int EXTENT = 4096;
  private static final int BUFFER = 32;
  private static final int TILES_PER_BATCH = 512;

  private final int minZoom;
  private final int maxZoom;
  private final SpillFile records = new SpillFile();
  private final Map<Tile, IntList> tiles = new HashMap<>();
  private final Map<String, Map<String, String>> fields = new LinkedHashMap<>();
  private final Map<String, List<String>> names = new HashMap<>();

  /** In world coordinates, which run from 0 to 1 and start at the north-west corner. */
  private final Envelope bounds = new Envelope();

  public TileSet(int minZoom, int maxZoom) {
    this.minZoom = minZoom;
    this.maxZoom = maxZoom;
  }

  /** Declares a layer's properties. Types that vector tiles lack become text. */
  public void declare(String layer, Map<String, Class<?>> columns) {
    Map<String, String> types = new LinkedHashMap<>();
    columns.forEach((name, type) -> types.put(name, tileJsonType(type)));
    fields.put(layer, types);
    names.put(layer, List.copyOf(columns.keySet()));
  }

  /** Adds a point or a line in world coordinates (0 to 1), with values in the declared order. */
  public void add(String layer, int zoom, Coordinate[] points, List<@Nullable Object> values) {
    int side = 1 << zoom;
    double units = (double) side * EXTENT;
    Envelope box = new Envelope();
    for (Coordinate point : points) {
      double y = Math.max(0, Math.min(units - 1, Math.rint(point.y * units)));
      box.expandToInclude(Math.rint(point.x * units), y);
    }
    box.expandBy(points.length > 1 ? BUFFER : 0);
    for (long column = (long) Math.floor(box.getMinX() / EXTENT);
        column <= Math.floor(box.getMaxX() / EXTENT);
        column++) {
      for (int row = (int) Math.max(0, box.getMinY() / EXTENT);
          row <= Math.min(side - 1, box.getMaxY() / EXTENT);
          row++) {
        Coordinate[] local = new Coordinate[points.length];
        for (int i = 0; i < local.length; i++) {
          double x = Math.rint(points[i].x * units);
          double y = local.length == 1 ? box.getMinY() : Math.rint(points[i].y * units);
          local[i] = new Coordinate(x - column * EXTENT, y - (double) row * EXTENT);
        }
        List<@Nullable Object> record = new ArrayList<>(values);
        record.add(layer);
        record.add(
            local.length == 1
                ? Shapes.FACTORY.createPoint(local[0])
                : Shapes.FACTORY.createLineString(local));
        Tile tile = new Tile(zoom, Math.floorMod(column, side), row);
        tiles.computeIfAbsent(tile, key -> new IntList()).add(records.size());
        records.add(Codec.encode(record));
      }
    }
    bounds.expandToInclude(points[0].x - Math.floor(points[0].x), points[0].y);
  }

  /** The bounds of the features in degrees, with a small margin. */
  public Envelope degrees() {
    Envelope box = bounds.isNull() ? new Envelope(0, 1, 0, 1) : new Envelope(bounds);
    box.expandBy(1.0 / (1 << maxZoom) / 16);
    box = box.intersection(new Envelope(0, 1, 0, 1));
    return new Envelope(
        360 * box.getMinX() - 180,
        360 * box.getMaxX() - 180,
        latitude(box.getMinY()),
        latitude(box.getMaxY()));
  }

  /** The file's extension decides the format. The attribution is HTML. */
  public void write(Path file, String attribution, Workers workers)
      throws IOException, SQLException {
    List<Tile> order =
        tiles.keySet().stream()
            .map(tile -> Map.entry(tile.id(), tile))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    boolean isPmtiles = FileNames.extension(file).equals("pmtiles");
    try (Archive.Writer out = isPmtiles ? new PmtilesWriter(file) : new MbtilesWriter(file)) {
      for (int from = 0; from < order.size(); from += TILES_PER_BATCH) {
        List<Tile> batch = order.subList(from, Math.min(order.size(), from + TILES_PER_BATCH));
        List<byte[]> encoded = workers.map(batch.size(), i -> encode(batch.get(i)));
        for (int i = 0; i < batch.size(); i++) {
          out.add(batch.get(i), encoded.get(i));
        }
      }
      if (order.isEmpty()) {
        // PMTiles allows no empty directory.
        out.add(new Tile(minZoom, 0, 0), gzip(new byte[0]));
      }
      out.finish(new Archive.Facts(minZoom, maxZoom, degrees(), fields, attribution));
    }
  }

  @Override
  public void close() {
    records.close();
  }

  static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private byte[] encode(Tile tile) {
    VectorTileBuilder builder =
        new VectorTileBuilder()
            .setExtent(EXTENT)
            .setClipBuffer(BUFFER)
            .setUsePrecisionModelSnapping(false);
    Map<String, LayerBuilder> layers = new TreeMap<>();
    for (int index : requireNonNull(tiles.get(tile)).toArray()) {
      List<@Nullable Object> record = Codec.decode(records.get(index));
      String layer = String.valueOf(record.get(record.size() - 2));
      List<String> keys = requireNonNull(names.get(layer));
      Map<String, Object> properties = new LinkedHashMap<>();
      for (int i = 0; i < record.size() - 2; i++) {
        Object value = Numeral.bare(record.get(i));
        if (value != null) {
          boolean isNative = value instanceof Number || value instanceof Boolean;
          properties.put(keys.get(i), isNative ? value : Formula.format(value));
        }
      }
      layers
          .computeIfAbsent(layer, name -> builder.layer().name(name))
          .feature(properties, (Geometry) requireNonNull(record.get(record.size() - 1)));
    }
    layers.values().forEach(LayerBuilder::build);
    return gzip(new VectorTileCodec().encode(builder.build()));
  }

  private static String tileJsonType(Class<?> type) {
    return Number.class.isAssignableFrom(type)
        ? "Number"
        : type == Boolean.class ? "Boolean" : "String";
  }

  private static double latitude(double share) {
    return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * share))));
  }
}
