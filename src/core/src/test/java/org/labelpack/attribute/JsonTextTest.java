package org.labelpack.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"{}", "[1, {\"a\": null}]", " [] "})
  void oneObjectOrArrayIsJson(String text) {
    assertThat(JsonText.orText(text)).isEqualTo(new JsonText(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12", "\"a\"", "[1", "[1] [2]", "[sic]"})
  void anythingElseStaysText(String text) {
    assertThat(JsonText.orText(text)).isEqualTo(text);
  }

  @Test
  void aTreeHoldsPlainValues() throws IOException {
    assertThat(new JsonText("{\"a\": [1, 2.5, true, null, \"x\"]}").tree())
        .isEqualTo(Map.of("a", Arrays.asList(1L, 2.5, true, null, "x")));
  }

  @Test
  void anIntegerBeyondALongKeepsItsDigitsAsText() throws IOException {
    assertThat(new JsonText("[18446744073709551616]").tree())
        .isEqualTo(List.of("18446744073709551616"));
  }

  @Test
  void aPointerReachesThroughArrays() {
    assertThat(JsonText.find("{\"a\": [{\"b\": 1}, {\"b\": 2}]}", "/a/1/b")).isEqualTo(2L);
  }

  @Test
  void aPointerToNothingGivesNull() {
    assertThat(JsonText.find("{\"a\": 1}", "/b")).isNull();
    assertThat(JsonText.find("no JSON", "/a")).isNull();
  }
}
