package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.geo.Crs;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.Constants;
import org.wololo.flatgeobuf.GeometryConversions;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/**
 * Writes FlatGeobuf as a stream, without an index. The library encodes the geometries. It has no
 * encoder for properties, and its header writer omits the description and the CRS's WKT.
 */
final class FlatGeobufWriter implements TableWriter {
  private final Path file;
  private final SimpleFeatureType layer;
  private final Losses losses;
  private final List<Class<?>> types;
  private final byte geometryType;
  private final OutputStream out;
  private final FlatBufferBuilder builder = new FlatBufferBuilder();
  private long count;

  FlatGeobufWriter(Path file, SimpleFeatureType layer, Losses losses) throws IOException {
    this.losses = losses;
    this.file = file;
    this.layer = layer;
    types = Features.attributeTypes(layer);
    Class<?> binding = layer.getGeometryDescriptor().getType().getBinding();
    geometryType = binding.equals(Geometry.class) ? 0 : GeometryConversions.toGeometryType(binding);
    out = new BufferedOutputStream(Files.newOutputStream(file));
    out.write(Constants.MAGIC_BYTES);
    out.write(header());
  }

  @Override
  public void add(SimpleFeature feature) throws IOException {
    builder.clear();
    Geometry geometry = Features.geometry(feature);
    int shape =
        geometry.isEmpty() ? 0 : GeometryConversions.serialize(builder, geometry, geometryType);
    int properties = builder.createByteVector(properties(TableWriter.values(feature)));

    builder.finishSizePrefixed(Feature.createFeature(builder, shape, properties, 0));
    out.write(builder.sizedByteArray());
    count++;
  }

  /** Writes the header again, now with the count. Forced defaults keep its size the same. */
  @Override
  public void finish() throws IOException {
    out.close();
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.wrap(header()), Constants.MAGIC_BYTES.length);
    }
  }

  private byte[] header() {
    FlatBufferBuilder header = new FlatBufferBuilder().forceDefaults(true);
    List<String> names = Features.attributeNames(layer);
    int[] columns = new int[names.size()];
    for (int i = 0; i < columns.length; i++) {
      int name = header.createString(names.get(i));
      Column.startColumn(header);
      Column.addName(header, name);
      Column.addType(header, ColumnTypes.of(types.get(i)).flatGeobuf());
      columns[i] = Column.endColumn(header);
    }
    int columnList = Header.createColumnsVector(header, columns);
    int name = header.createString(layer.getTypeName());
    int description = header.createString(Output.STAMP);
    Optional<Integer> crs =
        Optional.ofNullable(layer.getCoordinateReferenceSystem())
            .map(system -> crs(header, system));
    Header.startHeader(header);
    Header.addName(header, name);
    Header.addDescription(header, description);
    Header.addGeometryType(header, geometryType);
    Header.addColumns(header, columnList);
    Header.addFeaturesCount(header, count);
    Header.addIndexNodeSize(header, 0);
    crs.ifPresent(offset -> Header.addCrs(header, offset));
    header.finishSizePrefixed(Header.endHeader(header));
    return header.sizedByteArray();
  }

  private static int crs(FlatBufferBuilder header, CoordinateReferenceSystem crs) {
    int wkt = header.createString(CrsText.of(crs));
    org.wololo.flatgeobuf.generated.Crs.startCrs(header);
    org.wololo.flatgeobuf.generated.Crs.addCode(header, Crs.epsgCode(crs).orElse(0));
    org.wololo.flatgeobuf.generated.Crs.addWkt(header, wkt);
    return org.wololo.flatgeobuf.generated.Crs.endCrs(header);
  }

  private byte[] properties(List<@Nullable Object> values) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < values.size(); i++) {
      Object value = losses.typed(i, values.get(i));
      if (value == null) {
        continue;
      }
      byte[] text =
          value instanceof byte[] binary
              ? binary
              : value instanceof Number ? new byte[0] : value.toString().getBytes(UTF_8);
      ByteBuffer cell =
          ByteBuffer.allocate(10 + text.length).order(ByteOrder.LITTLE_ENDIAN).putShort((short) i);
      if (value instanceof Boolean flag) {
        cell.put((byte) (flag ? 1 : 0));
      } else if (value instanceof Long number) {
        cell.putLong(number);
      } else if (value instanceof Double number) {
        cell.putDouble(number);
      } else {
        cell.putInt(text.length).put(text);
      }
      bytes.write(cell.array(), 0, cell.position());
    }
    return bytes.toByteArray();
  }
}
