package org.labelpack.stylesheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.labelpack.geo.Crs;
import org.labelpack.image.Images;
import org.labelpack.map.Maps;
import org.labelpack.map.job.PlaceJob;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapLayer;
import org.labelpack.map.spec.MapView;
import org.labelpack.map.spec.Rule;
import org.labelpack.map.sweep.Progress;
import org.labelpack.solve.SolveOptions;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class StylesTest {
  private static StyleFacts facts(MapView view) {
    MapLayer layer =
        new MapLayer(
            Maps.layer(Crs.WGS84, "POINT (8 47)", "One", "POINT (8 47)", "Two"),
            LabelRules.text("name")
                .with(Rule.POSITIONS, "n")
                .with(Rule.SYMBOLS, "none")
                .with(Rule.CALLOUT, 40));
    PlaceJob job = new PlaceJob(List.of(layer), view, new Progress());
    StyleFacts facts =
        new StyleFacts(job.scales(), "stamp", job.layers(), false, new Images(job.layers()));
    job.run(List.of(new PlaceJob.Request(SolveOptions.defaults(), facts)), Integer.MAX_VALUE);
    return facts;
  }

  private static String find(String xml, String path) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)));
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
  }

  @Test
  void anSldShowsEachLevelUntilTheNextAndTheLastFromThereOn() throws Exception {
    String sld = SldStyle.of(facts(MapView.zooms(8, 9)), name -> name);
    assertThat(find(sld, "//Rule[Name='zoom 8']/MinScaleDenominator"))
        .isNotEmpty()
        .isEqualTo(find(sld, "//Rule[Name='zoom 9']/MaxScaleDenominator"));
    assertThat(find(sld, "//Rule[Name='zoom 9']/MinScaleDenominator")).isEmpty();
    assertThat(find(sld, "//NamedLayer[.//LineSymbolizer]/Name")).isEqualTo("label_leaders");
  }

  @Test
  void mapLibreGetsEachLevelOneZoomEarlierWithItsLeaders() {
    String json =
        MapLibreStyle.ofGeoJson(facts(MapView.zooms(8, 9)), layer -> layer + ".geojson", "");
    assertThat(json)
        .contains("\"minzoom\" : 7", "\"maxzoom\" : 8", "\"minzoom\" : 8", "label_leaders.geojson")
        .doesNotContain("\"maxzoom\" : 9");
  }

  @Test
  void renderersAreToldToSetTextAsItWasMeasured() throws Exception {
    StyleFacts facts = facts(MapView.zoom(8));
    String qml = QgisStyle.labels(facts, name -> name);
    assertThat(find(qml, "//text-style/@fontWeight")).isEqualTo("50");
    assertThat(find(qml, "//Option[@name='BufferSize']/Option[@name='expression']/@value"))
        .isEqualTo("2 * \"halo\" * 0.75");
    assertThat(find(SldStyle.of(facts, name -> name), "//VendorOption[@name='kerning']"))
        .isEqualTo("false");
  }

  @Test
  void aSingleLevelIsShownAtEveryScale() throws Exception {
    StyleFacts facts = facts(MapView.zoom(8));
    assertThat(SldStyle.of(facts, name -> name)).doesNotContain("ScaleDenominator");
    assertThat(
            find(
                QgisStyle.leaders(facts),
                "//Option[@name='enabled']/Option[@name='expression']/@value"))
        .isEqualTo("true");
  }

  @Test
  void stylesUseTheNamesThatAShapefileShortens() throws Exception {
    StyleFacts facts = facts(MapView.zoom(8));
    UnaryOperator<String> shorten = name -> name.substring(0, Math.min(10, name.length()));
    assertThat(
            find(
                QgisStyle.labels(facts, shorten),
                "//Option[@name='Bold']/Option[@name='expression']/@value"))
        .isEqualTo("\"font_weigh\" = 'bold'");
    assertThat(find(SldStyle.of(facts, shorten), "//CssParameter[@name='font-weight']").strip())
        .isEqualTo("font_weigh");
  }
}
