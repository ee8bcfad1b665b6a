package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class SymbolsTest {
  private static final LabelRules NAME = LabelRules.text("name");
  private static final LabelRules ICON =
      NAME.with(Rule.ICON_FOLDER, "sample-data/icons").with(Rule.ICON, "museum.svg");
  private static final LabelRules SHIELD = NAME.with(Rule.SHIELD, "box");

  private static Labelling place(LabelRules rules, String... rows) {
    return Labelpack.place(Maps.layer(null, rows), rules, Maps.PIXELS);
  }

  private static List<Geometry> symbolBoxes(Labelling result) {
    return Maps.list(result.symbols()).stream()
        .map(
            row -> {
              Envelope box = new Envelope(Features.geometry(row).getCoordinate());
              box.expandBy(
                  (Double) row.getAttribute("width") / 2, (Double) row.getAttribute("height") / 2);
              return Shapes.FACTORY.toGeometry(box);
            })
        .toList();
  }

  @Test
  void aLabelKeepsTheSameGapFromEveryGraduatedDot() {
    Labelling result =
        place(
            NAME.with(Rule.SYMBOL_SIZE, "12 * n").with(Rule.POSITIONS, "auto"),
            "POINT (0 0)",
            "Small",
            "POINT (500 0)",
            "Large");
    assertThat(Maps.column(result.symbols(), "width")).containsExactlyInAnyOrder(12.0, 24.0);
    for (Geometry box : Maps.shapes(result.boxes())) {
      boolean isSmall = box.getCentroid().getX() < 250;
      assertThat(
              box.distance(Maps.wkt(isSmall ? "POINT (0 0)" : "POINT (500 0)"))
                  - (isSmall ? 6 : 12))
          .isBetween(0.0, 3.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "text", "icon", "both"})
  void noIconMeetsAnotherOrAText(String optional) {
    Random random = new Random(optional.length());
    String[] rows =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    Stream.of(
                        "POINT (%d %d)".formatted(random.nextInt(300), random.nextInt(160)),
                        "Hall " + i))
            .flatMap(row -> row)
            .toArray(String[]::new);
    Labelling result = place(ICON.with(Rule.OPTIONAL, optional), rows);
    List<Geometry> all = new ArrayList<>(symbolBoxes(result));
    Maps.list(result.boxes()).stream()
        .filter(box -> !"".equals(box.getAttribute("text")))
        .forEach(box -> all.add(Features.geometry(box)));
    Maps.assertDisjoint(all);
    Set<Object> icons = new HashSet<>(Maps.column(result.symbols(), "label_id"));
    Set<Object> texts = new HashSet<>(Maps.column(result.labels(), "label_id"));
    assertThat(texts).hasSizeGreaterThan(5);
    assertThat(texts.containsAll(icons))
        .isEqualTo(optional.equals("none") || optional.equals("icon"));
    if (optional.equals("none") || optional.equals("text")) {
      assertThat(icons).containsAll(texts);
    }
  }

  @Test
  void shieldsStandUprightAtEvenSteps() {
    Labelling result =
        place(
            SHIELD.with(Rule.REPEAT, "300"),
            "LINESTRING (0 0, 600 800)",
            "A1",
            "LINESTRING (600 800, 1200 1600)",
            "A1");
    assertThat(Maps.column(result.labels(), "rotation")).hasSizeBetween(6, 7).containsOnly(0.0);
    List<Geometry> at = Maps.shapes(result.symbols()).stream().sorted().toList();
    for (int i = 2; i < at.size(); i++) {
      assertThat(at.get(i).distance(at.get(i - 1)))
          .isCloseTo(at.get(1).distance(at.get(0)), within(15.0));
    }
  }

  @Test
  void aShieldStretchesRoundItsNumber() {
    Labelling result =
        place(SHIELD, "LINESTRING (0 0, 300 0)", "7", "LINESTRING (0 300, 300 300)", "K 9021");
    List<Double> widths =
        Maps.column(result.symbols(), "width").stream().map(Double.class::cast).sorted().toList();
    assertThat(widths.get(1) - widths.get(0)).isBetween(22.0, 36.0);
  }

  @Test
  void routesThatShareARoadGetARow() {
    String road = "LINESTRING (0 0, 400 30)";
    for (Labelling result :
        List.of(place(SHIELD, road, "A1;E40"), place(SHIELD, road, "A1", road, "E40"))) {
      assertThat(result.boxes().size()).isEqualTo(1);
      assertThat(Maps.column(result.labels(), "text")).containsExactly("A1", "E40");
      assertThat(symbolBoxes(result)).hasSize(2);
      Maps.assertDisjoint(symbolBoxes(result));
    }
  }

  @Test
  void shieldsTakeTurnsWithTheName() {
    String road = "LINESTRING (0 0, 2000 0)";
    Labelling result =
        Labelpack.place(
            List.of(
                new MapLayer(Maps.layer(null, road, "Ring Road"), NAME),
                new MapLayer(Maps.layer(null, road, "A4"), SHIELD)),
            Maps.PIXELS,
            SolveOptions.defaults());
    String order =
        Maps.list(result.boxes()).stream()
            .sorted(Comparator.comparingDouble(box -> Features.geometry(box).getCentroid().getX()))
            .map(box -> box.getAttribute("text").toString().substring(0, 1))
            .collect(Collectors.joining());
    assertThat(order).hasSizeGreaterThan(6).doesNotContain("AA", "RR");
  }
}
