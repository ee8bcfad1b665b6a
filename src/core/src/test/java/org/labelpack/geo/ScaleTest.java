package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.labelpack.map.Maps;

class ScaleTest {
  @Test
  void theWorldIs256PixelsWideAtZoomZeroAndDoublesWithEachLevel() {
    assertThat(Scale.ofZoom(0).worldPixels()).isCloseTo(256, within(1e-6));
    assertThat(Scale.ofZoom(9).worldPixels()).isCloseTo(131_072, within(1e-6));
    assertThat(Scale.ofZoom(9).zoomEquivalent()).isEqualTo(9);
  }

  @Test
  void aProjectionThatDoesNotRepeatHasNoWidth() {
    assertThat(new Scale(Crs.parse("EPSG:2056"), null, 10).worldPixels()).isInfinite();
  }

  @Test
  void feetAreNotMetres() {
    assertThat(new Scale(Crs.parse("EPSG:2263"), null, 10).metresPerPixel())
        .isCloseTo(3.048, within(1e-4));
  }

  @Test
  void pixelsGoBackToTheMap() {
    Scale scale = new Scale(null, null, 4);
    assertThat(scale.toPixels(Maps.wkt("POINT (8 -12)"))).isEqualTo(Maps.wkt("POINT (2 -3)"));
    assertThat(scale.toMap(Maps.wkt("POINT (2 -3)"))).isEqualTo(Maps.wkt("POINT (8 -12)"));
  }
}
