package org.labelpack.spark;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.feature.Subject;
import org.labelpack.map.feature.SubjectCodec;
import org.labelpack.map.job.Filing;
import org.labelpack.map.job.Steadying;
import org.labelpack.map.slot.Label;
import org.labelpack.map.slot.LabelPatch;
import org.labelpack.map.slot.Namesakes;
import org.labelpack.map.slot.Region;
import org.labelpack.map.slot.Sheet;
import org.labelpack.shape.Shapes;
import org.labelpack.spill.Codec;
import scala.Tuple2;

/**
 * The subjects of one level, filed under blocks as on one machine.
 *
 * @param subjects by their numbers, in the bytes of {@link SubjectCodec}
 * @param size the sum of the blocks' loads
 */
record Level(
    Terms terms,
    JavaPairRDD<Integer, byte[]> subjects,
    JavaPairRDD<Block, Filed> blocks,
    long size) {

  /** What a task needs to make the level's patches. Staying on one's side is worth the bonus. */
  record Terms(Cluster cluster, int level, CellGrid grid, boolean thins, double bonus)
      implements Serializable {
    Sheet sheet() {
      return cluster.plan().sheet(level);
    }

    LabelPatch patch(Block block, Filed filed) {
      return new LabelPatch(
          sheet(), new Region(grid, block, false, thins), decode(filed.own), decode(filed.around));
    }

    Patch<Label> steadied(Block block, Filed filed) {
      return filed.stays.isEmpty()
          ? patch(block, filed)
          : Steadying.of(patch(block, filed), filed.stays, bonus);
    }
  }

  /** A block's own subjects, those that they keep clear of, and their labels of the wider level. */
  record Filed(List<byte[]> own, List<byte[]> around, Map<Integer, Steadying.Stay> stays, int load)
      implements Serializable {}

  @SuppressWarnings("ArrayRecordComponent") // It is only carried, and never compared.
  record Item(int number, byte[] subject, Steadying.@Nullable Stay stay, int load)
      implements Serializable {}

  static Level of(
      Cluster cluster,
      int level,
      JavaPairRDD<Integer, byte[]> subjects,
      JavaPairRDD<Integer, Steadying.Stay> stays) {
    Plan plan = cluster.plan();
    long count = subjects.count();
    CellGrid grid =
        count <= plan.cellsAbove()
            ? CellGrid.WHOLE
            : Filing.grid(
                subjects
                    .values()
                    .aggregate(
                        Filing.MIN_REACH,
                        (reach, bytes) -> Filing.reach(plan.sheet(level), decode(bytes), reach),
                        Math::max));
    double bonus =
        stays.isEmpty() ? 0 : plan.view().moveCost() * medianWeight(plan, level, subjects);
    Terms terms = new Terms(cluster, level, grid, count > Region.THINNED_ABOVE, bonus);
    JavaRDD<Item> items =
        subjects
            .leftOuterJoin(stays, cluster.partitioner())
            .map(pair -> new Item(pair._1(), pair._2()._1(), pair._2()._2().orNull(), 1));
    JavaPairRDD<Block, Item> own =
        terms.thins && !grid.isWhole()
            ? Shortlists.file(terms, items)
            : items.flatMapToPair(
                item -> Cluster.toEach(spots(terms, decode(item.subject)).stream(), item));
    if (!grid.isWhole()) {
      own =
          own.union(
              items
                  .flatMapToPair(item -> byName(terms, item))
                  .groupByKey(cluster.partitioner())
                  .values()
                  .flatMapToPair(lines -> along(terms, Cluster.list(lines))));
    }
    JavaPairRDD<Block, Item> around =
        items.flatMapToPair(
            item -> Cluster.toEach(seenFrom(terms, decode(item.subject)).stream(), item));
    JavaPairRDD<Block, Filed> blocks =
        Cluster.kept(
            own.cogroup(around, cluster.partitioner())
                .filter(pair -> pair._2()._1().iterator().hasNext())
                .mapValues(both -> filed(terms, both._1(), both._2())));
    return new Level(
        terms,
        subjects,
        blocks,
        grid.isWhole()
            ? 1
            : blocks.values().aggregate(0L, (sum, filed) -> sum + filed.load, Long::sum));
  }

  static Subject decode(byte[] bytes) {
    return SubjectCodec.decode(Codec.decode(ByteBuffer.wrap(bytes)));
  }

  private static List<Subject> decode(List<byte[]> subjects) {
    return subjects.stream().map(Level::decode).toList();
  }

  private static double medianWeight(Plan plan, int level, JavaPairRDD<Integer, byte[]> subjects) {
    JavaRDD<Double> weights =
        subjects
            .values()
            .map(Level::decode)
            .filter(subject -> plan.sheet(level).wantsLabel(subject))
            .map(Subject::weight);
    long middle = weights.count() / 2;
    List<Double> found =
        weights
            .sortBy(weight -> weight, true, subjects.getNumPartitions())
            .zipWithIndex()
            .filter(pair -> pair._2() == middle)
            .keys()
            .collect();
    return found.isEmpty() ? 0 : found.get(0);
  }

  /** The blocks in which a subject has a site, unless it is labelled as a line. */
  static List<Block> spots(Terms terms, Subject subject) {
    Sheet sheet = terms.sheet();
    if (subject.geometry().isEmpty() || terms.grid.isWhole()) {
      return subject.geometry().isEmpty() ? List.of() : List.of(terms.grid.blockAt(0, 0));
    }
    return sheet.wantsLabel(subject) && !sheet.isLine(subject)
        ? Filing.blocksOfSpots(sheet, subject, terms.grid)
        : List.of();
  }

  private static List<Block> seenFrom(Terms terms, Subject subject) {
    Sheet sheet = terms.sheet();
    if (subject.geometry().isEmpty() || terms.grid.isWhole()) {
      return spots(terms, subject);
    }
    return sheet.isObstacle(subject) || sheet.isNeighbour(subject)
        ? terms.grid.blocksTouching(Shapes.box(sheet.extent(subject)).grown(terms.grid.reach()))
        : List.of();
  }

  private static Iterator<Tuple2<Integer, Item>> byName(Terms terms, Item item) {
    Sheet sheet = terms.sheet();
    Subject line = decode(item.subject);
    boolean isLine = !line.geometry().isEmpty() && sheet.wantsLabel(line) && sheet.isLine(line);
    return Cluster.toEach(
        isLine ? Stream.of(new Namesakes(sheet).hash(line)) : Stream.empty(), item);
  }

  /** Each block that a line passes through gets all its namesakes. */
  private static Iterator<Tuple2<Block, Item>> along(Terms terms, List<Item> items) {
    List<Subject> lines = items.stream().map(item -> decode(item.subject)).toList();
    Namesakes names = new Namesakes(terms.sheet());
    lines.forEach(names::add);
    List<Set<Block>> passed =
        lines.stream().map(line -> Filing.blocksAlong(terms.sheet(), line, terms.grid)).toList();
    List<Tuple2<Block, Item>> filed = new ArrayList<>();
    for (int[] group : names.groups()) {
      for (Block block :
          Arrays.stream(group).mapToObj(passed::get).flatMap(Set::stream).distinct().toList()) {
        for (int line : group) {
          Item item = items.get(line);
          filed.add(
              new Tuple2<>(
                  block,
                  new Item(
                      item.number,
                      item.subject,
                      item.stay,
                      passed.get(line).contains(block) ? 1 : 0)));
        }
      }
    }
    return filed.iterator();
  }

  private static Filed filed(Terms terms, Iterable<Item> own, Iterable<Item> around) {
    Sheet sheet = terms.sheet();
    List<Item> items =
        Cluster.list(own).stream().sorted(Comparator.comparingInt(Item::number)).toList();
    boolean hasNeighbours =
        terms.grid.isWhole()
            || items.stream().anyMatch(item -> sheet.isNeighbour(decode(item.subject)));
    Map<Integer, Steadying.Stay> stays = new HashMap<>();
    items.forEach(
        item -> Optional.ofNullable(item.stay).ifPresent(stay -> stays.put(item.number, stay)));
    return new Filed(
        items.stream().map(Item::subject).toList(),
        Cluster.list(around).stream()
            .sorted(Comparator.comparingInt(Item::number))
            .map(Item::subject)
            .filter(bytes -> hasNeighbours || sheet.isObstacle(decode(bytes)))
            .toList(),
        stays,
        items.stream().mapToInt(Item::load).sum());
  }
}
