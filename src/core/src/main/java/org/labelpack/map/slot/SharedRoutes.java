package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.text.StyledText;

/** Finds routes that are separate features of one geometry. They share one row of shields. */
final class SharedRoutes {
  /** The lines to label. One that stands for several has all their texts. */
  final List<LabelFeature> lines = new ArrayList<>();

  private final Map<Integer, List<LabelFeature>> sharers = new HashMap<>();

  /** Takes lines in a fixed order. */
  SharedRoutes(List<LabelFeature> all) {
    Map<List<Object>, List<LabelFeature>> roads = new LinkedHashMap<>();
    for (LabelFeature line : all) {
      if (line.symbology().shield().isEmpty()) {
        lines.add(line);
      } else {
        List<Object> road = List.of(line.labelClass(), line.geometry().norm());
        roads.computeIfAbsent(road, key -> new ArrayList<>()).add(line);
      }
    }
    for (List<LabelFeature> road : roads.values()) {
      LabelFeature first = road.get(0);
      List<String> numbers = road.stream().map(LabelFeature::text).distinct().sorted().toList();
      lines.add(first.with(StyledText.of(String.join(";", numbers))));
      sharers.put(first.number(), road.subList(1, road.size()));
    }
  }

  /** Some of the lines, and then those that they stand for. */
  List<LabelFeature> withSharers(List<LabelFeature> some) {
    List<LabelFeature> all = new ArrayList<>(some);
    some.forEach(line -> all.addAll(sharers.getOrDefault(line.number(), List.of())));
    return List.copyOf(all);
  }
}
