package org.labelpack.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.Placed;
import org.labelpack.map.cells.Site;
import org.labelpack.map.job.Steadying;
import org.labelpack.map.site.Label;
import org.labelpack.map.subject.Subject;
import org.labelpack.map.sweep.Proposal;
import org.labelpack.map.sweep.Vicinity;
import org.labelpack.solve.problem.Box;
import scala.Tuple2;

/**
 * The option that each site of a level has taken, block by block. Blocks send each other only the
 * labels at their borders.
 */
record Choices(Level level, JavaPairRDD<Block, State> states) {

  /**
   * @param options by the sites' places, where they have a label
   * @param reaches of the sites of this block and of those around
   * @param border the labels that reach those of another block
   */
  record State(
      Level.Filed filed,
      Map<Integer, Integer> options,
      Map<Block, Box> reaches,
      List<Placed<Label>> border,
      boolean isSettled)
      implements Serializable {
    List<Placed<Label>> labels(Block block, List<Site<Label>> sites) {
      return options.entrySet().stream()
          .map(pick -> Placed.of(block, pick.getKey(), pick.getValue(), sites.get(pick.getKey())))
          .toList();
    }

    Vicinity<Label> vicinity(
        Block block, List<Site<Label>> sites, Iterable<Placed<Label>> foreign) {
      List<Placed<Label>> labels = Cluster.list(foreign);
      labels.addAll(labels(block, sites));
      return new Vicinity<>(block, sites, labels);
    }
  }

  /** A change to a block's site, a room that has come free near it, or else a call to try again. */
  private record News(Proposal.@Nullable Change<Label> change, @Nullable Box room)
      implements Serializable {}

  /** Solves the units, and mends the seams in the same rounds as one machine does. */
  static Choices of(Level level) {
    Level.Terms terms = level.terms();
    JavaPairRDD<Block, List<Units.Pick>> picks =
        Units.solve(level)
            .values()
            .flatMapToPair(
                solved ->
                    solved.picks().entrySet().stream()
                        .map(entry -> new Tuple2<>(entry.getKey(), entry.getValue()))
                        .toList()
                        .iterator());
    JavaPairRDD<Block, Tuple2<Block, Box>> reaches =
        level
            .blocks()
            .flatMapToPair(
                pair ->
                    Vicinity.reach(terms.patch(pair._1(), pair._2()).sites()).stream()
                        .flatMap(
                            reach ->
                                Vicinity.blocks(pair._1())
                                    .map(
                                        other ->
                                            new Tuple2<>(other, new Tuple2<>(pair._1(), reach))))
                        .toList()
                        .iterator());
    Choices choices =
        new Choices(
            level,
            Cluster.kept(
                level
                    .blocks()
                    .cogroup(picks, reaches, terms.cluster().partitioner())
                    .flatMapToPair(
                        pair ->
                            Cluster.list(pair._2()._1()).stream()
                                .map(
                                    filed ->
                                        new Tuple2<>(
                                            pair._1(),
                                            start(
                                                terms,
                                                pair._1(),
                                                filed,
                                                pair._2()._2(),
                                                pair._2()._3())))
                                .iterator())));
    while (!terms.grid().isWhole()) {
      JavaPairRDD<Block, Proposal<Label>> proposals = Cluster.kept(choices.propose());
      if (proposals.count() == 0) {
        break;
      }
      choices = choices.after(proposals);
    }
    return choices;
  }

  /** Each block's labels from the blocks around. */
  JavaPairRDD<Block, Placed<Label>> foreign() {
    return states
        .values()
        .flatMapToPair(
            state ->
                state.border.stream()
                    .flatMap(
                        label ->
                            reached(state.reaches, label).map(block -> new Tuple2<>(block, label)))
                    .toList()
                    .iterator());
  }

  /** The side of each subject that has a label. */
  JavaPairRDD<Integer, Steadying.Stay> stays() {
    Level.Terms terms = level.terms();
    return Cluster.kept(
        labels(terms)
            .flatMapToPair(
                label ->
                    Cluster.toEach(
                        label.choice().payload().subjects().stream().map(Subject::number),
                        Steadying.Stay.of(label.choice().payload())))
            .reduceByKey(terms.cluster().partitioner(), Steadying.Stay::or));
  }

