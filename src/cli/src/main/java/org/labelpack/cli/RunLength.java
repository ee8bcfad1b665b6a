package org.labelpack.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.labelpack.io.FileNames;
import org.labelpack.io.Postgres;
import org.labelpack.setting.Arguments;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;

/**
 * Guesses how long a run will take, from the size of its files and its options.
 *
 * <p>On few cores, Java's optimising compiler slows a run down for its first seconds, and makes a
 * long one up to three times faster. So the launcher starts without it, and starts again with it if
 * the run looks long. A wrong guess costs only time.
 */
final class RunLength {
  /** The exit code that asks the launcher to start again. */
  static final int RESTART = 75;

  /** About here the optimising compiler has paid for itself. */
  private static final double BREAK_EVEN_SECONDS = 5;

  private static final double FILE_SECONDS_PER_MEGABYTE = 0.3;
  private static final double SOLVE_SECONDS_PER_MEGABYTE = 1.5;
  private static final double COMPRESSION = 5;
  private static final double UNKNOWN_MEGABYTES = 100;

  private RunLength() {}

  /** Whether a run on these layers, at so many scales, is worth the optimising compiler. */
  static boolean isLong(List<Arguments> layers, int levels, SolveOptions options) {
    double megabytes =
        levels
            * layers.stream()
                .map(layer -> layer.text("input"))
                .distinct()
                .mapToDouble(RunLength::megabytes)
                .sum();
    // These spend a budget of many seconds however small the map is.
    boolean isThorough =
        options.effort() == Effort.BEST || options.algorithm() == Algorithm.SEGMENTS;
    double solving = isThorough ? Double.POSITIVE_INFINITY : SOLVE_SECONDS_PER_MEGABYTE * megabytes;
    return FILE_SECONDS_PER_MEGABYTE * megabytes + Math.min(solving, options.timeLimitSeconds())
        > BREAK_EVEN_SECONDS;
  }

  /** A database or a folder may hold any amount. */
  private static double megabytes(String input) {
    if (Postgres.isAddress(input) || new File(input).isDirectory()) {
      return UNKNOWN_MEGABYTES;
    }
    Path file = Path.of(input);
    double stored = file.toFile().length() / 1e6;
    // A shapefile's attributes are in another file, which is mostly the larger one.
    return FileNames.extension(file).matches(".*gz|zip|shp|.*parquet")
        ? COMPRESSION * stored
        : stored;
  }
}
