package org.labelpack.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLayoutTest {
  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t', '|', ' '})
  void theSeparatorIsFound(char separator) throws IOException {
    CsvLayout layout = CsvLayout.detect("name,lon,lat\nBern,7,47\n".replace(',', separator));
    assertThat(layout.delimiter()).isEqualTo(separator);
    assertThat(layout.names()).containsExactly("name", "lon", "lat");
  }

  @Test
  void rowsAboveTheHeaderAreSkipped() throws IOException {
    CsvLayout layout = CsvLayout.detect("Towns, by size, in 2020\nSource;office\nname;x;y\n");
    assertThat(layout.skip()).isEqualTo(2);
    assertThat(layout.delimiter()).isEqualTo(';');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Latitude,Longitude | 1 | 0 | true",
        "id,LNG,LAT | 1 | 2 | true",
        "POINT_X,POINT_Y | 0 | 1 | false",
        "Easting (m),Northing (m) | 0 | 1 | false",
        "x,y,lon,lat | 2 | 3 | true",
        "x,y,long | 0 | 1 | false"
      })
  void coordinatesAreFoundByTheirUsualNames(String header, int x, int y, boolean areDegrees)
      throws IOException {
    CsvLayout layout = CsvLayout.detect(header);
    assertThat(List.of(layout.x(), layout.y())).containsExactly(x, y);
    assertThat(layout.namesDegrees()).isEqualTo(areDegrees);
  }

  @Test
  void aColumnNamedWktWinsOverOtherGeometryColumns() throws IOException {
    assertThat(CsvLayout.detect("name,the_geom").wkt()).isEqualTo(1);
    assertThat(CsvLayout.detect("geom,name,WKT").wkt()).isEqualTo(2);
  }

  @Test
  void aTableOfBoxesHasNoGeometry() throws IOException {
    CsvLayout layout = CsvLayout.detect("x,y,min_x,min_y,max_x,max_y");
    assertThat(layout.hasBoxes()).isTrue();
    assertThat(layout.hasGeometry()).isFalse();
  }

  @Test
  void spacesInNamesSeparateNothing() throws IOException {
    assertThat(CsvLayout.detect("name of the town,people").names())
        .containsExactly("name of the town", "people");
  }

  @Test
  void emptyCellsAfterTheHeaderAreNoColumns() throws IOException {
    assertThat(CsvLayout.detect("x;y;;\n").names()).containsExactly("x", "y");
  }

  @Test
  void anEmptyFileIsRefused() {
    assertThatThrownBy(() -> CsvLayout.detect("\n")).hasMessage("it has no header row");
  }
}
