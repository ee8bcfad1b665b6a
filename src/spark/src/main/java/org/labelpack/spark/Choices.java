package org.labelpack.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Chosen;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.job.ZoomStability;
import org.labelpack.map.slot.Label;
import org.labelpack.map.sweep.BlockProblem;
import org.labelpack.map.sweep.RepairProposal;
import org.labelpack.solve.problem.Box;
import scala.Tuple2;

/**
 * The option that each slot of a level has taken, block by block. Blocks stay in their partitions,
 * and send each other only the labels at their borders.
 */
record Choices(SparkLevel level, JavaPairRDD<Block, BlockState> states) {

  /** Solves the units, and mends the borders in the same rounds as one machine does. */
  static Choices of(SparkLevel level) {
    Choices choices = start(level);
    Choices before = null;
    while (!level.terms().grid().isWhole()) {
      JavaPairRDD<Block, RepairProposal<Label>> proposals = Cluster.kept(choices.propose());
      long count = proposals.count();
      if (before != null) {
        before.states.unpersist(false);
      }
      if (count == 0) {
        break;
      }
      before = choices;
      choices = choices.after(proposals);
    }
    return choices;
  }

  /** Each block's labels from the blocks around. */
  JavaPairRDD<Block, Packed<Chosen<Label>>> foreign() {
    return states.values().flatMapToPair(state -> Cluster.pairs(state.borders));
  }

  /** The side of each feature that has a label. */
  JavaPairRDD<Integer, ZoomStability.WiderLabel> stays() {
    return Cluster.kept(
        labels()
            .flatMapToPair(
                label ->
                    Cluster.toEach(
                        numbers(label), ZoomStability.WiderLabel.of(label.choice().payload())))
            .reduceByKey(level.terms().cluster().partitioner(), ZoomStability.WiderLabel::or));
  }

  private static Stream<Integer> numbers(Chosen<Label> label) {
    return label.choice().payload().features().stream().map(LabelFeature::number);
  }

  private JavaRDD<Chosen<Label>> labels() {
    SparkLevel.LevelSettings terms = level.terms();
    return states
        .values()
        .flatMap(state -> state.labels(terms.content(state.block, state.filed).slots()).iterator());
  }

  private static Choices start(SparkLevel level) {
    SparkLevel.LevelSettings terms = level.terms();
    JavaPairRDD<Block, List<Units.Pick>> picks =
        Units.solve(level).values().flatMapToPair(solved -> Cluster.pairs(solved.picks()));
    JavaPairRDD<Block, Tuple2<Block, Box>> reaches =
        level
            .blocks()
            .flatMapToPair(
                pair ->
                    BlockProblem.reach(terms.content(pair._1(), pair._2()).slots())
                        .map(
                            reach ->
                                Cluster.toEach(
                                    BlockProblem.blocks(pair._1()), new Tuple2<>(pair._1(), reach)))
                        .orElse(Collections.emptyIterator()));
    return new Choices(
        level,
        Cluster.kept(
            Cluster.inPlace(
                level.blocks().cogroup(picks, reaches, terms.cluster().partitioner()),
                (block, all) ->
                    Cluster.list(all._1()).stream()
                        .map(filed -> new BlockState(terms, block, filed, all._2(), all._3())))));
  }

  private JavaPairRDD<Block, RepairProposal<Label>> propose() {
    SparkLevel.LevelSettings terms = level.terms();
    return Cluster.inPlace(
        states
            .filter(pair -> !pair._2().isSettled)
            .cogroup(foreign(), terms.cluster().partitioner()),
        (block, both) ->
            Cluster.list(both._1()).stream()
                .flatMap(
                    state ->
                        state
                            .vicinity(terms.steadied(block, state.filed).slots(), both._2())
                            .settle()
                            .stream()));
  }

  private Choices after(JavaPairRDD<Block, RepairProposal<Label>> proposals) {
    SparkLevel.LevelSettings terms = level.terms();
    // A block's juniors lie opposite its seniors.
    JavaPairRDD<Block, List<Box>> claims =
        proposals.flatMapToPair(
            pair ->
                Cluster.toEach(
                    pair._2().seniors().stream()
                        .map(
                            senior ->
                                new Block(
                                    2 * pair._1().column() - senior.column(),
                                    2 * pair._1().row() - senior.row())),
                    pair._2().boxes()));
    JavaPairRDD<Block, BlockState.News> news =
        proposals
            .cogroup(claims, terms.cluster().partitioner())
            .values()
            .flatMapToPair(
                both ->
                    Cluster.list(both._1()).stream()
                        .flatMap(proposal -> news(terms.grid(), proposal, both._2()).stream())
                        .iterator());
    return new Choices(
        level,
        Cluster.kept(
            Cluster.inPlace(
                states.cogroup(news, terms.cluster().partitioner()),
                (block, both) ->
                    Cluster.list(both._1()).stream()
                        .map(state -> new BlockState(state, both._2())))));
  }

  /** What a proposal means for each block, given the boxes of its seniors. */
  private static List<Tuple2<Block, BlockState.News>> news(
      CellGrid grid, RepairProposal<Label> proposal, Iterable<List<Box>> claims) {
    if (Cluster.list(claims).stream().anyMatch(proposal::clashes)) {
      return List.of(new Tuple2<>(proposal.block(), new BlockState.News(null, null)));
    }
    List<Tuple2<Block, BlockState.News>> news = new ArrayList<>();
    for (RepairProposal.Change<Label> change : proposal.changes()) {
      news.add(new Tuple2<>(change.block(), new BlockState.News(change, null)));
    }
    proposal.forEachRoom(
        grid, (block, room) -> news.add(new Tuple2<>(block, new BlockState.News(null, room))));
    return news;
  }
}
