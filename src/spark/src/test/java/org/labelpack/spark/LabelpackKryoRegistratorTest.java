package org.labelpack.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class LabelpackKryoRegistratorTest {
  private final SparkConf kryo =
      new SparkConf(false)
          .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .set("spark.kryo.registrator", "their.Registrator");

  @Test
  void aSessionWithKryoIsToldWhatToSet() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LabelpackKryoRegistrator.requireIn(kryo))
        .withMessageEndingWith(
            "spark.kryo.registrator=their.Registrator,org.labelpack.spark.LabelpackKryoRegistrator");
    assertThat(kryo.get("spark.kryo.registrator")).isEqualTo("their.Registrator");
  }

  @Test
  void itIsTheOnlyRegistratorIfThereIsNoOther() {
    assertThat(LabelpackKryoRegistrator.addedTo(new SparkConf(false)).get("spark.kryo.registrator"))
        .isEqualTo("org.labelpack.spark.LabelpackKryoRegistrator");
  }
}
