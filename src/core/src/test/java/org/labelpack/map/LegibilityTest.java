package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.labelpack.map.job.Runs;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.Rule;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.Effort;
import org.labelpack.solve.SolveOptions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** No label can be taken for another feature's. */
class LegibilityTest {
  private static final SolveOptions FAST = SolveOptions.defaults().withEffort(Effort.FAST);
  private static final String[] WORDS = {"Au", "Bad", "Holm", "Курган", "Westerland", "Νάξος"};

  private static String name(Random random) {
    String word = WORDS[random.nextInt(WORDS.length)];
    return random.nextInt(3) == 0 ? word + " " + WORDS[random.nextInt(WORDS.length)] : word;
  }

  private static String pick(Random random, String... values) {
    return values[random.nextInt(values.length)];
  }

  private static MapLayer points(Random random, String name, int count, LabelRules rules) {
    String[] rows = new String[2 * count];
    for (int i = 0; i < rows.length; i += 2) {
      rows[i] = "POINT (%d %d)".formatted(random.nextInt(-250, 250), random.nextInt(-150, 150));
      rows[i + 1] = name(random);
    }
    return new MapLayer(name, Maps.layer(null, rows), rules);
  }

  /** Towns and districts, each in two layers, around the corner of four cells. */
  private static List<MapLayer> map(long seed, String packing) {
    Random random = new Random(seed);
    LabelRules rules =
        LabelRules.text("name")
            .with(Rule.PACKING, packing)
            .with(Rule.WEIGHT, pick(random, "1", "n", "n * n"))
            .with(Rule.SIZE, pick(random, "7", "11", "16"))
            .with(Rule.GAP, pick(random, "auto", "auto", "3"))
            .with(Rule.MIN_SIZE, pick(random, "6", "99"));
    VoronoiDiagramBuilder districts = new VoronoiDiagramBuilder();
    districts.setSites(
        Stream.generate(() -> new Coordinate(random.nextInt(-250, 250), random.nextInt(-150, 150)))
            .limit(70)
            .toList());
    Geometry land = Maps.wkt("POINT (0 0)").buffer(190, 3);
    List<List<String>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    for (Polygon cell : Shapes.parts(districts.getDiagram(Shapes.FACTORY), Polygon.class)) {
      if (cell.intersection(land).getArea() > 1 && random.nextInt(5) > 0) {
        halves
            .get(random.nextInt(2))
            .addAll(List.of(cell.intersection(land).toText(), name(random)));
      }
    }
    return List.of(
        new MapLayer("east", Maps.layer(null, halves.get(0).toArray(new String[0])), rules),
        new MapLayer("west", Maps.layer(null, halves.get(1).toArray(new String[0])), rules),
        points(
            random,
            "towns",
            60,
            rules
                .with(Rule.SYMBOLS, pick(random, "labelled", "all", "ranked"))
                .with(Rule.CALLOUT, pick(random, "auto", "25"))),
        points(
            random,
            "cities",
            15,
            rules
                .with(Rule.SYMBOL_SIZE, pick(random, "2", "9"))
                .with(Rule.PIN_X, "Recode(n, 1, 40)")
                .with(Rule.PIN_Y, "-3")),
        points(random, "wells", 8, LabelRules.none().with(Rule.PACKING, packing)));
  }

  private static List<String> faults(List<MapLayer> layers, int maxInMemory) {
    Runs.Result result = Runs.place(layers, Maps.PIXELS, FAST, maxInMemory);
    Maps.assertDisjoint(result.boxes());
    assertThat(result.labels()).isGreaterThan(20);
    return new Stranger(layers, result, feature -> feature.getID().equals("f0")).faults();
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void noLabelOfAGeneratedMapIsMisread(@ForAll long seed, @ForAll boolean inCells) {
    assertThat(faults(map(seed, "clear"), inCells ? Runs.IN_CELLS : Runs.IN_MEMORY)).isEmpty();
  }

  @Test
  void theReaderFindsTheFaultsOfABarePacking() {
    assertThat(
            IntStream.range(0, 4)
                .boxed()
                .flatMap(seed -> faults(map(seed, "bare"), Runs.IN_MEMORY).stream())
                .map(fault -> fault.substring(0, fault.indexOf(':'))))
        .contains("ambiguous", "runs on", "astray", "covers a dot");
  }

  @Tag("slow")
  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
  void noNameIsMadeSmallerThanALesserNeighbours(@ForAll long seed, @ForAll boolean inCells) {
    LabelRules rules =
        LabelRules.text("name")
            .with(Rule.WEIGHT, "100 + n")
            .with(Rule.MIN_SIZE, 7)
            .with(Rule.KEEP, "n");
    Runs.Result result =
        Runs.place(
            List.of(points(new Random(seed), "towns", 260, rules)),
            Maps.PIXELS,
            FAST,
            inCells ? Runs.IN_CELLS : Runs.IN_MEMORY);
    List<SimpleFeature> labels = result.layer("labels");
    List<Geometry> boxes = result.boxes();
    assertThat(labels).anyMatch(label -> label.getAttribute("font_size").equals(7.0));
    for (int i = 0; i < labels.size(); i++) {
      for (int j = 0; j < labels.size(); j++) {
        if (number(labels.get(i), "n") > number(labels.get(j), "n")
            && number(labels.get(i), "font_size") < number(labels.get(j), "font_size")) {
          assertThat(boxes.get(i).distance(boxes.get(j))).isGreaterThan(50);
        }
      }
    }
  }

  private static double number(SimpleFeature row, String column) {
    return ((Number) row.getAttribute(column)).doubleValue();
  }
}
