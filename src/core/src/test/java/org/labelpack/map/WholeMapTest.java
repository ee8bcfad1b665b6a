package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;

class WholeMapTest {
  private static final ListFeatureCollection SWISS = Maps.places("CH");
  private static final LabelRules RULES =
      LabelRules.text("name").with(Rule.WEIGHT, "sqrt(max(population, 1000))");
  private static final SolveOptions FAST = SolveOptions.defaults().withEffort(Effort.FAST);

  private static Labelling place(
      SimpleFeatureCollection places, LabelRules rules, MapView view, SolveOptions options) {
    return Labelpack.place(List.of(new MapLayer(places, rules)), view, options);
  }

  private static List<SimpleFeature> at(SimpleFeatureCollection rows, long zoom) {
    return Maps.list(rows).stream()
        .filter(
            row ->
                (Long) row.getAttribute("minzoom") <= zoom
                    && zoom <= (Long) row.getAttribute("maxzoom"))
        .toList();
  }

  @Test
  void theOrderOfRowsAndTheThreadsDoNotMatter() {
    List<SimpleFeature> shuffled = Maps.list(SWISS);
    Collections.shuffle(shuffled, new Random(1));
    Labelling other =
        place(
            new ListFeatureCollection(SWISS.getSchema(), shuffled),
            RULES,
            MapView.zoom(9),
            FAST.withThreads(3));
    assertThat(Maps.shapes(other.boxes()))
        .isEqualTo(Maps.shapes(place(SWISS, RULES, MapView.zoom(9), FAST.withThreads(1)).boxes()));
  }

  @ParameterizedTest
  @CsvSource({"11, true", "2 * zoom - 4, true", "'pow(2, zoom - 4)', false"})
  void noLabelOverlapsOrVanishesOnZoomingInWhileThereIsRoom(String size, boolean hasRoom) {
    Labelling result = place(SWISS, RULES.with(Rule.SIZE, size), MapView.zooms(7, 10), FAST);
    List<Object> wider = List.of();
    for (int zoom = 7; zoom <= 10; zoom++) {
      Maps.assertDisjoint(at(result.boxes(), zoom).stream().map(Features::geometry).toList());
      List<Object> labelled =
          at(result.labels(), zoom).stream().map(row -> row.getAttribute("source_id")).toList();
      // Type that doubles with each level gains no room, so some labels of the level before cannot
      // stay.
      assertThat(labelled).isNotEmpty().containsAll(hasRoom ? wider : List.of());
      assertThat(labelled.size() + at(result.unplaced(), zoom).size()).isEqualTo(SWISS.size());
      wider = labelled;
    }
  }

  @Test
  void aShortPieceWithoutRoomTakesARoadsNameFromNoLevel() {
    SimpleFeatureCollection road =
        Maps.layer(
            Crs.webMercator(),
            "LINESTRING (0 0, 5000 0)",
            "High Street",
            "LINESTRING (5010 0, 5150 0)",
            "High Street");
    Labelling result = place(road, LabelRules.text("name"), MapView.zooms(12, 15), FAST);
    assertThat(Maps.column(result.boxes(), "minzoom")).contains(12L, 13L, 14L, 15L);
    assertThat(Maps.column(result.unplaced(), "reason")).containsOnly("too short");
  }

  @Test
  void aLevelKeepsANameForWhichACloserOneHasNoRoom() {
    SimpleFeatureCollection pair =
        Maps.layer(Crs.webMercator(), "POINT (0 0)", "West", "POINT (24000 0)", "East");
    LabelRules growing =
        LabelRules.text("name").with(Rule.POSITIONS, "e").with(Rule.SIZE, "10 + 90 * (zoom - 8)");
    assertThat(Maps.column(place(pair, growing, MapView.zooms(8, 9), FAST).labels(), "minzoom"))
        .containsExactly(8L, 8L, 9L);
  }

  @Test
  void aLevelOfARangeComesCloseToTheLevelAlone() {
    ToDoubleFunction<MapView> atNine =
        view ->
            at(place(SWISS, RULES, view, FAST).labels(), 9).stream()
                .mapToDouble(row -> (Double) row.getAttribute("weight"))
                .sum();
    assertThat(atNine.applyAsDouble(MapView.zooms(8, 9)))
        .isGreaterThan(0.95 * atNine.applyAsDouble(MapView.zoom(9)));
  }

  @Test
  void aLabelKeepsItsSideUnlessMovingPays() {
    SimpleFeatureCollection pair =
        Maps.layer(Crs.webMercator(), "POINT (0 0)", "Westtown", "POINT (12000 0)", "Easttown");
    LabelRules rules = LabelRules.text("name").with(Rule.POSITIONS, "ne,nw");
    Function<MapView, Double> westAtTen =
        view ->
            Features.geometry(at(place(pair, rules, view, FAST).labels(), 10).get(0))
                .getCoordinate()
                .x;
    assertThat(westAtTen.apply(MapView.zooms(8, 10))).isNegative();
    assertThat(westAtTen.apply(MapView.zooms(8, 10).withIndependentZooms(true))).isPositive();
  }

  @Test
  void aLayerHasItsOwnZoomRange() {
    Labelling result =
        place(
            Maps.layer(Crs.WGS84, "POINT (8 47)", "A"),
            LabelRules.text("name").with(Rule.MINZOOM, 5).with(Rule.MAXZOOM, 6),
            MapView.zooms(4, 7),
            FAST);
    assertThat(Maps.column(result.labels(), "minzoom")).containsExactly(5L, 6L);
  }
}
