package org.labelpack.map.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"positions|NE, s,ne|ne,s", "obstacle|Forbid|1", "merge|FALSE|false"})
  void aValueGetsItsUsualSpelling(String key, String given, String usual) {
    assertThat(LabelRules.none().with(Rule.named(key), given).get(Rule.named(key)))
        .isEqualTo(usual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "halo|51|from 0 to 50",
        "symbols|all,none|one of",
        "line-side|left|a list of",
        "colour|red|no rule"
      })
  void aBadRuleSaysWhatIsWanted(String key, String value, String wanted) {
    assertThatThrownBy(() -> LabelRules.none().with(Rule.named(key), value))
        .hasMessageContaining(wanted);
  }

  @Test
  void aViewRefusesAFallingRangeAndAnEmptyFrame() {
    assertThatThrownBy(() -> MapView.zooms(9, 8)).hasMessageContaining("9-8");
    assertThatThrownBy(() -> MapView.fitted().withFrame(new ReferencedEnvelope(0, 0, 0, 1, null)))
        .hasMessageContaining("frame");
  }

  @Test
  void changingAViewLeavesTheOldOne() {
    MapView view = MapView.zooms(3, 5);
    assertThat(view.withMoveCost(2).withIndependentZooms(true).zoomLevels())
        .containsExactly(3, 4, 5);
    assertThat(view.independentZooms()).isFalse();
  }
}
