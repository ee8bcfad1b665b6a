package org.labelpack.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Fallback;
import org.labelpack.io.FileFault;
import org.labelpack.io.write.Output;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.result.LevelSummary;
import org.labelpack.map.sweep.Progress;
import org.labelpack.markup.Json;
import org.labelpack.solve.AddedWeight;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SchemeWork;
import org.labelpack.solve.SolveOptions;

/** The figures of a run, as a summary for people and as JSON for scripts. */
record Report(List<LevelSummary> levels, SolveOptions options) {

  /**
   * A hurried run prints no proven share below this, as its bound is then too loose to mean much.
   */
  private static final double TELLING_SHARE = 0.75;

  void print(PrintWriter out) {
    for (LevelSummary level : levels) {
      String zoom = levels.size() > 1 ? "zoom " + level.scale().zoom() + ": " : "";
      int outside = level.unplaced().getOrDefault(UnplacedReason.OFF_MAP, 0);
      int inside = level.featuresInMap();
      String count =
          level.labels() == level.labelledFeatures()
              ? format("%,d of %,d labels placed", level.labels(), inside)
              : format(
                  "%,d labels placed on %,d of %,d features",
                  level.labels(), level.labelledFeatures(), inside);
      out.println(zoom + count + provenShare(level));
      printCounts(
          "fallbacks", counts(List.of(level), LevelSummary::fallbacks, Fallback::text), out);
      Map<String, Integer> unplaced =
          counts(List.of(level), LevelSummary::unplaced, UnplacedReason::text);
      unplaced.remove(UnplacedReason.OFF_MAP.text());
      printCounts("unplaced", unplaced, out);
      if (outside > 0) {
        out.println(format("  not counted: %,d %s", outside, UnplacedReason.OFF_MAP.text()));
      }
      printScheme(level, out);
    }
  }

  private static void printCounts(String title, Map<String, Integer> counts, PrintWriter out) {
    if (!counts.isEmpty()) {
      out.println(
          counts.entrySet().stream()
              .map(entry -> format("%,d %s", entry.getValue(), entry.getKey()))
              .collect(Collectors.joining(", ", "  " + title + ": ", "")));
    }
  }

  /** Some counts of the levels, summed by the words for their kinds. */
  private static <K> Map<String, Integer> counts(
      List<LevelSummary> levels,
      Function<LevelSummary, Map<K, Integer>> counts,
      Function<K, String> words) {
    Map<String, Integer> sums = new LinkedHashMap<>();
    for (LevelSummary level : levels) {
      counts
          .apply(level)
          .forEach((kind, count) -> sums.merge(words.apply(kind), count, Integer::sum));
    }
    return sums;
  }

  private String provenShare(LevelSummary level) {
    double share = level.upperBound() == 0 ? 1 : level.weight() / level.upperBound();
    boolean isRough =
        options.effort() == Effort.FAST || Double.isFinite(options.timeLimitSeconds());
    if (isRough && share < TELLING_SHARE) {
      return "";
    }
    String capped = options.algorithm() == Algorithm.SEGMENTS ? format("%d of ", promised()) : "";
    return format(
        "; at least %s of the most weight that %sthe %,d candidate positions allow",
        percent(share), capped, level.candidates());
  }

  private void printScheme(LevelSummary level, PrintWriter out) {
    AddedWeight added = level.proof().addedBy();
    boolean isPas = options.algorithm() == Algorithm.PAS;
    if (isPas && added.bands() > 0) {
      out.println(
          format(
              "  the scheme's bands added %s of the weight that was gained over greedy placement",
              percent(added.bands() / Math.max(added.bands(), added.total()))));
    }
    // A promise about the best k labels says nothing on a map that holds more of them.
    if (options.algorithm() == Algorithm.SEGMENTS || (isPas && level.labels() <= options.k())) {
      out.println(
          level.proof().guaranteeReached()
              ? format(
                  "  guarantee reached: at least (1 - %s) times the weight of the best %d",
                  options.epsilon(), promised())
              : "  guarantee not reached: the budget ran out; raise --effort, --time-limit or"
                  + " --epsilon, or lower --k");
    }
  }

  private int promised() {
    return Math.min(options.k(), options.maxLabels());
  }

  /** Rounded down, so that a claim holds. */
  private static String percent(double share) {
    return format("%.1f%%", Math.floor(1000 * share) / 10);
  }

  void write(Path file, Console console) {
    Map<String, @Nullable Object> report = Json.object("format_version", Output.FORMAT_VERSION);
    report.putAll(figures(levels));
    report.put("solver", lower(options.algorithm()));
    report.put("effort", lower(options.effort()));
    report.put("k", options.k());
    report.put("epsilon", options.epsilon());
    report.put("seed", options.seed());
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Progress.Stage stage : Progress.Stage.values()) {
      seconds.put(lower(stage), Math.round(1000 * console.progress.seconds(stage)) / 1000.0);
    }
    report.put("seconds", seconds);
    List<Object> each = new ArrayList<>();
    for (LevelSummary level : levels) {
      Map<String, @Nullable Object> figures =
          Json.object("zoom", level.scale().zoom(), "units_per_pixel", level.scale().resolution());
      figures.putAll(figures(List.of(level)));
      each.add(figures);
    }
    report.put("levels", each);
    report.put("notes", console.notes());
    FileFault.writing(file, () -> Files.writeString(file, Json.write(report, true)));
  }

  private static Map<String, @Nullable Object> figures(List<LevelSummary> levels) {
    Proof all = levels.stream().map(LevelSummary::proof).reduce(Proof.EMPTY, Proof::withWorkOf);
    SchemeWork work = all.schemeWork();
    AddedWeight added = all.addedBy();
    return Json.object(
        "features", levels.stream().mapToInt(LevelSummary::features).max().orElse(0),
        "candidates", levels.stream().mapToLong(LevelSummary::candidates).sum(),
        "placed", levels.stream().mapToLong(LevelSummary::labels).sum(),
        "weight", levels.stream().mapToDouble(LevelSummary::weight).sum(),
        "upper_bound", levels.stream().mapToDouble(LevelSummary::upperBound).sum(),
        "guarantee_reached", levels.stream().allMatch(one -> one.proof().guaranteeReached()),
        "scheme",
            Json.object(
                "windows", work.windows(),
                "proved", work.proved(),
                "guessed", work.guessed(),
                "programmed", work.programmed(),
                "added_weight", added.bands()),
        "added_by",
            Json.object(
                "bands", added.bands(),
                "windows", added.windows(),
                "annealing", added.annealing(),
                "other", added.other()),
        "fallbacks", counts(levels, LevelSummary::fallbacks, Fallback::text),
        "unplaced", counts(levels, LevelSummary::unplaced, UnplacedReason::text));
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
