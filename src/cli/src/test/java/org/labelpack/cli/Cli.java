package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.map.Maps;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Runs the command line in this process. */
record Cli(int code, String out, String err) {

  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            Arrays.stream(args).map(Object::toString).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    return new Cli(code, out.toString(), err.toString());
  }

  static Cli succeeds(Object... args) {
    Cli result = run(args);
    assertThat(result.code).as(result.err).isZero();
    return result;
  }

  static Map<?, ?> report(Path file) throws IOException {
    return (Map<?, ?>)
        new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
  }

  static SimpleFeatureCollection read(Path file, String layer) {
    try (Dataset dataset = new Dataset(file, new ReadOptions("", "", false, note -> {}))) {
      return new ListFeatureCollection(
          dataset.layer(layer).getSchema(), Maps.list(dataset.layer(layer)));
    }
  }
}
