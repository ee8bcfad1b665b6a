package org.labelpack.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentTest {
  @Test
  void aDayIsALocalDate() {
    assertThat(Moment.orText("2024-02-29")).isEqualTo(LocalDate.of(2024, 2, 29));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-29T08:15",
        "2024-02-29 08:15:30",
        "2024-02-29T08:15:30.120Z",
        "2024-02-29T08:15+0530"
      })
  void aTimestampKeepsItsSpelling(String text) {
    assertThat(Moment.orText(text)).isInstanceOf(Moment.class).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2023-02-29", "2024-02-29T25:00", "29.02.2024", "2024-02-29T08", "2024", ""})
  void anythingElseStaysText(String text) {
    assertThat(Moment.orText(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01T12:00Z, 2024-01-01T12:00:00Z",
    "2024-01-01T12:00+05:30, 2024-01-01T06:30:00Z",
    "2024-01-01 23:00-03, 2024-01-02T02:00:00Z",
    "2024-01-01T12:00, 2024-01-01T10:00:00Z",
    "2024-01-01, 2023-12-31T22:00:00Z"
  })
  void aZoneInTheTextOverridesTheDefault(String text, Instant expected) {
    assertThat(Moment.instant(text, ZoneOffset.ofHours(2))).contains(expected);
  }

  @Test
  void anImpossibleOffsetIsNoInstant() {
    assertThat(Moment.instant("2024-01-01T12:00+25:00", ZoneOffset.UTC)).isEmpty();
  }
}
