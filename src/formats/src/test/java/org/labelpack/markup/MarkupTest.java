package org.labelpack.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class MarkupTest {
  private static final String HOSTILE = "</script><b>\"A&B's\"";

  @Test
  void xmlKeepsTextAndAttributesAsText() throws Exception {
    String xml =
        Xml.document(
            Xml.comment("ours"), Xml.element("a", Xml.leaf("b", HOSTILE)).with("c", HOSTILE));
    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    assertThat(root.getAttribute("c")).isEqualTo(HOSTILE);
    assertThat(root.getElementsByTagName("b").item(0).getTextContent()).isEqualTo(HOSTILE);
    assertThat(xml).contains("<!-- ours -->");
  }

  @Test
  void jsonCannotEndAScriptElement() {
    assertThat(Json.write(Json.object("a", List.of("</script>", 1), "b", null), false))
        .isEqualTo("{\"a\":[\"\\u003c/script>\",1],\"b\":null}\n");
  }
}
