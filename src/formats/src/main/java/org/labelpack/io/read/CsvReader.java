package org.labelpack.io.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Formula;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a CSV as spreadsheets save it: in any common encoding, with any common separator. */
final class CsvReader {
  private static final int SNIFF_CHARS = 1 << 16;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand"
              + " )?(totale?|totaal|sum|summe|summa|suma|somme|gesamt|insgesamt|razem|итого|всего|合计|合計|总计|합계):?");

  private final Path file;
  private final Charset charset;
  private final CsvLayout layout;
  private final Consumer<String> notes;

  /** The rows to read, which leaves out a last one of totals. */
  private long rowCount = Long.MAX_VALUE;

  CsvReader(Path file, ReadOptions options) throws IOException {
    this.file = file;
    notes = options.notes();
    charset = TextFile.charset(file, options);
    try (Reader text = new TextFile(file, charset)) {
      char[] start = new char[SNIFF_CHARS];
      layout = CsvLayout.detect(new String(start, 0, IOUtils.read(text, start)));
    }
  }

  /** Goes through the file once to find the columns' types. */
  Table table() throws IOException {
    List<String> declared =
        List.of(
            ShapefileReader.text(file, "csvt").replace("\"", "").strip().split("\\s*[,;]\\s*", -1));
    List<CsvColumn> columns = new ArrayList<>();
    for (String name : layout.names()) {
      boolean isDeclared = declared.size() == layout.names().size();
      int index = columns.size();
      String type = isDeclared ? declared.get(index) : "";
      columns.add(new CsvColumn(name, type, layout.isGeometry(index), layout.names().size()));
    }
    try (Cursor cursor = new Cursor(columns)) {
      long rows = 0;
      for (List<String> cells = cursor.cells(); !cells.isEmpty(); rows++) {
        List<String> next = cursor.cells();
        if (next.isEmpty() && isTotal(cells, columns)) {
          String name = FileNames.name(file);
          notes.accept(
              "the last row of " + name + " holds the totals of the others, and is left out");
          rowCount = rows;
          break;
        }
        for (int i = 0; i < columns.size(); i++) {
          columns.get(i).observe(cells.get(i));
        }
        cells = next;
      }
    }
    int votes = columns.stream().mapToInt(CsvColumn::vote).sum();
    columns.forEach(
        column -> column.decideType(votes == 0 ? layout.delimiter() == ';' : votes > 0));
    List<Class<?>> types = columns.stream().<Class<?>>map(CsvColumn::type).toList();
    return new Table(
        layout.hasGeometry(),
        layout.names(),
        types,
        ShapefileReader.text(file, "prj"),
        layout.namesDegrees(),
        charset.name(),
        wanted -> new Cursor(columns));
  }

  /** A row is a total only if it also holds a sum, since a feature may be named Total. */
  private static boolean isTotal(List<String> cells, List<CsvColumn> columns) {
    return cells.stream().anyMatch(cell -> TOTAL.matcher(cell).matches())
        && IntStream.range(0, cells.size()).anyMatch(i -> columns.get(i).addsUpTo(cells.get(i)));
  }

  private final class Cursor implements Rows {
    private final List<CsvColumn> columns;
    private final TextFile text = new TextFile(file, charset);
    private final CSVParser parser = CSVParser.parse(text, layout.format());
    private final Iterator<CSVRecord> records = parser.iterator();
    private long count;

    Cursor(List<CsvColumn> columns) throws IOException {
      this.columns = columns;
    }

    /** The next row that is not blank, with a cell for each column. Empty at the end. */
    List<String> cells() {
      while (records.hasNext()) {
        CSVRecord record = records.next();
        text.endRow();
        List<String> cells = new ArrayList<>(Arrays.asList(record.values()));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
          cells.remove(cells.size() - 1);
        }
        if (record.getRecordNumber() > layout.skip() + 1 && !cells.isEmpty()) {
          if (cells.size() > columns.size()) {
            throw new FileFault(
                "line %d of %s has more cells than the header; put quotes around a value that holds '%s'"
                    .formatted(parser.getCurrentLineNumber(), file, layout.delimiter()));
          }
          cells.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
          return cells;
        }
      }
      return List.of();
    }

    @Override
    public @Nullable Row next() {
      List<String> cells = cells();
      if (cells.isEmpty() || count == rowCount) {
        return null;
      }
      List<@Nullable Object> values = new ArrayList<>(cells.size() + 1);
      if (layout.hasGeometry()) {
        values.add(layout.wkt() >= 0 ? parse(cells.get(layout.wkt())) : point(cells));
      }
      for (int i = 0; i < cells.size(); i++) {
        values.add(columns.get(i).value(cells.get(i)));
      }
      return new Row(Long.toString(++count), values);
    }

    private Geometry point(List<String> cells) {
      return Shapes.FACTORY.createPoint(
          new Coordinate(ordinate(cells, layout.x()), ordinate(cells, layout.y())));
    }

    /** In a coordinate, a single comma or point is always the decimal mark. */
    private double ordinate(List<String> cells, int column) {
      String cell = CsvColumn.plainDigits(cells.get(column));
      double plain = Formula.parse(cell.replace(',', '.'));
      return Double.isNaN(plain)
              && columns.get(column).value(cells.get(column)) instanceof Number number
          ? number.doubleValue()
          : plain;
    }

    private @Nullable Geometry parse(String wkt) {
      try {
        return wkt.isEmpty() ? null : Wkt.read(wkt);
      } catch (IOException | IllegalArgumentException e) {
        String why = Names.shorten(String.valueOf(e.getMessage()));
        throw new FileFault(
            "line %d of %s has no valid WKT (%s); correct it, or leave the cell empty"
                .formatted(parser.getCurrentLineNumber(), file, why),
            e);
      }
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
