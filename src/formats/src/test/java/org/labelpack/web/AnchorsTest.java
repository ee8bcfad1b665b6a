package org.labelpack.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.labelpack.candidate.TextRun;
import org.labelpack.map.feature.Styles;
import org.labelpack.map.result.Placed;
import org.labelpack.text.BundledFont;
import org.labelpack.text.GridMeasurer;
import org.locationtech.jts.geom.Coordinate;

class AnchorsTest {
  private static Coordinate anchor(String wkt, String name, double x, double y) {
    return Anchors.of(Placed.at(Placed.layer(wkt, name), Styles.PIXELS, x, y, 0).label());
  }

  @Test
  void aTownsNameHangsFromItsDot() {
    assertThat(anchor("POINT (3 4)", "Bern", 20, 10)).isEqualTo(new Coordinate(3, 4));
  }

  @Test
  void ofSeveralPointsTheNearestIsTheAnchor() {
    assertThat(anchor("MULTIPOINT (0 0, 100 0)", "Bern", 80, 0)).isEqualTo(new Coordinate(100, 0));
  }

  @Test
  void anAreasNameHangsFromItsOwnMiddle() {
    assertThat(anchor("POLYGON ((0 0, 90 0, 90 90, 0 0))", "Lake", 60, 20))
        .isEqualTo(new Coordinate(60, 20));
  }

  @Test
  void aNameBesideALineHangsFromTheLineUnlessItWasMovedFarOff() {
    assertThat(anchor("LINESTRING (0 0, 200 0)", "Road", 50, 29)).isEqualTo(new Coordinate(50, 0));
    assertThat(anchor("LINESTRING (0 0, 200 0)", "Road", 50, 31)).isEqualTo(new Coordinate(50, 31));
  }

  @Test
  void aNameBeyondMapLibresLargestOffsetHangsFromItsOwnMiddle() {
    assertThat(anchor("POINT (0 0)", "Bern", 370, 0)).isEqualTo(new Coordinate(0, 0));
    assertThat(anchor("POINT (0 0)", "Bern", 390, 0)).isEqualTo(new Coordinate(390, 0));
  }

  @Test
  void aRunThatIsTooFarFromItsLabelsAnchorGetsItsOwn() {
    TextRun run = new TextRun("abcd", BundledFont.REGULAR.typeface(), 10, "", 500, 0, 0);
    assertThat(Anchors.of(run, new Coordinate(0, 0), GridMeasurer.style(0)))
        .isEqualTo(new Coordinate(510, 0));
    assertThat(Anchors.of(run, new Coordinate(400, 0), GridMeasurer.style(0)))
        .isEqualTo(new Coordinate(400, 0));
  }
}
