package org.labelpack.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;

class LossesTest {
  private final List<String> notes = new ArrayList<>();

  private Losses losses(String file, String column, Class<?> type) {
    return new Losses(file, Features.type("layer", null, Map.of(column, type)), notes::add);
  }

  private Losses losses(Class<?> type) {
    return losses("a.fgb", "v", type);
  }

  @Test
  void eachKindOfChangeIsReportedOnceWithItsCount() {
    Losses losses = losses(String.class);
    IntStream.range(0, 1200).forEach(i -> losses.add(0, "were cut"));
    losses.add(0, "were lost");
    losses.report();
    assertThat(notes)
        .containsExactly(
            "a.fgb: 1,200 values of v were cut; a .gpkg keeps them whole",
            "a.fgb: 1 values of v were lost; a .gpkg keeps them whole");
  }

  @Test
  void aGeoPackageIsNotRecommendedInPlaceOfItself() {
    Losses losses = losses("a.gpkg", "v", Double.class);
    losses.add(0, "were lost");
    losses.report();
    assertThat(notes).singleElement().asString().endsWith("were lost");
  }

  @Test
  void anEmptyLabelTextIsNoLoss() {
    Losses losses = losses("a.csv", "text", String.class);
    losses.add(0, "are empty");
    losses.report();
    assertThat(notes).isEmpty();
  }

  @Test
  void aValueIsWidenedToItsColumnsType() {
    assertThat(losses(Double.class).typed(0, 3L)).isEqualTo(3.0);
    assertThat(losses(String.class).typed(0, 2.0)).isEqualTo("2");
    assertThat(losses(Long.class).typed(0, new Numeral(1000L, "1000", "1,000"))).isEqualTo(1000L);
    assertThat(losses(Moment.class).typed(0, LocalDate.of(2024, 1, 2))).isEqualTo("2024-01-02");
  }

  @Test
  void aValueOfAnotherTypeIsDroppedAndCounted() {
    Losses losses = losses(Long.class);
    assertThat(losses.typed(0, "many")).isNull();
    assertThat(losses.typed(0, null)).isNull();
    losses.report();
    assertThat(notes).singleElement().asString().contains("1 values of v are not of its type");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01T10:00:00Z, 0",
    "2024-01-01T12:00:00+02:00, 1",
    "2024-01-01T10:00:00, 1",
    "2024-01-01T10:00:00.000000900Z, 1"
  })
  void aTimeIsReportedIfUtcSpellsItDifferently(String text, int count) {
    Losses losses = losses(Moment.class);
    assertThat(losses.inUtc(0, text)).contains(Instant.parse("2024-01-01T10:00:00Z"));
    losses.report();
    assertThat(notes).hasSize(count);
  }

  @Test
  void aTextInAJsonColumnIsQuoted() {
    Losses losses = losses(JsonText.class);
    assertThat(losses.asJson(0, new JsonText("[1]"))).isEqualTo("[1]");
    assertThat(losses.asJson(0, "a\"b")).isEqualTo("\"a\\\"b\"");
    losses.report();
    assertThat(notes).singleElement().asString().contains("1 values of v are no JSON");
  }
}
