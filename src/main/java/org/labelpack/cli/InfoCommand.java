package org.labelpack.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.feature.Features;
import org.labelpack.feature.Formula;
import org.labelpack.feature.Names;
import org.labelpack.geo.Crs;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.FileLayer;
import org.labelpack.setting.Arguments;

/** Describes a file's layers, and suggests how to label each. */
final class InfoCommand {
  private static final int SAMPLES = 3;

  private final FileLayer layer;
  private final Map<String, Set<String>> samples = new LinkedHashMap<>();
  private final Set<String> kinds = new TreeSet<>();
  private long features;
  private long withGeometry;

  private InfoCommand(FileLayer layer) {
    this.layer = layer;
    Features.attributeNames(layer.getSchema())
        .forEach(name -> samples.put(name, new LinkedHashSet<>()));
    Features.forEach(layer, this::count);
  }

  static void run(Arguments arguments, Console console) {
    try (Inputs inputs = new Inputs(console)) {
      Dataset dataset = inputs.dataset(arguments, true);
      List<String> names =
          arguments.has("layer") || dataset.layerNames().isEmpty()
              ? List.of(arguments.text("layer"))
              : dataset.layerNames();
      List<InfoCommand> layers = names.stream().map(dataset::layer).map(InfoCommand::new).toList();
      console.close();
      layers.forEach(layer -> layer.print(console.out, arguments, dataset.layerNames().size() > 1));
    }
  }

  private void count(SimpleFeature feature) {
    features++;
    if (!Features.geometry(feature).isEmpty()) {
      withGeometry++;
      kinds.add(Features.geometry(feature).getGeometryType());
    }
    samples.forEach(
        (name, values) -> {
          String text = values.size() < SAMPLES ? Formula.format(feature.getAttribute(name)) : "";
          if (!text.isBlank()) {
            values.add(Names.shorten(text));
          }
        });
  }

  private void print(PrintWriter out, Arguments arguments, boolean needsLayer) {
    SimpleFeatureType schema = layer.getSchema();
    out.println("layer " + Names.shorten(schema.getTypeName()));
    out.printf(
        Locale.ROOT,
        "  features: %,d (%,d with a geometry: %s)%n",
        features,
        withGeometry,
        Names.list(kinds));
    out.println("  crs:      " + Crs.describe(schema.getCoordinateReferenceSystem()));
    out.println("  encoding: " + layer.encoding());
    int width =
        samples.keySet().stream().mapToInt(name -> Names.shorten(name).length()).max().orElse(1);
    samples.forEach(
        (name, values) ->
            out.printf(
                "  column %-" + width + "s  %-6s  %s%n",
                Names.shorten(name),
                isNumber(name) ? "number" : "text",
                String.join(" | ", values)));
    StringBuilder command =
        new StringBuilder(
            Names.quoted(arguments.text("input"))
                + (needsLayer ? " --layer " + Names.quoted(schema.getTypeName()) : ""));
    Stream.of("encoding", "source-crs")
        .filter(arguments::has)
        .forEach(key -> command.append(" --" + key + " " + Names.quoted(arguments.text(key))));
    if (schema.getGeometryDescriptor() == null) {
      out.println(
          Names.match("minx", samples.keySet()).isPresent()
              ? "  try: labelpack select " + command + " -o chosen.csv"
              : "  to label it, give it columns such as lon and lat, x and y, or wkt");
      return;
    }
    Optional<String> weight =
        column("pop\\w*|einwohner|weight", true)
            .map(
                name ->
                    " --weight "
                        + Names.quoted(name.matches("(?i)weight") ? name : "sqrt(" + name + ")"));
    Stream.of("name|label|title", ".*(name|label|title|text).*", ".*")
        .flatMap(pattern -> column(pattern, false).stream())
        .findFirst()
        .or(() -> samples.keySet().stream().findFirst())
        .ifPresent(
            text ->
                out.println(
                    "  try: labelpack place "
                        + command
                        + " --text "
                        + Names.quoted(text)
                        + weight.orElse("")
                        + " -o labels.gpkg --preview labels.png"));
  }

  private Optional<String> column(String pattern, boolean number) {
    return samples.keySet().stream()
        .filter(name -> name.matches("(?i)" + pattern) && isNumber(name) == number)
        .findFirst();
  }

  private boolean isNumber(String column) {
    return Number.class.isAssignableFrom(layer.getSchema().getType(column).getBinding());
  }
}
