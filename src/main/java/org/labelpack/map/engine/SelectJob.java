package org.labelpack.map.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Problem;

/** Chooses among features that are label boxes already. It keeps their boxes, not the features. */
public final class SelectJob {
  private final List<BoxReader.Row> rows = new ArrayList<>();
  private final Map<Reason, Integer> skipped = new EnumMap<>(Reason.class);
  private final BitSet chosen = new BitSet();
  private final Problem problem;
  private final Solution solution;

  /** Reads and solves. */
  public SelectJob(
      SimpleFeatureCollection boxes, BoxReader reader, SolveOptions options, Progress progress) {
    Set<String> segmentGroups = new HashSet<>();
    int[] number = {0};
    Features.forEach(
        boxes,
        feature ->
            reader
                .read(
                    feature,
                    number[0]++,
                    geometry -> geometry,
                    reason -> skipped.merge(reason, 1, Integer::sum))
                .ifPresent(
                    row -> {
                      if (options.algorithm() == Algorithm.SEGMENTS) {
                        checkSegment(row, reader.name(feature), segmentGroups);
                      }
                      rows.add(row);
                      progress.update("reading boxes", rows.size(), 0);
                    }));
    progress.enter(Progress.Stage.CANDIDATES);
    rows.sort(BoxReader.Row.CANONICAL);
    problem = problem(rows);
    progress.enter(Progress.Stage.SOLVE);
    progress.update("choosing", 0, 0);
    solution = Solver.solve(problem, options);
    Arrays.stream(solution.chosen()).forEach(candidate -> chosen.set(rows.get(candidate).number()));
    progress.enter(Progress.Stage.WRITE);
  }

  public Solution solution() {
    return solution;
  }

  /** The figures, with a group or a skipped row counting as a feature. */
  public LevelSummary summary() {
    Map<Reason, Integer> unplaced = new EnumMap<>(skipped);
    int features = problem.groupCount() + skipped.values().stream().mapToInt(count -> count).sum();
    if (problem.groupCount() > chosen.cardinality()) {
      unplaced.put(Reason.LEFT_OUT, problem.groupCount() - chosen.cardinality());
    }
    return new LevelSummary(
        new Scale(null, null, 1),
        features,
        problem.size(),
        chosen.cardinality(),
        solution.weight(),
        solution.upperBound(),
        solution.guaranteeReached(),
        solution.schemeWork(),
        unplaced);
  }

  /** Reads the same features again, in the same order, and passes on the chosen ones. */
  public void forEachChosen(SimpleFeatureCollection boxes, Consumer<SimpleFeature> action) {
    int[] number = {0};
    Features.forEach(
        boxes,
        feature -> {
          if (chosen.get(number[0]++)) {
            action.accept(feature);
          }
        });
  }

  private static Problem problem(List<BoxReader.Row> rows) {
    Problem.Builder builder = Problem.builder();
    Map<String, Integer> groups = new HashMap<>();
    Map<Integer, Double> priorities = new HashMap<>();
    for (BoxReader.Row row : rows) {
      int group =
          row.group().isEmpty()
              ? builder.addGroup()
              : groups.computeIfAbsent(row.group(), name -> builder.addGroup());
      priorities.merge(group, row.priority(), Math::max);
      builder.add(row.box(), row.outlines(), row.weight(), group);
    }
    priorities.forEach(builder::priority);
    return builder.build();
  }

  private static void checkSegment(BoxReader.Row row, String name, Set<String> groups) {
    if (!row.outlines().isEmpty() || (row.box().width() > 0 && row.box().height() > 0)) {
      throw new IllegalArgumentException(
          name
              + (row.outlines().isEmpty() ? " has an area" : " is slanted, bent or in parts")
              + ", but the segments solver takes only horizontal and vertical segments; use"
              + " --solver auto");
    }
    if (!row.group().isEmpty() && !groups.add(row.group())) {
      throw new IllegalArgumentException(
          name
              + " shares the group "
              + Names.shorten(row.group())
              + ", but the segments solver knows no groups; use --solver auto");
    }
  }
}
