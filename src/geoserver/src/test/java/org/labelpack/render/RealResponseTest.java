package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.labelpack.server.LabelReport;

/** The headers of a response, with stand-ins for GeoServer's types. */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
public class RealResponseTest {
  private final Map<String, String> headers = new HashMap<>();

  public interface Callback {
    Object finished(Object map);
  }

  public record WebMap(Object getMapContent, Map<String, String> headers) {
    public void setResponseHeader(String name, String value) {
      headers.put(name, value);
    }
  }

  private void finish(Object content) throws ReflectiveOperationException {
    WebMap map = new WebMap(content, headers);
    Object[] arguments = {map};
    assertThat(
            new ResponseHook()
                .invoke(this, Callback.class.getMethod("finished", Object.class), arguments))
        .isSameAs(map);
  }

  @Test
  void aTileThatFellBackIsNotToBeStoredAndFailsForGeoWebCache()
      throws ReflectiveOperationException {
    ServerContent content = new ServerContent();
    content
        .getUserData()
        .put(LabelReport.NAME, LabelReport.ofImage(9, 2, 1, 0).asFallback("too slow"));
    finish(content);
    assertThat(headers)
        .containsEntry(
            "Labelpack", "view=image, labels=9, gained=2, moved=1, lost=0, fallback=true")
        .containsEntry("Cache-Control", "no-store");
    content.parameters.put("GWC_SEED_INTERCEPT", "true");
    // A lambda over the content's own type would keep this class from loading without a renderer.
    Object untyped = content;
    assertThatIllegalStateException()
        .isThrownBy(() -> finish(untyped))
        .withMessageContaining("too slow");
  }

  @Test
  void aPdfHasAHeaderOnlyIfLabelpackIsSwitchedOn() throws ReflectiveOperationException {
    ServerContent content = new ServerContent();
    content.add(SmallMaps.stage(SmallMaps.text("", ""), "POINT (9 9)", "Town"));
    content.parameters.put("FORMAT", "application/pdf");
    finish(content);
    assertThat(headers).isEmpty();
    content.options.put("labelpack", "true");
    finish(content);
    assertThat(headers).containsExactly(Map.entry("Labelpack", "view=stock"));
  }
}
