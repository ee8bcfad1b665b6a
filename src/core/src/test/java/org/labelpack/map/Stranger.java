package org.labelpack.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Features;
import org.labelpack.map.job.Runs;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a result as a stranger would, from the output's rows and the features alone, with JTS.
 * Layers of points have dots of the given widths.
 */
final class Stranger {
  private final Map<String, Geometry> features = new HashMap<>();
  private final Map<String, Double> drawnDots = new HashMap<>();
  private final List<Name> names = new ArrayList<>();

  private record Name(
      String feature, Geometry box, Geometry leader, double size, boolean isLevel, boolean isPin) {}

  Stranger(List<MapLayer> layers, Runs.Result result, Predicate<SimpleFeature> isPinned) {
    Map<Object, Geometry> leaders = new HashMap<>();
    result.layer("label_leaders").forEach(row -> leaders.put(id(row), Features.geometry(row)));
    Map<Object, SimpleFeature> runs = new HashMap<>();
    result.layer("labels").forEach(row -> runs.put(id(row), row));
    Map<String, Object> reasons = new HashMap<>();
    result.layer("unplaced").forEach(row -> reasons.put(source(row), row.getAttribute("reason")));
    Set<String> pinned = new HashSet<>();
    for (MapLayer layer : layers) {
      for (SimpleFeature feature : Maps.list(layer.features())) {
        String key = layer.name() + " " + feature.getID();
        features.put(key, Features.geometry(feature));
        String symbols = layer.rules().get(Rule.SYMBOLS);
        boolean isDrawn =
            !reasons.containsKey(key)
                || (!symbols.equals("labelled") && !reasons.get(key).equals("dot hidden"));
        if (isDrawn && features.get(key).getDimension() == 0) {
          drawnDots.put(key, Double.parseDouble(layer.rules().get(Rule.SYMBOL_SIZE)) / 2);
        }
        if (!layer.rules().get(Rule.PIN_X).isEmpty() && isPinned.test(feature)) {
          pinned.add(key);
        }
      }
    }
    for (SimpleFeature box : result.layer("label_boxes")) {
      SimpleFeature run = runs.get(id(box));
      names.add(
          new Name(
              source(run),
              Features.geometry(box),
              leaders.get(id(box)),
              (Double) run.getAttribute("font_size"),
              (Double) run.getAttribute("rotation") == 0,
              pinned.contains(source(run))));
    }
  }

  private static Object id(SimpleFeature row) {
    return row.getAttribute("label_id");
  }

  private static String source(SimpleFeature row) {
    return row.getAttribute("source_layer") + " " + row.getAttribute("source_id");
  }

  /** Each fault, as its kind and the feature whose label has it. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Name name : names) {
      Geometry own = features.get(name.feature);
      Map<String, Boolean> found =
          Map.of(
              "covers a dot", coversDot(name),
              "runs on", names.stream().anyMatch(other -> runsOn(name, other)),
              "loose leader", name.leader != null && name.leader.distance(own) > 8,
              "ambiguous", name.leader == null && own.getDimension() == 0 && isAmbiguous(name, own),
              "astray", name.leader == null && own.getDimension() == 2 && isAstray(name, own));
      found.forEach(
          (kind, isFound) -> {
            if (isFound && !name.isPin) {
              faults.add(kind + ": " + name.feature);
            }
          });
    }
    return faults;
  }

  private boolean coversDot(Name name) {
    return drawnDots.keySet().stream()
        .anyMatch(dot -> name.box.distance(features.get(dot)) < drawnDots.get(dot));
  }

  /** Another dot is about as near as its own, by their middles or by their edges. */
  private boolean isAmbiguous(Name name, Geometry own) {
    double distance = name.box.distance(own);
    return drawnDots.keySet().stream()
        .filter(dot -> !dot.equals(name.feature) && !isTwin(dot, own))
        .anyMatch(
            dot -> {
              double lead = name.box.distance(features.get(dot)) - distance;
              return lead < 1 || lead - drawnDots.get(dot) + drawnDots.get(name.feature) < 1;
            });
  }

  /** A dot that merges with the own is no rival, unless it has a name on it too. */
  private boolean isTwin(String dot, Geometry own) {
    return features.get(dot).distance(own) < drawnDots.get(dot)
        && names.stream().noneMatch(name -> name.feature.equals(dot) && !name.isPin);
  }

  private boolean isAstray(Name name, Geometry own) {
    List<Geometry> others =
        features.entrySet().stream()
            .filter(one -> one.getValue().getDimension() == 2 && !one.getKey().equals(name.feature))
            .map(Map.Entry::getValue)
            .filter(other -> other.isWithinDistance(name.box, 20))
            .toList();
    if (name.box.getCentroid().distance(own) < 0.5) {
      double theirs =
          others.stream().mapToDouble(one -> one.intersection(name.box).getArea()).sum();
      // The placer leaves out details of a quarter of a pixel.
      return theirs > own.intersection(name.box).getArea() + 0.03 * name.box.getArea();
    }
    double distance = name.box.distance(own);
    return distance > 5 || others.stream().anyMatch(one -> one.distance(name.box) < distance + 2);
  }

  private static boolean runsOn(Name one, Name other) {
    Envelope a = one.box.getEnvelopeInternal();
    Envelope b = other.box.getEnvelopeInternal();
    double em = Math.min(one.size, other.size);
    return one != other
        && one.isLevel
        && other.isLevel
        && Math.min(a.getMaxY(), b.getMaxY()) > Math.max(a.getMinY(), b.getMinY())
        && Math.max(a.getMinX(), b.getMinX()) - Math.min(a.getMaxX(), b.getMaxX()) < em / 2;
  }
}
