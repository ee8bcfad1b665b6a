package org.labelpack.map.previous;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.job.LevelReader;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.result.StoredEdit;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.sweep.Progress;
import org.locationtech.jts.geom.Coordinate;

class FeatureMatcherTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private static FeatureMatcher.Claim claim(String id, String text, double x) {
    return new FeatureMatcher.Claim(
        new StoredEdit.LabelIdentity("test", id, text, null), new Coordinate(x, 0));
  }

  /** The first has the id f0, the second f1, and so on. */
  private static List<LabelFeature> features(String... rows) {
    MapLayer layer = new MapLayer(Maps.layer(null, rows), LabelRules.text("name"));
    LevelReader reader = new PlaceJob(List.of(layer), Maps.PIXELS, new Progress()).reader(0);
    return Maps.list(layer.features()).stream()
        .map(row -> reader.read(0, row, 0).orElseThrow())
        .toList();
  }

  private static Optional<String> owner(
      FeatureMatcher.Claim claim, boolean isNewText, String... rows) {
    FeatureMatcher<String> matcher = new FeatureMatcher<>(List.of(claim), String::equals);
    features(rows).forEach(feature -> matcher.offer(feature, "test", isNewText, ANY, feature.id()));
    return matcher.owner(0);
  }

  @Test
  void theTextCountsForMoreThanTheId() {
    assertThat(owner(claim("f0", "Bern", 0), true, "POINT (0 0)", "Thun", "POINT (400 0)", "Bern"))
        .contains("f1");
  }

  @Test
  void aFeatureWithTheTextMustBeNear() {
    assertThat(owner(claim("f0", "Bern", 0), false, "POINT (300 300)", "Bern")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"59, f1", "61, f0"})
  void ofTwoWithTheTextTheIdIsWorthSixtyPixels(int x, String owner) {
    assertThat(owner(claim("f1", "Au", 0), false, "POINT (0 0)", "Au", "POINT (" + x + " 0)", "Au"))
        .contains(owner);
  }

  @ParameterizedTest
  @CsvSource({"60, true, true", "61, true, false", "0, false, false"})
  void aRenamedFeatureNeedsTheIdThePlaceAndANewText(int x, boolean isNewText, boolean isOwner) {
    assertThat(owner(claim("f0", "Bern", 0), isNewText, "POINT (" + x + " 0)", "Berne").isPresent())
        .isEqualTo(isOwner);
  }

  @Test
  void aFeatureOfAnotherLayerOrBeyondItsLimitGetsNothing() {
    FeatureMatcher<String> matcher =
        new FeatureMatcher<>(List.of(claim("", "Au", 0)), String::equals);
    LabelFeature feature = features("POINT (30 40)", "Au").get(0);
    assertThat(matcher.offer(feature, "other", false, ANY, "")).isInfinite();
    assertThat(matcher.offer(feature, "test", false, 49, "")).isEqualTo(50);
    assertThat(matcher.owner(0)).isEmpty();
  }

  @Test
  void manyClaimsOfOneTextAreFoundByTheirPlace() {
    FeatureMatcher<String> matcher =
        new FeatureMatcher<>(
            IntStream.range(0, 50).mapToObj(i -> claim("", "1", 1000 * i)).toList(),
            String::equals);
    matcher.offer(features("POINT (7010 0)", "1").get(0), "test", false, ANY, "house");
    assertThat(IntStream.range(0, 50).filter(i -> matcher.owner(i).isPresent())).containsExactly(7);
  }
}