  /** The blocks in which each subject has a label. */
  JavaPairRDD<Integer, Block> homes() {
    return labels(level.terms())
        .flatMapToPair(
            label ->
                Cluster.toEach(
                    label.choice().payload().subjects().stream().map(Subject::number),
                    label.block()));
  }

  private JavaRDD<Placed<Label>> labels(Level.Terms terms) {
    return states.flatMap(
        pair ->
            pair._2()
                .labels(pair._1(), terms.patch(pair._1(), pair._2().filed).sites())
                .iterator());
  }

  private JavaPairRDD<Block, Proposal<Label>> propose() {
    Level.Terms terms = level.terms();
    return states
        .filter(pair -> !pair._2().isSettled)
        .cogroup(foreign(), terms.cluster().partitioner())
        .flatMapToPair(
            pair ->
                Cluster.list(pair._2()._1()).stream()
                    .flatMap(
                        state ->
                            state
                                .vicinity(
                                    pair._1(),
                                    terms.steadied(pair._1(), state.filed).sites(),
                                    pair._2()._2())
                                .settle()
                                .stream())
                    .map(proposal -> new Tuple2<>(pair._1(), proposal))
                    .toList()
                    .iterator());
  }

  private Choices after(JavaPairRDD<Block, Proposal<Label>> proposals) {
    Level.Terms terms = level.terms();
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
    JavaPairRDD<Block, News> news =
        proposals
            .cogroup(claims, terms.cluster().partitioner())
            .values()
            .flatMapToPair(
                both -> {
                  List<Tuple2<Block, News>> told = new ArrayList<>();
                  for (Proposal<Label> proposal : both._1()) {
                    if (Cluster.list(both._2()).stream().anyMatch(proposal::clashes)) {
                      told.add(new Tuple2<>(proposal.block(), new News(null, null)));
                    } else {
                      proposal
                          .changes()
                          .forEach(
                              change ->
                                  told.add(new Tuple2<>(change.block(), new News(change, null))));
                      proposal.forEachRoom(
                          terms.grid(),
                          (block, room) -> told.add(new Tuple2<>(block, new News(null, room))));
                    }
                  }
                  return told.iterator();
                });
    return new Choices(
        level,
        Cluster.kept(
            states
                .cogroup(news, terms.cluster().partitioner())
                .flatMapToPair(
                    pair ->
                        Cluster.list(pair._2()._1()).stream()
                            .map(
                                state ->
                                    new Tuple2<>(
                                        pair._1(), updated(pair._1(), state, pair._2()._2())))
                            .iterator())));
  }

  private static State start(
      Level.Terms terms,
      Block block,
      Level.Filed filed,
      Iterable<List<Units.Pick>> picks,
      Iterable<Tuple2<Block, Box>> around) {
    State state = new State(filed, new TreeMap<>(), new HashMap<>(), new ArrayList<>(), false);
    picks.forEach(some -> some.forEach(pick -> state.options.put(pick.index(), pick.option())));
    around.forEach(pair -> state.reaches.put(pair._1(), pair._2()));
    state.labels(block, terms.steadied(block, filed).sites()).stream()
        .filter(label -> reached(state.reaches, label).findAny().isPresent())
        .forEach(state.border::add);
    return state;
  }

  private static State updated(Block block, State state, Iterable<News> all) {
    Map<Integer, Integer> options = new TreeMap<>(state.options);
    List<Placed<Label>> border = new ArrayList<>(state.border);
    Box reach = state.reaches.get(block);
    boolean isSettled = true;
    for (News news : all) {
      Proposal.Change<Label> change = news.change;
      if (change == null) {
        isSettled &= news.room != null && (reach == null || !reach.touches(news.room));
        continue;
      }
      options.remove(change.index());
      border.removeIf(label -> label.index() == change.index());
      Placed<Label> label = change.label();
      if (label != null) {
        options.put(label.index(), label.option());
        reached(state.reaches, label).findAny().ifPresent(other -> border.add(label));
      }
    }
    return new State(state.filed, options, state.reaches, border, isSettled);
  }

  private static Stream<Block> reached(Map<Block, Box> reaches, Placed<Label> label) {
    Box own = label.site().reach();
    return reaches.entrySet().stream()
        .filter(other -> !other.getKey().equals(label.block()) && other.getValue().touches(own))
        .map(Map.Entry::getKey);
  }
}
