package org.labelpack.io.tiles;

/** A tile of Web Mercator, with rows from the north. */
public record Tile(int zoom, int x, int y) {
  /** The highest zoom level that the JavaScript reader of PMTiles supports. */
  public static final int MAX_ZOOM = 26;

  /** The PMTiles id, which counts the tiles level by level, each level along a Hilbert curve. */
  long id() {
    long id = ((1L << (2 * zoom)) - 1) / 3;
    int column = x;
    int row = y;
    for (int half = (1 << zoom) / 2; half > 0; half /= 2) {
      int right = (column & half) == 0 ? 0 : 1;
      int lower = (row & half) == 0 ? 0 : 1;
      id += (long) half * half * ((3 * right) ^ lower);
      if (lower == 0) {
        int turned = right == 1 ? ~row : row;
        row = right == 1 ? ~column : column;
        column = turned;
      }
    }
    return id;
  }
}
