package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;

/** How columns are suggested, named and read. */
class ColumnsTest {
  @TempDir Path folder;

  private Path csv(String heading, String one, String other) throws IOException {
    return Files.writeString(
        folder.resolve("a.csv"), heading + ",lon,lat\n" + one + ",8,47\n" + other + ",9,46\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,ort|1,Altdorf|2,Neuwil|ort",
        "kanton,ort|UR,Altdorf|TG,Neuwil|ort",
        "osm_id,nummer2,ort|n1,CH-01,Altdorf|n2,CH-02,Neuwil|ort",
        "nameId,kind,ort|ab,town,Altdorf|cd,town,Neuwil|ort",
        "fid,height|1,410|2,520|height",
        "ort,name|Altdorf,A1|Neuwil,A2|name"
      })
  void infoSuggestsWhatAMapWouldShow(String heading, String one, String other, String text)
      throws IOException {
    assertThat(Cli.succeeds("info", csv(heading, one, other)).out())
        .contains("--text " + text + " ");
  }

  @Test
  void infoSuggestsNoIdButStillStartsAMap() throws IOException {
    Path input = csv("id,code", "1,AB", "2,CD");
    assertThat(Cli.succeeds("info", input, "-o", folder.resolve("map.yaml")).out())
        .contains("no column looks like names", "its text is the first column")
        .doesNotContain("--text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "id < 8|id",
        "ID IN (9)|Bern",
        "point = 2 AND id > 0|Bern",
        "name = 'id'|id",
        "\"id\" = 9|Bern"
      })
  void aColumnMayHaveAReservedName(String filter, String text) throws IOException {
    Path output = folder.resolve("a.gpkg");
    Cli.succeeds(
        "place",
        csv("id,point,name", "7,1,id", "9,2,Bern"),
        "--text=name",
        "--zoom=8",
        "--filter",
        filter,
        "-o",
        output);
    assertThat(Maps.column(Cli.read(output, "labels"), "text")).containsExactly(text);
  }

  @Test
  void aFilterOnAMissingIdListsTheColumns() throws IOException {
    assertThat(
            Cli.run(
                    "place",
                    csv("name", "A", "B"),
                    "--text=name",
                    "--filter=id < 3",
                    "-o",
                    folder.resolve("a.gpkg"))
                .err())
        .contains("has no column 'id'; its columns are name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "numberFormat('0.0', h)|0.0|-1.3",
        "numberFormat('0.0;(0.0)', h)|0.0|(1.3)",
        "Concatenate(numberFormat2('0.0', h, '-', ',', '.'), ' m')|0,0 m|-1,3 m"
      })
  void aZeroHasNoSign(String formula, String zero, String below) throws IOException {
    Path output = folder.resolve("a.gpkg");
    Cli.succeeds("place", csv("h", "-0.04", "-1.26"), "--text", formula, "--zoom=8", "-o", output);
    assertThat(Maps.column(Cli.read(output, "labels"), "text"))
        .containsExactlyInAnyOrder(zero, below);
  }

  @ParameterizedTest
  @CsvSource({"EUC-KR,강변구", "windows-1253,Αθήνα", "windows-1255,ירושלים", "windows-874,เชียงใหม่"})
  void theRightReadingIsOffered(String encoding, String name) throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("a.csv"),
            "name,lon,lat\n" + name + ",8,47\n",
            Charset.forName(encoding));
    assertThat(Cli.run("place", input, "--text=name", "-o", folder.resolve("a.gpkg")).err())
        .contains(encoding + " reads '" + name);
  }
}
