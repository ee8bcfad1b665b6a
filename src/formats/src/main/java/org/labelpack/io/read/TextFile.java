package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ProxyReader;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;

/** Reads text without its byte-order mark, and fails on an endless row, as after a stray quote. */
final class TextFile extends ProxyReader {
  private static final int MAX_ROW_CHARS = 1 << 25;
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private long sinceRow;

  TextFile(Path file, Charset charset) throws IOException {
    super(new BufferedReader(new InputStreamReader(bytes(file), charset)));
    this.file = file;
    in.mark(1);
    if (in.read() != '\uFEFF') {
      in.reset();
    }
  }

  void endRow() {
    sinceRow = 0;
  }

  @Override
  protected void afterRead(int count) {
    sinceRow += count;
    if (sinceRow > MAX_ROW_CHARS) {
      throw new FileFault(
          file
              + " has a row of more than 32 million characters; look for a quote that is not"
              + " closed");
    }
  }

  /** Its bytes, unpacked if it is compressed. */
  static InputStream bytes(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    return FileNames.extension(file).endsWith(".gz")
        ? ZipContents.limited(new GZIPInputStream(in, BUFFER), file, 0)
        : in;
  }

  /** Goes through the file to find its encoding. */
  static Charset charset(Path file, ReadOptions options) throws IOException {
    try (InputStream in = bytes(file)) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      if (start.matches("(?s)\u00ff\u00fe.*|[^\0]\0[^\0]\0")) {
        return StandardCharsets.UTF_16LE;
      } else if (start.matches("(?s)\u00fe\u00ff.*|\0[^\0]\0[^\0]")) {
        return StandardCharsets.UTF_16BE;
      }
    }
    Encodings encodings = new Encodings();
    try (InputStream in = new BufferedInputStream(bytes(file))) {
      StringBuilder piece = new StringBuilder();
      byte[] buffer = new byte[BUFFER];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          piece.append((char) (buffer[i] & 0xff));
          // No encoding has these bytes inside a letter.
          if (buffer[i] == '\n'
              || buffer[i] == '\r'
              || (piece.length() > 256 && buffer[i] == '"')
              || piece.length() > MAX_ROW_CHARS) {
            encodings.observe(piece.append('\n').toString());
            piece.setLength(0);
          }
        }
      }
      encodings.observe(piece.append('\n').toString());
    }
    return encodings.decide(FileNames.name(file), List.of(), options);
  }
}
