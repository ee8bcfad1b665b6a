package org.labelpack.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.labelpack.geo.Crs;
import org.labelpack.map.cells.CellGrid;
import org.labelpack.map.cells.CellUnit;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;

class TileFrameTest {
  private static final CellGrid GRID = new CellGrid(1024);

  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private static TileFrame frame(double west, double east, double world) {
    return new TileFrame(GRID, new Box(west, 0, east, 256), world);
  }

  @Test
  void aTileThatEndsOnACellsBorderNeedsNothingOfTheNextCell() {
    assertThat(frame(768, 1024, ENDLESS).units()).extracting(CellUnit::column).containsOnly(1L, 2L);
    assertThat(frame(768, 1025, ENDLESS).units())
        .extracting(CellUnit::column)
        .containsOnly(1L, 2L, 3L);
  }

  @Test
  void aRequestAcrossTheAntimeridianHasAWindowOnEachSide() {
    List<TileFrame.Window> windows = frame(4000, 4200, 8192).windows;
    assertThat(windows).extracting(TileFrame.Window::copy).containsExactly(0L, 1L);
    assertThat(windows.get(0).area().maxX()).isEqualTo(4096);
    assertThat(windows.get(1).area().minX()).isEqualTo(-4096);
    assertThat(windows.get(1).area().maxX()).isCloseTo(4200 - 8192, within(0.01));
  }

  @Test
  void aRequestOnAnotherCopyNeedsTheSameUnits() {
    assertThat(frame(100 - 16_384, 300 - 16_384, 8192).units())
        .isEqualTo(frame(100, 300, 8192).units());
  }

  @Test
  void refusesTooManyCopiesOfTheWorld() {
    assertThatThrownBy(() -> frame(0, 129 * 256, 256)).hasMessageContaining("more than 128 times");
  }

  @Test
  void neighbourhoodsEndAtTheAntimeridian() {
    List<Envelope> areas = frame(8100, 8300, 16_384).neighbourhoods(100);
    assertThat(areas).hasSize(2);
    assertThat(areas.get(0).getMaxX()).isEqualTo(8192);
    assertThat(areas.get(1).getMinX()).isEqualTo(-8192);
  }

  @Test
  void neighbourhoodsThatMeetAreMerged() {
    assertThat(frame(0, 1024, 512).neighbourhoods(0))
        .singleElement()
        .extracting(Envelope::getWidth)
        .isEqualTo(512.0);
  }

  @Test
  void theMarginGrowsANeighbourhoodOnEachSide() {
    Envelope bare = frame(0, 256, ENDLESS).neighbourhoods(0).get(0);
    bare.expandBy(30);
    assertThat(frame(0, 256, ENDLESS).neighbourhoods(30)).containsExactly(bare);
  }

  @Test
  void aRoundedResolutionSnapsToItsZoomLevel() {
    assertThat(TileFrame.snapped(152.87, null)).isEqualTo(Crs.WORLD_METRES / 256 / 1024);
    assertThat(TileFrame.snapped(0.7031, Crs.WGS84)).isEqualTo(360.0 / 512);
    assertThat(TileFrame.snapped(100, null)).isCloseTo(100, within(0.04));
  }

  @Test
  void swapsTheAxesOfANorthFirstExtent() throws FactoryException {
    assertThat(TileFrame.eastFirst(new ReferencedEnvelope(50, 51, 8, 9, CRS.decode("EPSG:4326"))))
        .isEqualTo(new Envelope(8, 9, 50, 51));
  }
}
