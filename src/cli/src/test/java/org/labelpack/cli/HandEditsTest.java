package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.labelpack.cli.Gis.edit;
import static org.labelpack.cli.Gis.label;
import static org.labelpack.cli.Gis.labels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.io.write.Output;
import org.labelpack.io.write.Staging;
import org.labelpack.map.Maps;
import org.labelpack.setting.Arguments;
import org.locationtech.jts.geom.Coordinate;

/** Each kind of hand work lasts, or the run refuses. */
class HandEditsTest {
  private static final String HIDE = "UPDATE labels SET edit_show = 0 WHERE text = 'Baden'";
  private static final double PIXEL = 305.748113140705;

  @TempDir Path folder;
  private Path input;
  private Path file;
  private final List<String> towns =
      new ArrayList<>(
          List.of("name,x,y", "Aarau,0,0", "Baden,40000,0", "Zug,80000,0", "Olten,0,50000"));

  @BeforeEach
  void placeTowns() {
    input = folder.resolve("towns.csv");
    file = folder.resolve("labels.gpkg");
    assertThat(run().code()).isZero();
  }

  private Cli run(Object... more) {
    try {
      Files.write(input, towns);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    Stream<Object> usual =
        Stream.of(
            "place",
            input,
            "--text=name",
            "--source-crs=EPSG:3857",
            "--zoom=9",
            "--effort=fast",
            "--overwrite",
            "-o",
            file);
    return Cli.run(Stream.concat(usual, Arrays.stream(more)).toArray());
  }

  private Cli update(Object... more) {
    Cli run = run(Stream.concat(Stream.of("--previous", file), Arrays.stream(more)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }

  /** Replaces the towns by one name in several pieces, and returns where those are. */
  private List<Coordinate> spreadName(Object... flags) {
    towns.subList(1, towns.size()).clear();
    towns.add("Chur,0,0");
    run(flags);
    return places();
  }

  private List<Coordinate> places() {
    return Gis.rows(file, "labels").stream().map(Gis::place).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--zoom=10",
        "--zoom=9.5",
        "--filter=name <> 'Baden'",
        "--frame=70000,-9000,99000,9000"
      })
  void anEditThatCannotBeAppliedWaitsForALaterRun(String flag) {
    edit(
        file,
        "UPDATE labels SET edit_x = 41000, edit_y = 7000, rotation = 30, color = '#ff0000' WHERE"
            + " text = 'Baden'");
    assertThat(update(flag).err())
        .contains("hand edits that cannot be applied")
        .contains("'Baden'");
    update(flag);
    assertThat(update().err()).contains("1 hand edit holds").doesNotContain("cannot be applied");
    assertThat(Gis.place(label(file, "Baden")).distance(new Coordinate(41000, 7000)))
        .isLessThan(1e-6);
    assertThat((Double) label(file, "Baden").getAttribute("rotation")).isCloseTo(30, within(1e-9));
    assertThat(label(file, "Baden").getAttribute("color")).isEqualTo("#ff0000");
  }

  @Test
  void anEditOutlastsAnEmptyInputAndANewFileName() {
    edit(file, HIDE);
    update("--filter=name = 'x'", "--allow-empty");
    input = folder.resolve("next_year.csv");
    update();
    assertThat(Maps.column(Cli.read(file, "labels"), "text"))
        .containsExactlyInAnyOrder("Aarau", "Zug", "Olten");
  }

  @Test
  void anEditDoesNotPassToANeighbourThatInheritsItsId() {
    towns.add(3, "Wettingen,43000,-6000");
    update();
    edit(file, HIDE);
    towns.remove("Baden,40000,0");
    update();
    assertThat(labels(file, "Wettingen")).hasSize(1);
  }

  @Test
  void ofTwoEditsOnOneSpotTheLoserWaits() {
    edit(file, "UPDATE labels SET edit_x = 20000, edit_y = 20000 WHERE text IN ('Aarau', 'Baden')");
    assertThat(update().err()).contains("cannot be applied");
    String winner = labels(file, "Aarau").isEmpty() ? "Baden" : "Aarau";
    edit(file, "DELETE FROM label_edits WHERE text = '" + winner + "'");
    update();
    assertThat(Gis.place(label(file, winner.equals("Aarau") ? "Baden" : "Aarau")).x)
        .isCloseTo(20000, within(1e-6));
  }

  @Test
  void aFreedLabelComesBack() {
    edit(file, HIDE);
    update();
    edit(file, "DELETE FROM label_edits");
    update();
    assertThat(labels(file, "Baden")).hasSize(1);
  }

  @Test
  void aColourLastsWhileTheRulesChangeAllElse() {
    edit(file, "UPDATE labels SET color = '#ff0000' WHERE text = 'Zug'");
    update();
    update("--color=#0000ff", "--halo=3", "--preview", folder.resolve("a.svg"));
    assertThat(label(file, "Zug").getAttribute("color")).isEqualTo("#ff0000");
    assertThat(label(file, "Zug").getAttribute("halo")).isEqualTo(3.0);
    assertThat(label(file, "Aarau").getAttribute("color")).isEqualTo("#0000ff");
    assertThat(folder.resolve("a.svg")).content().contains("#ff0000");
  }

  @Test
  void aLabelMadeBoldTakesMoreRoom() {
    double before =
        Maps.shapes(Cli.read(file, "label_boxes")).stream().mapToDouble(box -> box.getArea()).sum();
    edit(file, "UPDATE labels SET font_weight = 'bold' WHERE text = 'Baden'");
    update();
    assertThat(label(file, "Baden").getAttribute("font_weight")).isEqualTo("bold");
    assertThat(
            Maps.shapes(Cli.read(file, "label_boxes")).stream()
                .mapToDouble(box -> box.getArea())
                .sum())
        .isGreaterThan(1.02 * before);
  }

  @Test
  void addedAndDuplicatedRowsAreCarriedAlong() {
    edit(
        file,
        "INSERT INTO labels (geom, text, font_size) VALUES ("
            + Gis.point(5, 90000)
            + ", 'North ''Sea''', 20)");
    edit(
        file,
        "INSERT INTO labels (geom, label_id, text, edit_check) SELECT "
            + Gis.point(7, -90000)
            + ", label_id, 'Copy', edit_check FROM labels WHERE text = 'Zug'");
    update();
    assertThat(update("--zoom=8").err()).contains("added to labels by hand: 2");
    assertThat(label(file, "North 'Sea'").getAttribute("font_size")).isEqualTo(20.0);
    assertThat(Gis.place(label(file, "Copy"))).isEqualTo(new Coordinate(7, -90000));
    assertThat(labels(file, "Zug")).hasSize(1);
  }

  @Test
  void anAddedColumnKeepsItsValuesAndPinsNothing() {
    edit(file, "ALTER TABLE labels ADD COLUMN \"checked by\" TEXT");
    edit(file, "UPDATE labels SET \"checked by\" = 'me' WHERE text = 'Zug'");
    update("--filter=name <> 'Zug'");
    towns.set(3, "Zug,80000,30000");
    update();
    assertThat(label(file, "Zug").getAttribute("checked by")).isEqualTo("me");
    assertThat(Gis.place(label(file, "Zug")).y).isCloseTo(30000, within(20 * PIXEL));
    assertThat(label(file, "Aarau").getAttribute("checked by")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"''", "NULL", "' '"})
  void aBlankedTextHidesItsLabel(String blank) {
    edit(file, "UPDATE labels SET text = " + blank + " WHERE text = 'Baden'");
    update();
    assertThat(Maps.column(Cli.read(file, "unplaced"), "reason")).containsExactly("hidden by hand");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void movingOnePieceMovesTheName(boolean byItsPoint) {
    List<Coordinate> before = spreadName("--letter-spacing=3");
    Coordinate to = new Coordinate(before.get(2).x + 900, before.get(2).y - 5000);
    edit(
        file,
        "UPDATE labels SET "
            + (byItsPoint
                ? "geom = " + Gis.point(to.x, to.y)
                : "edit_x = " + to.x + ", edit_y = " + to.y)
            + " WHERE text = 'u'");
    update("--letter-spacing=3");
    update("--letter-spacing=3");
    assertThat(places()).hasSize(4);
    for (int i = 0; i < 4; i++) {
      assertThat(
              places()
                  .get(i)
                  .distance(new Coordinate(before.get(i).x + 900, before.get(i).y - 5000)))
          .isLessThan(1e-6);
    }
  }

  @Test
  void turningOnePieceTurnsTheNameAboutIt() {
    List<Coordinate> before = spreadName("--letter-spacing=3");
    edit(file, "UPDATE labels SET rotation = 90 WHERE text = 'C'");
    update("--letter-spacing=3");
    double length = before.get(3).x - before.get(0).x;
    assertThat(places().get(3).distance(new Coordinate(before.get(0).x, before.get(0).y - length)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DELETE FROM labels", "UPDATE labels SET text = ''"})
  void deletingOnePieceHidesTheName(String deleting) {
    spreadName("--letter-spacing=3");
    edit(file, deleting + " WHERE text = 'h'");
    update("--letter-spacing=3");
    assertThat(places()).isEmpty();
  }

  @Test
  void aMovedNameKeepsItsSpacingAtAnotherScale() {
    List<Coordinate> before = spreadName("--letter-spacing=3", "--zoom=9.5");
    edit(file, "UPDATE labels SET edit_x = 0, edit_y = 4000 WHERE text = 'C'");
    update("--letter-spacing=3", "--zoom=10.5");
    assertThat(places().get(3).x - places().get(0).x)
        .isCloseTo((before.get(3).x - before.get(0).x) / 2, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HIDE,
        "UPDATE labels SET color = 'red' WHERE text = 'Zug'",
        "DELETE FROM labels WHERE text = 'Zug'",
        "ALTER TABLE labels ADD COLUMN note TEXT",
        "ALTER TABLE unplaced ADD COLUMN note TEXT"
      })
  void overwritingWithoutThePreviousResultIsRefused(String change) throws IOException {
    edit(file, change);
    byte[] before = Files.readAllBytes(file);
    Cli refused = run();
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("--discard-edits");
    assertThat(file).hasBinaryContent(before);
    assertThat(run("--discard-edits").code()).isZero();
    assertThat(places()).hasSize(4);
    assertThat(run().code()).isZero();
  }

  @Test
  void anOutputThatHoldsOnlyThePreviousResultsEditsMayBeReplaced() throws IOException {
    edit(file, HIDE);
    Path source = Files.move(file, folder.resolve("source.gpkg"));
    assertThat(run("--previous", source).code()).isZero();
    assertThat(run("--previous", source).code()).isZero();
    edit(file, "UPDATE labels SET rotation = 5 WHERE text = 'Zug'");
    assertThat(run("--previous", source).err()).contains("the label 'Zug'").doesNotContain("Baden");
  }

  @Test
  void anOlderCopyDoesNotStandForLaterEditsOfTheSameLabel() throws IOException {
    edit(file, "UPDATE labels SET rotation = 5 WHERE text = 'Zug'");
    update();
    Path older = Files.copy(file, folder.resolve("monday.gpkg"));
    edit(file, "UPDATE labels SET color = '#ff0000' WHERE text = 'Zug'");
    update();
    assertThat(run("--previous", older).err()).contains("would destroy: the label 'Zug'");
  }

  @Test
  void aSecondOutputFollowsWhenAnEditIsChangedInTheFirst() {
    Path second = folder.resolve("second.gpkg");
    for (int rotation : new int[] {5, 9}) {
      edit(file, "UPDATE labels SET rotation = " + rotation + " WHERE text = 'Zug'");
      update("-o", second);
    }
    assertThat((Double) label(second, "Zug").getAttribute("rotation")).isCloseTo(9, within(1e-9));
  }

  @Test
  void anEditWaitsAndDoesNotPassToANamesakeThatHasItsOwnLabel() {
    towns.add("Zug,80000,-40000");
    update();
    edit(file, "UPDATE labels SET rotation = 5 WHERE text = 'Zug' AND source_id = '3'");
    towns.remove("Zug,80000,0");
    assertThat(update().err()).contains("cannot be applied");
    assertThat(label(file, "Zug").getAttribute("rotation")).isEqualTo(0.0);
  }

  @Test
  void rowsWithoutAPointOrWithABorrowedChecksumAreCarriedAlong() {
    edit(file, "INSERT INTO labels (text) VALUES ('Nowhere')");
    edit(
        file,
        "INSERT INTO labels (geom, label_id, text, edit_check) SELECT geom, 99, 'Copy', edit_check"
            + " FROM labels WHERE text = 'Zug'");
    update();
    assertThat(Maps.column(Cli.read(file, "labels"), "text"))
        .containsExactlyInAnyOrder("Aarau", "Baden", "Zug", "Olten", "Nowhere", "Copy");
  }

  @Test
  void anEditThatIsSavedDuringTheRunStopsItsOutput() {
    try (EditGuard guard = new EditGuard(new Arguments(Map.of("previous", file.toString())));
        Staging staging = new Staging(true, List.of());
        Output output =
            new Output(file, List.of(Cli.read(file, "labels").getSchema()), staging, note -> {})) {
      guard.watch(output, file);
      edit(file, HIDE);
      assertThatThrownBy(() -> staging.commit(List.of(output)))
          .hasMessageContaining("edited during the run");
    }
    assertThat(label(file, "Baden").getAttribute("edit_show")).isEqualTo(0L);
  }

  @Test
  void anotherCrsIsRefusedEvenAtAnotherLevel() {
    edit(file, HIDE);
    Cli run =
        Cli.run(
            "place",
            input,
            "--text=name",
            "--source-crs=EPSG:3857",
            "--crs=EPSG:3035",
            "--previous",
            file,
            "-o",
            file,
            "--overwrite");
    assertThat(run.err()).contains("give the same crs");
  }

  @Test
  void theViewersGreedyPaneKnowsNothingOfThePreviousResult() {
    edit(file, HIDE);
    Path page = folder.resolve("a.html");
    update("--preview", page);
    // The other pane lists Baden as hidden, and this one would too.
    assertThat(page).content().containsOnlyOnce("hidden by hand");
  }
}
