package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.geoserver.ows.Dispatcher;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.labelpack.geo.Scale;
import org.labelpack.map.Maps;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** The processes under the parameter angle of GeoServer's GetMap. */
class TurnedMapTest {
  private static final int SIDE = 1024;
  private static final double METRES = Scale.metresPerPixelAt(9);
  private static final ReferencedEnvelope EXTENT = Renderer.square(9, 3000, 20_000, SIDE);

  /** GeoServer's request, and its arithmetic. */
  public record GetMapRequest(double getAngle, ReferencedEnvelope getBbox) {
    /** To the image's pixels, with y down. */
    AffineTransformation toImage() {
      return AffineTransformation.translationInstance(-getBbox.getMinX(), -getBbox.getMaxY())
          .scale(SIDE / getBbox.getWidth(), -SIDE / getBbox.getHeight())
          .rotate(Math.toRadians(getAngle), SIDE / 2.0, SIDE / 2.0);
    }

    List<SimpleFeature> render(Renderer renderer, SimpleFeatureCollection data) {
      Dispatcher.dispatch(this);
      Envelope area =
          AffineTransformation.rotationInstance(
                  Math.toRadians(getAngle), getBbox.centre().x, getBbox.centre().y)
              .transform(Shapes.FACTORY.toGeometry(getBbox))
              .getEnvelopeInternal();
      return renderer.render(data, new ReferencedEnvelope(area, Crs.webMercator()), SIDE);
    }

    /** Takes pairs of a geometry in the image's pixels and a name. */
    SimpleFeatureCollection layer(String... rows) throws NoninvertibleTransformationException {
      String[] inMap = rows.clone();
      for (int i = 0; i < rows.length; i += 2) {
        inMap[i] = toImage().getInverse().transform(Maps.wkt(rows[i])).toText();
      }
      return Maps.layer(Crs.webMercator(), inMap);
    }
  }

  @AfterEach
  void endTheRequest() {
    Dispatcher.REQUEST.remove();
  }

  @ParameterizedTest
  @CsvSource({"30, 1", "-45, 1", "90, 1", "180, 1", "30, 2"})
  void labelsAreLevelAndBesideTheirPointsUpToTheCorners(double angle, double stretch)
      throws Exception {
    ReferencedEnvelope extent = new ReferencedEnvelope(EXTENT);
    extent.expandBy(0, (stretch - 1) * EXTENT.getHeight() / 2);
    GetMapRequest request = new GetMapRequest(angle, extent);
    List<String> points =
        List.of("POINT (5 5)", "POINT (1019 5)", "POINT (5 1019)", "POINT (1019 1019)");
    String[] rows =
        points.stream().flatMap(point -> List.of(point, point).stream()).toArray(String[]::new);
    Renderer renderer = new Renderer("streets.sld").with("output", "label_boxes");
    List<SimpleFeature> boxes = request.render(renderer, request.layer(rows));
    assertThat(boxes).hasSize(4);
    for (SimpleFeature row : boxes) {
      Geometry box = request.toImage().transform(Features.geometry(row));
      assertThat(box.getArea()).isCloseTo(box.getEnvelopeInternal().getArea(), within(1.0));
      assertThat(box.getEnvelopeInternal().getHeight()).isBetween(11.0, 18.0);
      assertThat(box.distance(Maps.wkt((String) row.getAttribute("text")))).isLessThan(6);
    }
  }

  @Test
  void aStreetsNameFollowsItOnTheImage() throws Exception {
    GetMapRequest request = new GetMapRequest(150, EXTENT);
    SimpleFeatureCollection street = request.layer("LINESTRING (400 400, 500 500)", "High Street");
    assertThat(request.render(new Renderer("streets.sld"), street))
        .singleElement()
        .satisfies(
            row -> assertThat((Double) row.getAttribute("rotation")).isCloseTo(45, within(0.1)));
  }

  @Test
  void bothSidesOfTheAntimeridianHaveLabelsAndNoneLiesAcrossIt() {
    double edge = Crs.WORLD_METRES / 2;
    GetMapRequest request =
        new GetMapRequest(30, Renderer.square(9, edge / METRES - 512, -512, SIDE));
    List<String> rows = new ArrayList<>();
    for (int pixels : new int[] {-200, -3, 3, 200}) {
      double x = pixels * METRES - Math.signum(pixels) * edge;
      rows.addAll(List.of("POINT (" + x + " 0)", "Island " + pixels));
    }
    List<SimpleFeature> boxes =
        request.render(
            new Renderer("streets.sld").with("output", "label_boxes"),
            Maps.layer(Crs.webMercator(), rows.toArray(String[]::new)));
    assertThat(boxes)
        .extracting(row -> row.getAttribute("text"))
        .contains("Island -200", "Island 200");
    assertThat(boxes)
        .extracting(row -> Features.geometry(row).getEnvelopeInternal())
        .allMatch(box -> box.getMaxX() <= edge || box.getMinX() >= edge)
        .allMatch(box -> box.intersects(request.getBbox()));
  }

  @Test
  void selectChoosesTheSameBoxesAtEveryAngle() throws Exception {
    GetMapRequest upright = new GetMapRequest(0, EXTENT);
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int x = random.nextInt(200, 700);
      int y = random.nextInt(200, 800);
      rows.add(Shapes.FACTORY.toGeometry(new Envelope(x, x + 90, y, y + 30)).toText());
      rows.add("Box");
    }
    // This one is beyond the reach, but would be within it at the scale of the enlarged extent.
    rows.add(Shapes.FACTORY.toGeometry(new Envelope(200, 800, 850, 870)).toText());
    rows.add("Long");
    SimpleFeatureCollection boxes = upright.layer(rows.toArray(String[]::new));
    Renderer renderer = new Renderer("boxes.sld").with("weight", "1");
    assertThat(new GetMapRequest(30, EXTENT).render(renderer, boxes))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(upright.render(renderer, boxes));
  }

  @Test
  void anAngleThatIsNoNumberIsRefused() {
    Dispatcher.dispatch(new GetMapRequest(Double.NaN, EXTENT));
    assertThatThrownBy(() -> new Renderer("streets.sld").render(Maps.layer(Crs.WGS84), EXTENT, 256))
        .hasMessageContaining("angle must be a number");
  }
}
