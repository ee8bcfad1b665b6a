package org.labelpack.spark;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.labelpack.attribute.Names;
import org.labelpack.attribute.Numeral;
import org.labelpack.io.FileFault;
import org.labelpack.io.read.Geometries;
import org.labelpack.io.read.Wkb;
import org.labelpack.setting.Arguments;
import org.labelpack.spill.Codec;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** Converts values between DataFrames and features. Nested ones become JSON, and times ISO text. */
final class Frames {
  private Frames() {}

  /** A DataFrame as a layer. If no geometry column is named, it is found by its type and name. */
  static LayerRows source(
      String name, Dataset<Row> frame, Arguments rules, String geometry, String crs) {
    List<StructField> fields = List.of(frame.schema().fields());
    String missing = "layer " + name + " has no geometry; give it a column of WKB named geometry";
    StructField shape =
        fields.stream()
            .filter(field -> geometry.isEmpty() ? isGeometry(field) : field.name().equals(geometry))
            .findFirst()
            .filter(field -> field.dataType().equals(DataTypes.BinaryType) || isGeometry(field))
            .orElseThrow(() -> new IllegalArgumentException(missing));
    Map<String, Class<?>> columns = new LinkedHashMap<>(Map.of(shape.name(), Geometry.class));
    List<StructField> attributes = new ArrayList<>(fields);
    attributes.removeIf(one -> one.equals(shape) || one.dataType() instanceof UserDefinedType<?>);
    attributes.forEach(field -> columns.put(field.name(), type(field.dataType())));
    List<Class<?>> types = List.copyOf(columns.values());
    return new LayerRows(
        new SparkJobSpec.LayerSpec(name, rules, columns, crs),
        needed -> {
          List<Column> wanted = new ArrayList<>(List.of(column(shape)));
          for (StructField field : attributes) {
            wanted.add(needed.contains(field.name()) ? plain(field) : functions.lit(null));
          }
          Dataset<Row> selected = frame.select(wanted.toArray(Column[]::new));
          return selected.javaRDD().map(row -> encode(name, row, types));
        });
  }

  /** The column as text, unless it is of bytes or booleans. */
  private static Column plain(StructField field) {
    Class<?> type = type(field.dataType());
    if (type == JsonText.class) {
      return functions.to_json(column(field));
    } else if (type == Moment.class) {
      String zone = field.dataType().equals(DataTypes.TimestampType) ? "XXX" : "";
      return functions.date_format(column(field), "yyyy-MM-dd'T'HH:mm:ss" + zone);
    }
    return type == byte[].class || type == Boolean.class
        ? column(field)
        : column(field).cast("string");
  }

  static StructType schema(SimpleFeatureType layer) {
    StructType schema = new StructType();
    for (AttributeDescriptor column : Features.attributes(layer)) {
      DataType type =
          switch (column.getType().getBinding().getSimpleName()) {
            case "Long" -> DataTypes.LongType;
            case "Double" -> DataTypes.DoubleType;
            case "Boolean" -> DataTypes.BooleanType;
            case "byte[]" -> DataTypes.BinaryType;
            default -> DataTypes.StringType;
          };
      schema = schema.add(column.getLocalName(), type);
    }
    return schema.add(
        Names.unique("geometry", new ArrayList<>(Features.attributeNames(layer))),
        DataTypes.BinaryType);
  }

  /** In the order of {@link #schema}. */
  static Row row(SimpleFeature feature) {
    @Nullable Object[] values = new Object[feature.getAttributeCount()];
    for (int i = 1; i < values.length; i++) {
      Object value = Numeral.bare(feature.getAttribute(i));
      Class<?> type = feature.getFeatureType().getType(i).getBinding();
      boolean isPlain = type == Long.class || type == Boolean.class || type == byte[].class;
      if (type == Double.class) {
        values[i - 1] = value instanceof Number number ? number.doubleValue() : null;
      } else if (isPlain ? type.isInstance(value) : value != null) {
        values[i - 1] = isPlain ? value : Formula.format(value);
      }
    }
    Geometry shape = Features.geometry(feature);
    values[values.length - 1] = shape.isEmpty() ? null : new WKBWriter().write(shape);
    return RowFactory.create(values);
  }

  private static byte[] encode(String layer, Row row, List<Class<?>> types) {
    Object shape =
        row.get(0) instanceof byte[] wkb
            ? FileFault.reading("layer " + layer, () -> Wkb.read(ByteBuffer.wrap(wkb)))
            : row.get(0);
    List<@Nullable Object> values = new ArrayList<>();
    values.add(null);
    values.add(shape instanceof Geometry geometry && Geometries.isFinite(geometry) ? shape : null);
    for (int i = 1; i < types.size(); i++) {
      values.add(row.get(i) instanceof String text ? parse(text, types.get(i)) : row.get(i));
    }
    return Codec.encode(values);
  }

  private static Object parse(String text, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "Long" -> Long.valueOf(text);
      case "Double" -> Double.valueOf(text);
      case "JsonText" -> new JsonText(text);
      case "LocalDate", "Moment" -> Moment.orText(text);
      default -> text;
    };
  }

  private static Class<?> type(DataType type) {
    return switch (type.typeName().replaceFirst("\\(.*", "")) {
      case "byte", "short", "integer", "long" -> Long.class;
      case "float", "double", "decimal" -> Double.class;
      case "boolean" -> Boolean.class;
      case "binary" -> byte[].class;
      case "date" -> LocalDate.class;
      case "timestamp", "timestamp_ntz" -> Moment.class;
      case "struct", "array", "map", "variant" -> JsonText.class;
      default -> String.class;
    };
  }

  private static boolean isGeometry(StructField field) {
    return field.dataType() instanceof UserDefinedType<?> own
        ? Geometry.class.isAssignableFrom(own.userClass())
        : field.dataType().equals(DataTypes.BinaryType)
            && field.name().matches("(?i)geom(etry)?|wkb(_geometry)?");
  }

  private static Column column(StructField field) {
    return functions.col("`" + field.name().replace("`", "``") + "`");
  }
}
