package org.labelpack.map.result;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * Everything that a user did to a result, which the next one has to hold too.
 *
 * @param rows the rows that were added to the layer labels
 * @param columns the columns that were added to it
 */
public record UserChanges(
    List<StoredEdit> edits, List<SimpleFeature> rows, Map<String, Class<?>> columns) {
  public static final UserChanges NONE = new UserChanges(List.of(), List.of(), Map.of());
}
