package org.geoserver.ows;

/** Stands in for the class in which GeoServer keeps each thread's request. */
public final class Dispatcher {
  public static final ThreadLocal<Object> REQUEST = new ThreadLocal<>();

  private Dispatcher() {}

  /** GeoServer's Request. */
  public record Request(Operation getOperation) {}

  /** GeoServer's Operation, whose one parameter is the parsed request. */
  public record Operation(Object parsed) {
    public Object[] getParameters() {
      return new Object[] {parsed};
    }
  }

  public static void dispatch(Object parsed) {
    REQUEST.set(new Request(new Operation(parsed)));
  }
}
