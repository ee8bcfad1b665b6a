package org.labelpack.map.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Placed;
import org.labelpack.map.cells.Site;

/**
 * Which choice each site of a map has taken. It holds four bytes for a site, and makes the sites
 * again whenever it is read.
 */
public final class Selection<T> {
  /** The option of a site that has no label. */
  static final int NONE = -1;

  private final SiteSource<T> source;
  private final Map<Block, int[]> options;

  /** Takes each site of a map, with its chosen option or a negative one. */
  @FunctionalInterface
  public interface SiteVisitor<T> {
    void visit(Block block, int index, Site<T> site, int option);
  }

  /** Starts without a label. */
  Selection(SiteSource<T> source) {
    this(source, new ConcurrentHashMap<>());
  }

  private Selection(SiteSource<T> source, Map<Block, int[]> options) {
    this.source = source;
    this.options = options;
  }

  /**
   * The same selection, read through the source that its own was {@linkplain SiteSource#changed
   * changed} from.
   */
  public Selection<T> on(SiteSource<T> original) {
    return new Selection<>(original, options);
  }

  /** Hands on what each chosen choice carries. */
  public void forEachLabel(Crew crew, Consumer<T> visitor) {
    forEachSite(
        crew,
        (block, index, site, option) -> {
          if (option != NONE) {
            visitor.accept(site.choices().get(option).payload());
          }
        });
  }

  public void forEachSite(Crew crew, SiteVisitor<T> visitor) {
    Batches<T> batches = new Batches<>(source, crew);
    for (List<Block> batch : batches.cut(source.loads().keySet())) {
      batches.hold(batch.stream());
      for (Block block : batch) {
        List<Site<T>> sites = batches.sites(block);
        for (int index = 0; index < sites.size(); index++) {
          visitor.visit(block, index, sites.get(index), option(block, index));
        }
      }
    }
  }

  /** Hands on each block's patch, with what became of its sites. */
  public void forEachBlock(Crew crew, BiConsumer<Patch<T>, List<Outcome<T>>> visitor) {
    Batches<T> batches = new Batches<>(source, crew);
    int done = 0;
    for (List<Block> batch : batches.cut(source.loads().keySet())) {
      crew.progress().update("writing", done, source.loads().size());
      batches.hold(batch.stream().flatMap(Vicinity::blocks));
      crew.progress().enter(Progress.Stage.WRITE);
      List<List<Outcome<T>>> outcomes =
          crew.workers().map(batch.size(), i -> vicinity(batches, batch.get(i)).outcomes());
      for (int i = 0; i < batch.size(); i++) {
        visitor.accept(batches.patch(batch.get(i)).orElseThrow(), outcomes.get(i));
      }
      done += batch.size();
    }
  }

  Vicinity<T> vicinity(Batches<T> batches, Block block) {
    List<Site<T>> own = batches.sites(block);
    List<Placed<T>> labels = new ArrayList<>();
    for (Block other : source.grid().isWhole() ? List.of(block) : Vicinity.blocks(block).toList()) {
      List<Site<T>> sites = batches.sites(other);
      int[] known = options.getOrDefault(other, new int[0]);
      for (int index = 0; index < Math.min(known.length, sites.size()); index++) {
        if (known[index] > 0) {
          labels.add(Placed.of(other, index, known[index] - 1, sites.get(index)));
        }
      }
    }
    return new Vicinity<>(block, own, labels);
  }

  SiteSource<T> source() {
    return source;
  }

  int option(Block block, int index) {
    int[] known = options.get(block);
    return known == null || index >= known.length ? NONE : known[index] - 1;
  }

  /** Only one thread at a time may change a block. */
  void set(Block block, int index, int option) {
    int[] known = options.getOrDefault(block, new int[0]);
    if (index >= known.length) {
      known = Arrays.copyOf(known, Math.max(index + 1, known.length * 3 / 2));
      options.put(block, known);
    }
    known[index] = option + 1;
  }
}
