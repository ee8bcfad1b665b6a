package org.labelpack.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaSparkContext;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.LabelFeatureCodec;
import org.labelpack.map.job.BlockAssignment;
import org.labelpack.map.job.LevelReader;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.sweep.Progress;
import org.labelpack.setting.Arguments;
import org.labelpack.spark.FiledBlock.Item;
import org.labelpack.spill.Codec;

class ShortlistsTest {
  /** Files 200 points at one place, the later ones heavier, and one point far from them. */
  private static List<Item> filed(Map<String, String> more) {
    List<String> rows = new ArrayList<>();
    IntStream.range(0, 200).forEach(i -> rows.addAll(List.of("POINT (100 100)", "Name")));
    rows.addAll(List.of("POINT (400 100)", "Name"));
    Arguments rules = new Arguments(more).with("text", "name").with("weight", "n");
    MapLayer layer = new MapLayer(Maps.layer(null, rows.toArray(String[]::new)), rules.rules());
    LevelReader reader = new PlaceJob(List.of(layer), Maps.PIXELS, new Progress()).reader(0);
    List<Item> items = new ArrayList<>();
    for (SimpleFeature row : Maps.list(layer.features())) {
      LabelFeature feature = reader.read(0, row, items.size()).orElseThrow();
      items.add(new Item(items.size(), Codec.encode(LabelFeatureCodec.encode(feature)), null, 1));
    }
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(LocalSpark.SESSION.sparkContext());
    BlockAssignment assignment = new BlockAssignment(reader.context, new CellGrid(2048), true);
    return Shortlists.file(assignment, new HashPartitioner(2), spark.parallelize(items, 3))
        .values()
        .collect();
  }

  @Test
  void aCrowdKeepsItsHeaviestPointsAndItsLoad() {
    List<Item> filed = filed(Map.of());
    assertThat(filed).map(Item::number).hasSizeLessThan(20).contains(198, 199, 200);
    assertThat(filed.stream().mapToInt(Item::load).sum()).isEqualTo(201);
  }

  @Test
  void pointsThatMayHaveACalloutAreAllKept() {
    assertThat(filed(Map.of("callout", "30"))).hasSize(201);
  }
}
