package org.labelpack.io.write;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Names;
import org.labelpack.io.ParquetCodecs;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** Writes GeoParquet 1.1: WKB, with a column of bounds by which readers skip row groups. */
final class GeoParquetWriter implements TableWriter {
  private static final int ROWS_PER_GROUP = 65_536;

  private final List<Class<?>> types;
  private final Losses losses;
  private final MessageType schema;
  private final ParquetWriter<Group> writer;
  private final boolean hasGeometry;

  GeoParquetWriter(Path file, SimpleFeatureType layer, Losses losses) throws IOException {
    this.losses = losses;
    types = Features.attributeTypes(layer);
    hasGeometry = layer.getGeometryDescriptor() != null;
    List<String> names = new ArrayList<>(Features.attributeNames(layer));
    List<Type> fields = new ArrayList<>();
    types.forEach(type -> fields.add(field(names.get(fields.size()), type)));
    Map<String, String> keys = new TreeMap<>(Map.of("description", Output.STAMP));
    if (hasGeometry) {
      String geometry = Names.unique("geometry", names);
      String bounds = Names.unique("bbox", names);
      fields.add(field(geometry, byte[].class));
      Types.GroupBuilder<GroupType> box = Types.optionalGroup();
      GeoMetadata.EDGES.forEach(edge -> box.required(PrimitiveTypeName.DOUBLE).named(edge));
      fields.add(box.named(bounds));
      Class<?> kind = layer.getGeometryDescriptor().getType().getBinding();
      CoordinateReferenceSystem crs = layer.getCoordinateReferenceSystem();
      keys.put("geo", GeoMetadata.of(geometry, kind, crs, bounds, losses::note));
    }
    schema = new MessageType("schema", fields);
    writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withExtraMetaData(keys)
            .withCodecFactory(new ParquetCodecs())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupRowCountLimit(ROWS_PER_GROUP)
            .build();
  }

  @Override
  public void add(SimpleFeature feature) throws IOException {
    Group row = new SimpleGroup(schema);
    List<@Nullable Object> values = TableWriter.values(feature);
    for (int i = 0; i < values.size(); i++) {
      Object value = losses.typed(i, values.get(i));
      if (value != null) {
        add(row, i, value);
      }
    }
    Geometry geometry = Features.geometry(feature);
    if (hasGeometry && !geometry.isEmpty()) {
      row.add(values.size(), Binary.fromConstantByteArray(new WKBWriter().write(geometry)));
      Envelope box = geometry.getEnvelopeInternal();
      row.addGroup(values.size() + 1)
          .append("xmin", box.getMinX())
          .append("ymin", box.getMinY())
          .append("xmax", box.getMaxX())
          .append("ymax", box.getMaxY());
    }
    writer.write(row);
  }

  @Override
  public void finish() throws IOException {
    writer.close();
  }

  private void add(Group row, int column, Object value) {
    if (types.get(column).equals(Moment.class)) {
      Optional<Instant> time = losses.inUtc(column, value.toString());
      time.ifPresent(at -> row.add(column, at.getEpochSecond() * 1_000_000 + at.getNano() / 1000));
    } else if (value instanceof Long whole) {
      row.add(column, whole.longValue());
    } else if (value instanceof Double number) {
      row.add(column, number.doubleValue());
    } else if (value instanceof Boolean flag) {
      row.add(column, flag.booleanValue());
    } else if (value instanceof LocalDate date) {
      row.add(column, (int) date.toEpochDay());
    } else if (value instanceof byte[] bytes) {
      row.add(column, Binary.fromConstantByteArray(bytes));
    } else if (types.get(column).equals(JsonText.class)) {
      row.add(column, losses.asJson(column, value));
    } else {
      row.add(column, Formula.format(value));
    }
  }

  private static Type field(String name, Class<?> type) {
    Types.PrimitiveBuilder<PrimitiveType> field =
        switch (type.getSimpleName()) {
          case "Long" -> Types.optional(PrimitiveTypeName.INT64);
          case "Double" -> Types.optional(PrimitiveTypeName.DOUBLE);
          case "Boolean" -> Types.optional(PrimitiveTypeName.BOOLEAN);
          case "byte[]" -> Types.optional(PrimitiveTypeName.BINARY);
          case "LocalDate" ->
              Types.optional(PrimitiveTypeName.INT32).as(LogicalTypeAnnotation.dateType());
          case "Moment" ->
              Types.optional(PrimitiveTypeName.INT64)
                  .as(LogicalTypeAnnotation.timestampType(true, TimeUnit.MICROS));
          case "JsonText" ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.jsonType());
          default ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
        };
    return field.named(name);
  }
}
