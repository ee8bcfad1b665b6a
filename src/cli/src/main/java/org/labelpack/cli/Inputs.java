package org.labelpack.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.labelpack.io.Postgres;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.FileLayer;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.io.write.Staging;
import org.labelpack.setting.Arguments;

/** The files that a command has open. */
final class Inputs implements AutoCloseable {
  private final Console console;
  private final List<Dataset> open = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();

  Inputs(Console console) {
    this.console = console;
  }

  Dataset dataset(Arguments arguments, boolean lenient) {
    String input = arguments.text("input");
    ReadOptions options =
        new ReadOptions(
            arguments.text("encoding"), arguments.text("source-crs"), lenient, console::note);
    if (Postgres.isAddress(input)) {
      open.add(new Dataset(new Postgres(input, System.getenv()), arguments.text("query"), options));
    } else if (arguments.has("query")) {
      throw new IllegalArgumentException(
          "a query needs a database, such as postgresql://host/db; for a file, give a filter");
    } else {
      paths.add(Path.of(input));
      open.add(new Dataset(Path.of(input), options));
    }
    return open.get(open.size() - 1);
  }

  /** Keeps a further file from being replaced. */
  void protect(Path file) {
    paths.add(file);
  }

  FileLayer layer(Arguments arguments) {
    return dataset(arguments, false).layer(arguments.has("query") ? "" : arguments.text("layer"));
  }

  /** A staging area that will not replace any of these files or tables. */
  Staging staging(Arguments arguments) {
    if (!arguments.has("output")) {
      throw new IllegalArgumentException(
          "there is no output; name one with -o, such as -o labels.gpkg");
    }
    Staging staging = new Staging(arguments.isOn("overwrite"), paths);
    staging.protectTables(table -> open.stream().anyMatch(one -> one.tablesRead().contains(table)));
    return staging;
  }

  /** Where to write the files that a setting names. */
  static List<Path> stage(Staging staging, Arguments arguments, String key) {
    return arguments.texts(key).stream().map(file -> staging.stage(Path.of(file))).toList();
  }

  @Override
  public void close() {
    open.forEach(Dataset::close);
  }
}
