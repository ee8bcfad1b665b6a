package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.io.Postgres;
import org.labelpack.io.Sql;

/** Needs a server on this machine that trusts the user postgres. */
@EnabledIfSystemProperty(
    named = "labelpack.postgis",
    matches = "\\d+",
    disabledReason = "give the port of a PostGIS server")
class PostgisTest {
  private static final String ADDRESS =
      "postgresql://postgres@127.0.0.1:" + System.getProperty("labelpack.postgis") + "/postgres";

  @TempDir Path folder;
  private Connection database;

  @BeforeEach
  void fill() throws SQLException {
    database = new Postgres(ADDRESS, Map.of()).connect();
    database.setAutoCommit(true);
    Sql.run(
        database,
        """
        CREATE EXTENSION IF NOT EXISTS postgis; DROP SCHEMA IF EXISTS trial CASCADE; CREATE SCHEMA trial;
        CREATE TABLE trial."to""wns" AS SELECT i AS gid, 'Town ' || chr(39) || i AS name, jsonb_build_object('ref', i) AS tags,
        ST_SetSRID(ST_Point(8 + i / 10.0, 47), 4326) AS shape FROM generate_series(1, 90) i;
        ALTER TABLE trial."to""wns" ADD PRIMARY KEY (gid)\
        """);
  }

  @AfterEach
  void drop() throws SQLException {
    Sql.run(database, "DROP SCHEMA trial CASCADE");
    database.close();
  }

  private static Cli place(Object... more) {
    Stream<Object> usual =
        Stream.of(
            "place",
            ADDRESS,
            "--layer",
            "trial.to\"wns",
            "--text=name",
            "--zoom=11",
            "-o",
            ADDRESS,
            "--table=trial.labels");
    return Cli.run(Stream.concat(usual, Arrays.stream(more)).toArray());
  }

  private String value(String sql) throws SQLException {
    return Sql.rows(database, sql).get(0).get(0);
  }

  @Test
  void labelsGoFromATableToIndexedTables() throws SQLException {
    assertThat(place().out()).startsWith("90 of 90");
    assertThat(value("SELECT text || ST_SRID(geom) FROM trial.labels WHERE source_id = '7'"))
        .isEqualTo("Town '73857");
    assertThat(
            value(
                "SELECT count(*) FROM pg_indexes WHERE schemaname = 'trial' AND indexdef LIKE"
                    + " '%gist%'"))
        .isEqualTo("4");
    assertThat(place().err()).contains("--overwrite");
    Sql.run(database, "CREATE VIEW trial.served AS SELECT text FROM trial.labels");
    assertThat(place("--overwrite", "--text=tags.ref").code()).isZero();
    assertThat(value("SELECT max(text) FROM trial.served")).isEqualTo("90");
    assertThat(Cli.succeeds("info", ADDRESS, "--layer=trial.label_leaders").out()).contains("3857");
  }

  @Test
  void theFrameAndTheColumnsArePushedDown() {
    Cli run =
        place(
            "--frame=8,46.9,8.55,47.1,EPSG:4326",
            "--query",
            "SELECT name, shape, 1 / (gid - 2) AS trap FROM trial.\"to\"\"wns\" WHERE tags ?"
                + " 'ref';");
    assertThat(run.out()).as(run.err()).containsPattern("^5 of \\d labels");
  }

  @Test
  void aFruitlessCallSaysWhy() throws SQLException {
    assertThat(place("--frame=8,46,9,48").err()).contains("--frame");
    assertThat(place("--table=Trial.labels").err())
        .contains("'Trial' does not exist", "public, trial");
    Sql.run(database, "CREATE VIEW trial.seen AS SELECT * FROM trial.\"to\"\"wns\"");
    assertThat(place("--layer=trial.seen", "--overwrite").err()).contains("only a row's number");
  }

  @Test
  void aQueryCannotWriteAndAForeignTableStays() throws SQLException {
    Sql.run(
        database, "CREATE SEQUENCE trial.count; CREATE TABLE trial.unplaced AS SELECT 42 AS own");
    assertThat(place("--overwrite").err()).contains("trial.unplaced is not Labelpack's");
    assertThat(value("SELECT own FROM trial.unplaced")).isEqualTo("42");
    assertThat(
            place(
                    "--table=trial.other",
                    "--query",
                    "SELECT nextval('trial.count') AS name, shape FROM trial.\"to\"\"wns\"")
                .err())
        .contains("read-only");
  }

  @Test
  void aConnectionThatIsKilledInMidWriteLeavesTheOldLabels() throws Exception {
    assertThat(place().code()).isZero();
    Sql.run(
        database,
        """
        CREATE FUNCTION trial.stall() RETURNS trigger AS 'BEGIN PERFORM pg_sleep(60); RETURN NEW; END' LANGUAGE plpgsql;
        CREATE TRIGGER stall BEFORE INSERT ON trial.label_boxes FOR EACH ROW EXECUTE FUNCTION trial.stall()\
        """);
    CompletableFuture<Cli> run =
        CompletableFuture.supplyAsync(() -> place("--overwrite", "--text=gid"));
    String stalled =
        " FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND application_name = 'labelpack'";
    while (!run.isDone() && value("SELECT count(*)" + stalled).equals("0")) {
      Thread.sleep(20);
    }
    String old = "SELECT count(*) FROM trial.labels WHERE text LIKE 'Town%'";
    assertThat(value(old)).as("what a reader sees meanwhile").isEqualTo("90");
    assertThat(value("SELECT pg_terminate_backend(pid)" + stalled)).isEqualTo("t");
    assertThat(run.get().code()).isOne();
    assertThat(run.get().err()).contains("cannot write", "run again");
    assertThat(value(old)).isEqualTo("90");
  }

  @Test
  void noPasswordIsShown() throws IOException {
    String secret =
        ADDRESS.replace("postgres@", "postgres:s3cret@") + "?sslpassword=s3cret@ s3cret";
    Cli.succeeds("info", secret, "--layer", "trial.to\"wns", "-o", folder.resolve("map.yaml"));
    assertThat(
            Files.readString(folder.resolve("map.yaml"))
                + Cli.run("info", secret)
                + Cli.run("info", secret.replace("?", "x?"), "--verbose")
                + Cli.run("info", "a", secret))
        .contains("does not exist", "holds no password")
        .doesNotContain("s3cret");
  }
}
