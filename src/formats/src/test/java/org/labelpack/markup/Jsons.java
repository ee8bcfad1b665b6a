package org.labelpack.markup;

import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Looks into JSON that a test has had written. */
public final class Jsons {
  private Jsons() {}

  /** The value at a path such as /layers/0/id, as text. */
  public static String find(String json, String path) {
    Object value = new Load(LoadSettings.builder().build()).loadFromString(json);
    for (String step : path.substring(1).split("/")) {
      value =
          value instanceof List<?> items
              ? items.get(Integer.parseInt(step))
              : ((Map<?, ?>) value).get(step);
    }
    return String.valueOf(value);
  }
}
