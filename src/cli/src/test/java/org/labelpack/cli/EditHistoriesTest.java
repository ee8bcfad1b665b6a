package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.cli.Gis.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.map.spec.Rule;
import org.locationtech.jts.geom.Coordinate;

/**
 * Random histories of edits, new data, changed flags and failed runs on one file. No edit is ever
 * gone unless the user freed it.
 */
class EditHistoriesTest {
  private static final int TOWNS = 12;
  private static final int STEPS = 30;

  private static final List<List<String>> FLAGS =
      List.of(
          List.of(),
          List.of("--zoom=10"),
          List.of("--zoom=8-9"),
          List.of("--zoom=9.5"),
          List.of("--size=14", "--color=#445566"),
          List.of("--filter=x < 100000"),
          List.of("--filter=x < -1", "--allow-empty"),
          List.of("--max-labels=3"),
          List.of("--cells-above=2"),
          List.of("--frame=-9000,-9000,90000,90000"),
          List.of("--keep=x"));

  private static final List<List<String>> FAILING =
      List.of(
          List.of("--text=nothing"),
          List.of("--filter=x < -1"),
          List.of("--preview=a.bmp"),
          List.of("--crs=EPSG:3035"));

  @TempDir Path folder;
  private Random random;
  private Path file;
  private String inputName = "towns.csv";
  private final List<String> rows = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private boolean hasColumn;

  /** Whether the file is as an update wrote it. */
  private boolean isFresh;

  /** What the user did, by a town's name or an added row's text. */
  private final Set<String> hidden = new TreeSet<>();

  private final Map<String, Coordinate> moved = new TreeMap<>();
  private final Map<String, String> colours = new TreeMap<>();
  private final Map<String, String> notes = new TreeMap<>();
  private final Map<String, Coordinate> added = new TreeMap<>();

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void noEditIsEverGone(long seed) throws IOException {
    random = new Random(seed);
    file = folder.resolve("labels.gpkg");
    for (int town = 0; town < TOWNS; town++) {
      rows.add("Town%d,%d,%d".formatted(town, 70_000 * (town % 4), 60_000 * (town / 4)));
    }
    run(false, List.of());
    for (int step = 0; step < STEPS; step++) {
      switch (random.nextInt(10)) {
        case 0, 1, 2, 3 -> editByHand(step);
        case 4 -> changeData(step);
        case 5 -> fail();
        case 6 -> check();
        default -> update(FLAGS.get(random.nextInt(FLAGS.size())));
      }
    }
    check();
    assertThat(log).anyMatch(line -> line.startsWith("UPDATE"));
  }

  private Cli run(boolean keeps, List<String> flags) throws IOException {
    Path input =
        Files.writeString(folder.resolve(inputName), "name,x,y\n" + String.join("\n", rows));
    List<Object> words =
        new ArrayList<>(
            List.of(
                "place",
                input,
                "--text=name",
                "--source-crs=EPSG:3857",
                "--zoom=9",
                "--effort=fast",
                "-o",
                file,
                "--overwrite"));
    words.addAll(keeps ? List.of("--previous", file) : List.of());
    flags.forEach(flag -> words.add(flag.replace("a.bmp", folder.resolve("a.bmp").toString())));
    log.add((keeps ? "update " : "place ") + flags);
    return Cli.run(words.toArray());
  }

  private void update(List<String> flags) throws IOException {
    Cli run = run(true, flags);
    assertThat(run.code()).as("%s after %s", run.err(), log).isZero();
    isFresh = true;
  }

  private void fail() throws IOException {
    boolean hasWork =
        hasColumn || !(hidden.isEmpty() && moved.isEmpty() && colours.isEmpty() && added.isEmpty());
    Cli run =
        hasWork && random.nextBoolean()
            ? run(false, List.of())
            : run(true, FAILING.get(random.nextInt(FAILING.size())));
    assertThat(run.code()).as("%s", log).isEqualTo(2);
  }

