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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.labelpack.io.Postgres;
import org.labelpack.io.Sql;

/** What a second run does to the tables of a first. Needs the servers of .ci/check_postgis. */
@EnabledIfSystemProperty(
    named = "labelpack.pgbouncer",
    matches = "\\d+",
    disabledReason = "give the ports of a PostGIS server and of a pgbouncer before it")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PostgisOverwriteTest {
  private static final String DIRECT = address("labelpack.postgis");
  private static final String POOLED = address("labelpack.pgbouncer");
  private static final String LABELS = "SELECT count(*) FROM again.labels WHERE text LIKE 'Town%'";

  @TempDir Path folder;
  private Connection database;

  private static String address(String port) {
    return "postgresql://postgres@127.0.0.1:" + System.getProperty(port) + "/postgres";
  }

  private static Connection connect(String address) throws SQLException {
    return new Postgres(address, Map.of()).connect();
  }

  @BeforeEach
  void fill() throws SQLException {
    database = connect(DIRECT);
    database.setAutoCommit(true);
    sql(
        """
        DROP SCHEMA IF EXISTS again CASCADE; CREATE SCHEMA again;
        CREATE TABLE again.towns AS SELECT i AS id, 'Town ' || i AS name, i * 10 AS people,
        ST_SetSRID(ST_Point(8 + i / 10.0, 47), 4326) AS geom FROM generate_series(1, 9) i\
        """);
    succeeds(DIRECT);
  }

  @AfterEach
  void drop() throws SQLException {
    sql("DROP SCHEMA again CASCADE");
    database.close();
  }

  @Test
  void aTableThatInheritsFromOursIsNotEmptied() throws SQLException {
    sql(
        "CREATE TABLE again.mine () INHERITS (again.labels); INSERT INTO again.mine SELECT * FROM"
            + " again.labels");
    assertThat(place(DIRECT, "--overwrite").err()).contains("again.mine", "NO INHERIT");
    assertThat(Sql.rows(database, "SELECT 1 FROM again.mine")).isNotEmpty();
  }

  private static Cli place(String address, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "place",
            address,
            "--layer=again.towns",
            "--text=name",
            "--zoom=11",
            "--effort=fast",
            "-o",
            address,
            "--table=again.labels",
            "--overwrite");
    return Cli.run(Stream.concat(usual, Arrays.stream(more)).toArray());
  }

  private static void succeeds(String address, Object... more) {
    Cli run = place(address, more);
    assertThat(run.code()).as(run.err()).isZero();
  }

  private void sql(String sql) throws SQLException {
    Sql.run(database, sql);
  }

  private String value(String sql) throws SQLException {
    return Sql.rows(database, sql).get(0).get(0);
  }

  @Test
  void anInputIsNeverReplaced() throws SQLException {
    sql(
        """
        CREATE VIEW again.seen AS SELECT text, geom FROM again.labels;
        CREATE FUNCTION again.hidden() RETURNS SETOF again.seen AS 'BEGIN RETURN QUERY SELECT * FROM again.seen; END' LANGUAGE plpgsql\
        """);
    for (String input :
        new String[] {
          "--layer=again.labels",
          "--layer=again.label_boxes",
          "--layer=again.seen",
          "--query=SELECT * FROM again.labels",
          "--query=SELECT * FROM again.hidden()"
        }) {
      Cli run =
          Cli.run(
              "place",
              POOLED,
              input,
              "--text='x'",
              "--zoom=11",
              "-o",
              DIRECT,
              "--table=again.labels",
              "--overwrite");
      assertThat(run.err()).as(input).contains("is an input of this run");
    }
    assertThat(value(LABELS)).isEqualTo("9");
  }

  @Test
  void whatUsersAddedOutlastsAChangeOfColumns() throws SQLException {
    sql(
        """
        ALTER TABLE again.labels ADD COLUMN remark text, ADD COLUMN loud text GENERATED ALWAYS AS (upper(text)) STORED;
        CREATE INDEX by_text ON again.labels (text); CREATE VIEW again.served AS SELECT text FROM again.labels;
        GRANT SELECT ON again.labels, again.label_boxes TO PUBLIC\
        """);
    for (String change : new String[] {"--keep=people", "--keep=people", "--size=11"}) {
      succeeds(DIRECT, change);
      assertThat(value("SELECT count(*) || min(loud) || count(remark) FROM again.labels"))
          .isEqualTo("9TOWN 10");
    }
    Cli.succeeds(
        "place",
        DIRECT,
        "--layer=again.towns",
        "--text=name",
        "--crs=EPSG:2056",
        "-o",
        DIRECT,
        "--table=again.labels",
        "--overwrite");
    assertThat(value("SELECT ST_SRID(geom) FROM again.labels")).isEqualTo("2056");
    assertThat(value("SELECT count(*) FROM again.served")).isEqualTo("9");
    assertThat(value("SELECT to_regclass('again.by_text')")).isEqualTo("again.by_text");
    assertThat(value("SELECT has_table_privilege('public', 'again.label_boxes', 'SELECT')"))
        .isEqualTo("t");
  }

  @Test
  void whatCannotBeKeptStopsTheRun() throws SQLException {
    succeeds(DIRECT, "--keep=people");
    assertThat(
            value(
                "SELECT attname FROM pg_attribute WHERE attrelid = 'again.labels'::regclass ORDER"
                    + " BY attnum DESC"))
        .as("an untouched table is made anew")
        .isEqualTo("geom");
    sql("CREATE INDEX by_people ON again.labels (people)");
    assertThat(place(DIRECT).err()).contains("people of again.labels would go", "by_people");
    sql("DROP INDEX again.by_people; CREATE VIEW again.served AS SELECT people FROM again.labels");
    assertThat(place(DIRECT).err()).contains("used by view again.served");
    sql(
        "DROP VIEW again.served; ALTER TABLE again.labels ADD COLUMN remark text; UPDATE"
            + " again.labels SET remark = 'mine' WHERE fid = 1");
    assertThat(place(DIRECT).err()).contains("remark was added to again.labels");
    assertThat(value("SELECT max(remark) FROM again.labels")).isEqualTo("mine");
    sql(
        "UPDATE again.labels SET remark = NULL; CREATE TABLE again.notes (label bigint REFERENCES"
            + " again.labels ON DELETE CASCADE)");
    assertThat(place(DIRECT).err()).contains("again.notes through a foreign key");
  }

  @Test
  void aLongReaderHoldsUpNeitherOtherReadersNorTheRunForEver() throws Exception {
    try (Connection reader = connect(DIRECT)) {
      Sql.rows(reader, LABELS);
      succeeds(DIRECT);
      assertThat(place(DIRECT + "?options=-c%20lock_timeout%3D200", "--keep=people").err())
          .contains("another session holds a table");
      CompletableFuture<Cli> run =
          CompletableFuture.supplyAsync(() -> place(DIRECT, "--keep=people"));
      while (!run.isDone()
          && value("SELECT count(*) FROM pg_locks WHERE NOT granted").equals("0")) {
        Thread.sleep(20);
      }
      assertThat(value(LABELS)).isEqualTo("9");
      assertThat(run).isNotDone();
      reader.rollback();
      assertThat(run.get().code()).as(run.get().err()).isZero();
    }
  }

  @Test
  void runsFollowEachOtherThroughAPool() throws SQLException {
    sql(
        "INSERT INTO again.towns SELECT i, '', 0, ST_SetSRID(ST_Point(8, 46), 4326) FROM"
            + " generate_series(10, 2000) i");
    sql("INSERT INTO again.towns VALUES (2001, 'Town far', 0, ST_SetSRID(ST_Point(8, 48), 4326))");
    // Another client of the driver leaves its named statements on the pool's connection.
    try (Connection other = connect(POOLED + "?prepareThreshold=1")) {
      Sql.rows(other, "SELECT 1");
      other.commit();
    }
    for (int run = 0; run < 4; run++) {
      succeeds(POOLED, run == 2 ? "--keep=people" : "--size=11");
      assertThat(value(LABELS)).isEqualTo("10");
    }
  }

  @Test
  void theSettingsOfHostedDatabasesAreFollowed() throws SQLException {
    succeeds(DIRECT + "?prepareThreshold=0&channel_binding=prefer&target_session_attrs=read-write");
    try (Connection named = connect(DIRECT + "?application_name=night")) {
      assertThat(Sql.rows(named, "SHOW application_name").get(0)).containsExactly("night");
    }
    assertThat(place(DIRECT + "?channel_binding=require").err()).contains("SSL and SCRAM");
    assertThat(place(DIRECT + "?target_session_attrs=standby").err()).contains("check the hosts");
  }

  @Test
  void severalOutputsAreWrittenTogetherOrNotAtAll() throws SQLException {
    Path file = folder.resolve("labels.csv");
    assertThat(place(DIRECT, "-o", POOLED).err()).contains("would be written twice");
    sql("CREATE DATABASE second");
    String second = DIRECT.replaceFirst("postgres$", "second");
    try (Connection other = connect(second)) {
      other.setAutoCommit(true);
      Sql.run(other, "CREATE EXTENSION postgis; CREATE SCHEMA again");
      succeeds(DIRECT, "-o", second, "-o", file);
      assertThat(Sql.rows(other, LABELS).get(0)).containsExactly("9");
      Sql.run(other, "ALTER TABLE again.labels ADD UNIQUE (text) DEFERRABLE INITIALLY DEFERRED");
      assertThat(place(DIRECT, "-o", second, "-o", file, "--text='same'").err())
          .contains("drop that constraint");
      assertThat(value(LABELS)).isEqualTo("9");
      assertThat(file).content().contains("Town 9");
    } finally {
      sql("DROP DATABASE second WITH (FORCE)");
    }
  }

  @Test
  void missingRightsAreRefusedAtOnce() throws SQLException {
    assertThat(place(DIRECT + "?options=-c%20default_transaction_read_only%3Don").err())
        .contains("is read-only");
    sql("GRANT ALL ON SCHEMA again TO PUBLIC; GRANT SELECT ON again.towns TO PUBLIC");
    String guest = DIRECT + "?options=-c%20role%3Dpg_monitor";
    assertThat(place(guest).err()).contains("may not replace the rows of again.labels");
    sql("GRANT ALL ON ALL TABLES IN SCHEMA again TO PUBLIC");
    succeeds(guest);
    assertThat(place(guest, "--keep=people").err()).contains("may not change the columns");
  }

  @Test
  void tooManyColumnsAreRefusedAtOnce() throws IOException {
    Path wide = folder.resolve("wide.csv");
    String names = IntStream.range(0, 1600).mapToObj(i -> ",c" + i).collect(Collectors.joining());
    Files.writeString(wide, "minx,miny,maxx,maxy" + names + "\n0,0,1,1" + ",1".repeat(1600) + "\n");
    Cli run = Cli.run("select", wide, "-o", DIRECT, "--table=again.wide");
    assertThat(run.err()).contains("1,606 columns, and PostgreSQL allows 1,600");
    assertThat(run.code()).isEqualTo(2);
  }
}
