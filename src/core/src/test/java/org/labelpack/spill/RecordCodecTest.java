package org.labelpack.spill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class RecordCodecTest {
  private static final Size USUAL = new Size(1, 1);
  private static final RecordCodec<Sign> CODEC =
      new RecordCodec<>(Sign.class, Map.of(Size.class, USUAL));

  public record Size(int width, double height) {}

  public record Sign(Size size, List<Size> parts, DayOfWeek day, Coordinate at, Locale locale) {}

  private static Sign throughBytes(Sign sign) {
    return CODEC.decode(Codec.decode(ByteBuffer.wrap(Codec.encode(CODEC.encode(sign)))));
  }

  @Test
  void nestedRecordsListsEnumsAndOtherObjectsComeBack() {
    Sign sign =
        new Sign(
            new Size(3, 0.5),
            List.of(USUAL, new Size(-2, 7)),
            DayOfWeek.FRIDAY,
            new Coordinate(1, 2),
            Locale.FRENCH);
    assertThat(throughBytes(sign)).isEqualTo(sign);
  }

  public record Tagged(Map<String, String> tags) {}

  @Test
  void aComponentThatCannotBeWrittenIsRefusedAtOnce() {
    assertThatThrownBy(() -> new RecordCodec<>(Tagged.class, Map.of()))
        .hasMessageContaining("java.util.Map");
  }

  @Test
  void nullsComeBack() {
    Sign sign = new Sign(USUAL, List.of(), null, null, null);
    assertThat(throughBytes(sign)).isEqualTo(sign);
  }

  @Test
  void theUsualValueTakesOnePlaceAndIsShared() {
    Sign sign = new Sign(new Size(1, 1), List.of(), null, null, null);
    assertThat(CODEC.encode(sign)).hasSize(5);
    assertThat(throughBytes(sign).size()).isSameAs(USUAL);
  }
}
