package org.labelpack.mapfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.spec.Rule;
import org.labelpack.markup.Jsons;
import org.labelpack.setting.Arguments;

class MapFileTest {
  private static final String LAYERS = "layers:\n  - input: a.gpkg\n";

  @TempDir Path folder;

  private MapFile read(String yaml) throws IOException {
    return MapFile.read(Files.writeString(folder.resolve("map.yaml"), yaml));
  }

  @Test
  void aRuleAtTheTopHoldsForEachLayerThatDoesNotSetIt() throws IOException {
    MapFile map = read("size: 9\n" + LAYERS + "  - {input: b.gpkg, size: 14}\n");
    assertThat(map.layers()).extracting(layer -> layer.text("size")).containsExactly("9", "14");
  }

  @Test
  void pathsStartAtTheFilesFolderButAddressesStay() throws IOException {
    MapFile map = read("output: postgresql://db/maps\nfont: fonts/a.ttf\n" + LAYERS);
    assertThat(map.layers().get(0).text("input")).isEqualTo(folder.resolve("a.gpkg").toString());
    assertThat(map.settings().text("font")).isEqualTo(folder.resolve("fonts/a.ttf").toString());
    assertThat(map.settings().text("icon-folder")).isEqualTo(folder.toString());
    assertThat(map.settings().text("output")).isEqualTo("postgresql://db/maps");
  }

  @Test
  void aListIsSeveralOutputsOrOneValueWithCommas() throws IOException {
    MapFile map = read("output: [a.csv, b.csv]\npositions: [n, s]\n" + LAYERS);
    assertThat(map.settings().texts("output")).hasSize(2);
    assertThat(map.settings().rules().get(Rule.POSITIONS)).isEqualTo("n,s");
  }

  @Test
  void aFlagGoesBeforeEveryLayersOwnKeyAndReplacesTheScale() throws IOException {
    Arguments flags = new Arguments(Map.of("input", "map.yaml", "size", "20", "zoom", "5"));
    MapFile map = read("scale: 5000\n" + LAYERS + "    size: 9\n").with(flags);
    assertThat(map.layers().get(0).text("size")).isEqualTo("20");
    assertThat(map.layers().get(0).text("input")).endsWith("a.gpkg");
    assertThat(map.settings().has("scale")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "colour: red|line 3: unknown key 'colour'; did you mean 'color'?",
        "zoom: 3|line 3: unknown key 'zoom'",
        "halo: 99|line 3: halo must be a number from 0 to 50",
        "color: #ff0000|line 3: 'color' needs a value",
        "input: b.gpkg|line 3: 'input' is given twice"
      })
  void aWrongKeyOfALayerIsNamedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> read(LAYERS + "    " + line + "\n")).hasMessageContaining(message);
  }

  @Test
  void aLaterVersionIsRefused() {
    assertThatThrownBy(() -> read("version: 2\n" + LAYERS))
        .hasMessageContaining("needs a later Labelpack");
  }

  @Test
  void aFileNeedsLayersAndEachNeedsAnInput() {
    assertThatThrownBy(() -> read("zoom: 3\n")).hasMessageContaining("it needs layers");
    assertThatThrownBy(() -> read("layers:\n  - text: name\n"))
        .hasMessageContaining("line 2: the layer needs an input");
  }

  @ParameterizedTest
  @CsvSource({
    "merge/type, boolean",
    "overwrite/type, boolean",
    "packing/enum/1, bare",
    "effort/enum/0, fast",
    "line-side/examples/2, below",
    "size/type/0, string"
  })
  void theSchemaFollowsEachValuesType(String pointer, String value) {
    assertThat(Jsons.find(MapSchema.text(), "/definitions/" + pointer)).isEqualTo(value);
  }
}
