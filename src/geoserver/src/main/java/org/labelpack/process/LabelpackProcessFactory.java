package org.labelpack.process;

import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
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
import org.labelpack.setting.Setting;

/** Publishes the processes, whose parameters come from the same rules as the command's flags. */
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
    Map<String, Parameter<?>> all = new LinkedHashMap<>();
    add(all, "data", SimpleFeatureCollection.class, true, "The features.");
    add(all, "outputBBOX", ReferencedEnvelope.class, true, "The extent of the map, in its CRS.");
    add(all, "outputWidth", Integer.class, true, "The width of the map in pixels.");
    add(all, "outputHeight", Integer.class, true, "The height of the map in pixels.");
    BiConsumer<String, String> text =
        (key, help) -> add(all, key, String.class, key.equals(Rule.TEXT.key()), help);
    if (isPlace(name)) {
      Arrays.stream(Rule.values()).forEach(rule -> text.accept(rule.key(), rule.description()));
      text.accept(
          "output", "The layer to return: labels, label_boxes, label_leaders or label_symbols.");
    } else {
      text.accept("weight", "What a box is worth. Default: the column weight, or else 1.");
      text.accept("group", Setting.GROUP.description);
      text.accept("priority", Rule.PRIORITY.description());
    }
    text.accept(
        "reach",
        "How many pixels a label may lie from its place, and a line is followed. Default: 256.");
    text.accept("dpi", "The renderer's dpi. In GeoServer it is known.");
    text.accept("solver", "auto, pas, quick or greedy.");
    text.accept("effort", "fast or normal. Default: fast.");
    for (Setting setting : List.of(Setting.K, Setting.EPSILON, Setting.SEED)) {
      text.accept(setting.key(), setting.description);
    }
    return all;
  }

  @Override
  public org.geotools.process.Process create(Name name) {
    return isPlace(name) ? new PlaceProcess() : new SelectProcess();
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(
      Name name, @Nullable Map<String, Object> parameters) {
    Map<String, Parameter<?>> results = new LinkedHashMap<>();
    String help = isPlace(name) ? "The labels, in the input's CRS." : "The chosen boxes.";
    add(results, RESULT, SimpleFeatureCollection.class, true, help);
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
    InternationalString title = new SimpleInternationalString(key);
    InternationalString help = new SimpleInternationalString(description);
    parameters.put(
        key,
        new Parameter<>(key, type, title, help, required, required ? 1 : 0, 1, null, Map.of()));
  }
}
