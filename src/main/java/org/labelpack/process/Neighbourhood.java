package org.labelpack.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.labelpack.candidate.Shapes;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.Outcome;
import org.labelpack.map.cells.Site;
import org.labelpack.map.cells.Unit;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.graph.Workers;
import org.locationtech.jts.geom.Envelope;

/**
 * The features around one request, filed by block, and the units solved from them.
 *
 * @param <F> a feature as it was read
 * @param <T> what a choice carries
 */
final class Neighbourhood<F, T> implements CellSolver.Store<T> {
  private final TileRequest request;
  private final UnitCache<T> cache;
  private final String settings;
  private final Map<Block, Filed<F>> blocks = new HashMap<>();
  private final Map<Unit, Fingerprint> keys = new HashMap<>();
  private final Envelope extent = new Envelope();

  private static final class Filed<F> {
    final List<F> features = new ArrayList<>();
    Fingerprint content = Fingerprint.NOTHING;
  }

  /** The settings are all that a result depends on beside the features and the scale. */
  Neighbourhood(TileRequest request, UnitCache<T> cache, String settings) {
    this.request = request;
    this.cache = cache;
    this.settings = settings + " " + request.scale.resolution() + " " + request.scale.worldPixels();
    for (Unit unit : Unit.closure(request.units())) {
      for (Block block : unit.blocks()) {
        blocks.putIfAbsent(block, new Filed<>());
        extent.expandToInclude(Shapes.envelope(TileRequest.GRID.bounds(block)));
      }
    }
  }

  /** Files a feature under the blocks that touch the area, if any of them is needed. */
  void add(F feature, Envelope area, Supplier<byte[]> content) {
    if (extent.intersects(area)) {
      Fingerprint fingerprint = Fingerprint.of(content.get());
      for (Block block : TileRequest.GRID.blocksTouching(Shapes.box(area.intersection(extent)))) {
        Filed<F> filed = blocks.get(block);
        if (filed != null) {
          filed.features.add(feature);
          filed.content = filed.content.plus(fingerprint);
        }
      }
    }
  }

  /** The features that were filed under a block. */
  List<F> features(Block block) {
    return requireNonNull(blocks.get(block)).features;
  }

  /** Solves what is not cached, and hands on each outcome with a window that it reaches into. */
  void solve(
      SolveOptions options,
      Function<Block, List<Site<T>>> makeSites,
      BiConsumer<Outcome<T>, TileRequest.Window> action) {
    Map<Block, List<Site<T>>> sites = new HashMap<>();
    Map<Unit, List<Outcome<T>>> results =
        new CellSolver<>(
                TileRequest.GRID, options, block -> sites.computeIfAbsent(block, makeSites))
            .solve(request.units(), this, Workers.SERIAL);
    for (TileRequest.Window window : request.windows) {
      for (Unit unit : TileRequest.GRID.unitsTouching(window.area())) {
        for (Outcome<T> outcome : requireNonNull(results.get(unit))) {
          if (outcome.site().reach(outcome.choice()).touches(window.area())) {
            action.accept(outcome, window);
          }
        }
      }
    }
  }

  @Override
  public Optional<List<Outcome<T>>> get(Unit unit) {
    return cache.get(key(unit));
  }

  @Override
  public void put(Unit unit, List<Outcome<T>> outcomes) {
    cache.put(key(unit), outcomes);
  }

  private Fingerprint key(Unit unit) {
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
