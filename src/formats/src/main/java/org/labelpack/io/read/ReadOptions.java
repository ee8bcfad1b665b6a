package org.labelpack.io.read;

import java.util.function.Consumer;

/**
 * What settles a file that is ambiguous.
 *
 * @param encoding of a shapefile's or a CSV's text, or empty to find it out
 * @param sourceCrs in place of the file's own, or empty
 * @param lenient whether an encoding that cannot be found out is only a note, and no error
 * @param notes takes what had to be assumed
 */
public record ReadOptions(
    String encoding, String sourceCrs, boolean lenient, Consumer<String> notes) {
  void note(String message) {
    notes.accept(message);
  }
}
