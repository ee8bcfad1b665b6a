package org.labelpack.map.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.labelpack.candidate.Shapes;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.Outcome;
import org.labelpack.map.cells.Site;
import org.labelpack.map.cells.Unit;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.graph.IntList;
import org.labelpack.solve.graph.Workers;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

/**
 * Labels a level whose subjects are on disk, a batch of cells at a time. Memory holds one batch,
 * the seams of the last rows, and a small entry for each feature.
 */
final class CellJob implements CellSolver.Store<Label> {
  private static final CellGrid GRID = new CellGrid(2048);
  private static final int SUBJECTS_PER_BATCH = 30_000;
  private static final int UNITS_PER_BATCH = 4096;
  private static final int ROWS_PER_BAND = 8;
  private static final long MAX_BLOCKS_PER_SUBJECT = 1_000_000;

  private final Layers layers;
  private final Scale scale;
  private final SubjectStore subjects;
  private final SolveOptions options;
  private final Progress progress;
  private final Fates fates = new Fates();
  private final SiteMaker maker;
  private final Map<Block, IntList> filed = new HashMap<>();
  private final Map<Unit, List<Outcome<Label>>> solved = new HashMap<>();
  private final Map<Block, List<Site<Label>>> sites = new ConcurrentHashMap<>();
  private final CellSolver<Label> solver;
  private long candidates;
  private double upperBound;

  CellJob(
      PlaceJob job, Scale scale, SubjectStore subjects, SolveOptions options, Progress progress) {
    this.scale = scale;
    this.subjects = subjects;
    this.options = options;
    this.progress = progress;
    layers = job.layers();
    maker = new SiteMaker(layers, scale, job.frame(scale).orElse(null), fates::fail);
    solver = new CellSolver<>(GRID, options, this::sites);
  }

  LevelSummary run(LabelSink sink) {
    for (int index = 0; index < subjects.size(); index++) {
      file(index);
    }
    List<Unit> units =
        filed.keySet().stream()
            .flatMap(block -> block.units().stream())
            .distinct()
            .sorted(
                Comparator.comparingLong((Unit unit) -> bandStart(unit))
                    .thenComparingLong(Unit::column)
                    .thenComparingLong(Unit::row))
            .toList();
    try (Workers workers = new Workers(options.threads())) {
      for (int start = 0, end = 0; start < units.size(); start = end) {
        for (int load = 0;
            end < units.size() && load < SUBJECTS_PER_BATCH && end - start < UNITS_PER_BATCH;
            end++) {
          load += filed.getOrDefault(units.get(end).middle(), new IntList()).size();
        }
        progress.update("placing labels", start, units.size());
        solve(units.subList(start, end), workers, sink);
      }
    }
    progress.update("writing", 0, 0);
    Consumer<Consumer<Subject>> all =
        action -> IntStream.range(0, subjects.size()).mapToObj(subjects::get).forEach(action);
    return LevelSummary.report(
        layers,
        scale,
        all,
        fates,
        new LevelSummary.Proof(
            candidates,
            upperBound + Math.ulp(upperBound) * units.size(),
            false,
            solver.schemeWork()),
        sink);
  }

  private void solve(List<Unit> batch, Workers workers, LabelSink sink) {
    progress.enter(Progress.Stage.CANDIDATES);
    List<Block> blocks = batch.stream().flatMap(unit -> unit.blocks().stream()).distinct().toList();
    workers.forEach(blocks.size(), i -> sites(blocks.get(i)));
    progress.enter(Progress.Stage.SOLVE);
    Map<Unit, List<Outcome<Label>>> results = solver.solve(batch, this, workers);
    // Each site is in one block, so the blocks' bounds add up to a bound on the whole.
    upperBound +=
        workers.map(batch.size(), i -> bound(sites(batch.get(i).middle()))).stream()
            .mapToDouble(bound -> bound)
            .sum();
    progress.enter(Progress.Stage.WRITE);
    for (Unit unit : batch) {
      candidates += sites(unit.middle()).stream().mapToInt(site -> site.choices().size()).sum();
      for (Outcome<Label> outcome : requireNonNull(results.get(unit))) {
        fates.add(outcome);
        if (outcome.isPlaced()) {
          sink.label(scale, outcome.choice().payload());
        }
      }
    }
    sites.clear();
    long bandStart = bandStart(batch.get(batch.size() - 1));
    solved.keySet().removeIf(unit -> unit.row() < bandStart - 2);
  }

  /** Units go band by band from left to right, so that a batch is compact and shares its blocks. */
  private static long bandStart(Unit unit) {
    return Math.floorDiv(unit.row(), ROWS_PER_BAND) * ROWS_PER_BAND;
  }

  private double bound(List<Site<Label>> block) {
    return block.isEmpty() ? 0 : Solver.upperBound(Site.problem(block), options.withThreads(1));
  }

  private List<Site<Label>> sites(Block block) {
    IntList members = filed.get(block);
    return members == null
        ? List.of()
        : sites.computeIfAbsent(
            block,
            key ->
                maker.sites(
                    Arrays.stream(members.toArray()).mapToObj(subjects::get).toList(),
                    GRID,
                    block));
  }

  private void file(int index) {
    Subject subject = subjects.get(index);
    if (subject.geometry().isEmpty()) {
      return;
    }
    Box area =
        Shapes.box(
            maker
                .soleAnchor(subject, GRID)
                .map(Envelope::new)
                .orElseGet(() -> maker.area(subject, GRID)));
    if (area.width() * area.height() / Math.pow(GRID.size() / 2, 2) > MAX_BLOCKS_PER_SUBJECT) {
      throw new IllegalArgumentException(
          "feature "
              + subject.id()
              + " spans more than a million pixels each way at this scale; split it, or label a"
              + " smaller area");
    }
    GRID.blocksTouching(area)
        .forEach(block -> filed.computeIfAbsent(block, key -> new IntList()).add(index));
  }

  @Override
  public Optional<List<Outcome<Label>>> get(Unit unit) {
    return Optional.ofNullable(solved.get(unit));
  }

  @Override
  public void put(Unit unit, List<Outcome<Label>> outcomes) {
    if (unit.isSeam()) {
      solved.put(unit, outcomes);
    }
  }
}
