package org.labelpack.io.read;

import java.util.function.Consumer;

/**
 * Options for files whose encoding or CRS is unclear.
 *
 * @param encoding the encoding of a shapefile's or a CSV's text, or empty to detect it
 * @param sourceCrs a CRS that overrides the file's own, or empty
 * @param lenient whether an undetectable encoding gives a note rather than an error
 * @param notes receives a note for each assumption
 */
public record ReadOptions(
    String encoding, String sourceCrs, boolean lenient, Consumer<String> notes) {
  void note(String message) {
    notes.accept(message);
  }
}
