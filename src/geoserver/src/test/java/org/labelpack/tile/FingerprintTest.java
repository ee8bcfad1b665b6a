package org.labelpack.tile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FingerprintTest {
  @Test
  void isTheStartOfSha256() {
    // The test vector of FIPS 180-2.
    assertThat(Fingerprint.of("abc".getBytes(UTF_8)))
        .isEqualTo(new Fingerprint(0xba7816bf8f01cfeaL, 0x414140de5dae2223L));
  }

  @Test
  void aSumCountsDuplicates() {
    Fingerprint one = new Fingerprint(1, 2);
    assertThat(Fingerprint.NOTHING.plus(one).plus(one)).isEqualTo(new Fingerprint(2, 4));
  }
}
