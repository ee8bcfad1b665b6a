package org.labelpack.spark;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellSolver;
import org.labelpack.map.cells.CellTask;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.BlockExecutor;
import org.labelpack.map.sweep.BlockProblem;
import org.labelpack.map.sweep.BorderRepair;
import org.labelpack.map.sweep.RepairProposal;
import org.labelpack.map.sweep.SlotOption;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.problem.Box;
import org.labelpack.spark.BlockState.BorderLabel;
import scala.Tuple2;

/**
 * The blocks of one level on Spark. Blocks stay in their partitions, and send each other only the
 * labels at their borders. The driver sees nothing but the proposals of border repair.
 */
final class SparkBlocks implements BlockExecutor {
  final BlockAssignment assignment;

  /** The options for the upper bound, which is summed when the blocks are reported. */
  SolveOptions bounding = SolveOptions.defaults();

  private final JavaSparkContext spark;
  private final Partitioner partitioner;
  private final JavaPairRDD<Block, FiledBlock> blocks;
  private final boolean isSteered;
  private JavaPairRDD<Block, BlockState> states;

  /** The states before the last change, which stay on disk until those after it have been made. */
  private @Nullable JavaPairRDD<Block, BlockState> superseded;

  /** A unit's options by block, and its labels if other units depend on it. */
  private record SolvedUnit(Map<Block, List<SlotOption>> options, Packed<Chosen<Label>> labels)
      implements Serializable {}

  SparkBlocks(
      BlockAssignment assignment,
      Partitioner partitioner,
      JavaPairRDD<Block, FiledBlock> blocks,
      boolean isSteered) {
    this.assignment = assignment;
    this.partitioner = partitioner;
    this.blocks = blocks;
    this.isSteered = isSteered;
    spark = JavaSparkContext.fromSparkContext(blocks.context());
    states = JavaPairRDD.fromJavaRDD(spark.emptyRDD());
  }

  @Override
  public CellGrid grid() {
    return assignment.grid();
  }

  @Override
  public long load() {
    return blocks.values().aggregate(0L, (sum, filed) -> sum + filed.load(), Long::sum);
  }

  @Override
  public boolean isSteered() {
    return isSteered;
  }

  /** Each phase is a stage. The bound waits for the report, which makes the slots anyway. */
  @Override
  public Proof solveUnits(SolveOptions search, @Nullable SolveOptions bound) {
    bounding = bound == null ? search : bound;
    BlockAssignment filing = assignment;
    JavaPairRDD<CellUnit, SolvedUnit> solved = JavaPairRDD.fromJavaRDD(spark.emptyRDD());
    for (int phase = 0; phase < (grid().isWhole() ? 1 : CellUnit.PHASES); phase++) {
      solved = solved.union(Cluster.kept(solvePhase(phase, solved, search)));
    }
    JavaPairRDD<Block, List<SlotOption>> options =
        solved.values().flatMapToPair(unit -> Cluster.pairs(unit.options));
    JavaPairRDD<Block, Tuple2<Block, Box>> reaches =
        blocks.values().flatMapToPair(filed -> reachToNeighbours(filing, filed));
    states =
        Cluster.kept(
            blocks
                .cogroup(options, reaches, partitioner)
                .filter(pair -> pair._2()._1().iterator().hasNext())
                .mapValues(
                    all ->
                        new BlockState(all._1().iterator().next(), all._3())
                            .with(filing, all._2())));
    return PartitionResult.NO_BOUND;
  }

  @Override
  public List<RepairProposal> propose(BorderRepair.Round round) {
    BlockAssignment filing = assignment;
    Broadcast<BorderRepair.Round> shared = spark.broadcast(round);
    List<RepairProposal> proposals =
        withForeignLabels(state -> state.takesPartIn(shared.value()))
            .flatMap(pair -> pair._1().propose(filing, pair._2()).stream().iterator())
            .collect();
    if (superseded != null) {
      superseded.unpersist(false);
    }
    return proposals;
  }

