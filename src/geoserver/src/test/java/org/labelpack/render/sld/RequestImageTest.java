package org.labelpack.render.sld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.geo.Crs;
import org.labelpack.map.Maps;
import org.labelpack.process.Renderer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class RequestImageTest {
  private static final Envelope ORIGIN = new Envelope(0, 256, 0, 256);

  /** A tile at zoom 2, where the world is 1,024 pixels wide and repeats. */
  private final RequestImage image =
      new RequestImage(Renderer.square(2, 256, 0, 256), new Rectangle(10, 20, 256, 256), 256, true);

  private static Geometry onPlane(String wkt) {
    return RequestImage.onPlane(Maps.wkt(wkt), ORIGIN);
  }

  @Test
  void thePlaneHasYDownAndTheImageMayBeOffset() {
    assertThat(image.onImage(256, -256, 0)).isEqualTo(new Coordinate(10, 20));
    assertThat(image.onImage(512, 0, 0)).isEqualTo(new Coordinate(266, 276));
  }

  @Test
  void anotherCopyOfTheWorldIsPaintedOneWorldFurther() {
    assertThat(image.onImage(256, -256, -1)).isEqualTo(new Coordinate(10 - 1024, 20));
  }

  @Test
  void theTransformPutsAnAreasUpperLeftCornerAtTheOrigin() {
    Envelope pixels = new Envelope(256, 512, -256, 0);
    ReferencedEnvelope extent = image.extent(pixels);
    assertThat(extent.getMinX()).isCloseTo(Crs.WORLD_METRES / 4, within(1e-3));
    Point2D corner = new Point2D.Double(extent.getMinX(), extent.getMaxY());
    assertThat(image.toPixels(pixels).transform(corner, null).distance(0, 0)).isLessThan(1e-9);
  }

  @Test
  void coordinatesAreShiftedAndRoundedToSixteenths() {
    assertThat(
            RequestImage.onPlane(Maps.wkt("POINT (1.06 2.01)"), new Envelope(100, 200, -50, 0))
                .toText())
        .isEqualTo("POINT (101.0625 -48)");
  }

  @Test
  void aLineLosesCloseVerticesButKeepsItsEnds() {
    assertThat(onPlane("LINESTRING (0 0, 0.25 0, 5 0, 5.25 0)").toText())
        .isEqualTo("LINESTRING (0 0, 5 0, 5.25 0)");
  }

  @Test
  void aTinyHoleStaysAClosedRing() {
    Polygon area = (Polygon) onPlane("POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 5.1 1, 5.1 1.1, 5 1))");
    assertThat(area.getInteriorRingN(0).getCoordinates())
        .hasSize(4)
        .containsOnly(new Coordinate(5, 1));
  }

  @Test
  void emptyPartsAreDropped() {
    assertThat(onPlane("GEOMETRYCOLLECTION (POINT EMPTY, POINT (1 2))").toText())
        .isEqualTo("POINT (1 2)");
  }

  @ParameterizedTest
  @CsvSource({
    "'LINESTRING (500 0, -500 0)', true",
    "'LINESTRING (500 0, 0 0, -500 0)', false",
    "'POLYGON ((-512 0, 512 0, 512 9, -512 9, -512 0))', false"
  })
  void aShapeIsTornIfOneStepJumpsOverHalfTheWorld(String wkt, boolean isTorn) {
    assertThat(image.isTorn(Maps.wkt(wkt))).isEqualTo(isTorn);
  }
}
