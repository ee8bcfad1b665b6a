package org.labelpack.process;

import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.spec.Rule;

/**
 * Publishes the processes. Their parameters come from the same rules as the command line's flags.
 */
public final class LabelpackProcessFactory implements ProcessFactory {
  static final String RESULT = "result";

  private static final Name PLACE = new NameImpl("labelpack", "Place");
  private static final Name SELECT = new NameImpl("labelpack", "Select");

  /** Used by the service loader. */
  public LabelpackProcessFactory() {}

  @Override
  public InternationalString getTitle() {
    return new SimpleInternationalString("Labelpack");
  }

  @Override
  public InternationalString getTitle(Name name) {
    return new SimpleInternationalString(isPlace(name) ? "Place labels" : "Select label boxes");
  }

  @Override
  public Set<Name> getNames() {
    return new LinkedHashSet<>(List.of(PLACE, SELECT));
  }

  @Override
  public InternationalString getDescription(Name name) {
    return new SimpleInternationalString(
        (isPlace(name) ? "Labels features" : "Chooses among label boxes")
            + " without overlaps, and without seams between tiles.");
  }

  @Override
  public Map<String, Parameter<?>> getParameterInfo(Name name) {
    Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
    add(parameters, "data", SimpleFeatureCollection.class, true, "The features.");
    add(
        parameters,
        "outputBBOX",
        ReferencedEnvelope.class,
        true,
        "The extent of the map, in its CRS.");
    add(parameters, "outputWidth", Integer.class, true, "The width of the map in pixels.");
    add(parameters, "outputHeight", Integer.class, true, "The height of the map in pixels.");
    if (isPlace(name)) {
      for (Rule rule : Rule.values()) {
        add(parameters, rule.key(), String.class, rule == Rule.TEXT, rule.description());
      }
      add(
          parameters,
          "output",
          String.class,
          false,
          "The layer to return: labels, label_boxes, label_leaders or label_symbols.");
    } else {
      add(
          parameters,
          "weight",
          String.class,
          false,
          "What a box is worth. Default: the column weight, or else 1.");
      add(
          parameters,
          "group",
          String.class,
          false,
          "At most one box of a group is chosen. Default: the column group.");
      add(parameters, "priority", String.class, false, Rule.PRIORITY.description());
    }
    add(
        parameters,
        "reach",
        String.class,
        false,
        "How many pixels a label may lie from its place, and a line is followed. Default: 256.");
    add(parameters, "dpi", String.class, false, "The renderer's dpi. In GeoServer it is known.");
    add(parameters, "solver", String.class, false, "auto, pas, quick or greedy.");
    add(parameters, "effort", String.class, false, "fast or normal. Default: fast.");
    add(parameters, "k", String.class, false, "The scheme competes with the best k labels.");
    add(parameters, "epsilon", String.class, false, "The share of that optimum which it may lose.");
    add(parameters, "seed", String.class, false, "Seeds the search.");
    return parameters;
  }

  @Override
  public org.geotools.process.Process create(Name name) {
    return isPlace(name) ? new PlaceProcess() : new SelectProcess();
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(
      Name name, @Nullable Map<String, Object> parameters) {
    Map<String, Parameter<?>> results = new LinkedHashMap<>();
    add(
        results,
        RESULT,
        SimpleFeatureCollection.class,
        true,
        isPlace(name) ? "The labels, in the input's CRS." : "The chosen boxes.");
    return results;
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }

  @Override
  public String getVersion(Name name) {
    return "1.0.0";
  }

  @Override
  public boolean isAvailable() {
    return true;
  }

  @Override
  public Map<RenderingHints.Key, ?> getImplementationHints() {
    return Map.of();
  }

  private static boolean isPlace(Name name) {
    return name.getLocalPart().equals(PLACE.getLocalPart());
  }

  private static <T> void add(
      Map<String, Parameter<?>> parameters,
      String key,
      Class<T> type,
      boolean required,
      String description) {
    parameters.put(
        key,
        new Parameter<>(
            key,
            type,
            new SimpleInternationalString(key),
            new SimpleInternationalString(description),
            required,
            required ? 1 : 0,
            1,
            null,
            Map.of()));
  }
}
