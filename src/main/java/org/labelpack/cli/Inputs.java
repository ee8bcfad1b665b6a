package org.labelpack.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    paths.add(Path.of(arguments.text("input")));
    open.add(
        new Dataset(
            paths.get(paths.size() - 1),
            new ReadOptions(
                arguments.text("encoding"), arguments.text("source-crs"), lenient, console::note)));
    return open.get(open.size() - 1);
  }

  /** Keeps a further file from being replaced. */
  void protect(Path file) {
    paths.add(file);
  }

  FileLayer layer(Arguments arguments) {
    return dataset(arguments, false).layer(arguments.text("layer"));
  }

  /** A staging area that will not replace any of these files. */
  Staging staging(Arguments arguments) {
    if (!arguments.has("output")) {
      throw new IllegalArgumentException(
          "there is no output; name one with -o, such as -o labels.gpkg");
    }
    return new Staging(arguments.isOn("overwrite"), paths);
  }

  /** Where to write the file that a setting names, if it is given. */
  static Optional<Path> stage(Staging staging, Arguments arguments, String key) {
    return arguments.has(key)
        ? Optional.of(staging.stage(Path.of(arguments.text(key))))
        : Optional.empty();
  }

  @Override
  public void close() {
    open.forEach(Dataset::close);
  }
}
