package org.labelpack.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Names;
import org.labelpack.cli.MapFileStarter.SuggestedLayer;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.FileLayer;
import org.labelpack.io.write.Staging;
import org.labelpack.mapfile.MapSchema;
import org.labelpack.setting.Arguments;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Describes a file's layers, suggests how to label each, and writes a map file for all. */
final class InfoCommand {

  private final FileLayer layer;
  private final Map<String, ColumnSamples> samples = new LinkedHashMap<>();
  private final Set<String> kinds = new TreeSet<>();
  private long features;
  private long withGeometry;
  private int dimension;
  private final Envelope bounds = new Envelope();

  private InfoCommand(FileLayer layer) {
    this.layer = layer;
    Map<String, ColumnSamples> columns = new LinkedHashMap<>();
    Features.attributeNames(layer.getSchema())
        .forEach(name -> columns.put(name, new ColumnSamples()));
    Features.forEach(layer, feature -> count(feature, columns));
    columns.forEach(
        (name, column) -> {
          samples.put(name, column);
          if (Formulas.isBareName(name)) {
            column.members.forEach((key, member) -> samples.putIfAbsent(name + "." + key, member));
          }
        });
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
      List<InfoCommand> shaped = layers.stream().filter(one -> one.withGeometry > 0).toList();
      if (arguments.has("output")) {
        boolean hasNoNames =
            shaped.stream().allMatch(one -> one.suggestion(false).text().isEmpty());
        List<SuggestedLayer> starter =
            shaped.stream().map(one -> one.suggestion(hasNoNames)).toList();
        writeStarter(starter, arguments, inputs, console.out);
        if (hasNoNames) {
          console.out.println("its text is the first column, as none holds names; change it there");
        }
      } else if (!shaped.isEmpty()) {
        console.out.println(
            "to start a map file: labelpack info " + input(arguments) + " -o map.yaml");
      }
    }
  }

  /** The input as a word for the shell, without any password. */
  private static String input(Arguments arguments) {
    return Names.quoted(Postgres.redact(arguments.text("input")));
  }

  private static void writeStarter(
      List<SuggestedLayer> layers, Arguments arguments, Inputs inputs, PrintWriter out) {
    Path target = Path.of(arguments.text("output"));
    if (!FileNames.extension(target).matches("ya?ml")) {
      throw arguments.refusal("output", "a map file, which ends in .yaml");
    } else if (layers.stream().allMatch(layer -> layer.text().isEmpty())) {
      throw new IllegalArgumentException(
          "no layer has both shapes and a column to label them with, so there is no map to start");
    }
    try (Staging staging = inputs.staging(arguments)) {
      Path map = staging.stage(target);
      Map<String, String> input = new LinkedHashMap<>();
      input.put("input", from(target, arguments.text("input")));
      Stream.of("query", "encoding", "source-crs")
          .forEach(key -> input.put(key, arguments.text(key)));
      FileFault.writing(
          target, () -> Files.writeString(map, new MapFileStarter(layers).text(input)));
      Path schema = target.resolveSibling(MapFileStarter.SCHEMA_FILE);
      if (!Files.exists(schema)) {
        FileFault.writing(schema, () -> Files.writeString(staging.stage(schema), MapSchema.text()));
      }
      staging.commit(() -> {});
    }
    out.printf(
        "wrote %s; try: labelpack place %s -o labels.gpkg --preview labels.png%n",
        target, Names.quoted(target.toString()));
  }

  /** Returns an input's path from the map file's folder, or its address without a password. */
  private static String from(Path map, String input) {
    if (Postgres.isAddress(input)) {
      return Postgres.redact(input);
    }
    Path folder = map.toAbsolutePath().normalize().resolveSibling("");
    Path data = Path.of(input).toAbsolutePath().normalize();
    return (folder.getRoot().equals(data.getRoot()) ? folder.relativize(data) : data).toString();
  }

  /**
   * Suggests a text and a weight. If no column looks like names, the text is empty, or with {@code
   * takesAny} the first column.
   */
  private SuggestedLayer suggestion(boolean takesAny) {
    UnaryOperator<String> inFormula =
        name -> Formulas.isBareName(name) ? name : '"' + name.replace("\"", "\"\"") + '"';
    String text =
        TextColumn.of(samples, name -> kind(name).equals("text"))
            .or(() -> column("name|label|title", "text"))
            .or(() -> samples.keySet().stream().filter(name -> takesAny).findFirst())
            .map(name -> Double.isNaN(Formula.parse(name)) ? name : inFormula.apply(name))
            .orElse("");
    String weight =
        column("pop\\w*|einwohner|weight", "number")
            .map(name -> name.matches("(?i)weight") ? name : "sqrt(" + inFormula.apply(name) + ")")
            .orElse("");
    return new SuggestedLayer(layer, dimension, withGeometry, bounds, text, weight);
  }

  private void count(SimpleFeature feature, Map<String, ColumnSamples> columns) {
    features++;
    Geometry geometry = Features.geometry(feature);
    if (!geometry.isEmpty()) {
      withGeometry++;
      kinds.add(geometry.getGeometryType());
      dimension = Math.max(dimension, geometry.getDimension());
      bounds.expandToInclude(geometry.getEnvelopeInternal());
    }
    columns.forEach((name, column) -> column.add(feature.getAttribute(name)));
  }

  private void print(PrintWriter out, Arguments arguments, boolean needsLayer) {
    SimpleFeatureType schema = layer.getSchema();
    out.println("layer " + Names.shorten(schema.getTypeName()));
    String shapes = Names.list(kinds);
    out.printf(
        Locale.ROOT, "  features: %,d (%,d with a geometry: %s)%n", features, withGeometry, shapes);
    out.println("  crs:      " + Crs.describe(schema.getCoordinateReferenceSystem()));
    out.println("  encoding: " + layer.encoding());
    int width =
        samples.keySet().stream().mapToInt(name -> Names.shorten(name).length()).max().orElse(1);
    String row = "  column %-" + width + "s  %-6s  %s%n";
    samples.forEach(
        (name, column) ->
            out.printf(row, Names.shorten(name), kind(name), String.join(" | ", column.values)));
    String command =
        input(arguments) + (needsLayer ? " --layer " + Names.quoted(schema.getTypeName()) : "");
    for (String key : List.of("query", "encoding", "source-crs")) {
      command += flag(key, arguments.text(key));
    }
    if (schema.getGeometryDescriptor() == null) {
      out.println(
          Names.match("minx", samples.keySet()).isPresent()
              ? "  try: labelpack select " + command + " -o chosen.csv"
              : "  to label it, give it columns such as lon and lat, x and y, or wkt");
      return;
    }
    SuggestedLayer suggestion = suggestion(false);
    if (!suggestion.text().isEmpty()) {
      command += flag("text", suggestion.text()) + flag("weight", suggestion.weight());
      command +=
          flag("crs", withGeometry == 0 ? "" : new MapFileStarter(List.of(suggestion)).crs());
      out.println("  try: labelpack place " + command + " -o labels.gpkg --preview labels.png");
    } else if (!samples.isEmpty()) {
      out.println("  no column looks like names; to label it, choose one as the text");
    }
  }

  private static String flag(String key, String value) {
    return value.isEmpty() ? "" : " --" + key + " " + Names.quoted(value);
  }

  private Optional<String> column(String pattern, String kind) {
    return samples.keySet().stream()
        .filter(name -> name.matches("(?i)" + pattern) && kind(name).equals(kind))
        .findFirst();
  }

  private String kind(String column) {
    Class<?> type = Features.binding(layer.getSchema(), column);
    return Number.class.isAssignableFrom(type)
        ? "number"
        : type == JsonText.class ? "json" : "text";
  }
}
