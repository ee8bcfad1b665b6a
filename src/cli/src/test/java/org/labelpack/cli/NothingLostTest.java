package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.io.Sql;
import org.labelpack.io.write.Staging;

/** Files that a run must leave as they are. .ci/check_faults.py fails the disk under it. */
class NothingLostTest {
  @TempDir Path folder;
  private Path towns;

  @BeforeEach
  void writeTowns() throws IOException {
    towns = Files.writeString(folder.resolve("towns.csv"), "name,lon,lat\nBern,7.4,46.9\n");
  }

  private Cli place(Path input, String output, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "place", input, "--text", "name", "--zoom", 9, "-o", folder.resolve(output)),
                Stream.of(more))
            .toArray());
  }

  /** Copies a database in the middle of a change, as a crash leaves it. */
  private Path crashed(String mode, String journal) throws Exception {
    assertThat(place(towns, "live.gpkg").code()).isZero();
    try (Connection live = Sql.open(folder.resolve("live.gpkg"), false)) {
      Sql.run(live, "PRAGMA journal_mode = " + mode);
      Sql.run(live, "PRAGMA cache_size = 1");
      live.setAutoCommit(mode.equals("WAL"));
      Sql.run(live, "CREATE TABLE filler AS SELECT zeroblob(900000)");
      Files.copy(folder.resolve("live.gpkg" + journal), folder.resolve("out.gpkg" + journal));
      return Files.copy(folder.resolve("live.gpkg"), folder.resolve("out.gpkg"));
    }
  }

  @Test
  void theJournalOfADeletedDatabaseIsNotReplayedOntoOurs() throws Exception {
    Files.delete(crashed("WAL", "-wal"));
    assertThat(place(towns, "out.gpkg").err()).contains("out.gpkg-wal.stale");
    try (Connection out = Sql.open(folder.resolve("out.gpkg"), true)) {
      assertThat(Sql.rows(out, "PRAGMA integrity_check")).containsExactly(List.of("ok"));
      assertThat(Sql.hasTable(out, "filler")).isFalse();
    }
  }

  @Test
  void anUnfinishedChangeToAnInputIsUndone() throws Exception {
    Cli run = Cli.succeeds("info", crashed("DELETE", "-journal"), "--layer", "labels");
    assertThat(run.err()).contains("unfinished change");
    assertThat(run.out()).contains("Bern");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatAppearsDuringARunStays(boolean overwrite) throws IOException {
    try (Staging staging = new Staging(overwrite, List.of())) {
      Files.writeString(staging.stage(folder.resolve("first.csv")), "ours");
      Files.writeString(staging.stage(folder.resolve("out.csv")), "ours");
      Files.writeString(folder.resolve("out.csv"), "theirs");
      assertThatThrownBy(() -> staging.commit(() -> {}))
          .hasMessageContaining("appeared during the run");
    }
    assertThat(folder.resolve("out.csv")).hasContent("theirs");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("towns.csv", "out.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.dbf", "in.shx", "in.prj", "in.cpg"})
  void theSideFilesOfAnInputAreInputs(String side) {
    place(towns, "in.shp", "--keep", "name");
    assertThat(
            place(
                    folder.resolve("in.shp"),
                    "out.gpkg",
                    "--report",
                    folder.resolve(side),
                    "--overwrite")
                .err())
        .contains(side + " is an input");
  }

  @Test
  void aMapFileIsAnInput() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.yaml"), "version: 1\nlayers:\n  - input: towns.csv\n");
    assertThat(place(map, "out.gpkg", "--report", map, "--overwrite").err())
        .contains("is an input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "geojson", "fgb", "shp"})
  void overwriteReplacesOnlyOurOwnFurtherLayers(String format) throws IOException {
    Path own = Files.writeString(folder.resolve("out_unplaced." + format), "a user's notes");
    assertThat(place(towns, "out." + format, "--overwrite").err()).contains("is not Labelpack's");
    assertThat(own).hasContent("a user's notes");
    Files.delete(own);
    assertThat(place(towns, "out." + format).code()).isZero();
    assertThat(place(towns, "out." + format, "--overwrite").code()).isZero();
  }

  @Test
  void aReplacedFileKeepsItsModeAndItsLink() throws IOException {
    Path real = Files.writeString(folder.resolve("real.geojson"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Files.createSymbolicLink(folder.resolve("out.geojson"), real);
    assertThat(place(towns, "out.geojson", "--overwrite").code()).isZero();
    assertThat(folder.resolve("out.geojson")).isSymbolicLink();
    assertThat(real).content().contains("Bern");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void outputsWithOneStemHaveAStyleEach() {
    place(towns, "out.gpkg");
    assertThat(place(towns, "out.shp").code()).isZero();
    assertThat(place(towns, "out.shp", "--overwrite").code()).isZero();
    assertThat(folder.resolve("out.sld")).content().contains(">font_weight<");
    assertThat(folder.resolve("out.shp.sld")).content().contains(">font_weigh<");
  }

  @Test
  void aCsvDoesNotChangeTheCrsOfAShapefileWithItsStem() {
    place(towns, "out.shp");
    Cli run =
        Cli.run(
            "place",
            towns,
            "--text",
            "name",
            "--crs",
            "EPSG:4326",
            "-o",
            folder.resolve("out.csv"),
            "--overwrite");
    assertThat(run.err()).contains("another CRS for out.shp");
  }
}
