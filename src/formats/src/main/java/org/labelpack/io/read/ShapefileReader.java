package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Moment;
import org.labelpack.io.FileNames;

/** Reads a shapefile: its geometries, its attributes, and the side files in any letter case. */
final class ShapefileReader implements Rows {
  private static final int LANGUAGE_BYTE = 29;
  private static final int MAX_SIDE_FILE_BYTES = 1 << 16;

  private final ShpRecords shapes;
  private final @Nullable DBFReader attributes;
  private final List<Class<?>> types;
  private final Charset charset;
  private int number;

  private ShapefileReader(Path shp, List<Class<?>> types, Charset charset) throws IOException {
    this.types = types;
    this.charset = charset;
    shapes = new ShpRecords(shp, FileNames.side(shp, "shx"));
    Optional<Path> dbf = FileNames.side(shp, "dbf");
    attributes = dbf.isPresent() ? open(dbf.get()) : null;
  }

  static Table table(Path shp, ReadOptions options) throws IOException {
    List<String> names = new ArrayList<>();
    List<Class<?>> types = new ArrayList<>();
    Encodings encodings = new Encodings();
    List<Charset> declared = new ArrayList<>();
    Encodings.named(text(shp, "cpg")).ifPresent(declared::add);
    Optional<Path> dbf = FileNames.side(shp, "dbf");
    if (dbf.isEmpty()) {
      options.note(FileNames.name(shp) + " has no .dbf file beside it, and so no columns");
    } else {
      scan(dbf.get(), names, types, encodings);
      try (InputStream header = Files.newInputStream(dbf.get())) {
        Encodings.ofLanguageByte(header.readNBytes(LANGUAGE_BYTE + 1)[LANGUAGE_BYTE] & 0xff)
            .ifPresent(declared::add);
      }
    }
    Charset charset = encodings.decide(FileNames.name(shp), declared, options);
    names.replaceAll(name -> Encodings.decode(name, charset));
    Table.RowSource rows = wanted -> new ShapefileReader(shp, types, charset);
    return new Table(true, names, types, text(shp, "prj"), false, charset.name(), rows);
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (true) {
      // The first value says whether the row is deleted.
      Object[] record = attributes == null ? new Object[] {false} : attributes.nextRecord();
      if (attributes != null && shapes.hasNext() != (record != null)) {
        String shorter = record == null ? ".dbf" : ".shp";
        throw new IOException(
            "the " + shorter + " file ends after " + number + " records, but the other goes on");
      }
      if (record == null || !shapes.hasNext()) {
        return null;
      }
      List<@Nullable Object> values = new ArrayList<>(record.length);
      values.add(shapes.next());
      for (int i = 0; i < types.size(); i++) {
        values.add(value(record[i + 1], types.get(i)));
      }
      number++;
      if (!Objects.equals(record[0], true)) {
        return new Row(Integer.toString(number - 1), values);
      }
    }
  }

  @Override
  public void close() throws IOException {
    shapes.close();
    if (attributes != null) {
      attributes.close();
    }
  }

  private @Nullable Object value(@Nullable Object raw, Class<?> type) {
    if (raw instanceof String text) {
      String bytes = text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
      return bytes.isEmpty() ? null : Encodings.decode(bytes, charset);
    } else if (raw instanceof Number value) {
      return type.equals(Long.class) && isLong(value)
          ? (Object) value.longValue()
          : (Object) value.doubleValue();
    } else if (raw instanceof Date date) {
      // JavaDBF reads the zeros that mean "no date" as a day before the year 1.
      String day = new SimpleDateFormat("G yyyy-MM-dd", Locale.US).format(date);
      return day.startsWith("AD") ? Moment.orText(day.substring(3)) : null;
    }
    return raw instanceof Boolean ? raw : null;
  }

  private static boolean isLong(Number value) {
    return value.doubleValue() % 1 == 0
        && (!(value instanceof BigDecimal exact) || exact.toBigInteger().bitLength() < 64);
  }

  private static void scan(Path dbf, List<String> names, List<Class<?>> types, Encodings encodings)
      throws IOException {
    try (DBFReader reader = open(dbf)) {
      for (int i = 1; i < reader.getFieldCount(); i++) {
        DBFField field = reader.getField(i);
        names.add(field.getName());
        encodings.observe(field.getName());
        types.add(
            switch (field.getType()) {
              case NUMERIC, LONG, AUTOINCREMENT ->
                  field.getDecimalCount() == 0 ? Long.class : Double.class;
              case FLOATING_POINT, DOUBLE, CURRENCY -> Double.class;
              case DATE -> LocalDate.class;
              case LOGICAL -> Boolean.class;
              default -> String.class;
            });
      }
      for (Object[] record = reader.nextRecord(); record != null; record = reader.nextRecord()) {
        for (int i = 1; i < record.length; i++) {
          if (record[i] instanceof String text) {
            encodings.observe(text);
          } else if (record[i] instanceof Number number
              && types.get(i - 1).equals(Long.class)
              && !isLong(number)) {
            types.set(i - 1, Double.class);
          }
        }
      }
    }
  }

  /** Reads text byte for byte, so that it can be decoded once its encoding is known. */
  private static DBFReader open(Path dbf) throws IOException {
    return new DBFReader(new BufferedInputStream(Files.newInputStream(dbf)), ISO_8859_1, true);
  }

  /** The text of a side file, which is empty if there is none. */
  static String text(Path shp, String extension) throws IOException {
    Optional<Path> file = FileNames.side(shp, extension);
    try (InputStream in =
        file.isEmpty() ? InputStream.nullInputStream() : Files.newInputStream(file.get())) {
      return new String(in.readNBytes(MAX_SIDE_FILE_BYTES), UTF_8);
    }
  }
}
