package org.labelpack.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.labelpack.io.write.Staging;
import org.labelpack.setting.Arguments;

/**
 * All that {@code -o} names, open for writing.
 *
 * @param <T> one output
 */
final class Outputs<T extends AutoCloseable> implements AutoCloseable {
  final List<T> all = new ArrayList<>();

  private final boolean mayBeEmpty;

  /** Opens each with arguments that name it alone. Nothing else may have been staged before. */
  Outputs(Arguments arguments, Staging staging, Function<Arguments, T> opener) {
    try {
      arguments
          .texts("output")
          .forEach(output -> all.add(opener.apply(arguments.with("output", output))));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    mayBeEmpty = arguments.isOn("allow-empty") || !staging.replaces();
  }

  /** An input that is empty by accident must not replace an output that has labels. */
  void requireFeatures(Report report) {
    if (!mayBeEmpty && report.levels().stream().allMatch(level -> level.featuresInMap() == 0)) {
      throw new IllegalArgumentException(
          "there is no feature on the map, so the existing output stays as it is; check the input"
              + " and its filter and the frame, or give --allow-empty to replace the output with an"
              + " empty one");
    }
  }

  /** Closes all, and throws the first failure. */
  @Override
  public void close() {
    RuntimeException failure = null;
    for (T output : all) {
      try {
        output.close();
      } catch (Exception e) {
        RuntimeException unchecked =
            e instanceof RuntimeException own ? own : new IllegalStateException(e);
        failure = failure == null ? unchecked : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
