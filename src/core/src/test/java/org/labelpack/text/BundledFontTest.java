package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundledFontTest {

  @ParameterizedTest
  @EnumSource(BundledFont.class)
  void aFaceIsLoadedOnceAndKnownAgain(BundledFont font) {
    assertThat(font.typeface()).isSameAs(font.typeface());
    assertThat(BundledFont.of(font.typeface())).contains(font);
  }

  @Test
  void aNameMatchesInAnyCaseButOnlyWhole() {
    assertThat(BundledFont.named("DEJAVU SANS BOLD")).contains(BundledFont.BOLD);
    assertThat(BundledFont.named("DejaVu")).isEmpty();
  }

  @Test
  void theBytesAreATrueTypeFile() {
    assertThat(BundledFont.BOLD.bytes()).startsWith(0, 1, 0, 0);
  }
}
