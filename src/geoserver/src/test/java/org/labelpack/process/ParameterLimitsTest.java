package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterLimitsTest {
  private static Map<String, String> texts(String key, Object value) {
    return ParameterLimits.texts(Map.of(key, value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt", "SQRT", "abs_3", "in10", "strToUpperCase", "Recode"})
  void allowsPureFunctions(String name) {
    assertThat(ParameterLimits.allowsFunction(name)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"strMatches", "strReplace", "buffer", "property", "sqrt2"})
  void refusesOtherFunctions(String name) {
    assertThat(ParameterLimits.allowsFunction(name)).isFalse();
  }

  @Test
  void valuesBecomeTextAndTheEffortIsFastUnlessSet() {
    assertThat(texts("size", 12)).isEqualTo(Map.of("size", "12", "effort", "fast"));
    assertThat(texts("effort", "normal")).isEqualTo(Map.of("effort", "normal"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"threads", "time-limit", "max-labels", "data", "outputWidth"})
  void leavesOutWhatIsNoOptionOfAStyle(String key) {
    assertThat(texts(key, 99)).doesNotContainKey(key);
  }

  @Test
  void refusesTheSegmentSolver() {
    assertThatThrownBy(() -> texts("solver", "segments")).hasMessageContaining("auto, pas, quick");
  }

  @Test
  void aValueHasAtMost2000Characters() {
    assertThat(texts("text", "a".repeat(2000))).containsKey("text");
    assertThatThrownBy(() -> texts("text", "a".repeat(2001)))
        .hasMessageContaining("2000 characters");
  }

  @Test
  void bracketsNestAtMostTwelveDeep() {
    assertThat(texts("text", "([".repeat(6) + "])".repeat(6) + "()")).containsKey("text");
    assertThatThrownBy(() -> texts("text", ")))" + "(".repeat(13)))
        .hasMessageContaining("12 levels");
  }

  @Test
  void noFontInAListMayBeAFile() {
    assertThatThrownBy(() -> texts("fallback-font", "Serif, a.ttf "))
        .hasMessageContaining("fallback-font must name an installed font");
  }

  @Test
  void aLikeFilterHasAtMostFourWildcards() {
    assertThat(texts("filter", "name LIKE '%a%b%c%'")).containsKey("filter");
    assertThat(texts("filter", "name = '%%%%%'")).containsKey("filter");
    assertThatThrownBy(() -> texts("filter", "name ilike '%a%b%c%d%'"))
        .hasMessageContaining("4 wildcards");
  }
}
