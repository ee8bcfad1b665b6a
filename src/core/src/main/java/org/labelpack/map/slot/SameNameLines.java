package org.labelpack.map.slot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.collection.IntList;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.text.StyledText;
import org.locationtech.jts.geom.Coordinate;

/**
 * Groups the lines that share a name and lie near each other, directly or through others. Each
 * group is labelled as one thing, so a street of the same name in another town does not count as a
 * repeat.
 */
public final class SameNameLines {
  /** Lines are near if they have vertices in the same or in neighbouring squares of this side. */
  private static final double SQUARE_PIXELS = 128;

  private final LevelContext context;
  private final Map<GridKey, Integer> firstLines = new HashMap<>();
  private final IntList parents = new IntList();

  /** What lines must share. The feature is 0 unless the style keeps its lines apart. */
  private record NameKey(
      int labelClass, StyledText text, String shortText, List<Object> type, int feature) {}

  private record GridKey(NameKey name, long column, long row) {}

  public SameNameLines(LevelContext context) {
    this.context = context;
  }

  /** Takes a line, which gets the next number from 0. */
  public void add(LabelFeature line) {
    int number = parents.size();
    parents.add(number);
    NameKey name = name(line);
    for (Coordinate vertex : line.geometry().getCoordinates()) {
      long column = (long) Math.floor(vertex.x / SQUARE_PIXELS);
      long row = (long) Math.floor(vertex.y / SQUARE_PIXELS);
      Integer earlier = firstLines.putIfAbsent(new GridKey(name, column, row), number);
      if (earlier != null) {
        join(number, earlier);
      }
      for (int i = 0; earlier == null && i < 9; i++) {
        GridKey near = new GridKey(name, column + i % 3 - 1, row + i / 3 - 1);
        join(number, firstLines.getOrDefault(near, number));
      }
    }
  }

  /** A number that is equal for all lines that could be in one group. */
  public int hash(LabelFeature line) {
    return name(line).hashCode();
  }

  private NameKey name(LabelFeature line) {
    LabelFeature.Appearance look = line.appearance();
    int feature = context.style(line).lines().merges() ? 0 : line.number();
    List<Object> type = List.of(look.font(), look.size(), look.color(), look.symbology());
    return new NameKey(line.labelClass(), line.content(), line.shortText(), type, feature);
  }

  /** The numbers of each group's lines, all in rising order. */
  public List<int[]> groups() {
    Map<Integer, IntList> groups = new LinkedHashMap<>();
    for (int line = 0; line < parents.size(); line++) {
      groups.computeIfAbsent(root(line), key -> new IntList()).add(line);
    }
    return groups.values().stream().map(IntList::toArray).toList();
  }

  private void join(int one, int other) {
    int first = root(one);
    int second = root(other);
    parents.set(Math.max(first, second), Math.min(first, second));
  }

  private int root(int line) {
    int at = line;
    while (parents.get(at) != at) {
      parents.set(at, parents.get(parents.get(at)));
      at = parents.get(at);
    }
    return at;
  }
}
