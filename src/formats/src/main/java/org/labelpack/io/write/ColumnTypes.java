package org.labelpack.io.write;

import java.time.LocalDate;
import java.util.Map;
import org.labelpack.attribute.JsonText;
import org.labelpack.attribute.Moment;
import org.wololo.flatgeobuf.generated.ColumnType;

/** The column type that each output format uses for one class of values. */
record ColumnTypes(String csvt, String geoPackage, String postgres, int flatGeobuf) {
  private static final ColumnTypes TEXT =
      new ColumnTypes("String", "TEXT", "text", ColumnType.String);
  private static final Map<Class<?>, ColumnTypes> BY_CLASS =
      Map.of(
          Long.class, new ColumnTypes("Integer64", "INTEGER", "bigint", ColumnType.Long),
          Double.class, new ColumnTypes("Real", "REAL", "double precision", ColumnType.Double),
          Boolean.class, new ColumnTypes("Integer(Boolean)", "BOOLEAN", "boolean", ColumnType.Bool),
          LocalDate.class, new ColumnTypes("Date", "DATE", "date", ColumnType.DateTime),
          Moment.class,
              new ColumnTypes(
                  "DateTime", "DATETIME", "timestamp with time zone", ColumnType.DateTime),
          JsonText.class, new ColumnTypes("String", "TEXT", "json", ColumnType.Json),
          byte[].class, new ColumnTypes("String", "BLOB", "bytea", ColumnType.Binary));

  static ColumnTypes of(Class<?> values) {
    return BY_CLASS.getOrDefault(values, TEXT);
  }
}
