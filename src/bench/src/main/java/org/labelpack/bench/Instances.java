package org.labelpack.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Features;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.candidate.TextVariant;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Reprojection;
import org.labelpack.geo.Scale;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;
import org.labelpack.text.BundledFont;
import org.labelpack.text.StyledText;
import org.labelpack.text.TextStyle;
import org.locationtech.jts.geom.Coordinate;

/** The selection problems that the solver is measured on. */
final class Instances {
  static final List<String> COUNTRIES = List.of("swiss", "austria", "benelux", "germany", "usa");

  /** The greatest weight that CHILS or release 0.2.0 has reached, with any time limit. */
  static final Map<String, Double> BEST_KNOWN =
      Map.of(
          "swiss", 671.0, "austria", 22_017.0, "benelux", 88_532.0, "germany", 194_694.0, "usa",
          686_663.0);

  private Instances() {}

  /** A country, "world", or the path of a CSV with the countries' columns. */
  static Problem load(String name) {
    if (name.equals("world")) {
      return world();
    }
    Problem.Builder builder = Problem.builder();
    Map<Object, Integer> groups = new HashMap<>();
    rows(
        COUNTRIES.contains(name) ? "src/bench/data/" + name + ".csv.gz" : name,
        row -> {
          ToDoubleFunction<String> number =
              column -> ((Number) row.getAttribute(column)).doubleValue();
          Box box =
              new Box(
                  number.applyAsDouble("minx"),
                  number.applyAsDouble("miny"),
                  number.applyAsDouble("maxx"),
                  number.applyAsDouble("maxy"));
          builder.add(
              box,
              number.applyAsDouble("weight"),
              groups.computeIfAbsent(row.getAttribute("group"), key -> builder.addGroup()));
        });
    return builder.build();
  }

  /** Every place at zoom 9, with eight positions 3 px from its point. */
  private static Problem world() {
    Problem.Builder builder = Problem.builder();
    TextStyle style = new TextStyle(BundledFont.REGULAR.typeface(), 11, 0);
    Reprojection mercator = new Reprojection(Crs.WGS84, Crs.webMercator());
    Scale scale = new Scale(null, null, Crs.WORLD_METRES / 256 / 512);
    rows(
        "src/bench/data/cities.csv.gz",
        row -> {
          int group = builder.addGroup();
          double weight =
              Math.round(Math.sqrt(Math.max(1000, (Long) row.getAttribute("population"))));
          Coordinate point = scale.toPixels(mercator.apply(Features.geometry(row))).getCoordinate();
          List<TextVariant> text =
              TextVariant.of(
                  StyledText.of((String) row.getAttribute("name")), "", style, Double.NaN, 1);
          new PointCandidates(Position.EIGHT, 3, false)
              .around(point, text)
              .forEach(candidate -> builder.add(candidate.box(), weight, group));
        });
    return builder.build();
  }

  private static void rows(String file, Consumer<SimpleFeature> action) {
    try (Dataset dataset = new Dataset(Path.of(file), new ReadOptions("", "", false, note -> {}))) {
      Features.forEach(dataset.layer(""), action);
    }
  }
}
