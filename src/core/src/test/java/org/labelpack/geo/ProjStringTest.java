package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjStringTest {
  private static WktNode parse(String text) {
    return WktNode.parse(ProjString.toWkt1(text));
  }

  private static Map<String, Double> parameters(String text) {
    return parse(text).all("PARAMETER").stream()
        .collect(Collectors.toMap(WktNode::name, parameter -> parameter.number(1)));
  }

  @Test
  void aUtmZoneIsATransverseMercator() {
    assertThat(parameters("+proj=utm +zone=33"))
        .containsOnly(
            entry("latitude_of_origin", 0.0),
            entry("central_meridian", 15.0),
            entry("scale_factor", 0.9996),
            entry("false_easting", 500_000.0),
            entry("false_northing", 0.0));
  }

  @Test
  void aSouthernZoneHasAFalseNorthing() {
    assertThat(parameters("+proj=utm +zone=1 +south"))
        .contains(entry("central_meridian", -177.0), entry("false_northing", 1e7));
  }

  @Test
  void offsetsAreGivenInMetresWhateverTheUnit() {
    String text = "+proj=tmerc +x_0=3048 +units=ft";
    assertThat(parameters(text).get("false_easting")).isCloseTo(10_000, within(1e-9));
    assertThat(parse(text).child("UNIT").orElseThrow().number(1)).isEqualTo(0.3048);
  }

  @Test
  void kIsShortForK0() {
    assertThat(parameters("+proj=tmerc +k=0.5")).containsEntry("scale_factor", 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "+proj=lcc +lat_1=45, Lambert_Conformal_Conic_1SP",
    "+proj=lcc +lat_1=44 +lat_2=49, Lambert_Conformal_Conic_2SP",
    "+proj=merc, Mercator_1SP",
    "+proj=merc +lat_ts=42, Mercator_2SP",
    "+proj=stere +lat_0=52, Stereographic",
    "+proj=stere +lat_0=-90, Polar_Stereographic",
    "+proj=omerc +alpha=30, Hotine_Oblique_Mercator_Azimuth_Center",
    "+proj=omerc +alpha=30 +no_uoff, Hotine_Oblique_Mercator"
  })
  void theParametersPickTheVariant(String text, String method) {
    assertThat(parse(text).child("PROJECTION").orElseThrow().name()).isEqualTo(method);
  }

  @Test
  void aPolarStandardParallelIsOnTheSideOfItsPole() {
    assertThat(parameters("+proj=stere +lat_0=-90 +lat_ts=71"))
        .containsEntry("latitude_of_origin", -71.0);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 6378137, 298.257223563",
    "+ellps=intl, 6378388, 297",
    "+R=6371000, 6371000, 0",
    "+a=1000 +b=990, 1000, 100",
    "+a=1000 +rf=250, 1000, 250",
    "+a=1000 +f=0.005, 1000, 200",
    "+a=1000, 1000, 0"
  })
  void anEllipsoidMayBeGivenInManyWays(String given, double axis, double inverseFlattening) {
    WktNode ellipsoid = parse("+proj=longlat " + given).find("SPHEROID").orElseThrow();
    assertThat(ellipsoid.number(1)).isEqualTo(axis);
    assertThat(ellipsoid.number(2)).isCloseTo(inverseFlattening, within(1e-6));
  }

  @Test
  void anExplicitShiftReplacesTheDatumsCode() {
    assertThat(parse("+proj=longlat +datum=NAD27").code()).contains("EPSG:4267");
    WktNode shifted = parse("+proj=longlat +datum=NAD27 +towgs84=1,2,3");
    assertThat(shifted.code()).isEmpty();
    assertThat(shifted.find("TOWGS84").orElseThrow().values()).containsExactly("1", "2", "3");
  }

  @Test
  void aNamedDatumsRotationsAreInArcSeconds() {
    // EPSG:1314, from OSGB36 to WGS 84.
    WktNode shift = parse("+proj=longlat +datum=OSGB36").find("TOWGS84").orElseThrow();
    assertThat(shift.number(0)).isCloseTo(446.448, within(0.001));
    assertThat(shift.number(5)).isCloseTo(0.842, within(0.001));
    assertThat(shift.number(6)).isCloseTo(-20.489, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "+proj=utm, +zone needs a number",
    "+proj=tmerc +lon_0=9d30, +lon_0 needs a number",
    "+proj=tmerc +units=mi, +units may be",
    "+proj=tmerc +pm=paris, +pm is not supported",
    "+proj=moll +lat_0=10, +lat_0 is not supported",
    "+proj=bonne, 'bonne'",
    "+proj=longlat +towgs84=x, three or seven numbers"
  })
  void aRefusalNamesTheParameter(String text, String message) {
    assertThatThrownBy(() -> ProjString.toWkt1(text)).hasMessageContaining(message);
  }

  @Test
  void aParameterWithItsDefaultValueIsAccepted() {
    assertThat(ProjString.toWkt1("+proj=moll +lat_0=0 +k=1 +pm=greenwich +axis=enu +no_defs"))
        .isEqualTo(ProjString.toWkt1("+proj=moll"));
  }
}
