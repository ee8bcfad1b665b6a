package org.labelpack.map.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.Position;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.style.Property;

class RuleCompilerTest {
  private static final LabelRules NAME = LabelRules.text("name");

  private static LabelStyle style(String... keysAndValues) {
    LabelRules rules = NAME;
    for (int i = 0; i < keysAndValues.length; i += 2) {
      rules = rules.with(Rule.named(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return rules.toStyle("towns");
  }

  static Stream<Rule> rulesWithWords() {
    return Stream.of(Rule.values()).filter(rule -> !rule.type().words().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("rulesWithWords")
  void everyWordOfEveryRuleCompilesToAStyleOfItsOwn(Rule rule) {
    List<String> words = rule.type().words();
    // Expressions have no equality, so their identities are left out of the comparison.
    Stream<String> styles =
        words.stream()
            .map(
                word ->
                    NAME.with(rule, word)
                        .toStyle("")
                        .toString()
                        .replaceAll("\\$\\$Lambda[^,\\]]*", ""));
    assertThat(styles).hasSameSizeAs(words).doesNotHaveDuplicates();
  }

  @Test
  void theDefaultsAreThoseOfTheManual() {
    LabelStyle style = style();
    assertThat(style.name()).isEqualTo("towns");
    assertThat(style.font().size()).isEqualTo(new Property.Constant<>(11.0, false));
    assertThat(style.font().color()).isEqualTo(new Property.Constant<>("#222222", false));
    assertThat(style.font().kerns()).isFalse();
    assertThat(style.font().minSize()).isNaN();
    assertThat(style.halo().margin()).isEqualTo(1);
    assertThat(style.placement())
        .isEqualTo(new LabelStyle.PlacementRules(false, true, false, 0, 0));
    assertThat(style.areas())
        .isEqualTo(new AreaCandidates.AreaRules(true, 2, true, true, false, 0));
    assertThat(style.lines().candidates())
        .isEqualTo(
            new LineCandidates(
                true, List.of(LineCandidates.Side.ON), 3, Math.toRadians(25), false));
    assertThat(style.lines().merges()).isTrue();
    assertThat(style.keep()).isEqualTo(new LabelStyle.KeptColumns(false, List.of()));
    assertThat(style.hasSymbols()).isFalse();
  }

  @Test
  void anEmptyValueCountsAsSetWhereADefaultDependsOnThat() {
    assertThat(style("shield", "").halo().width()).isZero();
    assertThat(style("placement", "point", "shield", "").lines().repeats()).isTrue();
    assertThat(style("halo-color", "").halo().color().isSet()).isTrue();
    assertThat(style("symbol-size", "").symbol().size().isSet()).isTrue();
  }

  @Test
  void thePaddingLiesOutsideTheHalo() {
    assertThat(style("halo", "2", "padding", "3").halo().margin()).isEqualTo(5);
  }

  @Test
  void aShieldHasNoHaloUnlessOneIsGiven() {
    assertThat(style("shield", "box").halo().width()).isZero();
    assertThat(style("shield", "box", "halo", "1").halo().width()).isEqualTo(1);
  }

  @Test
  void theHalosOpacityCountsAsSetEvenAtItsDefault() {
    assertThat(style().halo().opacity().isSet()).isFalse();
    assertThat(style("halo-opacity", "1").halo().opacity())
        .isEqualTo(new Property.Constant<>(1.0, true));
  }

  @Test
  void onlyLinesKeepEqualTextsApartUnlessADistanceIsGiven() {
    assertThat(style().minDistance(true)).isEqualTo(120);
    assertThat(style().minDistance(false)).isZero();
    assertThat(style("min-distance", "30").minDistance(true)).isEqualTo(30);
    assertThat(style("min-distance", "30").minDistance(false)).isEqualTo(30);
  }

  @Test
  void aLabelSlidesCloseRoundItsDotUnlessSidesAreGiven() {
    assertThat(style().points().slides()).isTrue();
    assertThat(style().points().gap()).isNaN();
    assertThat(style("positions", "e,w").points().slides()).isFalse();
    assertThat(style("positions", "e,w").points())
        .isEqualTo(new LabelStyle.PointRules(List.of(Position.E, Position.W), 3));
  }

  @Test
  void aGapHoldsForPointsLinesAndAreas() {
    LabelStyle style = style("gap", "7");
    assertThat(List.of(style.points().gap(), style.lines().candidates().gap(), style.areas().gap()))
        .containsOnly(7.0);
  }

  @ParameterizedTest
  @CsvSource({
    "callout, auto, true",
    "callout, 0, false",
    "callout, 20, false",
    "gap, 4, false",
    "positions, n, false",
    "packing, bare, false"
  })
  void aPointTakesALeaderOnlyIfNothingElseWasAskedFor(String key, String value, boolean leads) {
    assertThat(style(key, value).leadsPoints()).isEqualTo(leads);
  }

  @Test
  void aLineThatIsLabelledLikeAPointRepeatsOnlyOnRequestOrAsShields() {
    assertThat(style().lines().repeats()).isTrue();
    assertThat(style("placement", "point").lines().repeats()).isFalse();
    assertThat(style("placement", "point", "repeat", "500").lines().repeats()).isTrue();
    assertThat(style("placement", "point", "shield", "box").lines().repeats()).isTrue();
  }

  @Test
  void straightTextBendsNeitherOnLinesNorInAreas() {
    assertThat(style("placement", "straight").lines().candidates().curved()).isFalse();
    assertThat(style("placement", "straight").areas().bends()).isFalse();
    assertThat(style("placement", "along").areas().runsAlong()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"none, false, false", "text, true, false", "icon, false, true", "both, true, true"})
  void optionalSaysWhichPartMayGo(String word, boolean text, boolean icon) {
    assertThat(style("optional", word).symbol().isTextOptional()).isEqualTo(text);
    assertThat(style("optional", word).symbol().isIconOptional()).isEqualTo(icon);
  }

  @Test
  void anIconAloneIsPlacedUnlessAllOfThemAreDrawn() {
    LabelRules icons = LabelRules.none().with(Rule.ICON, "hut.svg");
    assertThat(icons.toStyle("").isLabelled()).isTrue();
    assertThat(icons.toStyle("").symbol().isTextOptional()).isTrue();
    assertThat(icons.with(Rule.SYMBOLS, "all").toStyle("").isLabelled()).isFalse();
    assertThat(LabelRules.none().toStyle("").isLabelled()).isFalse();
    assertThat(LabelRules.text(" ").toStyle("").isLabelled()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"icon, hut.svg", "shield, box", "shield, ref.png", "symbol-size, 4"})
  void anIconAShieldOrASizeBringsSymbols(String key, String value) {
    assertThat(style(key, value).hasSymbols()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"3.99, false", "4, true", "9.99, true", "10, false"})
  void aFractionalZoomBelongsToTheLevelBelow(double zoom, boolean isShown) {
    assertThat(style("minzoom", "4", "maxzoom", "9").visibility().includes(zoom))
        .isEqualTo(isShown);
  }

  @Test
  void withoutARangeAScaleBeyondAllLevelsShowsTheLayer() {
    assertThat(style().visibility().includes(-3)).isTrue();
    assertThat(style().visibility().includes(35)).isTrue();
  }

  @Test
  void valuesOnTheEdgeOfWhatIsAllowedCompile() {
    assertThat(style("minzoom", "5", "maxzoom", "5").visibility().includes(5)).isTrue();
    assertThat(style("size", "1").font().size().isSet()).isTrue();
    assertThat(style("size", "500").font().size().isSet()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "pin-x, x, towns: a pin needs both",
    "pin-y, y, towns: a pin needs both",
    "size, 0.5, size must be from 1 to 500",
    "size, 501, size must be from 1 to 500",
    "weight, 0, weight must be positive"
  })
  void rulesThatCannotHoldAreRefused(String key, String value, String message) {
    assertThatThrownBy(() -> style(key, value)).hasMessageContaining(message);
  }

  @Test
  void listsOfNamesAreSplit() {
    assertThat(style("keep", "a, b").keep())
        .isEqualTo(new LabelStyle.KeptColumns(false, List.of("a", "b")));
    assertThat(style("keep", "all").keep().all()).isTrue();
    assertThat(style("fallback-font", "One,Two").font().fallbacks()).containsExactly("One", "Two");
  }

  @Test
  void aFilterIsSetOnlyIfItIsGiven() {
    assertThat(style().visibility().filter()).isEqualTo(new Property.Constant<>(true, false));
    assertThat(style("filter", "n > 1").visibility().filter().isSet()).isTrue();
  }
}
