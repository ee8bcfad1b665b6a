package org.labelpack.attribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.Maps;

class FormulasTest {
  private static final SimpleFeature BERN =
      Maps.list(Maps.layer(null, "POINT (0 0)", "Bern")).get(0);
  private static final Formulas FORMULAS =
      new Formulas(BERN.getType(), 7, name -> !name.equals("sqrt"));

  @Test
  void aColumnMayBeWrittenInAnyCase() {
    assertThat(FORMULAS.compile("text", "NAME").text(BERN)).isEqualTo("Bern");
  }

  @Test
  void anExpressionSeesTheZoom() {
    assertThat(FORMULAS.compile("size", "zoom + n").number(BERN)).isEqualTo(8);
  }

  @Test
  void aFunctionThatIsNotAllowedIsRefused() {
    assertThatThrownBy(() -> FORMULAS.compile("weight", "sqrt(n)"))
        .hasMessageContaining("not allowed");
  }

  @Test
  void anEmptyFilterKeepsEverything() {
    assertThat(FORMULAS.filter("").test(BERN)).isTrue();
    assertThat(FORMULAS.filter("n > 1").test(BERN)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1d", "0x1p3", "", "NaN", "1,5"})
  void onlyDecimalsAreNumbers(String text) {
    assertThat(Formula.parse(text)).isNaN();
  }

  @Test
  void aTakenNameGetsANumber() {
    assertThat(Names.unique("Name", new ArrayList<>(List.of("name")))).isEqualTo("Name_2");
  }
}
