package org.labelpack.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WktNodeTest {
  @Test
  void bracketsAndCommasInQuotesAreText() {
    WktNode node = WktNode.parse("unit (\"a [b], c\", 2.5, ID[\"EPSG\", 9001])");
    assertThat(node.keyword()).isEqualTo("UNIT");
    assertThat(node.values()).containsExactly("a [b], c", "2.5");
    assertThat(node.code()).contains("EPSG:9001");
  }

  @Test
  void onlyFindLooksBelowTheChildren() {
    WktNode node = WktNode.parse("A[B[C[1]]]");
    assertThat(node.child("C")).isEmpty();
    assertThat(node.find("C").orElseThrow().number(0)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "EPSG:4326", "A[B[1]", "]"})
  void anIncompleteTextIsRefused(String text) {
    assertThatThrownBy(() -> WktNode.parse(text)).hasMessage("it is no well-known text");
  }
}
