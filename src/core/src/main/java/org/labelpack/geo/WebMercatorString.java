package org.labelpack.geo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.labelpack.attribute.Formula;

/**
 * PROJ strings that put the degrees of WGS 84 on a sphere, as Web Mercator does: {@code
 * +proj=webmerc}, and the older spelling with {@code +nadgrids=@null}.
 */
final class WebMercatorString {
  private static final String RADIUS = "6378137";

  /** Parameters that have no effect on positions. */
  private static final Set<String> REMARKS =
      Set.of("no_defs", "type", "wktext", "over", "title", "vunits", "geoidgrids");

  private static final Map<String, String> OF_EPSG_3857 =
      Map.of(
          "proj", "merc",
          "R", RADIUS,
          "k_0", "1",
          "units", "m",
          "to_meter", "1",
          "axis", "enu",
          "pm", "greenwich");

  private WebMercatorString() {}

  /** Rewrites such a string as a projection of a sphere. Any other string is returned as it is. */
  static String onSphere(String text) {
    Map<String, String> values = new LinkedHashMap<>(ProjString.values(text));
    if (values.getOrDefault("proj", "").equals("webmerc")) {
      // PROJ's webmerc takes no notice of these.
      values.keySet().removeAll(Set.of("k_0", "lat_ts", "lat_0", "b", "rf", "f"));
      values.put("proj", "merc");
      values.putIfAbsent("R", values.getOrDefault("a", RADIUS));
    } else if (values.getOrDefault("nadgrids", "").equals("@null")
        && values.containsKey("a")
        && isSame(values.getOrDefault("a", ""), values.getOrDefault("b", ""))) {
      values.put("R", values.getOrDefault("a", ""));
    } else {
      return text;
    }
    values.keySet().removeAll(REMARKS);
    values.keySet().removeAll(Set.of("a", "b"));
    values.remove("nadgrids", "@null");
    // An ellipsoid or a datum that would move positions stays, and is refused later.
    for (String key : List.of("datum", "ellps", "towgs84")) {
      values.computeIfPresent(key, (k, v) -> v.matches("WGS84|GRS80|NAD83|[0.,]+") ? null : v);
    }
    return values.entrySet().stream()
        .map(one -> "+" + one.getKey() + "=" + one.getValue())
        .collect(Collectors.joining(" "));
  }

  /** Whether a string is EPSG:3857 in every parameter. */
  static boolean isEpsg3857(String text) {
    String sphere = onSphere(text);
    return !sphere.equals(text)
        && ProjString.values(sphere).entrySet().stream()
            .allMatch(one -> isSame(one.getValue(), OF_EPSG_3857.getOrDefault(one.getKey(), "0")));
  }

  private static boolean isSame(String one, String other) {
    return one.equals(other) || Formula.parse(one) == Formula.parse(other);
  }
}
