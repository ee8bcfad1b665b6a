package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.JsonText;

class ProjJsonTest {
  private static Map<?, ?> json(String text) throws IOException {
    return (Map<?, ?>) new JsonText(text.replace('\'', '"')).tree();
  }

  private static WktNode withDatum(String members) throws IOException {
    return WktNode.parse(ProjJson.toWkt(json("{'name': 'G', 'datum': {" + members + "}}")));
  }

  private static Map<String, Object> of(String projString) {
    return ProjJson.of(Crs.parse(projString)).orElseThrow();
  }

  @Test
  void keysHaveAFixedOrder() {
    String text = of("+proj=tmerc +lon_0=9 +datum=WGS84 +units=ft").toString();
    assertThat(text.replaceAll("=[^,{\\[]*|[{}\\[\\],]+", " ").replaceAll(" +", " "))
        .contains("datum type name ellipsoid name semi_major_axis inverse_flattening")
        .contains("id authority code")
        .contains("conversion name method name parameters name value unit name value unit")
        .contains(
            "coordinate_system subtype axis name abbreviation direction unit type name"
                + " conversion_factor");
  }

  @Test
  void aCodeJoinsAuthorityAndNumber() throws IOException {
    assertThat(ProjJson.code(json("{'id': {'authority': 'EPSG', 'code': 2056}}")))
        .isEqualTo("EPSG:2056");
    assertThat(ProjJson.code(Map.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'radius': 1000 | 0",
        "'semi_major_axis': 1000, 'semi_minor_axis': 990 | 100",
        "'semi_major_axis': 1000, 'inverse_flattening': 250 | 250"
      })
  void anEllipsoidMayBeGivenInThreeWays(String members, double inverseFlattening)
      throws IOException {
    WktNode ellipsoid = withDatum("'ellipsoid': {" + members + "}").find("ELLIPSOID").orElseThrow();
    assertThat(ellipsoid.number(1)).isEqualTo(1000);
    assertThat(ellipsoid.number(2)).isEqualTo(inverseFlattening);
  }

  @Test
  void aMeridianInGradsIsConvertedToDegrees() throws IOException {
    String grad = "{'type': 'AngularUnit', 'conversion_factor': 0.015707963267949}";
    WktNode crs = withDatum("'prime_meridian': {'longitude': {'value': 10, 'unit': " + grad + "}}");
    assertThat(crs.child("PRIMEM").orElseThrow().number(1)).isCloseTo(9, within(1e-9));
  }

  @Test
  void theScaleOfAShiftBecomesAFactor() throws IOException {
    String text =
        "{'source_crs': {}, 'transformation': {'parameters': [{'name': 'Scale difference', 'value':"
            + " 5}]}}";
    WktNode crs = WktNode.parse(ProjJson.toWkt(json(text)));
    assertThat(crs.find("PARAMETER").orElseThrow().number(1)).isCloseTo(1.000005, within(1e-12));
  }

  @Test
  void aCompoundCrsGivesItsFirstPart() throws IOException {
    String wkt = ProjJson.toWkt(json("{'components': [{'name': 'Flat'}, {'name': 'Height'}]}"));
    assertThat(wkt).startsWith("GEOGCRS[\"Flat\"").doesNotContain("Height");
  }

  @Test
  void parametersHaveTheEpsgsNamesAndUnits() {
    Map<?, ?> conversion = (Map<?, ?>) of("+proj=utm +zone=33 +ellps=intl").get("conversion");
    assertThat(conversion.get("method")).isEqualTo(Map.of("name", "Transverse Mercator"));
    assertThat(new ArrayList<Object>((List<?>) conversion.get("parameters")))
        .contains(
            Map.of("name", "Longitude of natural origin", "value", 15.0, "unit", "degree"),
            Map.of("name", "Scale factor at natural origin", "value", 0.9996, "unit", "unity"),
            Map.of("name", "False easting", "value", 500_000.0, "unit", "metre"));
  }

  @Test
  void aSphereHasARadius() {
    Map<?, ?> datum = (Map<?, ?>) of("+proj=longlat +R=6371000").get("datum");
    assertThat(datum.get("ellipsoid")).isEqualTo(Map.of("name", "Sphere", "radius", 6_371_000.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+proj=poly +ellps=intl", "+proj=longlat +ellps=intl +towgs84=-87,-98,-121"})
  void whatCannotBeTranslatedIsEmpty(String text) {
    assertThat(ProjJson.of(Crs.parse(text))).isEmpty();
  }
}
