package org.labelpack.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.linuxense.javadbf.DBFException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read or written. The message names it, the cause and the remedy. */
public final class FileFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FileFault(String message) {
    super(message);
  }

  public FileFault(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** A step that touches a file. */
  @FunctionalInterface
  public interface FileAction<T> {
    T run() throws IOException, SQLException;
  }

  /** A step without a result. */
  @FunctionalInterface
  public interface VoidAction {
    void run() throws IOException, SQLException;

    default FileAction<Boolean> withResult() {
      return () -> {
        run();
        return true;
      };
    }
  }

  /** Runs a step of reading, and turns any failure of a parser into a message for the user. */
  public static <T> T reading(String file, FileAction<T> step) {
    try {
      return step.run();
    } catch (FileFault e) {
      throw e;
    } catch (AccessDeniedException e) {
      throw new FileFault(
          "cannot read " + e.getFile() + ": permission denied; check its permissions", e);
    } catch (IOException | SQLException | RuntimeException | StackOverflowError e) {
      throw new FileFault(
          "cannot read %s: %s; check that the file is complete, or export it again"
              .formatted(file, explain(e)),
          e);
    }
  }

  /** Runs a step of writing. */
  public static <T> T writing(Path file, FileAction<T> step) {
    try {
      return step.run();
    } catch (IOException | SQLException | UncheckedIOException | DBFException e) {
      throw new FileFault(
          "cannot write %s: %s; check for room, permissions and other programs that use it"
              .formatted(file, explain(e)),
          e);
    }
  }

  public static void write(Path file, VoidAction step) {
    writing(file, step.withResult());
  }

  private static String explain(Throwable fault) {
    if (fault instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explain(unchecked.getCause());
    } else if (fault.getCause() instanceof CharacterCodingException) {
      return "its text is not in UTF-8";
    } else if (fault instanceof StackOverflowError) {
      return "it is nested too deeply";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof EOFException || fault instanceof BufferUnderflowException) {
      return "it ends too early";
    } else if (fault instanceof IndexOutOfBoundsException
        || fault.getMessage() == null
        || fault instanceof NullPointerException) {
      return "it is damaged";
    }
    String message =
        fault instanceof JsonProcessingException json && json.getLocation() != null
            ? "line " + json.getLocation().getLineNr() + ": " + json.getOriginalMessage()
            : fault.getMessage();
    String line = message.lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", " ");
    return line.substring(0, Math.min(line.length(), 200));
  }
}
