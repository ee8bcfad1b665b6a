package org.labelpack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresTest {
  @ParameterizedTest
  @CsvSource({
    "postgresql://ann:s3cret@host:5/db, postgresql://ann@host:5/db",
    "postgres://ann:s3/c@r et@host/db, postgres://ann@host/db",
    "postgresql://host/db?password=s3cret&sslmode=require, postgresql://host/db?sslmode=require",
    "postgresql://host:5/db, postgresql://host:5/db"
  })
  void anAddressIsShownWithoutItsPassword(String address, String shown) {
    assertThat(new Postgres(address, Map.of())).hasToString(shown);
  }

  @ParameterizedTest
  @CsvSource({"towns, '', towns", "osm.towns, osm, towns", "\"a.b\".\"c\"\"d\", a.b, c\"d"})
  void aTableMayHaveASchemaAndQuotes(String table, String schema, String name) {
    assertThat(Postgres.split(table)).containsExactly(schema, name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgresql+psycopg2://ann:s3cret@host/db",
        "postgis://ann:s3cret@host/db",
        "jdbc:postgresql://host/db?password=s3cret",
        "PG:host=host password=s3cret dbname=db",
        "host=host password='a s3cret' dbname=db"
      })
  void theFormOfAnotherToolIsRefusedWithoutItsPassword(String address) {
    assertThat(Postgres.isAddress(address)).isTrue();
    assertThatThrownBy(() -> new Postgres(address, Map.of()))
        .hasMessageContaining("postgresql://user@host")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void anUnknownSettingIsRefused() {
    assertThatThrownBy(() -> new Postgres("postgresql://host/db?socketFactory=x", Map.of()))
        .hasMessageContaining("sslmode");
  }
}
