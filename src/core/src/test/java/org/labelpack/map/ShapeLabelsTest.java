package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.BundledFont;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

class ShapeLabelsTest {
  private static final LabelRules NAME = LabelRules.text("name");

  private static Labelling place(LabelRules rules, String... rows) {
    return Labelpack.place(Maps.layer(null, rows), rules, Maps.PIXELS);
  }

  private static Geometry onlyBox(Labelling result) {
    assertThat(result.boxes().size()).isEqualTo(1);
    return Maps.shapes(result.boxes()).get(0);
  }

  /** An arc of 70 degrees over the top of a circle, drawn from right to left. */
  private static String arc(double radius) {
    return IntStream.rangeClosed(55, 125)
        .mapToObj(
            degrees ->
                radius * Math.cos(Math.toRadians(degrees))
                    + " "
                    + radius * Math.sin(Math.toRadians(degrees)))
        .collect(Collectors.joining(", ", "LINESTRING (", ")"));
  }

  @Test
  void aLineWithoutLengthIsTooShort() {
    assertThat(Maps.column(place(NAME, "LINESTRING (5 5, 5 5)", "Lane").unplaced(), "reason"))
        .containsExactly("too short");
  }

  @Test
  void threePiecesHoldALabelOnlyWhenMerged() {
    String[] pieces = {
      "LINESTRING (0 0, 30 0)",
      "High Street",
      "LINESTRING (60 0, 30 0)",
      "High Street",
      "LINESTRING (60 0, 90 0)",
      "High Street"
    };
    assertThat(onlyBox(place(NAME, pieces)).getCentroid().getX()).isCloseTo(45, within(0.1));
    assertThat(place(NAME, pieces).unplaced().size()).isZero();
    assertThat(Maps.column(place(NAME.with(Rule.MERGE, false), pieces).unplaced(), "reason"))
        .hasSize(3)
        .containsOnly("too short");
  }

  @Test
  void parallelLinesWithOneNameGetOneLabel() {
    String[] lines = {"LINESTRING (0 0, 150 0)", "Avenue", "LINESTRING (0 30, 150 30)", "Avenue"};
    assertThat(Maps.column(place(NAME, lines).unplaced(), "reason")).containsExactly("duplicate");
    assertThat(place(NAME.with(Rule.MIN_DISTANCE, 0), lines).boxes().size()).isEqualTo(2);
  }

  @Test
  void aLongLineRepeatsItsLabelUprightAndOnTheWantedSide() {
    Labelling result =
        place(
            NAME.with(Rule.REPEAT, 400).with(Rule.LINE_SIDE, "above"),
            "LINESTRING (2000 0, 0 0)",
            "River");
    assertThat(Maps.column(result.labels(), "rotation")).hasSize(5).containsOnly(0.0);
    assertThat(Maps.shapes(result.boxes()))
        .allMatch(box -> Math.abs(box.getEnvelopeInternal().getMinY() - 3) < 1e-6);
  }

  @Test
  void textBendsLetterByLetterWithinTheLimit() {
    Labelling result = place(NAME, arc(90), "Ring Road West");
    assertThat(Maps.column(result.labels(), "text"))
        .containsExactly((Object[]) "RingRoadWest".split(""));
    assertThat(
            Maps.column(result.labels(), "rotation").stream().map(angle -> (Double) angle).toList())
        .isSorted()
        .allMatch(angle -> Math.abs(angle) < 40);
    assertThat(
            Maps.column(
                place(NAME.with(Rule.MAX_BEND, 1), arc(90), "Ring Road West").unplaced(), "reason"))
        .containsExactly("does not fit");
  }

  @Test
  void anArabicNameOnABendKeepsItsWordsWholeAndRightToLeft() {
    Labelling result = place(NAME, arc(90), "شارع الملك فيصل");
    assertThat(Maps.column(result.labels(), "text")).containsExactly("فيصل", "الملك", "شارع");
    assertThat(Maps.shapes(result.labels()).stream().map(point -> point.getCoordinate().x).toList())
        .isSorted();
  }

  @Test
  void aChineseNameWrapsWithoutSpaces() {
    String park = "POLYGON ((0 0, 72 0, 72 60, 0 60, 0 0))";
    Labelling result =
        place(NAME.with(Rule.WRAP, 2).with(Rule.OUTSIDE, false), park, "中华人民共和国国家博物馆");
    assertThat(Maps.column(result.labels(), "text")).containsExactly("中华人民共和", "国国家博物馆");
    assertThat(
            Maps.column(
                place(NAME.with(Rule.OUTSIDE, false).with(Rule.WRAP, 1), park, "中华人民共和国国家博物馆")
                    .unplaced(),
                "reason"))
        .containsExactly("does not fit");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      value = {
        "bow-tie; POLYGON ((0 0, 300 200, 300 -100, 0 100, 0 0)); POLYGON ((75 50, 300 200, 300"
            + " -100, 75 50))",
        "small part first; MULTIPOLYGON (((0 0, 60 0, 60 30, 0 30, 0 0)), ((100 0, 300 0, 300 99,"
            + " 100 99, 100 0))); POLYGON ((100 0, 300 0, 300 99, 100 99, 100 0))",
        "C; POLYGON ((0 0, 300 0, 300 40, 40 40, 40 260, 300 260, 300 300, 0 300, 0 0));",
        "hole; POLYGON ((0 0, 200 0, 200 200, 0 200, 0 0), (30 30, 170 30, 170 170, 30 170, 30"
            + " 30));",
        "long and slanted; POLYGON ((0 0, 200 200, 185 215, -15 15, 0 0));"
      })
  void aLabelLiesInside(String name, String polygon, String part) {
    assertThat(
            Maps.wkt(part == null ? polygon : part)
                .covers(onlyBox(place(NAME, polygon, "Parkland"))))
        .isTrue();
  }

