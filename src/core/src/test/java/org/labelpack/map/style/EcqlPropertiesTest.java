package org.labelpack.map.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formulas;
import org.labelpack.map.Maps;
import org.labelpack.text.Fonts;
import org.labelpack.text.StyledText;

class EcqlPropertiesTest {
  private final List<String> warnings = new ArrayList<>();

  /** Evaluates a property at zoom 9, on a feature whose column n is 1. */
  private <T> T value(Property<T> property, String name) {
    SimpleFeatureCollection layer = Maps.layer(null, "POINT (0 0)", name);
    Formulas formulas = new Formulas(layer.getSchema(), 9, function -> true);
    return property
        .bind(new Property.Binding(formulas, Fonts.LOCAL, warnings::add))
        .apply(Maps.list(layer).get(0));
  }

  @Test
  void aFilterSeesColumnsAndTheZoom() {
    assertThat(value(EcqlProperties.filter("name = 'Bern' AND zoom > 8"), "Bern")).isTrue();
    assertThat(value(EcqlProperties.filter("zoom > 9"), "Bern")).isFalse();
  }

  @Test
  void aNumberIsReadFromTextAndIsOtherwiseNaN() {
    assertThat(value(EcqlProperties.number("size", "n + zoom"), "")).isEqualTo(10);
    assertThat(value(EcqlProperties.number("size", "name"), "12.5")).isEqualTo(12.5);
    assertThat(value(EcqlProperties.number("size", "name"), "large")).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a  b", "a\tb", " a b ", "a\u2028b", "a\u0085b", "a \u0000 b", "a\uffffb"})
  void oddSpacesBecomeOnePlainSpace(String name) {
    assertThat(value(EcqlProperties.text("text", "name"), name)).isEqualTo("a b");
  }

  @Test
  void aStyledTextOfAnExpressionHasNoSpans() {
    assertThat(value(EcqlProperties.styledText("text", "name"), "<b>Bern</b>\r\n1"))
        .isEqualTo(StyledText.of("<b>Bern</b>\n1"));
  }

  @Test
  void aColourIsALiteralOrComesFromAColumn() {
    assertThat(value(EcqlProperties.color("fill", "#00ff00", ""), "x")).isEqualTo("#00ff00");
    assertThat(value(EcqlProperties.color("fill", "name", ""), "#ABCDEF")).isEqualTo("#ABCDEF");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anInterpolatedColourIsWrittenWithoutItsAlpha() {
    String blend = "Interpolate(n, 1, '#0000ff', 2, '#ff0000', 'color')";
    assertThat(value(EcqlProperties.color("fill", blend, ""), "")).isEqualTo("#0000ff");
  }

  @Test
  void aMissingColourGetsTheFallbackInSilenceAndAWrongOneWithAWarning() {
    assertThat(value(EcqlProperties.color("fill", "name", "#111111"), null)).isEqualTo("#111111");
    assertThat(warnings).isEmpty();
    assertThat(value(EcqlProperties.color("fill", "name", "#111111"), "red")).isEqualTo("#111111");
    assertThat(warnings).singleElement().asString().startsWith("fill: some values");
  }

  @Test
  void aColoursNameIsTakenForAColumnAndTheErrorSaysHowToWriteOne() {
    assertThatThrownBy(() -> value(EcqlProperties.color("fill", "red", ""), ""))
        .hasMessageContainingAll("fill (#rrggbb or an expression)", "no column 'red'");
  }

  @Test
  void anImageIsAFileOnlyIfItEndsLikeOneAndHasNoQuotes() {
    assertThat(EcqlProperties.image("icon", "my hut.SVG"))
        .isEqualTo(new Property.Constant<>("my hut.SVG", true));
    assertThat(value(EcqlProperties.image("icon", "Concatenate(name, '.png')"), "hut"))
        .isEqualTo("hut.png");
  }

  @Test
  void aFontIsAnInstalledOneOrElseAColumn() {
    assertThat(value(EcqlProperties.font("DejaVu Sans Bold"), "x")).isEqualTo("DejaVu Sans Bold");
    assertThat(value(EcqlProperties.font("name"), "Other")).isEqualTo("Other");
  }

  @Test
  void anUnknownFontListsTheInstalledOnesButABrokenExpressionKeepsItsOwnError() {
    assertThatThrownBy(() -> value(EcqlProperties.font("Nonesuch"), ""))
        .hasMessageContainingAll("no font or column 'Nonesuch'", "installed fonts");
    assertThatThrownBy(() -> value(EcqlProperties.font("strTrim(nope)"), ""))
        .hasMessageContaining("no column 'nope'");
  }

  @Test
  void aNumberThatAlsoNamesAColumnGetsAWarning() {
    SimpleFeatureType type = Features.type("census", null, Map.of("2020", Long.class));
    Formulas formulas = new Formulas(type, 0, function -> true);
    EcqlProperties.number("weight", "2020")
        .bind(new Property.Binding(formulas, Fonts.LOCAL, warnings::add));
    assertThat(warnings).singleElement().asString().startsWith("weight: 2020 is taken as a number");
  }
}
