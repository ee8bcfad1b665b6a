package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.map.Maps;

class PartFoldersTest {
  @TempDir Path folder;

  private Path part(String path, String name, String crs) throws IOException {
    Path input = Files.writeString(folder.resolve("a.csv"), "name,lon,lat\n" + name + ",8,47\n");
    Path written = folder.resolve(name + ".parquet");
    Cli.succeeds("place", input, "--text=name", "--scale=100000", "--crs", crs, "-o", written);
    Path part = folder.resolve("parts").resolve(path);
    Files.createDirectories(part.getParent());
    return Files.move(written, part);
  }

  private Cli place(Path output) {
    return Cli.run(
        "place", folder.resolve("parts"), "--text=text", "--zoom=9", "--overwrite", "-o", output);
  }

  @Test
  void aPartInAnotherCrsIsNamed() throws IOException {
    part("a.parquet", "Aarau", "EPSG:3857");
    part("b.parquet", "Baden", "EPSG:2056");
    Cli run = place(folder.resolve("out.gpkg"));
    assertThat(run.code()).isNotZero();
    assertThat(run.err()).contains("b.parquet has another CRS (EPSG:2056)").hasLineCount(1);
    assertThat(Cli.succeeds("info", folder.resolve("parts"), "--source-crs=EPSG:2056").out())
        .contains("features: 2");
  }

  @Test
  void partsAreReadOnceAtAnyDepthButNotFromHiddenFolders() throws IOException {
    Path top = part("a.parquet", "Aarau", "EPSG:3857");
    part("b/c/d/e/f/b.parquet", "Baden", "EPSG:3857");
    part("_year=2020/c.parquet", "Chur", "EPSG:3857");
    part("_temporary/0/d.parquet", "Davos", "EPSG:2056");
    part(".trash/e.parquet", "Elm", "EPSG:2056");
    Files.createSymbolicLink(top.resolveSibling("loop"), top.getParent());
    assertThat(Maps.column(Cli.read(folder.resolve("parts"), ""), "text"))
        .containsExactlyInAnyOrder("Aarau", "Baden", "Chur");
  }

  @Test
  void anOutputNeitherReplacesAPartNorBecomesOne() throws IOException {
    Path part = part("deep/a.parquet", "Aarau", "EPSG:3857");
    byte[] before = Files.readAllBytes(part);
    assertThat(place(part).err()).contains("a part of an input folder");
    assertThat(place(part.resolveSibling("new.parquet")).err()).contains("would become one");
    assertThat(part).hasBinaryContent(before);
    assertThat(part.resolveSibling("new.parquet")).doesNotExist();
    assertThat(place(part.resolveSibling("new.gpkg")).code()).isZero();
  }
}
