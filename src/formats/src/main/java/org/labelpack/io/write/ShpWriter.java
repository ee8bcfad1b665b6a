package org.labelpack.io.write;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.labelpack.io.FileFault;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/**
 * Writes a shapefile's geometries, which must be of one type, and their index. The GeoTools bundle
 * that we use has no shapefile module, and H2GIS's driver refuses null geometries.
 */
final class ShpWriter {
  private static final int HEADER_BYTES = 100;
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  private final List<Path> files;
  private final DataOutputStream shp;
  private final DataOutputStream shx;
  private final Envelope bounds = new Envelope();
  private int type;
  private int count;
  private long size = HEADER_BYTES;

  /** If the binding is a general geometry class, the first geometry decides the type. */
  ShpWriter(Path shpFile, Path shxFile, Class<?> binding) throws IOException {
    files = List.of(shpFile, shxFile);
    type = type(binding);
    shp = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(shpFile)));
    shx = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(shxFile)));
    shp.write(new byte[HEADER_BYTES]);
    shx.write(new byte[HEADER_BYTES]);
  }

  void add(Geometry geometry) throws IOException {
    byte[] record = geometry.isEmpty() ? new byte[4] : record(geometry);
    shx.writeInt((int) (size / 2));
    shx.writeInt(record.length / 2);
    shp.writeInt(++count);
    shp.writeInt(record.length / 2);
    shp.write(record);
    size += 8 + record.length;
    if (size > Integer.MAX_VALUE) {
      throw new FileFault("the layer is larger than a shapefile's 2 GB; write a .gpkg");
    }
  }

  void finish() throws IOException {
    shp.close();
    shx.close();
    for (Path file : files) {
      ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
      header.putInt(9994).position(24).putInt((int) (Files.size(file) / 2));
      header.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type == 0 ? POINT : type);
      put(header, bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds);
      Files.write(file, header.array(), StandardOpenOption.WRITE);
    }
  }

  private byte[] record(Geometry geometry) {
    int own = type(geometry.getClass());
    type = type == 0 ? own : type;
    if (own != type || own == 0) {
      throw new FileFault(
          "a shapefile holds one kind of geometry, but the layer has several; write a .gpkg");
    }
    bounds.expandToInclude(geometry.getEnvelopeInternal());
    List<Geometry> parts =
        new ArrayList<>(type == LINE ? Shapes.parts(geometry, LineString.class) : List.of());
    Shapes.parts(geometry, Polygon.class)
        .forEach(polygon -> parts.addAll(Rings.of(polygon, false)));
    ByteBuffer record =
        ByteBuffer.allocate(44 + 4 * parts.size() + 16 * geometry.getNumPoints())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(type);
    if (type != POINT) {
      put(record, geometry.getEnvelopeInternal());
      (parts.isEmpty() ? record : record.putInt(parts.size())).putInt(geometry.getNumPoints());
    }
    int start = 0;
    for (Geometry part : parts) {
      record.putInt(start);
      start += part.getNumPoints();
    }
    for (Geometry part : parts.isEmpty() ? List.of(geometry) : parts) {
      Arrays.stream(part.getCoordinates())
          .forEach(point -> record.putDouble(point.x).putDouble(point.y));
    }
    return Arrays.copyOf(record.array(), record.position());
  }

  private static void put(ByteBuffer out, Envelope box) {
    out.putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }

  private static int type(Class<?> kind) {
    if (Puntal.class.isAssignableFrom(kind)) {
      return kind.equals(Point.class) ? POINT : MULTIPOINT;
    }
    return Lineal.class.isAssignableFrom(kind)
        ? LINE
        : Polygonal.class.isAssignableFrom(kind) ? POLYGON : 0;
  }
}
