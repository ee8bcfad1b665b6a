package org.labelpack.io.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.statistics.geospatial.BoundingBox;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileNames;
import org.labelpack.io.ParquetCodecs;
import org.labelpack.io.PartFolder;
import org.locationtech.jts.geom.Envelope;

/**
 * Reads GeoParquet from a file, or from the parts in a folder. It skips the columns and row groups
 * that are not wanted.
 */
final class ParquetReader implements Rows {
  private final Layout layout;
  private final Table.Wanted wanted;
  private final MessageType projection;
  private final Iterator<Path> files;
  private @Nullable ParquetFileReader file;
  private @Nullable RecordReader<Group> records;
  private int group;
  private long left;
  private long number;

  /** {@code columns} leaves out the geometry and its bounding box. */
  private record Layout(MessageType schema, Optional<GeoColumn> geo, List<Type> columns) {}

  private ParquetReader(List<Path> files, Layout layout, Table.Wanted wanted) {
    this.files = files.iterator();
    this.layout = layout;
    this.wanted = wanted;
    Set<String> names = new HashSet<>();
    wanted.columns().forEach(column -> names.add(layout.columns.get(column).getName()));
    layout.geo.ifPresent(geo -> names.add(geo.name()));
    List<Type> fields = new ArrayList<>(layout.schema.getFields());
    fields.removeIf(field -> !names.contains(field.getName()));
    projection = new MessageType(layout.schema.getName(), fields);
  }

