package org.labelpack.cli;

import static java.util.Objects.requireNonNullElse;
import static org.labelpack.rule.ValueType.FILE;
import static org.labelpack.rule.ValueType.SWITCH;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.labelpack.map.spec.Rule;
import org.labelpack.mapfile.MapSchema;
import org.labelpack.rule.ValueType;
import org.labelpack.setting.Arguments;
import org.labelpack.setting.Setting;
import org.labelpack.setting.Setting.Scope;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands and their flags, for picocli. The flags come from the settings and the rules. */
final class Commands {
  private Commands() {}

  static CommandSpec root() {
    String labels = "Labels a layer, or the layers of a map file (.yaml).";
    CommandSpec place = command("INPUT", labels, Scope.RUN, Scope.INPUT, Scope.MAP);
    for (Rule rule : Rule.values()) {
      place.addOption(option(rule.key(), rule.type(), MapSchema.describe(rule)));
    }
    String chooses =
        "Chooses among label boxes: a layer of polygons or lines, or a CSV of"
            + " id,group,minx,miny,maxx,maxy,weight.";
    CommandSpec select = command("BOXES", chooses, Scope.RUN, Scope.INPUT, Scope.BOXES);
    String worth = "What a box is worth. Default: the column weight, or else 1.";
    select.addOption(option("weight", ValueType.EXPRESSION, worth));
    select.addOption(option("priority", ValueType.EXPRESSION, Rule.PRIORITY.description()));
    CommandSpec root =
        described("Places map labels, and says how close to the best possible it came.")
            .name("labelpack");
    String version = Commands.class.getPackage().getImplementationVersion();
    root.version("labelpack " + requireNonNullElse(version, "(development)"));
    OptionSpec.Builder versionFlag = OptionSpec.builder("-V", "--version").versionHelp(true);
    root.addOption(versionFlag.description("Shows the version.").build());
    String lists = "Lists a file's layers, columns, CRS and encoding, and suggests a command.";
    CommandSpec info = command("FILE", lists, Scope.INPUT);
    info.addOption(option("output", FILE, "Writes a first map file (.yaml) for all layers."));
    info.addOption(option("overwrite", SWITCH, Setting.OVERWRITE.description));
    String shows = "Shows a .pmtiles or .mbtiles file in MapLibre, on this machine only.";
    CommandSpec serve = command("TILES", shows);
    serve.addOption(option("port", ValueType.text("N"), "Default: 8080. With 0, any free one."));
    serve.addOption(option("maplibre", FILE, "The folder dist of MapLibre GL JS 6."));
    return root.addSubcommand("place", place)
        .addSubcommand("select", select)
        .addSubcommand("info", info)
        .addSubcommand("serve", serve)
        .addSubcommand("schema", described("Prints a JSON Schema for map files."))
        .addSubcommand("completion", described("Prints completion for bash and zsh."));
  }

  /** The flags that were given, and the file as "input". */
  static Arguments arguments(ParseResult parsed) {
    Map<String, String> values = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      values.put(
          key(option),
          isRepeatable(parsed, option) ? String.join("\n", option.stringValues()) : text(option));
    }
    parsed.matchedPositionals().forEach(file -> values.put("input", text(file)));
    return new Arguments(values);
  }

  /** A note for each flag that takes one value, and was given several. */
  static List<String> overridden(ParseResult parsed) {
    return parsed.matchedOptions().stream()
        .filter(option -> !isRepeatable(parsed, option))
        .filter(option -> option.stringValues().stream().distinct().count() > 1)
        .map(option -> option.longestName() + " is given more than once, and only the last counts")
        .distinct()
        .toList();
  }

  private static boolean isRepeatable(ParseResult parsed, OptionSpec option) {
    return Setting.REPEATABLE.contains(key(option)) && !parsed.commandSpec().name().equals("info");
  }

  private static String key(OptionSpec option) {
    return option.longestName().substring(2);
  }

  /** Takes a file's name as it was typed, because {@link File} would drop a slash from a URI. */
  private static String text(CommandLine.Model.ArgSpec given) {
    List<String> words = given.stringValues();
    return given.type() == File.class
        ? words.get(words.size() - 1)
        : String.valueOf(given.<Object>getValue());
  }

  private static CommandSpec command(String input, String description, Scope... scopes) {
    String accepted =
        input.equals("TILES")
            ? "A file that place wrote."
            : "A .shp, .zip, .gpkg, .geojson, .fgb, .parquet, .csv or .csv.gz file, or"
                + " postgresql://host/db.";
    PositionalParamSpec.Builder file = PositionalParamSpec.builder().index("0").required(true);
    CommandSpec command = described(description);
    command.addPositional(file.paramLabel(input).type(File.class).description(accepted).build());
    for (Setting setting : Setting.of(scopes)) {
      command.addOption(option(setting.key(), setting.type, setting.description));
    }
    return command;
  }

  private static CommandSpec described(String description) {
    CommandSpec command = CommandSpec.create().interpolateVariables(false);
    command
        .usageMessage()
        .description(description)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(22);
    command.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    OptionSpec.Builder help = OptionSpec.builder("-h", "--help").usageHelp(true);
    command.addOption(help.description("Shows this help.").build());
    return command.addOption(option("verbose", SWITCH, "Shows the stack trace of an error."));
  }

  private static OptionSpec option(String key, ValueType type, String description) {
    OptionSpec.Builder option =
        key.equals("output")
            ? OptionSpec.builder("-o", "--output")
            : OptionSpec.builder("--" + key);
    if (!type.words().isEmpty() && type.syntax() != ValueType.Syntax.WORD_LIST) {
      option.completionCandidates(type.words());
    }
    Class<?> valueClass =
        switch (type.syntax()) {
          case SWITCH -> boolean.class;
          case FILE -> File.class;
          default -> String.class;
        };
    return option.type(valueClass).description(description).paramLabel(type.form()).build();
  }
}
