package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.geo.Crs;
import org.labelpack.render.place.SymbolizerOptions.Positions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.render.sld.WmsRequest;
import org.labelpack.server.Logs;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.GenericApplicationContext;

/** The hook, with stand-ins for GeoServer's beans. */
public class GeoServerHookTest {
  private static final ReferencedEnvelope AREA = new ReferencedEnvelope(0, 1, 0, 1, Crs.WGS84);

  public static class Producer {
    Function<Object, Object> labelCache;

    public void setLabelCache(Function<Object, Object> maker) {
      labelCache = maker;
    }
  }

  public record Wms(
      boolean isContinuousMapWrappingEnabled, boolean isAdvancedProjectionHandlingEnabled) {}

  public record Request(
      Map<String, Object> getFormatOptions,
      boolean isTiled,
      Map<String, String> getRawKvp,
      Object getClip) {}

  public record Content(
      Request getRequest, String getRendererScaleMethod, ReferencedEnvelope getRenderingArea) {}

  @Test
  void springGivesEachProducerOurCacheUnlessItHasOne() {
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      new XmlBeanDefinitionReader(context)
          .loadBeanDefinitions("classpath*:/applicationContext.xml");
      Producer taken = new Producer();
      Function<Object, Object> other = content -> content;
      taken.setLabelCache(other);
      context.registerBean("png", Producer.class);
      context.registerBean("taken", Producer.class, () -> taken);
      context.registerBean("text", String.class);
      assertThat(Logs.of(context::refresh))
          .anyMatch(
              line -> line.matches("Labelpack .* is installed in 1 map producers.* it is off."));
      assertThat(context.getBean("png", Producer.class).labelCache).isNotNull();
      assertThat(taken.labelCache).isSameAs(other);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, true, true", "false, true, false", "true, false, false"})
  void theRequestGivesTheHints(boolean onServer, String inRequest, boolean wraps)
      throws ReflectiveOperationException {
    GeoServerHook hook = new GeoServerHook();
    hook.postProcessAfterInitialization(new Wms(onServer, true), "wms");
    WmsRequest request =
        hook.read(
            new Content(
                new Request(
                    Map.of(
                        "DPI",
                        180,
                        "MAPWRAPPING",
                        inRequest,
                        "LABELPACK",
                        "true",
                        "LABELPACKPRIORITY",
                        "weight"),
                    false,
                    null,
                    null),
                "ACCURATE",
                AREA));
    LabelpackOptions options = new LabelpackOptions(request.hints(), true);
    assertThat((Object) request.area()).isEqualTo(AREA);
    assertThat(request.hints()).containsEntry("dpi", 180.0);
    assertThat(List.of(options.hasAccurateScale(), options.wraps())).containsExactly(true, wraps);
    assertThat(options.vendorOptions(Map.of(), "a"))
        .isEqualTo(new VendorOptions(true, true, Positions.DEFAULT, true));
  }

  @ParameterizedTest
  @CsvSource({"false, BBOX, false", "true, BBOX, true", "false, GWC_SEED_INTERCEPT, true"})
  void aRequestOfAnySizeIsATileIfItSaysSoOrComesFromGeoWebCache(
      boolean isTiled, String parameter, boolean isTile) throws ReflectiveOperationException {
    Request request = new Request(Map.of(), isTiled, Map.of(parameter, "true"), null);
    Map<String, Object> hints = new GeoServerHook().read(new Content(request, "OGC", AREA)).hints();
    assertThat(new LabelpackOptions(hints, true).isTile(1064, 1064, Map.of())).isEqualTo(isTile);
  }
}
