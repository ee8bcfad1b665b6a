package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every call here is refused before it connects: a proper address names a socket as its host. */
class PasswordsTest {
  private static final String TOWNS = "sample-data/swiss-towns.shp";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgresql://ann@corp:s3cret@%2Fnone/db",
        "POSTGRESQL://ann:s3cret/s3cret s3cret@%2Fnone/db",
        "postgresql://%2Fnone/db?sslpassword=s3cret",
        "postgresql://%2Fnone/db?password=s3cret&s3cret s3cret@s3cret",
        "postgresql://%2Fnone/db?pass%77ord=s3cret",
        "postgresql:/ann:s3cret@host/db",
        "postgresql//ann:s3cret@host/db",
        "posgres://ann:s3cret-and-long-enough-to-be-cut-short-in-a-message-s3cret@host/db",
        "pg://ann:s3cret@host/db",
        "mysql://ann:s3cret@host/db",
        "host=host password = 's3cret s3cret'"
      })
  void noPlaceShowsAPassword(String address) throws IOException {
    Path out = folder.resolve("out.csv");
    List<List<Object>> calls =
        new ArrayList<>(
            List.of(
                List.of("info", address),
                List.of("info", TOWNS, address),
                List.of("info", TOWNS, "-o", address),
                List.of("info", TOWNS, "--inptu=" + address),
                List.of("serve", address),
                List.of(address),
                List.of("place", address, "-o", out),
                List.of("place", TOWNS, "--overwrite=" + address),
                List.of("place", TOWNS, "--text=name", "-o", out, "-o", address),
                List.of("place", TOWNS, "--text=name", "-o", out, "--previous", address),
                List.of("place", TOWNS, "--text=name", "-o", out, "--zoom", address)));
    for (String line :
        List.of("input: \"%s\"", "input: \"%s\" x", "\"%s\": x", "input: [a.shp, \"%s\"]")) {
      Path map = folder.resolve(calls.size() + ".yaml");
      Files.writeString(map, "layers:\n  - " + line.formatted(address) + "\n");
      calls.add(List.of("place", map, "-o", out));
    }
    for (List<Object> call : calls) {
      List<Object> verbose = new ArrayList<>(call);
      verbose.add("--verbose");
      Cli run = Cli.run(verbose.toArray());
      assertThat(run.code()).as("%s", call).isNotZero();
      assertThat(run.out() + run.err()).as("%s", call).doesNotContain("s3cret");
    }
  }

  @Test
  void aPasswordThatTheShellSplitIsNotShown() {
    assertThat(Cli.run("info", "postgresql://ann:a", "s3cret@host/db", "--verbose").err())
        .contains("put quotes around")
        .doesNotContain("s3cret");
  }
}
