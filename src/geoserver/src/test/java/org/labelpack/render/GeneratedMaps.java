package org.labelpack.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded maps of points, lines and areas, whose styles draw on every labelling option. */
final class GeneratedMaps {
  /** Each option that GeoTools' label cache reads, with values to try. */
  private static final List<String> OPTIONS =
      List.of(
          "spaceAround=-3|2|10",
          "maxDisplacement=0|8|40|150",
          "maxDisplacement=8|40",
          "displacementMode=N|NE,SW|E,W,S",
          "group=yes",
          "labelAllGroup=true",
          "minGroupDistance=50",
          "removeOverlaps=true",
          "repeat=60|200",
          "allowOverruns=false",
          "followLine=true",
          "maxAngleDelta=10|60",
          "forceLeftToRight=false",
          "autoWrap=30|70",
          "goodnessOfFit=0|0.3|0.9",
          "polygonAlign=ortho|mbr",
          "fontShrinkSizeMin=6",
          "partials=true",
          "graphic-resize=stretch|proportional",
          "graphic-margin=2",
          "graphicPlacement=independent",
          "underlineText=true",
          "strikethroughText=true",
          "charSpacing=-1|3",
          "wordSpacing=5",
          "kerning=false");

  private static final List<String> OUR_OPTIONS =
      List.of("labelpackPositions=style|auto", "labelpackPacking=bare", "labelpack=false");

  private static final String MARK =
      "<Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name='fill'>#ffcc00"
          + "</CssParameter></Fill></Mark><Size>%d</Size></Graphic>";

  private final Random random;
  private int names;

  private GeneratedMaps(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Three layers around {@link SmallMaps#AREA}. Only features that may be grouped share a name. */
  static Stage of(long seed, String moreOptions) {
    GeneratedMaps maps = new GeneratedMaps(seed);
    Stage stage = new Stage();
    for (int layer = 0; layer < 3; layer++) {
      int dimension = layer == 2 ? 0 : maps.random.nextInt(3);
      String options = maps.options(layer < 2) + " " + moreOptions;
      stage.add(
          SmallMaps.source(maps.rows(dimension, options.contains("group=yes"))),
          SmallMaps.style("<Rule>" + maps.symbolizers(dimension, options) + "</Rule>"));
    }
    return stage;
  }

  private String options(boolean mayBeOff) {
    List<String> chosen = new ArrayList<>();
    for (String option : OPTIONS) {
      if (random.nextInt(4) == 0) {
        chosen.add(withValue(option));
      }
    }
    for (String option : OUR_OPTIONS.subList(0, mayBeOff ? 3 : 2)) {
      if (random.nextInt(8) == 0) {
        chosen.add(withValue(option));
      }
    }
    return String.join(" ", chosen) + (random.nextInt(20) == 0 ? " conflictResolution=false" : "");
  }

  private String withValue(String option) {
    String[] values = option.substring(option.indexOf('=') + 1).split("\\|");
    return option.substring(0, option.indexOf('=') + 1) + values[random.nextInt(values.length)];
  }

  private String symbolizers(int dimension, String options) {
    String placement =
        random.nextInt(8) < (dimension == 1 ? 6 : 1)
            ? SmallMaps.line(random.nextBoolean() ? 0 : random.nextInt(21) - 10)
            : SmallMaps.point(
                random.nextInt(3) / 2.0,
                random.nextInt(3) / 2.0,
                random.nextInt(3) * 3,
                random.nextInt(3) * 3,
                random.nextInt(6) == 0 ? 30 : 0);
    String elements =
        placement
            + (random.nextBoolean() ? "<Halo><Radius>1.5</Radius></Halo>" : "")
            + (random.nextInt(5) == 0 ? MARK.formatted(14) : "")
            + (random.nextBoolean()
                ? "<Priority><ogc:PropertyName>n</ogc:PropertyName></Priority>"
                : "");
    String obstacle =
        random.nextInt(dimension == 0 ? 3 : 20) == 0
            ? "<VendorOption name='labelObstacle'>true</VendorOption>"
            : "";
    String symbol =
        dimension == 0
            ? "<PointSymbolizer>" + MARK.formatted(5) + obstacle + "</PointSymbolizer>"
            : "<LineSymbolizer><Stroke/>" + obstacle + "</LineSymbolizer>";
    return symbol + SmallMaps.text(elements, options);
  }

  private String[] rows(int dimension, boolean sharesNames) {
    List<String> rows = new ArrayList<>();
    String name = "";
    for (int i = 0; i < (dimension == 0 ? 130 : 40); i++) {
      if (i == 0 || !sharesNames || random.nextBoolean()) {
        name =
            List.of("Ay", "Town", "Long River", "Upper Mill Lane").get(random.nextInt(4))
                + " "
                + names++;
      }
      double x = -60 + 630 * random.nextDouble();
      double y = -60 + 630 * random.nextDouble();
      rows.add(
          dimension == 0 ? "POINT (" + at(x, y) + ")" : dimension == 1 ? line(x, y) : area(x, y));
      rows.add(name);
    }
    return rows.toArray(String[]::new);
  }

  private String line(double x, double y) {
    List<String> points = new ArrayList<>();
    double angle = 7 * random.nextDouble();
    double[] end = {x, y};
    for (int steps = 2 + random.nextInt(20); steps > 0; steps--) {
      points.add(at(end[0], end[1]));
      angle += 0.2 * random.nextGaussian();
      end[0] += 25 * Math.cos(angle);
      end[1] += 25 * Math.sin(angle);
    }
    return "LINESTRING (" + String.join(", ", points) + ")";
  }

  private String area(double x, double y) {
    double radius = 10 + 200 * Math.pow(random.nextDouble(), 3);
    double[] radii = random.doubles(9, 0.4 * radius, radius).toArray();
    return IntStream.rangeClosed(0, 9)
        .map(i -> i % 9)
        .mapToObj(i -> at(x + radii[i] * Math.cos(0.7 * i), y + radii[i] * Math.sin(0.7 * i)))
        .collect(Collectors.joining(", ", "POLYGON ((", "))"));
  }

  private static String at(double x, double y) {
    return String.format(Locale.ROOT, "%.2f %.2f", x, y);
  }
}
