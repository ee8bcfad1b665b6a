package org.labelpack.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Names;
import org.labelpack.image.Images;
import org.labelpack.io.FileNames;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.FileLayer;
import org.labelpack.io.write.Staging;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.LabelSink;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.mapfile.MapFile;
import org.labelpack.setting.Arguments;
import org.labelpack.setting.Views;
import org.labelpack.solve.SolveOptions;
import org.labelpack.text.Fonts;

/** Labels a file, or the layers of a map file. */
final class PlaceCommand {

  private final Console console;
  private final Arguments arguments;
  private final List<Arguments> layers;
  private final Path input;

  /** A flag overrides the same key in a map file. */
  PlaceCommand(Arguments flags, Console console) {
    this.console = console;
    input = Path.of(Postgres.isAddress(flags.text("input")) ? "database" : flags.text("input"));
    if (FileNames.extension(input).matches("ya?ml")) {
      MapFile map = MapFile.read(input).with(flags);
      arguments = map.settings();
      layers = map.layers();
    } else {
      arguments = flags;
      layers = List.of(flags);
    }
  }

  boolean isLong() {
    return RunLength.isLong(layers, Views.levels(arguments), arguments.solveOptions());
  }

  void run() {
    SolveOptions options = arguments.solveOptions();
    try (Inputs inputs = new Inputs(console);
        Staging staging = inputs.staging(arguments);
        EditGuard guard = new EditGuard(arguments)) {
      inputs.protect(input);
      List<MapLayer> mapLayers = layers.stream().map(layer -> mapLayer(layer, inputs)).toList();
      PlaceJob job = new PlaceJob(mapLayers, Views.of(arguments, layers), console.progress);
      guard.previous.ifPresent(job::keep);
      Images images = new Images(job.layers());
      try (Outputs<Target> targets =
          new Outputs<>(
              arguments, staging, one -> Target.open(one, job, images, staging, guard, console))) {
        List<Preview> previews = new ArrayList<>();
        for (String file : arguments.texts("preview")) {
          Path staged = staging.stage(Path.of(file));
          previews.add(new Preview(job, images, arguments.with("preview", file), staged));
        }
        List<Path> reportFiles = Inputs.stage(staging, arguments, "report");
        LabelSink sink =
            Stream.concat(
                    targets.all.stream().map(Target::sink),
                    previews.stream().map(preview -> preview.scene))
                .reduce(LabelSink::and)
                .orElseThrow();
        List<PlaceJob.Request> requests =
            new ArrayList<>(List.of(new PlaceJob.Request(options, sink)));
        previews.forEach(preview -> preview.comparison(options).ifPresent(requests::add));
        int cellsAbove = arguments.whole("cells-above", PlaceJob.CELLS_ABOVE);
        Report report = new Report(job.run(requests, cellsAbove), options);
        targets.requireFeatures(report);
        targets.all.forEach(Target::finish);
        previews.forEach(preview -> preview.write(console));
        job.layers().warnings().list().forEach(console::note);
        explainIfEmpty(report);
        reportFiles.forEach(file -> report.write(file, console));
        staging.commit(
            targets.all.stream().flatMap(target -> target.destination().stream()).toList());
        console.close();
        report.print(console.out);
      }
    }
  }

  private void explainIfEmpty(Report report) {
    if (report.levels().stream().anyMatch(level -> level.labels() > 0)) {
      return;
    }
    LevelSummary level = report.levels().get(0);
    if (level.features() == 0) {
      console.note(
          "there is no feature to label; the layer is empty, or its filter, minzoom or maxzoom"
              + " leaves none"
              + (arguments.has("frame")
                  ? ", or none is near the --frame, which must be in the map's CRS or name its own"
                  : ""));
    } else if (level.unplaced().containsKey(UnplacedReason.NO_TEXT)) {
      console.note(
          layers.stream().anyMatch(layer -> layer.text("text").contains("+"))
              ? "the text is empty; to join texts, write Concatenate(a, ' ', b), as + only adds"
                  + " numbers"
              : "the text is empty; labelpack info shows what the columns and their members hold");
    } else if (level.unplaced().containsKey(UnplacedReason.OFF_MAP)) {
      console.note(
          "the features lie outside the map; check the input's CRS (--source-crs), and that --frame"
              + " is in the map's CRS or names its own");
    }
  }

  private MapLayer mapLayer(Arguments layer, Inputs inputs) {
    LabelRules rules = layer.rules();
    if (rules.get(Rule.KERNING).equals("true")
        && arguments.texts("output").stream()
            .anyMatch(file -> file.matches("(?i).*\\.(geojson|json|[pm][mb]tiles)"))) {
      console.note("MapLibre does not kern, so kerning is off for this run");
      rules = rules.with(Rule.KERNING, false);
    }
    FileLayer features = inputs.layer(layer);
    Stream.of((layer.text("font") + "," + layer.text("fallback-font")).split(",", -1))
        .map(String::strip)
        .filter(Fonts::isFileName)
        .forEach(font -> inputs.protect(new File(font).toPath()));
    if (layers.size() == 1 && !layer.has("text") && !layer.has("icon")) {
      throw new IllegalArgumentException(
          "there is no text; name a column with --text: "
              + Names.list(Features.attributeNames(features.getSchema())));
    }
    String name = layer.has("name") ? layer.text("name") : features.getSchema().getTypeName();
    return new MapLayer(name, features, rules);
  }
}
