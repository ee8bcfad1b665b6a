package org.labelpack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here connects. */
class PostgresAddressTest {
  private static Properties properties(String address, Map<String, String> environment) {
    return PostgresSettings.properties(new PostgresAddress(address), environment);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ann@corp:pw@host/db               | pw          | ann%40corp@host/db
          ann:p@w@host:5/db                 | p@w         | ann@host:5/db
          ann:p?w=x@host/db                 | p?w=x       | ann@host/db
          ann:p@a?w=x@host/db               | p@a?w=x     | ann@host/db
          ann:12/p@host/db                  | 12/p        | ann@host/db
          ann:p%40+%26@[::1]:5/d%20b        | p@+&        | ann@[::1]:5/d%20b
          host:5/db?password=p@w            | p@w         | host:5/db
          ann@host:5/db?password=p@w/x      | p@w/x       | ann@host:5/db
          host?password=p@w                 | p@w         | host
          host/db?password=p w&user=a@b     | p w         | a%40b@host/db
          host/db?pass%77ord=pw&ssl=true&   | pw          | host/db?sslmode=require
          :pw@a:5,b/db?sslpassword=key      | pw          | a:5,b/db
          ?host=a,b&port=5&password=pw      | pw          | a,b?port=5
          """)
  void anAddressIsTakenApartAndShownFromItsParts(String rest, String password, String shown) {
    PostgresAddress address = new PostgresAddress("postgresql://" + rest);
    assertThat(address.settings()).containsEntry("password", password);
    assertThat(address).hasToString("postgresql://" + shown);
    Map<String, String> open = new HashMap<>(address.settings());
    open.keySet().removeIf(key -> key.endsWith("password"));
    assertThat(new PostgresAddress(address.toString()).settings()).isEqualTo(open);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "host/db?password=a&s3cret",
        "host/db?password=a&s3cret=b",
        "host/db?Password=s3cret",
        "host/db&password=s3cret",
        "host/db?sslmode=require;password=s3cret",
        "ann@host:5432/db&password=p@s3cret",
        "host:5432?unknown=1&password=p@s3cret",
        "ann:s3cret/db",
        "ann:s3cret%@host/db"
      })
  void aRefusalQuotesNothingThatMayBeAPassword(String rest) {
    assertThatThrownBy(() -> new PostgresAddress("postgresql://" + rest))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void aPasswordsTailIsNoHostAfterTheShortFormOfSsl() {
    assertThat(new PostgresAddress("postgresql://host:5432?ssl=true&password=p@ss").settings())
        .containsEntry("host", "host")
        .containsEntry("password", "p@ss");
  }

  @Test
  void theSettingsOfHostedDatabasesReachTheDriver() {
    assertThat(
            properties(
                "postgresql://a:6,b/db?channel_binding=require&application_name=night&sslpassword=k"
                    + "&target_session_attrs=read-write&prepareThreshold=3",
                Map.of("PGAPPNAME", "day", "PGCONNECT_TIMEOUT", "4")))
        .containsAllEntriesOf(
            Map.of(
                "PGHOST", "a,b",
                "PGPORT", "6,5432",
                "channelBinding", "require",
                "ApplicationName", "night",
                "sslpassword", "k",
                "targetServerType", "primary",
                "prepareThreshold", "3",
                "connectTimeout", "4"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"channel_binding", "target_session_attrs", "prepareThreshold"})
  void aMisspeltValueIsNotTakenForTheDefault(String key) {
    assertThatThrownBy(() -> properties("postgresql://host/db?" + key + "=requir", Map.of()))
        .hasMessageContaining(key + " must be");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pg/a@2x.gpkg", "s3a://bucket/a", "abfss://box@account/a", "hdfs://node:8020/a@b"})
  void aFileIsNoAddress(String file) {
    assertThat(Postgres.isAddress(file)).isFalse();
    assertThat(Postgres.redact(file)).isEqualTo(file);
  }
}
