package org.labelpack.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class ShippedStylesTest {
  static File[] styles() {
    return new File("src/geoserver/plugin").listFiles((folder, name) -> name.endsWith(".sld"));
  }

  /** GeoServer draws a legend from a feature without columns, and fails on a font that is null. */
  @ParameterizedTest
  @MethodSource("styles")
  void aRuleThatDrawsFromColumnsStaysOutOfTheLegend(File style) throws Exception {
    Document sld = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(style);
    String inLegend =
        "count(//Rule[.//*[name()='ogc:PropertyName']][not(VendorOption[@name='inclusion']='mapOnly')])";
    assertThat(XPathFactory.newDefaultInstance().newXPath().evaluate(inLegend, sld)).isEqualTo("0");
  }
}
