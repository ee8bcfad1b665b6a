package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;
import org.labelpack.feature.Formula;
import org.labelpack.feature.Names;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads a CSV as spreadsheets save it: in any common encoding, with any common separator. */
final class CsvReader {
  private static final int SNIFF_CHARS = 1 << 16;
  private static final int MAX_ROW_CHARS = 1 << 25;
  private static final int MAX_WKT_DEPTH = 32;

  private final Path file;
  private final Charset charset;
  private final CsvLayout layout;

  CsvReader(Path file, ReadOptions options) throws IOException {
    this.file = file;
    charset = charset(file, options);
    try (Reader text = new LimitedReader(file, charset)) {
      char[] start = new char[SNIFF_CHARS];
      layout = CsvLayout.detect(new String(start, 0, IOUtils.read(text, start)));
    }
  }

  /** Goes through the file once to find the columns' types. */
  Table table() throws IOException {
    List<CsvColumn> columns = layout.names().stream().map(CsvColumn::new).toList();
    try (Cursor cursor = new Cursor(columns)) {
      for (List<String> cells = cursor.cells(); !cells.isEmpty(); cells = cursor.cells()) {
        for (int i = 0; i < columns.size(); i++) {
          columns.get(i).see(cells.get(i));
        }
      }
    }
    int votes = columns.stream().mapToInt(CsvColumn::vote).sum();
    columns.forEach(column -> column.settle(votes == 0 ? layout.delimiter() == ';' : votes > 0));
    List<Class<?>> types = columns.stream().<Class<?>>map(CsvColumn::type).toList();
    return new Table(
        layout.hasGeometry(),
        layout.names(),
        types,
        "",
        layout.namesDegrees(),
        charset.name(),
        () -> new Cursor(columns));
  }

  private final class Cursor implements Rows {
    private final List<CsvColumn> columns;
    private final LimitedReader text = new LimitedReader(file, charset);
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
        text.sinceRow = 0;
        List<String> cells = new ArrayList<>(Arrays.asList(record.values()));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
          cells.remove(cells.size() - 1);
        }
        if (record.getRecordNumber() > layout.skip() + 1 && !cells.isEmpty()) {
          if (cells.size() > columns.size()) {
            throw new FileFault(
                "line %d of %s has more cells than the header; put quotes around a value that holds '%s'"
                    .formatted(parser.getCurrentLineNumber(), file, layout.delimiter()),
                null);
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
      if (cells.isEmpty()) {
        return null;
      }
      List<@Nullable Object> values = new ArrayList<>(cells.size() + 1);
      if (layout.hasGeometry()) {
        values.add(
            layout.wkt() >= 0
                ? parse(cells.get(layout.wkt()))
                : Shapes.FACTORY.createPoint(
                    new Coordinate(ordinate(cells, layout.x()), ordinate(cells, layout.y()))));
      }
      for (int i = 0; i < cells.size(); i++) {
        values.add(columns.get(i).value(cells.get(i)));
      }
      return new Row(Long.toString(++count), values);
    }

    /** In a coordinate, a lone comma or point is always the decimal mark. */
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
        for (int i = 0, depth = 0; i < wkt.length(); i++) {
          depth += wkt.charAt(i) == '(' ? 1 : wkt.charAt(i) == ')' ? -1 : 0;
          if (depth > MAX_WKT_DEPTH) {
            throw new ParseException("it is nested more than " + MAX_WKT_DEPTH + " deep");
          }
        }
        WKTReader reader = new WKTReader(Shapes.FACTORY);
        reader.setFixStructure(true);
        return wkt.isEmpty() ? null : reader.read(wkt);
      } catch (ParseException | IllegalArgumentException e) {
        throw new FileFault(
            "line %d of %s has no valid WKT (%s); correct it, or leave the cell empty"
                .formatted(
                    parser.getCurrentLineNumber(),
                    file,
                    Names.shorten(String.valueOf(e.getMessage()))),
            e);
      }
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }

  /** Drops a byte-order mark, and stops a row that never ends, as after a stray quote. */
  private static final class LimitedReader extends ProxyReader {
    private final Path file;
    long sinceRow;

    LimitedReader(Path file, Charset charset) throws IOException {
      super(new BufferedReader(new InputStreamReader(bytes(file), charset)));
      this.file = file;
      in.mark(1);
      if (in.read() != '\uFEFF') {
        in.reset();
      }
    }

    @Override
    protected void afterRead(int count) {
      sinceRow += count;
      if (sinceRow > MAX_ROW_CHARS) {
        throw new FileFault(
            file
                + " has a row of more than 32 million characters; look for a quote that is not"
                + " closed",
            null);
      }
    }
  }

  private static InputStream bytes(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    return FileNames.extension(file).endsWith(".gz")
        ? ZipContents.limited(new GZIPInputStream(in, SNIFF_CHARS), file, 0)
        : in;
  }

  private static Charset charset(Path file, ReadOptions options) throws IOException {
    try (InputStream in = bytes(file)) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      if (start.matches("(?s)\u00ff\u00fe.*|[^\0]\0[^\0]\0")) {
        return StandardCharsets.UTF_16LE;
      } else if (start.matches("(?s)\u00fe\u00ff.*|\0[^\0]\0[^\0]")) {
        return StandardCharsets.UTF_16BE;
      }
    }
    Encodings encodings = new Encodings();
    LimitedReader text = new LimitedReader(file, ISO_8859_1);
    try (BufferedReader lines = new BufferedReader(text)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        encodings.see(line + "\n");
        text.sinceRow = 0;
      }
    }
    return encodings.decide(FileNames.name(file), List.of(), options);
  }
}
