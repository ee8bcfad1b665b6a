package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FallbackTest {

  @Test
  void theReportsWordHasSpacesAndNoCapitals() {
    assertThat(Fallback.HIDING_DOTS.text()).isEqualTo("hiding dots");
  }
}
