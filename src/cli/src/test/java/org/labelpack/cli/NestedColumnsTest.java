package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NestedColumnsTest {
  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void write() throws IOException {
    input =
        Files.writeString(
            folder.resolve("a.geojson"),
            """
            {"type": "Feature", "geometry": {"type": "Point", "coordinates": [7.4, 46.9]},
             "properties": {"kind": "town", "names": {"primary": "Bern", "short": "BE"}, "refs": [{"id": "x1"}]}}
            """);
  }

  private Cli place(String text, String keep) {
    return Cli.run(
        "place",
        input,
        "--zoom=9",
        "--text",
        text,
        "--keep",
        keep,
        "-o",
        folder.resolve("out.csv"));
  }

  @Test
  void infoListsMembersAndSuggestsTheName() {
    assertThat(Cli.succeeds("info", input).out())
        .containsPattern("names +json")
        .containsPattern("names.short +text +BE")
        .contains("--text names.primary");
  }

  @Test
  void aMemberCanBeKeptAndAListReached() {
    assertThat(place("jsonPointer(refs, '/0/id')", "names.short").code()).isZero();
    assertThat(folder.resolve("out.csv")).content().contains("names.short", ",x1,", ",BE");
  }

  @Test
  void wholeJsonAsATextGetsANote() {
    assertThat(place("names", "kind").err()).contains("names holds JSON");
  }

  @Test
  void aMisspeltPathIsNamedAsItWasWritten() {
    assertThat(place("nmes.primary", "kind").err()).contains("no column 'nmes.primary'");
    assertThat(place("names.primry", "kind").err()).contains("labelpack info");
  }
}
