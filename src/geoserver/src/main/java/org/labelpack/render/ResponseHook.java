package org.labelpack.render;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.geotools.map.MapContent;
import org.jspecify.annotations.Nullable;
import org.labelpack.render.sld.WmsRequest;
import org.labelpack.server.LabelReport;
import org.labelpack.server.ServerLog;
import org.springframework.beans.factory.FactoryBean;

/**
 * Makes a {@code GetMapCallback} for GeoServer, which adds a header to each map that Labelpack is
 * switched on for, and keeps tiles that fell back out of caches. It is a proxy, since GeoServer's
 * types are not on Maven Central.
 */
final class ResponseHook implements FactoryBean<Object>, InvocationHandler {
  private static final String CALLBACK = "org.geoserver.wms.GetMapCallback";

  @Override
  public Object getObject() {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(), new Class<?>[] {getObjectType()}, this);
  }

  @Override
  public Class<?> getObjectType() {
    try {
      return Class.forName(CALLBACK, false, getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      // A server without WMS has no maps, and the proxy then implements nothing of use.
      return Cloneable.class;
    }
  }

  /** Each of the callback's methods returns its last argument, if it returns anything. */
  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals") && arguments != null
          ? (Object) (proxy == arguments[0])
          : method.invoke(this, arguments);
    } else if (arguments == null || method.getReturnType() == void.class) {
      return null;
    } else if (method.getName().equals("finished") && arguments[0] != null) {
      finish(arguments[0]);
    }
    return arguments[arguments.length - 1];
  }

  private static void finish(Object webMap) {
    String refusal = "";
    try {
      refusal = report(webMap);
    } catch (ReflectiveOperationException | RuntimeException e) {
      ServerLog.once("Labelpack cannot add its header to the responses of this GeoServer", e);
    }
    if (!refusal.isEmpty()) {
      // GeoWebCache stores every tile that it is given, whatever the headers say.
      throw new IllegalStateException(
          "Labelpack keeps this tile out of GeoWebCache, as its labels would not match those of its"
              + " neighbours: "
              + refusal);
    }
  }

  /** Sets the headers. Returns why the map must not reach GeoWebCache, or nothing. */
  private static String report(Object webMap) throws ReflectiveOperationException {
    if (!(WmsRequest.call(webMap, "getMapContent") instanceof MapContent content)) {
      return "";
    }
    Method setHeader = webMap.getClass().getMethod("setResponseHeader", String.class, String.class);
    if (content.getUserData().get(LabelReport.NAME) instanceof LabelReport report) {
      setHeader.invoke(webMap, LabelReport.NAME, report.summary());
      if (!report.whyNotToCache().isEmpty()) {
        setHeader.invoke(webMap, "Cache-Control", "no-store");
        return WmsRequest.isFromTileCache(content) ? report.whyNotToCache() : "";
      }
      return "";
    }
    String format =
        String.valueOf(WmsRequest.call(WmsRequest.call(content, "getRequest"), "getFormat"));
    String kind =
        format.matches("(?i).*pdf.*") ? "PDF" : format.matches("(?i).*svg.*") ? "SVG" : "";
    if (!kind.isEmpty()
        && MapRequest.ofGeoServer(content, WmsRequest.of(content, null)).styles().isAnyOn()) {
      ServerLog.once(
          kind + " maps get stock labels, as GeoServer has no hook for a label cache there");
      setHeader.invoke(webMap, LabelReport.NAME, "view=stock");
    }
    return "";
  }
}
