package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellTask;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.BlockProblem;
import org.labelpack.solve.SolveOptions;
import scala.Tuple2;

/** Solves a level's units, with a stage of Spark for each of the four phases. */
final class Units {
  private Units() {}

  /** A slot's chosen option. */
  record Pick(int index, int option) implements Serializable {}

  /**
   * A unit's labels. Those of a border are also slots with one choice, for the units that follow.
   */
  record Solved(Map<Block, List<Pick>> picks, Packed<LabelSlot<Label>> fixed)
      implements Serializable {}

  static JavaPairRDD<CellUnit, Solved> solve(SparkLevel level) {
    SparkLevel.LevelSettings terms = level.terms();
    SolveOptions options =
        terms
            .cluster()
            .plan()
            .options()
            .withWholeSize((int) Math.min(Integer.MAX_VALUE, level.size()));
    JavaPairRDD<CellUnit, Solved> solved =
        JavaPairRDD.fromJavaRDD(
            JavaSparkContext.fromSparkContext(level.blocks().context()).emptyRDD());
    for (int next = 0; next < (terms.grid().isWhole() ? 1 : CellUnit.PHASES); next++) {
      int phase = next;
      JavaPairRDD<CellUnit, Tuple2<Block, SparkLevel.Filed>> contents =
          level
              .blocks()
              .flatMapToPair(
                  pair ->
                      Cluster.toEach(
                          terms.grid().unitsOf(pair._1()).stream()
                              .filter(unit -> unit.phase() == phase),
                          pair));
      JavaPairRDD<CellUnit, Packed<LabelSlot<Label>>> fixed =
          solved.flatMapToPair(
              pair -> Cluster.toEach(followers(pair._1(), phase), pair._2().fixed));
      solved =
          solved.union(
              Cluster.kept(
                  contents
                      .cogroup(fixed, terms.cluster().partitioner())
                      .filter(pair -> pair._2()._1().iterator().hasNext())
                      .mapToPair(
                          pair ->
                              new Tuple2<>(
                                  pair._1(),
                                  run(
                                      terms,
                                      options,
                                      pair._1(),
                                      pair._2()._1(),
                                      pair._2()._2())))));
    }
    return solved;
  }

  private static Stream<CellUnit> followers(CellUnit unit, int phase) {
    return BlockProblem.blocks(unit.middle())
        .map(block -> new CellUnit(block.column(), block.row()))
        .filter(other -> other.phase() == phase && other.dependencies().contains(unit));
  }

  private static Solved run(
      SparkLevel.LevelSettings terms,
      SolveOptions options,
      CellUnit unit,
      Iterable<Tuple2<Block, SparkLevel.Filed>> blocks,
      Iterable<Packed<LabelSlot<Label>>> fixed) {
    Map<Block, BlockContent<Label>> contents = new HashMap<>();
    blocks.forEach(pair -> contents.put(pair._1(), terms.steadied(pair._1(), pair._2())));
    boolean isBoundApart =
        !terms.grid().isWhole()
            || contents.values().stream()
                .anyMatch(content -> !content.withOriginalWeights().equals(content));
    CellTask.UnitResult<Label> result =
        new CellTask<>(
                terms.grid(),
                unit,
                contents,
                Packed.unpack(fixed),
                options.withTightBound(!isBoundApart),
                Double.POSITIVE_INFINITY)
            .run();
    Map<Block, List<Pick>> picks = new HashMap<>();
    result
        .labels()
        .forEach(
            label ->
                picks
                    .computeIfAbsent(label.block(), key -> new ArrayList<>())
                    .add(new Pick(label.index(), label.option())));
    return new Solved(
        picks,
        new Packed<>(
            unit.isBorder() && !terms.grid().isWhole()
                ? result.labels().stream().map(Chosen::slot).toList()
                : List.of()));
  }
}