  @Test
  void aSmallAreaIsLabelledFromOutside() {
    String pond = "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))";
    assertThat(onlyBox(place(NAME, pond, "Pond")).distance(Maps.wkt(pond)))
        .isCloseTo(2, within(0.05));
    assertThat(onlyBox(place(NAME.with(Rule.GAP, 7), pond, "Pond")).distance(Maps.wkt(pond)))
        .isCloseTo(7, within(0.05));
  }

  @Test
  void anEnclaveTakesALeaderOrIsLeftOut() {
    String enclave = "(95 95, 105 95, 105 105, 95 105, 95 95)";
    String[] rows = {
      "POLYGON (" + enclave + ")",
      "Enclave",
      "POLYGON ((0 0, 200 0, 200 200, 0 200, 0 0), " + enclave + ")",
      ""
    };
    assertThat(Maps.shapes(place(NAME, rows).leaders()))
        .singleElement()
        .matches(leader -> leader.intersects(Maps.wkt(rows[0])));
    assertThat(place(NAME.with(Rule.CALLOUT, 0), rows).boxes().size()).isZero();
  }

  @Test
  void whatAProjectionCannotShowIsLeftOut() {
    SimpleFeatureCollection farAway =
        Maps.layer(
            Crs.WGS84,
            "POLYGON ((-120 30, -80 30, -80 48, -120 48, -120 30))",
            "America",
            "POINT (170 -20)",
            "Pacific",
            "POINT (0 51)",
            "London");
    assertThat(
            Maps.column(
                Labelpack.place(
                        farAway,
                        NAME,
                        MapView.scale(5e6).withCrs(Crs.parse("+proj=ortho +lat_0=10 +lon_0=60")))
                    .labels(),
                "text"))
        .containsExactly("London");
  }

  @Test
  void islandsEitherSideOfTheAntimeridianGetOneLabelOnTheMainOne() {
    String islands =
        "MULTIPOLYGON (((170 -18, 173 -18, 173 -16, 170 -16, 170 -18)), ((178 -18, 180 -18, 180"
            + " -16, 178 -16, 178 -18)), ((-180 -18, -177.5 -18, -177.5 -16, -180 -16, -180 -18)))";
    assertThat(longitudeOfLabel(islands)).isBetween(-180.0, -177.5);
    assertThat(longitudeOfLabel("POLYGON ((176 -18, -179 -18, -179 -16, 176 -16, 176 -18))"))
        .isBetween(176.0, 181.0);
  }

  private static double longitudeOfLabel(String wkt) {
    return onlyBox(Labelpack.place(Maps.layer(Crs.WGS84, wkt, "Fiji"), NAME, MapView.zoom(6)))
            .getCentroid()
            .getX()
        * 360
        / Crs.WORLD_METRES;
  }

  @Test
  void allInkLiesInsideTheBoxes() {
    Labelling result =
        place(
            NAME.with(Rule.SIZE, 18).with(Rule.HALO, 0).with(Rule.WRAP, 2),
            arc(160),
            "Ångström jig Ẫ",
            "LINESTRING (-250 10, -150 160)",
            "fjord Ŷ",
            "POINT (150 20)",
            "Ẫj\nÇƒ",
            "POINT (0 40)",
            "شارع الملك",
            "POLYGON ((-90 0, -10 0, -10 70, -90 70, -90 0))",
            "Great Quay");
    assertThat(result.boxes().size()).isEqualTo(5);
    BufferedImage image = new BufferedImage(2400, 800, BufferedImage.TYPE_BYTE_GRAY);
    for (SimpleFeature run : Maps.list(result.labels())) {
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      Coordinate start = Features.geometry(run).getCoordinate();
      graphics.translate(1200 + 4 * start.x, 800 - 4 * start.y);
      graphics.rotate(Math.toRadians((Double) run.getAttribute("rotation")));
      graphics.setFont(
          BundledFont.REGULAR.typeface().font(4 * (Double) run.getAttribute("font_size")));
      graphics.drawString((String) run.getAttribute("text"), 0, 0);
    }
    Geometry boxes = new GeometryFactory().buildGeometry(Maps.shapes(result.boxes()));
    List<Point> ink =
        IntStream.range(0, 2400 * 800)
            .filter(i -> image.getRaster().getSample(i % 2400, i / 2400, 0) > 127)
            .mapToObj(
                i ->
                    boxes
                        .getFactory()
                        .createPoint(
                            new Coordinate(
                                (i % 2400 + 0.5 - 1200) / 4, (800 - i / 2400 - 0.5) / 4)))
            .toList();
    assertThat(ink)
        .hasSizeGreaterThan(10_000)
        .allMatch(point -> boxes.isWithinDistance(point, 0.25));
  }
}
