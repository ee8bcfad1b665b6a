package org.labelpack.render;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.function.Function;
import org.geotools.map.MapContent;
import org.geotools.renderer.label.LabelCacheImpl;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.sld.LabelpackOptions;
import org.labelpack.render.sld.WmsRequest;
import org.labelpack.server.ServerLog;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * The Spring bean that gives GeoServer's map producers our label cache. Unless it is switched on,
 * that cache is the stock one, and only tells our processes about the request.
 */
final class GeoServerHook implements BeanPostProcessor, SmartInitializingSingleton {
  private volatile @Nullable Object wms;
  private int producers;

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (name.equals("wms")) {
      wms = bean;
    }
    Method setter = BeanUtils.findMethod(bean.getClass(), "setLabelCache", Function.class);
    if (setter != null) {
      try {
        DirectFieldAccessor fields = new DirectFieldAccessor(bean);
        if (fields.isReadableProperty("labelCache")
            && fields.getPropertyValue("labelCache") != null) {
          ServerLog.once("Labelpack leaves " + name + " alone, as it has another label cache");
        } else {
          setter.invoke(bean, (Function<Object, Object>) this::cacheFor);
          producers++;
        }
      } catch (ReflectiveOperationException | RuntimeException e) {
        ServerLog.once("Labelpack could not give " + name + " its label cache", e);
      }
    }
    return bean;
  }

  @Override
  public void afterSingletonsInstantiated() {
    String version =
        Objects.toString(getClass().getPackage().getImplementationVersion(), "(no version)");
    ServerLog.announce(
        "Labelpack %s is installed in %d map producers. For styles and requests that do not set the option labelpack, it is %s."
            .formatted(version, producers, LabelpackOptions.isOnByDefault(true) ? "on" : "off"));
  }

  WmsRequest read(Object content) throws ReflectiveOperationException {
    return WmsRequest.of(content, wms);
  }

  private Object cacheFor(Object content) {
    try {
      return new LabelpackCache(MapRequest.ofGeoServer((MapContent) content, read(content)));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      ServerLog.once(
          "all requests get stock labels, as Labelpack cannot read those of this GeoServer", e);
      return new LabelCacheImpl();
    }
  }
}
