package org.labelpack.io.read;

import java.util.List;
import org.labelpack.io.FileFault;

/**
 * A layer as its format describes it.
 *
 * @param crs a code or WKT, or empty if the file does not say
 * @param expectsDegrees whether the format makes longitude and latitude the natural reading
 */
record Table(
    boolean hasGeometry,
    List<String> names,
    List<Class<?>> types,
    String crs,
    boolean expectsDegrees,
    String encoding,
    FileFault.Step<Rows> rows) {}
