package org.labelpack.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.geo.Scale;
import org.labelpack.image.Images;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.result.Placed;
import org.labelpack.markup.Jsons;
import org.labelpack.stylesheet.StyleFacts;
import org.locationtech.jts.geom.Envelope;

class WebStyleTest {
  private static final Envelope DEGREES = new Envelope(7, 9, 46, 48);

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static StyleFacts facts(String... rules) {
    JobLayers layers = Placed.layer("LINESTRING (0 0, 99 0)", "A1", rules);
    Scale scale = Scale.ofZoom(9);
    StyleFacts facts = new StyleFacts(List.of(scale), "stamp", layers, false, new Images(layers));
    facts.label(Placed.at(layers, scale, 0, 0, 0));
    return facts;
  }

  private Map<String, byte[]> files(String name, String base, String... rules) throws IOException {
    return new WebStyle(folder.resolve(name), facts(rules), base)
        .tileFiles(8, 8, DEGREES, "", notes::add);
  }

  private static Object find(byte[] json, String pointer) {
    return Jsons.find(new String(json, StandardCharsets.UTF_8), pointer);
  }

  @Test
  void tilesComeWithTheirStyleAndTheFontThatTheyUse() throws IOException {
    assertThat(files("a.pmtiles", "", "font", "DejaVu Sans Bold"))
        .containsOnlyKeys("a.pmtiles.style.json", "a.pmtiles.DejaVuSans-Bold.ttf");
  }

  @Test
  void addressesStartAtTheBaseAndAreEncoded() throws IOException {
    byte[] style = files("a b.pmtiles", "https://example.org/map").get("a b.pmtiles.style.json");
    assertThat(find(style, "/sources/labelpack/url"))
        .isEqualTo("pmtiles://https://example.org/map/a%20b.pmtiles");
    assertThat(notes).isEmpty();
  }

  @Test
  void withoutAWholeAddressANoteSaysHowToPublish() throws IOException {
    files("a.pmtiles", "/map");
    assertThat(notes).singleElement().asString().contains("--base-url");
  }

  @Test
  void mbtilesAreAskedForFromATileServer() throws IOException {
    byte[] style = files("a.mbtiles", "https://example.org/").get("a.mbtiles.style.json");
    assertThat(find(style, "/sources/labelpack/tiles/0"))
        .isEqualTo("https://example.org/a/{z}/{x}/{y}");
    assertThat(notes).singleElement().asString().contains("tile server");
  }

  @Test
  void aShieldBringsASpriteAtBothResolutions() throws IOException {
    Map<String, byte[]> files = files("a.pmtiles", "", "shield", "box");
    String image = facts("shield", "box").symbols().iterator().next().image();
    assertThat(files).containsKeys("a.pmtiles.sprite.png", "a.pmtiles.sprite@2x.png");
    assertThat(find(files.get("a.pmtiles.sprite.json"), "/" + image + "/width")).isEqualTo("16");
    assertThat(find(files.get("a.pmtiles.sprite@2x.json"), "/" + image + "/width")).isEqualTo("32");
  }

  @ParameterizedTest
  @CsvSource({
    "a.pmtiles.DejaVuSans.ttf, true",
    "a.pmtiles.sprite@2x.png, true",
    "a.pmtiles.Other.ttf, false",
    "a.pmtiles.notes.txt, false",
    "b.pmtiles.sprite.png, false"
  })
  void onlyFilesThatTheStyleNamesBelongToTheTiles(String file, boolean belongs) throws IOException {
    Path tiles = folder.resolve("a.pmtiles");
    Files.write(
        WebStyle.styleOf(tiles),
        files("a.pmtiles", "", "shield", "box").get("a.pmtiles.style.json"));
    assertThat(WebStyle.isNamedByStyle(tiles, file)).isEqualTo(belongs);
  }

  @Test
  void aStyleForGeoJsonNamesAFileForEachLayer() {
    String style = new WebStyle(folder.resolve("a.geojson"), facts("shield", "box"), "").text();
    assertThat(Jsons.find(style, "/sources/labels/data")).isEqualTo("a.geojson");
    assertThat(Jsons.find(style, "/sources/symbols/data")).isEqualTo("a_label_symbols.geojson");
  }
}
