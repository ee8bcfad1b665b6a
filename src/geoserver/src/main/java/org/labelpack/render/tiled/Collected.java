package org.labelpack.render.tiled;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.solve.problem.Box;
import org.labelpack.tile.Fingerprint;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;

/** What is found around a tile, on the plane of pixels that all requests of its scale share. */
public sealed interface Collected {
  Geometry geometry();

  /** A hash of all that its label, or its effect on labels, depends on. */
  Fingerprint key();

  /** Whether features with the same text share a label, and whether their priorities add up. */
  enum Grouping {
    NONE,
    GROUPED,
    SUMMED
  }

  /**
   * A TextSymbolizer as evaluated for some features, which differ only in text and priority.
   *
   * @param number the symbolizer's place among those of the map
   * @param layer its layer's place, from the bottom
   * @param key a hash of all that the size and the positions of its labels depend on
   */
  record LabelClass(
      int number, int layer, SymbolizerOptions options, Grouping grouping, Fingerprint key) {}

  /** A value of {@code sortBy}. The sign is -1 for a descending order. */
  record SortValue(double number, String text, int sign) {}

  /**
   * A feature that wants a label.
   *
   * @param row its number in its layer, or 0 if it has none
   */
  record TileLabel(
      String text,
      double priority,
      LabelClass labelClass,
      List<SortValue> sortedBy,
      long row,
      Geometry geometry)
      implements Collected {
    /** What the style says of two labels of equal priority: the one that is drawn later wins. */
    static final Comparator<TileLabel> DRAWN_LAST_FIRST = (one, other) -> other.compareDrawing(one);

    /** Breaks the remaining ties as the stock code does, but without the order of reading. */
    static final Comparator<TileLabel> TIE_BREAK =
        Comparator.comparingLong((TileLabel label) -> -label.row)
            .thenComparingInt(label -> -label.labelClass.number)
            .thenComparing(label -> label.geometry.getCoordinate())
            .thenComparing(TileLabel::text)
            .thenComparingLong(label -> label.key().high());

    static final Comparator<TileLabel> BEST_FIRST =
        Comparator.comparingDouble((TileLabel label) -> -label.priority)
            .thenComparing(DRAWN_LAST_FIRST)
            .thenComparing(TIE_BREAK);

    public SymbolizerOptions options() {
      return labelClass.options;
    }

    @Override
    public Fingerprint key() {
      String words = sortedBy.isEmpty() ? text : text + sortedBy;
      ByteBuffer bytes = buffer(Character.BYTES * words.length(), geometry);
      bytes
          .putLong(labelClass.key.high())
          .putLong(labelClass.key.low())
          .putLong(row)
          .putDouble(priority);
      bytes.putInt(text.length());
      for (int i = 0; i < words.length(); i++) {
        bytes.putChar(words.charAt(i));
      }
      return withGeometry(bytes, geometry);
    }

    private int compareDrawing(TileLabel other) {
      int order = Integer.compare(labelClass.layer, other.labelClass.layer);
      order = order != 0 ? order : Integer.compare(sortedBy.size(), other.sortedBy.size());
      for (int i = 0; order == 0 && i < sortedBy.size(); i++) {
        SortValue mine = sortedBy.get(i);
        SortValue theirs = other.sortedBy.get(i);
        order = Integer.compare(mine.sign, theirs.sign);
        order = order != 0 ? order : mine.sign * Double.compare(mine.number, theirs.number);
        order = order != 0 ? order : mine.sign * mine.text.compareTo(theirs.text);
      }
      return order;
    }
  }

  /**
   * A symbol, a stroke or a fill with {@code labelObstacle}.
   *
   * @param extent how far it is drawn around each point of the geometry
   */
  record TileObstacle(Geometry geometry, Box extent) implements Collected {
    @Override
    public Fingerprint key() {
      ByteBuffer bytes = buffer(0, geometry);
      bytes.putDouble(extent.minX()).putDouble(extent.minY());
      bytes.putDouble(extent.maxX()).putDouble(extent.maxY());
      return withGeometry(bytes, geometry);
    }
  }

  /** Room for a few numbers, so many more bytes, and a geometry. One array is hashed fastest. */
  private static ByteBuffer buffer(int more, Geometry geometry) {
    int[] parts = {0};
    geometry.apply((GeometryComponentFilter) part -> parts[0]++);
    return ByteBuffer.allocate(
        64 + more + 2 * (Integer.BYTES * parts[0] + Double.BYTES * geometry.getNumPoints()));
  }

  private static Fingerprint withGeometry(ByteBuffer bytes, Geometry geometry) {
    geometry.apply(
        (GeometryComponentFilter)
            part -> bytes.putInt(part.getDimension()).putInt(part.getNumPoints()));
    geometry.apply((CoordinateFilter) point -> bytes.putDouble(point.x).putDouble(point.y));
    return Fingerprint.of(Hashing.murmur3_128().hashBytes(bytes.flip()));
  }
}
