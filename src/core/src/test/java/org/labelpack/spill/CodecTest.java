package org.labelpack.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Numeral;

class CodecTest {
  private static Object copy(Object value) {
    return Codec.decode(ByteBuffer.wrap(Codec.encode(List.of(value)))).get(0);
  }

  @Test
  void datesJsonAndBytesKeepTheirKinds() {
    for (Object value :
        List.of(
            LocalDate.of(1848, 9, 12),
            new Moment("2024-02-29T12:00Z"),
            new JsonText("[1]"),
            new byte[] {0, -1})) {
      assertThat(copy(value)).isEqualTo(value);
    }
  }

  @Test
  void aNumeralKeepsHowItWasWritten() {
    Numeral copy = (Numeral) copy(new Numeral(3.1, "3.10", "3,10"));
    assertThat(List.of(copy.doubleValue(), copy.plain, copy.toString()))
        .isEqualTo(List.of(3.1, "3.10", "3,10"));
  }

  @Test
  void anIntegerBecomesALongAndAnUnknownClassText() {
    assertThat(copy(7)).isEqualTo(7L);
    assertThat(copy(new StringBuilder("Bern"))).isEqualTo("Bern");
  }
}
