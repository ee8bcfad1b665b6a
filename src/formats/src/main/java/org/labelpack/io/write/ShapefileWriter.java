package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileNames;
import org.labelpack.spill.Codec;
import org.labelpack.spill.SpillFile;

/** Writes a shapefile in UTF-8. Rows wait on disk until the width of each column is known. */
final class ShapefileWriter implements TableWriter {
  private static final int MAX_NAME_BYTES = 10;
  private static final int MAX_TEXT_BYTES = 254;
  private static final int MAX_COLUMNS = 255;
  private static final int MAX_DECIMALS = 15;

  private final List<AttributeDescriptor> columns;

  private final Path dbf;
  private final ShpWriter shapes;
  private final SpillFile rows = new SpillFile();

  /** Per column: the longest text, or the most digits before the decimal point. */
  private final int[] widths;

  private final Losses losses;

  ShapefileWriter(Path target, SimpleFeatureType layer, Staging staging, Losses losses)
      throws IOException {

    columns = Features.attributes(layer);
    if (columns.size() > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "a shapefile holds at most " + MAX_COLUMNS + " columns; keep fewer, or write a .gpkg");
    }
    widths = new int[columns.size()];
    this.losses = losses;
    Path shp = staging.stage(target);
    boolean isUpperCase = FileNames.name(target).endsWith(".SHP");
    Function<String, Path> sibling =
        suffix -> FileNames.sibling(target, isUpperCase ? suffix.toUpperCase(Locale.ROOT) : suffix);
    Function<String, Path> side = sibling.andThen(staging::stage);
    if (!Files.exists(target)
        && FileNames.side(target, "shx").isEmpty()
        && FileNames.side(target, "dbf").isPresent()) {
      throw new IllegalArgumentException(
          FileNames.sibling(target, ".dbf")
              + " is a table of its own, which a shapefile would replace; write to another name");
    }
    shapes =
        new ShpWriter(
            shp, side.apply(".shx"), layer.getGeometryDescriptor().getType().getBinding());
    dbf = side.apply(".dbf");
    Files.writeString(side.apply(".cpg"), "UTF-8");
    Files.writeString(
        side.apply(".shp.xml"),
        "<metadata><dataIdInfo><idAbs>" + Output.STAMP + "</idAbs></dataIdInfo></metadata>\n");
    PrjFile.stage(target, layer.getCoordinateReferenceSystem(), sibling.apply(".prj"), staging);
    // An old spatial index would point at the wrong shapes, so it goes with the old file.
    List.of(".qix", ".sbn", ".sbx").forEach(suffix -> staging.stage(sibling.apply(suffix)));
  }

  @Override
  public void add(SimpleFeature feature) throws IOException {
    shapes.add(Features.geometry(feature));
    List<@Nullable Object> values = TableWriter.values(feature);
    for (int i = 0; i < values.size(); i++) {
      Object value = losses.typed(i, values.get(i));
      values.set(i, value == null ? null : fitted(i, value));
    }
    rows.add(Codec.encode(values));
  }

  private @Nullable Object fitted(int column, Object value) {
    if (value instanceof Number number) {
      double size = Math.abs(number.doubleValue());
      if (!(size < 1e19)) {
        losses.add(column, "are too large, and were left out");
        return null;
      } else if (size > 0
          && BigDecimal.valueOf(size).scale() > MAX_DECIMALS
          && !isComputed(column)) {
        losses.add(column, "have more than " + MAX_DECIMALS + " decimals, and were rounded");
      }
      int width = Long.toString(number.longValue()).length() + (number instanceof Long ? 0 : 2);
      widths[column] = Math.max(widths[column], width);
      return number;
    } else if (value instanceof LocalDate date && date.getYear() < 1000) {
      losses.add(column, "are before the year 1000, and were left out");
      return null;
    } else if (value instanceof Boolean || value instanceof LocalDate) {
      return value;
    }
    String whole = Formula.format(value);
    String text = cut(whole, MAX_TEXT_BYTES);
    if (text.length() < whole.length()) {
      losses.add(column, "did not fit and were shortened");
    } else if (value instanceof byte[]) {
      losses.add(column, "are binary, and were written in Base64");
    } else if (text.isEmpty() || text.endsWith(" ")) {
      losses.add(column, "are empty or end in spaces, which a shapefile drops");
    }
    widths[column] = Math.max(widths[column], text.getBytes(UTF_8).length);
    return text;
  }

  @Override
  public void finish() throws IOException {
    shapes.finish();
    Files.createFile(dbf);
    try (rows;
        DBFWriter writer = new DBFWriter(dbf.toFile(), UTF_8)) {
      writer.setFields(fields());
      for (int row = 0; row < rows.size(); row++) {
        writer.addRecord(
            Codec.decode(rows.get(row)).stream().map(ShapefileWriter::forDbf).toArray());
      }
    }
  }

  private static @Nullable Object forDbf(@Nullable Object value) {
    return value instanceof LocalDate date
        ? new GregorianCalendar(
                date.getYear(), date.getMonthValue() - 1, date.getDayOfMonth(), 12, 0)
            .getTime()
        : value;
  }

  /** Rounding the numbers that Labelpack computed itself needs no note. */
  private boolean isComputed(int column) {
    return columns.get(column).getLocalName().matches("rotation|weight|font_size");
  }

  private DBFField[] fields() {
    List<String> taken = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    DBFField[] fields = new DBFField[columns.size()];
    for (int i = 0; i < fields.length; i++) {
      String full = columns.get(i).getLocalName();
      String ascii =
          Normalizer.normalize(full, Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .replaceAll("[^\\w]", "_");
      String brief = cut(ascii, MAX_NAME_BYTES);
      for (int number = 2; Names.match(brief, taken).isPresent(); number++) {
        brief = cut(ascii, MAX_NAME_BYTES - 1 - Integer.toString(number).length()) + "_" + number;
      }
      taken.add(brief);
      if (!brief.equals(full)) {
        renamed.add(full + " to " + brief);
      }
      fields[i] = field(brief, columns.get(i).getType().getBinding(), Math.max(1, widths[i]));
    }
    if (!renamed.isEmpty()) {
      losses.note("shortened the column " + String.join(", ", renamed));
    }
    return fields;
  }

  private static DBFField field(String name, Class<?> type, int width) {
    if (type.equals(Double.class)) {
      int decimals = Math.min(MAX_DECIMALS, 30 - width);
      return new DBFField(name, DBFDataType.NUMERIC, width + 2 + decimals, decimals);
    } else if (type.equals(LocalDate.class)) {
      return new DBFField(name, DBFDataType.DATE);
    }
    return type.equals(Boolean.class)
        ? new DBFField(name, DBFDataType.LOGICAL)
        : new DBFField(
            name, type.equals(Long.class) ? DBFDataType.NUMERIC : DBFDataType.CHARACTER, width);
  }

  /** The most whole letters that fit into so many bytes. */
  private static String cut(String text, int bytes) {
    CharBuffer letters = CharBuffer.wrap(text);
    UTF_8
        .newEncoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .encode(letters, ByteBuffer.allocate(bytes), true);
    return text.substring(0, letters.position());
  }
}
