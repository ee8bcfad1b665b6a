package org.labelpack.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.process.LabelpackProcessFactory;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import picocli.CommandLine.Model.OptionSpec;

/** Lists all that programs may rely on, a line for each thing. Run it to record a release. */
public final class Surface {
  private static final List<String> PACKAGES = List.of("map", "map.spec", "solve", "solve.problem");

  private final Set<String> lines = new TreeSet<>();

  private Surface() {}

  /** Takes an empty folder to work in, and lists the release that is on the class path. */
  public static void main(String[] args) throws Exception {
    of(Path.of(args[0])).forEach(System.out::println);
  }

  static Set<String> of(Path work) throws Exception {
    Surface surface = new Surface();
    surface.addClasses();
    surface.addFlags();
    surface.addProcesses();
    surface.addOutput(work);
    return surface.lines;
  }

  private void addClasses() {
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(
                place -> !place.contains("test-classes") && !place.contains("-tests.jar"))
            .importPackages("org.labelpack.map", "org.labelpack.solve")) {
      if (type.isTopLevelClass()
          && PACKAGES.contains(type.getPackageName().replace("org.labelpack.", ""))) {
        addClass(type.reflect());
      }
    }
  }

  private void addClass(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    lines.add("java " + type.toGenericString());
    Arrays.stream(type.getGenericInterfaces())
        .forEach(parent -> lines.add("java " + type.getName() + " is " + parent.getTypeName()));
    Stream.of(
            Arrays.stream(type.getConstructors()).map(member -> member.toGenericString()),
            Arrays.stream(type.getFields()).map(member -> member.toGenericString()),
            Arrays.stream(type.getDeclaredMethods()).map(member -> member.toGenericString()))
        .flatMap(members -> members)
        .filter(member -> member.startsWith("public"))
        // Members that give or take our internal types are documented as no public API.
        .filter(member -> !member.matches(".*org\\.labelpack\\.(rule|map\\.style)\\..*"))
        .forEach(member -> lines.add("java " + member.replace("synchronized ", "")));
    Arrays.stream(type.getDeclaredClasses()).forEach(this::addClass);
  }

  private void addFlags() {
    Commands.root()
        .subcommands()
        .forEach(
            (command, line) -> {
              for (OptionSpec option : line.getCommandSpec().options()) {
                for (String name : option.names()) {
                  lines.add("flag " + command + " " + name);
                }
                if (option.completionCandidates() != null) {
                  option
                      .completionCandidates()
                      .forEach(
                          word ->
                              lines.add(
                                  "flag " + command + " " + option.longestName() + " " + word));
                }
              }
            });
  }

  private void addProcesses() {
    LabelpackProcessFactory factory = new LabelpackProcessFactory();
    for (Name name : factory.getNames()) {
      Stream.concat(
              factory.getParameterInfo(name).values().stream(),
              factory.getResultInfo(name, null).values().stream())
          .forEach(
              one ->
                  lines.add(
                      "process %s %s %s %s"
                          .formatted(
                              name,
                              one.key,
                              one.type.getSimpleName(),
                              one.required ? "required" : "optional")));
    }
  }

  private void addOutput(Path work) throws Exception {
    Path labels = work.resolve("labels.gpkg");
    Path report = work.resolve("report.json");
    String[] args = {
      "place",
      ReleaseTest.STORED + "/village.yaml",
      "-o",
      labels.toString(),
      "--report",
      report.toString()
    };
    Main.run(args, new PrintWriter(new StringWriter()), new PrintWriter(System.err), false);
    try (Dataset output = new Dataset(labels, new ReadOptions("", "", false, note -> {}))) {
      for (String layer : output.layerNames()) {
        output
            .layer(layer)
            .getSchema()
            .getAttributeDescriptors()
            .forEach(
                column ->
                    lines.add(
                        "column %s %s %s"
                            .formatted(
                                layer,
                                column.getLocalName(),
                                column.getType().getBinding().getSimpleName())));
      }
    }
    addKeys(
        "report",
        new Load(LoadSettings.builder().build()).loadFromString(Files.readString(report)));
  }

  private void addKeys(String path, Object value) {
    if (value instanceof Map<?, ?> object && !path.endsWith("unplaced")) {
      object.forEach((key, member) -> addKeys(path + " " + key, member));
    } else if (value instanceof List<?> items && path.endsWith("levels")) {
      items.forEach(item -> addKeys(path, item));
    } else {
      lines.add(path);
    }
  }
}
