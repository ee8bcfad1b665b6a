package org.labelpack.map.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Scale;
import org.labelpack.map.Labelling;
import org.labelpack.map.Labelpack;
import org.labelpack.map.Maps;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.Fonts;
import org.locationtech.jts.geom.Point;

class ResultTest {
  @Test
  void aBoundBelowTheWeightFailsLoudly() {
    Scale scale = new Scale(null, null, 1);
    Proof proof = Proof.EMPTY.withBound(4.99);
    assertThatThrownBy(() -> new LevelSummary(scale, 1, 1, 1, 5, proof, Map.of(), Map.of()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aKeptColumnWithOneOfOurNamesGetsAPrefix() {
    SimpleFeatureType type =
        Features.type("t", null, new TreeMap<>(Map.of("geom", Point.class, "text", String.class)));
    MapLayer layer =
        new MapLayer(
            new ListFeatureCollection(type), LabelRules.text("text").with(Rule.KEEP, "all"));
    LabelTables tables =
        new LabelTables(
            new JobLayers(JobLayers.styled(List.of(layer)), Fonts.LOCAL, function -> true),
            null,
            List.of(),
            UserChanges.NONE,
            row -> {});
    assertThat(Features.attributeNames(tables.labels)).contains("text").endsWith("src_text");
  }

  @Test
  void aLineWithSeveralReasonsGivesTheOneClosestToALabel() {
    SimpleFeatureCollection lines =
        Maps.layer(
            null,
            "MULTILINESTRING ((0 0, 40 0), (0 90, 3 90))",
            "Road",
            "LINESTRING (20 -20, 20 20)",
            "Lane");
    Labelling result =
        Labelpack.place(lines, LabelRules.text("name").with(Rule.WEIGHT, "n"), Maps.PIXELS);
    assertThat(Maps.column(result.unplaced(), "reason")).containsExactly("room taken");
    assertThat(Maps.column(result.unplaced(), "blocked_by")).containsExactly("Lane");
  }
}
