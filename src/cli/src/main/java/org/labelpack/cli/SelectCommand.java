package org.labelpack.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formulas;
import org.labelpack.attribute.Names;
import org.labelpack.io.read.FileLayer;
import org.labelpack.io.write.Destination;
import org.labelpack.io.write.Staging;
import org.labelpack.map.box.BoxReader;
import org.labelpack.map.box.BoxRow;
import org.labelpack.map.job.SelectJob;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.setting.Arguments;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Geometry;

/**
 * Chooses among boxes that the user has already, and writes the chosen ones with their attributes.
 */
final class SelectCommand {
  private static final int CELLS_ABOVE = 2_000_000;

  private SelectCommand() {}

  static void run(Arguments arguments, Console console) {
    SolveOptions options = arguments.solveOptions();
    try (Inputs inputs = new Inputs(console);
        Staging staging = inputs.staging(arguments)) {
      FileLayer boxes = inputs.layer(arguments);
      SimpleFeatureType schema = boxes.getSchema();
      String weight = arguments.text("weight");
      String group = arguments.text("group");
      BoxReader reader =
          new BoxReader(schema, weight, group, arguments.text("priority"), function -> true);
      for (String key : List.of("weight", "group", "priority")) {
        Formulas formulas = new Formulas(schema, 0, function -> true);
        formulas.ambiguityNote(key, arguments.text(key)).ifPresent(console::note);
      }

      // A CSV of plain boxes is written back as it came. Other formats need a geometry.
      boolean addsGeometry =
          schema.getGeometryDescriptor() == null
              && !arguments.texts("output").stream()
                  .allMatch(file -> file.matches("(?is).*\\.csv(\\.gz)?"));
      SimpleFeatureType type = chosenType(schema, addsGeometry);
      Function<Arguments, Destination> opener =
          one -> TableTarget.open(one, "selected", List.of(type), staging, console);
      try (Outputs<Destination> outputs = new Outputs<>(arguments, staging, opener)) {
        List<Path> reportFiles = Inputs.stage(staging, arguments, "report");
        SelectJob job = new SelectJob(options, console.progress);
        LevelSummary summary =
            job.run(boxes, reader, arguments.whole("cells-above", CELLS_ABOVE), console::note);
        Report report = new Report(List.of(summary), options);
        outputs.requireFeatures(report);
        job.forEachChosen(
            boxes,
            feature -> {
              List<@Nullable Object> values = new ArrayList<>(feature.getAttributes());
              if (addsGeometry) {
                BoxRow row =
                    reader.read(feature, 0, Features.geometry(feature), reason -> {}).orElseThrow();
                values.add(0, Shapes.FACTORY.toGeometry(Shapes.envelope(row.box())));
              }
              outputs.all.forEach(
                  output -> output.add(Features.feature(type, feature.getID(), values.toArray())));
            });
        reportFiles.forEach(file -> report.write(file, console));
        staging.commit(outputs.all);
        console.close();
        report.print(console.out);
      }
    }
  }

  private static SimpleFeatureType chosenType(SimpleFeatureType input, boolean addsGeometry) {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    if (addsGeometry) {
      columns.put(
          Names.unique("geom", new ArrayList<>(Features.attributeNames(input))), Geometry.class);
    }
    input
        .getAttributeDescriptors()
        .forEach(column -> columns.put(column.getLocalName(), column.getType().getBinding()));
    return Features.type("selected", input.getCoordinateReferenceSystem(), columns);
  }
}
