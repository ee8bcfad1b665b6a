package org.labelpack.tile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.CellTask;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.Proof;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Envelope;

/**
 * The features around one request, indexed by block, and the units that are solved from them.
 *
 * @param <F> a feature as it was read
 * @param <T> what a choice carries
 */
public final class Neighbourhood<F, T> implements CellSolver.Store<T> {
  private final TileFrame request;
  private final UnitCache<Chosen<T>> cache;
  private final String settings;
  private final Map<Block, BlockFeatures<F>> blocks = new HashMap<>();
  private final Map<CellUnit, Fingerprint> keys = new HashMap<>();
  private final BiFunction<Block, List<F>, BlockContent<T>> makeContent;
  private final Map<Block, BlockContent<T>> contents = new HashMap<>();
  private final Envelope extent = new Envelope();

  private static final class BlockFeatures<F> {
    final List<F> features = new ArrayList<>();
    Fingerprint content = Fingerprint.NOTHING;
  }

  /** The settings must name all but the features that a result depends on, such as the scale. */
  public Neighbourhood(
      TileFrame request,
      UnitCache<Chosen<T>> cache,
      String settings,
      BiFunction<Block, List<F>, BlockContent<T>> makeContent) {
    this.makeContent = makeContent;
    this.request = request;
    this.cache = cache;
    this.settings = settings + " " + request.grid + " " + request.worldPixels;
    for (CellUnit unit : CellUnit.closure(request.units())) {
      for (Block block : unit.blocks()) {
        blocks.putIfAbsent(block, new BlockFeatures<>());
        extent.expandToInclude(Shapes.envelope(request.grid.bounds(block)));
      }
    }
  }

  /** Adds a feature to each block that touches the area and that the request needs. */
  public void add(F feature, Envelope area, Supplier<Fingerprint> content) {
    if (extent.intersects(area)) {
      Fingerprint fingerprint = null;
      for (Block block : request.grid.blocksTouching(Shapes.box(area.intersection(extent)))) {
        BlockFeatures<F> filed = blocks.get(block);
        if (filed != null) {
          fingerprint = fingerprint == null ? content.get() : fingerprint;
          filed.features.add(feature);
          filed.content = filed.content.plus(fingerprint);
        }
      }
    }
  }

  /** The features of one of the blocks that the request needs. */
  public List<F> features(Block block) {
    return requireNonNull(blocks.get(block)).features;
  }

  /** The content of one of the blocks that the request needs, or empty if it has no feature. */
  public Optional<BlockContent<T>> content(Block block) {
    List<F> features = features(block);
    return features.isEmpty()
        ? Optional.empty()
        : Optional.of(contents.computeIfAbsent(block, key -> makeContent.apply(block, features)));
  }

  /** Solves the units that are not cached, and passes on each label with each window it reaches. */
  public void solve(SolveOptions options, BiConsumer<T, TileFrame.Window> action) {
    CellSolver<T> solver = new CellSolver<>(request.grid, this::content, this::runInTurn, this);
    Map<CellUnit, List<Chosen<T>>> labels =
        solver.solve(request.units(), options.withTightBound(false), Double.POSITIVE_INFINITY);
    for (TileFrame.Window window : request.windows) {
      for (CellUnit unit : request.grid.unitsTouching(window.area())) {
        for (Chosen<T> label : requireNonNull(labels.get(unit))) {
          if (label.slot().reach(label.choice()).touches(window.area())) {
            action.accept(label.choice().payload(), window);
          }
        }
      }
    }
  }

  @Override
  public Optional<List<Chosen<T>>> get(CellUnit unit) {
    return cache.get(key(unit));
  }

  @Override
  public void put(CellUnit unit, CellTask.UnitResult<T> result) {
    // The cache has the labels already, as it ran the solver.
  }

  /** Requests that need the same unit at once share its solve. */
  private List<CellTask.UnitResult<T>> runInTurn(List<CellTask<T>> tasks) {
    return tasks.stream()
        .map(task -> cache.getOrSolve(key(task.unit()), () -> task.onOneThread().run().labels()))
        .map(labels -> new CellTask.UnitResult<>(labels, Proof.EMPTY))
        .toList();
  }

  private Fingerprint key(CellUnit unit) {
    Fingerprint key = keys.get(unit);
    if (key == null) {
      StringBuilder all = new StringBuilder(settings).append(unit);
      unit.blocks().forEach(block -> all.append(requireNonNull(blocks.get(block)).content));
      unit.dependencies().forEach(earlier -> all.append(key(earlier)));
      key = Fingerprint.of(all.toString().getBytes(UTF_8));
      keys.put(unit, key);
    }
    return key;
  }
}
