package org.labelpack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.io.Sql;
import org.labelpack.map.Maps;
import org.labelpack.map.spec.Rule;
import org.labelpack.setting.Setting;
import org.locationtech.jts.geom.Geometry;

class CommandsTest {
  private static final String TOWNS = "src/formats/src/test/resources/saved/clean.shp";
  private static final String MARKUP = "</script><b>\"A&B's\"";

  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "place sample-data/nothing.shp --text name#no file sample-data/nothing.shp; sample-data"
            + " has",
        "place sample-data/astana.gpkg --text name#--layer: areas, pois, streets, waterways",
        "place sample-data/astana.gpkg --layer roads --text name#no layer 'roads'; its layers are"
            + " areas",
        "place sample-data/swiss-towns.shp --text nam#no column 'nam'; its columns are name,"
            + " population",
        "place sample-data/swiss-towns.shp#--text: name, population",
        "place sample-data/swiss-towns.shp --text name --weight sqrt(#not an ECQL expression",
        "place sample-data/swiss-towns.shp --text name --zoom 9 --width 500#only one",
        "place sample-data/swiss-towns.shp --text name --epsilon 1#between 0 and 1",
        "place sample-data/swiss-towns.shp --text name --font Nofont#no font or column 'Nofont'",
        "place sample-data/swiss-towns.shp --text name --positions up#list of ne, nw",
        "place sample-data/swiss-towns.shp --txet name#Unknown option",
        "select sample-data/astana.gpkg --layer streets --solver segments#feature 1 is slanted"
      })
  void aWrongCallGetsOneLineAndLeavesNothing(String call, String message) {
    Cli result =
        Cli.run(
            Stream.concat(
                    Arrays.stream(call.split(" ")), Stream.of("-o", folder.resolve("out.gpkg")))
                .toArray());
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedFileExitsWithOneAndATraceOnlyOnRequest() throws IOException {
    Path file = write("bad.gpkg", "not a database, though long enough to be mistaken for one");
    assertThat(Cli.run("info", file))
        .matches(result -> result.code() == 1 && result.err().lines().count() == 1);
    assertThat(Cli.run("info", file, "--verbose").err()).contains("\tat org.labelpack");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson", "fgb", "csv"})
  void everyFormatKeepsMarkupAsText(String extension) throws IOException {
    Path input =
        write(
            "in.csv",
            "name,lon,lat,\"x\"\"; DROP TABLE labels; --\"\n\""
                + MARKUP.replace("\"", "\"\"")
                + "\",8,47,7\n");
    Path output = folder.resolve("out ?#'." + extension);
    Cli.succeeds("place", input, "--text", "name", "--zoom", 9, "--keep", "all", "-o", output);
    SimpleFeatureCollection labels = Cli.read(output, extension.equals("gpkg") ? "labels" : "");
    assertThat(Maps.list(labels).get(0).getAttributes()).contains(MARKUP, 7L, 9L);
    assertThat(Cli.run("place", input, "--text", "name", "-o", output).err())
        .contains("--overwrite");
  }

  @Test
  void previewsKeepMarkupAsText() throws Exception {
    Path input =
        write(
            "in.geojson",
            "{\"properties\": {\"name\": \""
                + MARKUP.replace("\"", "\\\"")
                + " {{data}}\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [8, 47]}}");
    for (String preview : List.of("a.svg", "a.html", "a.png")) {
      Cli.succeeds(
          "place",
          input,
          "--text",
          "name",
          "-o",
          folder.resolve("a.gpkg"),
          "--overwrite",
          "--show",
          "boxes,unplaced",
          "--preview",
          folder.resolve(preview));
    }
    assertThat(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile())
                .getElementsByTagName("text")
                .item(0)
                .getTextContent())
        .startsWith(MARKUP);
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains("\\u003c/script>\\u003cb>\\\"A&B's\\\" {{data}}")
        .doesNotContain("<b>\"A");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isGreaterThan(150);
  }

  @Test
  void aShapefileReportsWhatItShortened() throws IOException {
    Path input = write("in.csv", "name,lon,lat,description\nZürich,8,47," + "ü".repeat(200) + "\n");
    Cli result =
        Cli.succeeds(
            "place",
            input,
            "--text",
            "name",
            "--keep",
            "description",
            "-o",
            folder.resolve("out.shp"));
    assertThat(result.err()).contains("description to descriptio", "1 values of description");
    assertThat(folder.resolve("out.cpg")).hasContent("UTF-8");
    assertThat(Maps.column(Cli.read(folder.resolve("out.shp"), ""), "descriptio"))
        .containsExactly("ü".repeat(127));
  }

  @Test
  void writesIntoTheInputAndLeavesItsLayersAlone() throws IOException {
    Path file = Files.copy(Path.of("sample-data/low-countries.gpkg"), folder.resolve("map.gpkg"));
    List<Geometry> before = Maps.shapes(Cli.read(file, "countries"));
    write("map.sld", "my own style");
    Cli.succeeds("place", file, "--layer", "countries", "--text", "name", "-o", file);
    assertThat(Cli.run("place", file, "--layer", "countries", "--text", "name", "-o", file).code())
        .isEqualTo(2);
    Cli.succeeds(
        "place",
        file,
        "--layer",
        "towns",
        "--text",
        "name",
        "--filter",
        "name = 'Amsterdam'",
        "-o",
        file,
        "--overwrite");
    assertThat(Maps.column(Cli.read(file, "labels"), "text")).containsExactly("Amsterdam");
    assertThat(Maps.shapes(Cli.read(file, "countries"))).isEqualTo(before);
    assertThat(folder.resolve("map.sld")).hasContent("my own style");
  }

  @Test
  void aFailedMergeRollsBack() throws SQLException {
    Path file = folder.resolve("out.gpkg");
    Cli.succeeds("place", TOWNS, "--text", "name", "-o", file);
    try (Connection connection = Sql.open(file, false)) {
      Sql.run(
          connection,
          "CREATE TRIGGER full BEFORE INSERT ON layer_styles BEGIN SELECT RAISE(ABORT, 'disk is"
              + " full'); END");
    }
    assertThat(Cli.run("place", TOWNS, "--text", "'new'", "-o", file, "--overwrite").err())
        .contains("disk is full");
    assertThat(Maps.column(Cli.read(file, "labels"), "text")).hasSize(4).contains("Zürich");
  }

  @Test
  void aKilledRunLeavesTheOldOutputWhole() throws IOException, InterruptedException {
    Path file = folder.resolve("out.geojson");
    Cli.succeeds("place", TOWNS, "--text", "name", "-o", file);
    byte[] old = Files.readAllBytes(file);
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "place",
                "sample-data/swiss-towns.shp",
                "--text",
                "name",
                "--zoom",
                "8-22",
                "--solver",
                "greedy",
                "--effort",
                "fast",
                "-o",
                file.toString(),
                "--overwrite")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (run.isAlive()
        && Arrays.stream(folder.toFile().listFiles(File::isDirectory))
            .noneMatch(staging -> new File(staging, "new/out.geojson").length() > 50_000)) {
      Thread.sleep(1);
    }
    assertThat(run.destroyForcibly().waitFor()).as("killed while writing").isNotZero();
    assertThat(folder.toFile().listFiles(File::isDirectory)).hasSize(1);
    assertThat(file).hasBinaryContent(old);
  }

  @Test
  void selectKeepsTheChosenRowsAndReports() throws IOException {
    Path boxes =
        write(
            "boxes.csv",
            "id,group,minx,miny,maxx,maxy,weight,note\n"
                + "1.10,a,0,0,10,1,3,x\n"
                + "2,b,0,0,1,1,2,\"a,b\"\n"
                + "3,c,9,0,10,1,2,y\n"
                + "4,c,50,0,51,1,0,z\n");
    Cli result =
        Cli.succeeds(
            "select",
            boxes,
            "-o",
            folder.resolve("out.csv"),
            "--report",
            folder.resolve("r.json"),
            "--solver",
            "pas");
    assertThat(folder.resolve("out.csv"))
        .hasContent(
            "id,group,minx,miny,maxx,maxy,weight,note\n2,b,0,0,1,1,2,\"a,b\"\n3,c,9,0,10,1,2,y");
    assertThat(result.out())
        .contains(
            "2 of 4 labels placed; at least 100.0%", "1 no positive weight", "guarantee reached");
    assertThat(Files.readString(folder.resolve("r.json")))
        .contains("\"weight\" : 4.0", "\"upper_bound\" : 4.0", "\"candidates\" : 3", "\"solve\" :");
    Cli.succeeds("select", boxes, "-o", folder.resolve("out.gpkg"), "--priority", "weight");
    assertThat(Maps.column(Cli.read(folder.resolve("out.gpkg"), ""), "id")).containsExactly("1.10");
    assertThat(Cli.run("select", boxes, "-o", boxes, "--overwrite").err()).contains("is an input");
    assertThat(
            Cli.run("select", boxes, "-o", folder.resolve("s.csv"), "--solver", "segments").err())
        .contains("id 1.10 has an area");
  }

  @Test
  void aMapFileNamesTheLineOfAnUnknownKeyAndTheNearestOne() throws IOException {
    Path map = write("map.yaml", "zoom: 9\nlayers:\n  - input: a.shp\n    colour: red\n");
    assertThat(Cli.run("place", map, "-o", folder.resolve("o.gpkg")).err())
        .contains("line 4: unknown key 'colour'; did you mean 'color'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"astana", "low-countries"})
  void theSampleMapsHaveNoOverlaps(String map) {
    Cli.succeeds(
        "place",
        "sample-data/" + map + ".yaml",
        "--effort",
        "fast",
        "-o",
        folder.resolve("o.gpkg"));
    Maps.assertDisjoint(Maps.shapes(Cli.read(folder.resolve("o.gpkg"), "label_boxes")));
    assertThat(
            new HashSet<>(
                Maps.column(Cli.read(folder.resolve("o.gpkg"), "labels"), "source_layer")))
        .hasSizeGreaterThan(2);
  }

  @Test
  void infoSuggestsACommand() {
    assertThat(Cli.succeeds("info", "sample-data/swiss-towns.shp").out())
        .contains("1,415", "EPSG:4326", "UTF-8", "--text name --weight 'sqrt(population)'");
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    String manual =
        Files.readString(Path.of("docs/command-line.md"))
            + Files.readString(Path.of("docs/rules.md"));
    assertThat(
            Stream.concat(
                Arrays.stream(Rule.values()).map(Rule::key),
                Arrays.stream(Setting.values()).map(Setting::key)))
        .allMatch(key -> manual.contains("`" + key + "`") || manual.contains("--" + key));
  }
}