  @Override
  public void select(List<SlotOption> changes) {
    BlockAssignment filing = assignment;
    JavaPairRDD<Block, List<SlotOption>> byBlock =
        spark.parallelizePairs(Cluster.stream(Cluster.pairs(byBlock(changes))).toList());
    superseded = states;
    states =
        Cluster.kept(
            states
                .cogroup(byBlock, partitioner)
                .mapValues(both -> both._1().iterator().next().with(filing, both._2())));
  }

  /** The blocks that pass a test, each with the labels of other blocks that reach its slots. */
  JavaRDD<Tuple2<BlockState, Iterable<Packed<BorderLabel>>>> withForeignLabels(
      Function<BlockState, Boolean> test) {
    JavaPairRDD<Block, Packed<BorderLabel>> foreign =
        states.values().flatMapToPair(state -> Cluster.pairs(state.borders()));
    return Cluster.join(states.filter(pair -> test.call(pair._2())), foreign, partitioner)
        .map(pair -> new Tuple2<>(pair._2()._1().iterator().next(), pair._2()._2()));
  }

  /** Sends the blocks and the labels of earlier phases to the units that need them. */
  private JavaPairRDD<CellUnit, SolvedUnit> solvePhase(
      int phase, JavaPairRDD<CellUnit, SolvedUnit> earlier, SolveOptions options) {
    BlockAssignment filing = assignment;
    JavaPairRDD<CellUnit, FiledBlock> contents =
        blocks.flatMapToPair(
            pair -> toUnits(filing.grid().unitsOf(pair._1()).stream(), phase, pair._2()));
    JavaPairRDD<CellUnit, Tuple2<CellUnit, Packed<Chosen<Label>>>> fixed =
        earlier
            .mapValues(SolvedUnit::labels)
            .flatMapToPair(pair -> toUnits(pair._1().dependents(), phase, pair));
    return Cluster.mapValues(
        Cluster.join(contents, fixed, partitioner),
        (unit, both) -> solve(filing, unit, both._1(), both._2(), options));
  }

  private static <V> Iterator<Tuple2<CellUnit, V>> toUnits(
      Stream<CellUnit> units, int phase, V value) {
    return Cluster.toEach(units.filter(unit -> unit.phase() == phase), value);
  }

  private static SolvedUnit solve(
      BlockAssignment filing,
      CellUnit unit,
      Iterable<FiledBlock> blocks,
      Iterable<Tuple2<CellUnit, Packed<Chosen<Label>>>> earlier,
      SolveOptions options) {
    Map<Block, BlockContent<Label>> contents = new HashMap<>();
    blocks.forEach(filed -> contents.put(filed.block(), filed.steered(filing)));
    Map<CellUnit, List<Chosen<Label>>> fixed = new HashMap<>();
    earlier.forEach(pair -> fixed.put(pair._1(), pair._2().unpack()));
    CellTask<Label> task =
        CellSolver.task(filing.grid(), unit, contents, fixed, options, Double.POSITIVE_INFINITY);
    List<Chosen<Label>> labels = task.run().labels();
    return new SolvedUnit(
        byBlock(labels.stream().map(SlotOption::of).toList()),
        new Packed<>(unit.isBorder() && !filing.grid().isWhole() ? labels : List.of()));
  }

  private static Iterator<Tuple2<Block, Tuple2<Block, Box>>> reachToNeighbours(
      BlockAssignment filing, FiledBlock filed) {
    Optional<Box> reach = BlockProblem.reach(filed.content(filing).slots());
    return reach.isEmpty()
        ? Collections.emptyIterator()
        : Cluster.toEach(filed.block().withNeighbours(), new Tuple2<>(filed.block(), reach.get()));
  }

  private static Map<Block, List<SlotOption>> byBlock(List<SlotOption> options) {
    return options.stream().collect(Collectors.groupingBy(SlotOption::block));
  }
}
