package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Wkt2Test {
  private static final String DATUM =
      "DATUM[\"Old\",ELLIPSOID[\"E\",6378.388,297,LENGTHUNIT[\"km\",1000]]]";

  private static WktNode translate(String text) {
    return WktNode.parse(Wkt2.toWkt1(WktNode.parse(text)));
  }

  private static WktNode projected(String parameter, String rest) {
    return translate(
        "PROJCRS[\"P\",BASEGEOGCRS[\"G\",%s],CONVERSION[\"C\",METHOD[\"M\"],PARAMETER[%s]]%s]"
            .formatted(DATUM, parameter, rest));
  }

  private static double[] shift(String method) {
    String text =
        """
        BOUNDCRS[SOURCECRS[GEOGCRS["G",%s]],ABRIDGEDTRANSFORMATION["T",METHOD["%s"],
        PARAMETER["X",1],PARAMETER["Y",2],PARAMETER["Z",3],
        PARAMETER["rX",4],PARAMETER["rY",5],PARAMETER["rZ",6],PARAMETER["Scale",1.000007]]]
        """;
    return translate(text.formatted(DATUM, method)).find("TOWGS84").orElseThrow().values().stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void theEllipsoidIsConvertedToMetres() {
    WktNode ellipsoid = translate("GEOGCRS[\"G\"," + DATUM + "]").find("SPHEROID").orElseThrow();
    assertThat(ellipsoid.number(1)).isCloseTo(6_378_388, within(1e-6));
    assertThat(ellipsoid.number(2)).isEqualTo(297);
  }

  @Test
  void gradsAreConvertedToDegrees() {
    WktNode crs =
        projected("\"Latitude of natural origin\",50,ANGLEUNIT[\"grad\",0.015707963267949]", "");
    assertThat(crs.child("PARAMETER").orElseThrow().number(1)).isCloseTo(45, within(1e-9));
  }

  @Test
  void anOffsetIsConvertedToTheUnitOfTheAxes() {
    WktNode crs =
        projected(
            "\"False easting\",3048,LENGTHUNIT[\"metre\",1]",
            ",AXIS[\"x\",east,LENGTHUNIT[\"foot\",0.3048]]");
    assertThat(crs.child("PARAMETER").orElseThrow().number(1)).isCloseTo(10_000, within(1e-9));
    assertThat(crs.child("UNIT").orElseThrow().number(1)).isEqualTo(0.3048);
  }

  @ParameterizedTest
  @CsvSource({
    "Azimuth at projection centre, Azimuth of initial line",
    "Scale factor at projection centre, Scale factor on initial line",
    "Easting at projection centre, Easting at projection centre"
  })
  void renamedParametersGetTheirOldNames(String name, String old) {
    assertThat(projected('"' + name + "\",1", "").child("PARAMETER").orElseThrow().name())
        .isEqualTo(old);
  }

  @Test
  void axesAreKeptOnlyIfOnePointsWest() {
    assertThat(projected("\"p\",0", ",AXIS[\"n\",north],AXIS[\"e\",east]").all("AXIS")).isEmpty();
    assertThat(projected("\"p\",0", ",AXIS[\"s\",south],AXIS[\"w\",west]").all("AXIS"))
        .extracting(axis -> axis.values().get(1))
        .containsExactly("SOUTH", "WEST");
  }

  @Test
  void aPositionVectorKeepsItsSigns() {
    assertThat(shift("Position Vector transformation"))
        .containsExactly(new double[] {1, 2, 3, 4, 5, 6, 7}, within(1e-6));
  }

  @Test
  void aCoordinateFrameRotatesTheOtherWay() {
    assertThat(shift("Coordinate Frame rotation"))
        .containsExactly(new double[] {1, 2, 3, -4, -5, -6, 7}, within(1e-6));
  }

  @Test
  void aDatumsCodeGivesThatOfItsCrs() {
    String text = "GEOGCRS[\"G\",DATUM[\"ED50\",ELLIPSOID[\"E\",6378388,297],ID[\"EPSG\",6230]]]";
    assertThat(translate(text).code()).contains("EPSG:4230");
  }

  @Test
  void aCompoundCrsGivesItsHorizontalPart() {
    String text = "COMPOUNDCRS[\"C\",GEOGCRS[\"G\"," + DATUM + "],VERTCRS[\"V\"]]";
    assertThat(translate(text).keyword()).isEqualTo("GEOGCS");
  }

  @Test
  void aVerticalCrsIsRefused() {
    assertThatThrownBy(() -> translate("VERTCRS[\"V\"]"))
        .hasMessageContaining("neither geographic nor projected");
  }
}
