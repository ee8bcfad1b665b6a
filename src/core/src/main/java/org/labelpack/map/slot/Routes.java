package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labelpack.map.feature.Subject;

/** Routes that are features of their own on one road, which share a row of shields there. */
final class Routes {
  /** The lines to label. One that stands for several has all their texts. */
  final List<Subject> lines = new ArrayList<>();

  private final Map<Integer, List<Subject>> sharers = new HashMap<>();

  /** Takes lines in a fixed order. */
  Routes(List<Subject> all) {
    Map<List<Object>, List<Subject>> roads = new LinkedHashMap<>();
    for (Subject line : all) {
      if (line.details().shield().isEmpty()) {
        lines.add(line);
      } else {
        roads
            .computeIfAbsent(
                List.of(line.layer(), line.geometry().norm()), key -> new ArrayList<>())
            .add(line);
      }
    }
    for (List<Subject> road : roads.values()) {
      Subject first = road.get(0);
      lines.add(
          first.with(
              first.geometry(),
              road.stream()
                  .map(Subject::text)
                  .distinct()
                  .sorted()
                  .collect(Collectors.joining(";"))));
      sharers.put(first.number(), road.subList(1, road.size()));
    }
  }

  /** Some of the lines, and then those that they stand for. */
  List<Subject> withSharers(List<Subject> some) {
    return sharers.isEmpty()
        ? some
        : Stream.concat(
                some.stream(),
                some.stream()
                    .flatMap(line -> sharers.getOrDefault(line.number(), List.of()).stream()))
            .toList();
  }
}
