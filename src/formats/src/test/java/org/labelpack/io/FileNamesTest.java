package org.labelpack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource({"a.b.CSV.gz, a.b, csv.gz", "towns.SHP, towns, shp", "plain, plain, ''"})
  void aNameSplitsIntoStemAndExtension(String name, String stem, String extension) {
    assertThat(FileNames.stem(Path.of("folder.x", name))).isEqualTo(stem);
    assertThat(FileNames.extension(Path.of("folder.x", name))).isEqualTo(extension);
  }

  @Test
  void aQuoteCannotEndAnSqlName() {
    assertThat(Sql.quote("a\"; DROP")).isEqualTo("\"a\"\"; DROP\"");
  }
}