  private void changeData(int step) {
    if (random.nextBoolean()) {
      inputName = "towns" + step + ".csv";
    }
    // A new first row shifts every id.
    rows.add(0, "New%d,%d,%d".formatted(step, random.nextInt(210_000), 200_000 + 9000 * step));
    log.add("new data in " + inputName);
  }

  private void editByHand(int step) {
    List<SimpleFeature> towns =
        Gis.rows(file, "labels").stream()
            .filter(
                row ->
                    Long.valueOf(9).equals(row.getAttribute("minzoom"))
                        && row.getAttribute("text").toString().startsWith("Town"))
            .filter(row -> !hidden.contains(row.getAttribute("text")))
            .toList();
    int kind = random.nextInt(7);
    if (kind == 0) {
      added.put("Sea" + step, new Coordinate(step, -50_000));
      sql(
          "INSERT INTO labels (geom, text) VALUES (%s, 'Sea%d')"
              .formatted(Gis.point(step, -50_000), step));
    } else if (kind == 1) {
      free();
    } else if (!towns.isEmpty()) {
      editTown(kind, towns.get(random.nextInt(towns.size())), step);
    }
  }

  private void editTown(int kind, SimpleFeature row, int step) {
    String town = row.getAttribute("text").toString();
    String where = " WHERE text = '" + town + "' AND minzoom = 9";
    if (kind == 2) {
      hidden.add(town);
      sql("UPDATE labels SET edit_show = 0" + where);
    } else if (kind == 3) {
      colours.put(town, "#ff00%02x".formatted(step));
      sql("UPDATE labels SET color = '" + colours.get(town) + "'" + where);
    } else if (kind == 4) {
      if (!hasColumn) {
        sql("ALTER TABLE labels ADD COLUMN note TEXT");
        hasColumn = true;
      }
      notes.put(town, "note " + step);
      sql("UPDATE labels SET note = '" + notes.get(town) + "'" + where);
    } else {
      Coordinate to =
          new Coordinate(
              Gis.place(row).x + random.nextInt(-2000, 2000),
              Gis.place(row).y + random.nextInt(1, 3000));
      moved.put(town, to);
      sql(
          "UPDATE labels SET edit_x = NULL, edit_y = NULL, "
              + (kind == 5
                  ? "geom = " + Gis.point(to.x, to.y)
                  : "edit_x = " + to.x + ", edit_y = " + to.y)
              + where);
    }
  }

  /** Deletes the record of an edit that the last run wrote, and that has not been touched since. */
  private void free() {
    List<SimpleFeature> records = isFresh ? Gis.rows(file, "label_edits") : List.of();
    if (!records.isEmpty()) {
      String town = records.get(random.nextInt(records.size())).getAttribute("text").toString();
      sql("DELETE FROM label_edits WHERE text = '" + town + "'");
      hidden.remove(town);
      List.of(moved, colours, notes).forEach(work -> work.remove(town));
    }
  }

  private void sql(String statement) {
    log.add(statement);
    isFresh = false;
    edit(file, statement);
  }

  private void check() throws IOException {
    update(List.of());
    for (int number = 0; number < TOWNS; number++) {
      String town = "Town" + number;
      List<SimpleFeature> labels = Gis.labels(file, town);
      assertThat(labels).as("%s after %s", town, log).hasSize(hidden.contains(town) ? 0 : 1);
      for (SimpleFeature label : labels) {
        assertThat(Gis.place(label).distance(moved.getOrDefault(town, Gis.place(label))))
            .as("%s after %s", town, log)
            .isLessThan(1e-6);
        assertThat(label.getAttribute("color"))
            .as("%s after %s", town, log)
            .isEqualTo(colours.getOrDefault(town, Rule.COLOR.defaultValue()));
        if (notes.containsKey(town)) {
          assertThat(label.getAttribute("note"))
              .as("%s after %s", town, log)
              .isEqualTo(notes.get(town));
        }
      }
    }
    added.forEach((text, place) -> assertThat(Gis.place(Gis.label(file, text))).isEqualTo(place));
  }
}