  static Table table(Path source, ReadOptions options) throws IOException {
    List<Path> files = Files.isDirectory(source) ? PartFolder.parts(source) : List.of(source);
    FileMetaData first = null;
    Set<String> lacking = new TreeSet<>();
    Map<String, Optional<GeoColumn>> parts = new LinkedHashMap<>();
    for (Path part : files) {
      try (ParquetFileReader reader = open(part)) {
        // A part without rows may have been written without knowing its geometry.
        if (reader.getRecordCount() > 0) {
          first = first == null ? reader.getFileMetaData() : first;
          parts.put(part.toString(), geoColumn(reader.getFileMetaData()));
          for (Type column : reader.getFileMetaData().getSchema().getFields()) {
            if (!first.getSchema().containsField(column.getName())) {
              lacking.add(column.getName());
            }
          }
        }
      }
    }
    if (first == null) {
      try (ParquetFileReader reader = open(files.get(0))) {
        first = reader.getFileMetaData();
        parts.put(files.get(0).toString(), geoColumn(first));
      }
    }
    if (!lacking.isEmpty()) {
      options.note(
          "the first part of %s lacks these columns of later parts, so they are not read: %s"
              .formatted(source, Names.list(lacking)));
    }
    MessageType schema = first.getSchema();
    Optional<GeoColumn> geo =
        PartColumns.shared(parts, !options.sourceCrs().isEmpty(), options.notes());
    Set<String> taken = new HashSet<>();
    if (geo.isPresent()) {
      taken.add(geo.get().name());
      geo.get().covering().stream().flatMap(path -> path.stream().limit(1)).forEach(taken::add);
    }
    List<Type> columns =
        schema.getFields().stream().filter(field -> !taken.contains(field.getName())).toList();
    Layout layout = new Layout(schema, geo, columns);
    List<String> names = columns.stream().map(Type::getName).toList();
    List<Class<?>> types = columns.stream().<Class<?>>map(ParquetValues::type).toList();
    Table.RowSource rows = wanted -> new ParquetReader(files, layout, wanted);
    String crs = geo.map(GeoColumn::crs).orElse("");
    return new Table(geo.isPresent(), names, types, crs, false, "UTF-8", rows);
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (left == 0) {
      if (!nextGroup()) {
        return null;
      }
    }
    left--;
    Group record = requireNonNull(records).read();
    List<@Nullable Object> values = new ArrayList<>(layout.columns.size() + 1);
    if (layout.geo.isPresent()) {
      GeoColumn geo = layout.geo.get();
      values.add(
          ParquetValues.geometry(record, projection.getFieldIndex(geo.name()), geo.encoding()));
    }
    for (Type column : layout.columns) {
      values.add(
          projection.containsField(column.getName())
              ? ParquetValues.value(record, projection.getFieldIndex(column.getName()))
              : null);
    }
    return new Row(String.valueOf(number++), values);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private boolean nextGroup() throws IOException {
    if (file == null || group == file.getRowGroups().size()) {
      close();
      file = files.hasNext() ? open(files.next()) : null;
      group = 0;
      return file != null;
    }
    BlockMetaData block = file.getRowGroups().get(group++);
    Envelope area = wanted.area();
    Optional<Envelope> box =
        area == null ? Optional.empty() : layout.geo.flatMap(geo -> bounds(block, geo));
    if (block.getRowCount() <= 0 || (box.isPresent() && !box.get().intersects(area))) {
      number += block.getRowCount();
      return true;
    }
    file.setRequestedSchema(projection);
    PageReadStore pages = file.readRowGroup(group - 1);
    records =
        new ColumnIOFactory()
            .getColumnIO(projection, file.getFileMetaData().getSchema())
            .getRecordReader(pages, new GroupRecordConverter(projection));
    left = pages.getRowCount();
    return true;
  }

  /** Finds a row group's bounds in the statistics of its geometry, bounding box, or x and y. */
  private static Optional<Envelope> bounds(BlockMetaData block, GeoColumn geo) {
    double[] edges = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    for (ColumnChunkMetaData chunk : block.getColumns()) {
      List<String> path = List.of(chunk.getPath().toArray());
      boolean isGeometry = path.get(0).equals(geo.name());
      BoundingBox box =
          isGeometry && chunk.getGeospatialStatistics() != null
              ? chunk.getGeospatialStatistics().getBoundingBox()
              : null;
      if (box != null && box.isXYValid() && !box.isXYEmpty() && !box.isXWraparound()) {
        return Optional.of(
            new Envelope(box.getXMin(), box.getXMax(), box.getYMin(), box.getYMax()));
      }
      for (int edge = 0; edge < edges.length; edge++) {
        boolean gives =
            isGeometry
                ? path.size() > 1 && path.get(path.size() - 1).equals(edge % 2 == 0 ? "x" : "y")
                : geo.covering().indexOf(path) == edge;
        Statistics<?> range = chunk.getStatistics();
        if (gives && range != null && range.hasNonNullValue()) {
          Object extreme = edge < 2 ? range.genericGetMin() : range.genericGetMax();
          edges[edge] = extreme instanceof Number value ? value.doubleValue() : edges[edge];
        }
      }
    }
    return edges[0] <= edges[2] && edges[1] <= edges[3]
        ? Optional.of(new Envelope(edges[0], edges[2], edges[1], edges[3]))
        : Optional.empty();
  }

  /** Without metadata, a binary column with a usual name is taken for WKB. */
  private static Optional<GeoColumn> geoColumn(FileMetaData metadata) throws IOException {
    Map<String, String> keys = metadata.getKeyValueMetaData();
    String geo = keys.get("geo");
    if (geo != null) {
      return Optional.of(GeoColumn.of(geo));
    }
    for (Type field : metadata.getSchema().getFields()) {
      LogicalTypeAnnotation logicalType = field.getLogicalTypeAnnotation();
      if (logicalType instanceof LogicalTypeAnnotation.GeometryLogicalTypeAnnotation type) {
        return Optional.of(GeoColumn.ofType(field.getName(), type.getCrs(), keys));
      } else if (logicalType instanceof LogicalTypeAnnotation.GeographyLogicalTypeAnnotation type) {
        return Optional.of(GeoColumn.ofType(field.getName(), type.getCrs(), keys));
      } else if (field.getName().matches("(?i)geom(etry)?|wkb(_geometry)?")
          && ParquetValues.type(field) == byte[].class) {
        return Optional.of(new GeoColumn(field.getName(), "WKB", "", List.of()));
      }
    }
    return Optional.empty();
  }

  private static ParquetFileReader open(Path file) throws IOException {
    return ParquetFileReader.open(
        new LocalInputFile(file) {
          @Override
          public String toString() {
            return FileNames.name(file);
          }
        },
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new ParquetCodecs())
            .usePageChecksumVerification()
            .build());
  }
}
